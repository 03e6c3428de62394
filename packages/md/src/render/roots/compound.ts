// Builds a compound component: a tag and the tags of the same module inside it, such as `<Tabs>` and `<Tab>`, become
// one tree, which the framework renders as a single root so that they share context.
import { decodeHTML } from 'entities/decode'
import { escapeHtml } from '../../html/escape.ts'
import { parseElements, type ParsedElement } from '../../html/html-tree.ts'
import { SLOT_PREFIX, TREE_PROP } from '../../islands/tree.ts'
import type { ComponentUse, Fragment, PropValue } from '../../model/page.ts'
import { listOf, recordOf } from '../../model/props.ts'
import { mapValues } from '../../util/records.ts'

/** Stands for a hole while the HTML around it is parsed. A size hole is among attributes, so it starts with a space. */
// oxlint-disable-next-line no-control-regex
const HOLE = /(?:\0#| \0\+)(\d+)\0/g
const SIZE = '\0+'
/** These elements must be direct children of their parent, so they cannot be wrapped in a `<void-slot>`. */
const NEEDS_ITS_PARENT =
  /^(?:t[rdh]|t(?:head|body|foot)|caption|col(?:group)?|li|d[td]|opt(?:ion|group)|summary|legend|figcaption|source|track)$/
/** These elements stay out of the tree, because frameworks move them or treat their content specially. */
const STAYS_HTML = /^(?:script|style|link|meta|base|template|textarea|pre|noscript|iframe|slot|void-.*)$/
const PLAIN_ATTRIBUTE = /^(?!on|(?:key|ref|is|children|component|innerhtml)$)[a-z][\w:.-]*$/i
const HOLDS_TEXT = /^(?:p|h[1-6]|a|span|li|t[dh]|d[td]|label|button|em|strong|summary)$/

export interface Compound {
  use: ComponentUse
  /** The names of all the tags in the tree. */
  members: string[]
}

type Piece = ParsedElement | ComponentUse | { html: string }

/** `belongs` picks the tags that join the tree. Returns `undefined` if the tree would hold only the root's slots. */
export function buildCompound(
  root: ComponentUse,
  belongs: (use: ComponentUse) => boolean,
): Compound | undefined {
  const holes: Array<Exclude<Fragment[number], string>> = []
  const members = new Set([root.name])
  const slots: Record<string, Fragment> = {}
  let isTree = false

  function print(fragment: Fragment): string {
    const placeholder = (hole: (typeof holes)[number]): string =>
      hole.type === 'size' ? ` ${SIZE}${holes.push(hole) - 1}\0` : `\0#${holes.push(hole) - 1}\0`
    return fragment.map((part) => (typeof part === 'string' ? part : placeholder(part))).join('')
  }

  function restore(html: string): Fragment {
    return html.split(HOLE).flatMap((part, index): Fragment => {
      const restored = index % 2 === 0 ? part : holes[Number(part)]
      return restored ? [restored] : []
    })
  }

  const isMember = (part: Fragment[number]): part is ComponentUse =>
    typeof part !== 'string' && part.type === 'component' && belongs(part)

  function buildSlots(use: ComponentUse): PropValue {
    return recordOf(
      mapValues(use.slots, (fragment, name) => {
        const html = print(fragment)
        return buildChildren(parseElements(html), html, use.elementSlots?.includes(name) ?? false)
      }),
    )
  }

  /** With `whole`, every element becomes a node of the tree. Otherwise an element stays HTML wherever it can. */
  function buildChildren(parent: ParsedElement, html: string, whole: boolean): PropValue {
    const pieces = splitContent(parent, html, whole)
    const nodes = pieces.flatMap((piece, index): PropValue | [] => {
      if ('html' in piece) return htmlNode(piece.html, parent.tag, index === 0 || index === pieces.length - 1)
      if ('tag' in piece) return elementNode(piece, html, whole)
      isTree = true
      members.add(piece.name)
      return recordOf({ name: { value: piece.name }, props: recordOf(piece.props), slots: buildSlots(piece) })
    })
    // Browsers add a missing `<tbody>`, so the tree needs one too, or hydration would not match the page.
    const lacksBody = parent.tag === 'table' && parent.children[0]?.tag === 'tr'
    return listOf(
      lacksBody
        ? [recordOf({ tag: { value: 'tbody' }, attributes: { value: {} }, children: listOf(nodes) })]
        : nodes,
    )
  }

  /** Splits the content of `parent` into member tags, elements that become nodes, and the HTML between them. */
  function splitContent(parent: ParsedElement, html: string, whole: boolean): Piece[] {
    const pieces: Piece[] = []
    let copied = parent.contentStart
    const take = (piece: Piece, start: number, end: number): void => {
      pieces.push({ html: html.slice(copied, start) }, piece)
      copied = end
    }
    const takeMembers = (from: number, to: number): void => {
      for (const { 0: token, 1: number, index } of html.slice(from, to).matchAll(HOLE)) {
        const hole = holes[Number(number)]
        if (hole && isMember(hole)) take(hole, from + index, from + index + token.length)
      }
    }
    let position = parent.contentStart
    for (const child of parent.children) {
      takeMembers(position, child.start)
      position = child.end
      if (canBeInTree(child) && (whole || NEEDS_ITS_PARENT.test(child.tag) || holdsMember(child, html)))
        take(child, child.start, child.end)
    }
    takeMembers(position, parent.contentEnd)
    return [...pieces, { html: html.slice(copied, parent.contentEnd) }]
  }

  function holdsMember({ contentStart, contentEnd }: ParsedElement, html: string): boolean {
    return restore(html.slice(contentStart, contentEnd)).some(isMember)
  }

  function htmlNode(html: string, parent: string, isAtEdge: boolean): PropValue | [] {
    const isBlank = /^[ \t\n]*$/.test(html.replace(/<!--[^]*?-->/g, ''))
    // As in JSX, line breaks between tags are only layout, unless the tags stand among text.
    const isLayout = isAtEdge || html.includes('\n') || NEEDS_ITS_PARENT.test(parent)
    if (html === '' || (isBlank && isLayout && !HOLDS_TEXT.test(parent))) return []
    if (!html.includes('<') && !html.includes('\0')) return { value: decodeHTML(html) }
    const slot = SLOT_PREFIX + Object.keys(slots).length
    slots[slot] = restore(html)
    return { value: { slot } }
  }

  function elementNode(element: ParsedElement, html: string, whole: boolean): PropValue {
    isTree ||= whole
    const attributes = Object.entries(element.attributes).map(([name, value]) =>
      name.startsWith(SIZE)
        ? ` ${name}`
        : ` ${/^[A-Z-]+$/.test(name) ? name.toLowerCase() : name}="${escapeHtml(value)}"`,
    )
    return recordOf({
      tag: { value: element.tag },
      attributes: { attributes: restore(attributes.join('')) },
      children: buildChildren(element, html, whole || /^(?:svg|math)$/.test(element.tag)),
    })
  }

  const tree = recordOf({ name: { value: root.name }, slots: buildSlots(root) })
  return isTree
    ? { use: { ...root, props: { ...root.props, [TREE_PROP]: tree }, slots }, members: [...members].sort() }
    : undefined
}

/** An element with an inline handler, or an attribute such as `key` or `ref`, stays HTML: frameworks misread those. */
function canBeInTree({ tag, attributes }: ParsedElement): boolean {
  return (
    !STAYS_HTML.test(tag) &&
    Object.entries(attributes).every(
      ([name, value]) =>
        name.startsWith(SIZE) || (PLAIN_ATTRIBUTE.test(name) && !/^\s*javascript:/i.test(value)),
    )
  )
}
