// Turns a tag, with the tags of the same module inside it, into the tree of `islands/tree.ts`.
import { decodeHTML } from 'entities/decode'
import { escapeHtml } from '../../html/escape.ts'
import { parseElements, type ParsedElement } from '../../html/html-tree.ts'
import { SLOT_PREFIX, TREE_PROP } from '../../islands/tree.ts'
import type { ComponentUse, Fragment, PropValue } from '../../model/page.ts'
import { listOf, recordOf } from '../../model/props.ts'
import { mapValues } from '../../util/records.ts'

/** A hole's stand-in while the HTML around it is parsed. A size's has a space, since it stands among attributes. */
// oxlint-disable-next-line no-control-regex
const HOLE = /(?:\0#| \0\+)(\d+)\0/g
const SIZE = '\0+'
/** No `<void-slot>` may come between these and their parent. */
const NEEDS_ITS_PARENT =
  /^(?:t[rdh]|t(?:head|body|foot)|caption|col(?:group)?|li|d[td]|opt(?:ion|group)|summary|legend|figcaption|source|track)$/
/** Frameworks move these, or treat what they hold in a way of their own. */
const STAYS_HTML = /^(?:script|style|link|meta|base|template|textarea|pre|noscript|iframe|slot|void-.*)$/
const PLAIN_ATTRIBUTE = /^(?!on|(?:key|ref|is|children|component|innerhtml)$)[a-z][\w:.-]*$/i
const HOLDS_TEXT = /^(?:p|h[1-6]|a|span|li|t[dh]|d[td]|label|button|em|strong|summary)$/

export interface Compound {
  use: ComponentUse
  /** The names of all the tags in the tree. */
  members: string[]
}

type Piece = ParsedElement | ComponentUse | { html: string }

/** `belongs` tells the tags that join the tree. Nothing, if the tree would hold no more than the tag and its slots. */
export function buildCompound(
  root: ComponentUse,
  belongs: (use: ComponentUse) => boolean,
): Compound | undefined {
  const holes: Array<Exclude<Fragment[number], string>> = []
  const members = new Set([root.name])
  const slots: Record<string, Fragment> = {}
  let isTree = false

  function print(fragment: Fragment): string {
    const stand = (hole: (typeof holes)[number]): string =>
      hole.type === 'size' ? ` ${SIZE}${holes.push(hole) - 1}\0` : `\0#${holes.push(hole) - 1}\0`
    return fragment.map((part) => (typeof part === 'string' ? part : stand(part))).join('')
  }

  function restore(html: string): Fragment {
    return html.split(HOLE).flatMap((part, index): Fragment => {
      const restored = index % 2 === 0 ? part : holes[Number(part)]
      return restored ? [restored] : []
    })
  }

  const isMember = (part: Fragment[number]): part is ComponentUse =>
    typeof part !== 'string' && part.type === 'component' && belongs(part)

  function slotsOf(use: ComponentUse): PropValue {
    return recordOf(
      mapValues(use.slots, (fragment, name) => {
        const html = print(fragment)
        return contentOf(parseElements(html), html, use.elementSlots?.includes(name) ?? false)
      }),
    )
  }

  /** With `whole`, every element inside is one in the tree. Otherwise only those are that must be. */
  function contentOf(parent: ParsedElement, html: string, whole: boolean): PropValue {
    const pieces = piecesOf(parent, html, whole)

    const nodes = pieces.flatMap((piece, index): PropValue | [] => {
      if ('html' in piece) return htmlNode(piece.html, parent.tag, index === 0 || index === pieces.length - 1)
      if ('tag' in piece) return elementNode(piece, html, whole)
      isTree = true
      members.add(piece.name)
      return recordOf({ name: { value: piece.name }, props: recordOf(piece.props), slots: slotsOf(piece) })
    })
    // Browsers add this element, and the framework must know of it to hydrate.
    const lacksBody = parent.tag === 'table' && parent.children[0]?.tag === 'tr'
    return listOf(
      lacksBody
        ? [recordOf({ tag: { value: 'tbody' }, attributes: { value: {} }, children: listOf(nodes) })]
        : nodes,
    )
  }

  /** The members and the tree's elements that are directly in `parent`, with the HTML before and after each. */
  function piecesOf(parent: ParsedElement, html: string, whole: boolean): Piece[] {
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
      children: contentOf(element, html, whole || /^(?:svg|math)$/.test(element.tag)),
    })
  }

  const tree = recordOf({ name: { value: root.name }, slots: slotsOf(root) })
  return isTree
    ? { use: { ...root, props: { ...root.props, [TREE_PROP]: tree }, slots }, members: [...members].sort() }
    : undefined
}

/** A framework would drop or misread an inline handler, and an attribute that is its own. */
function canBeInTree({ tag, attributes }: ParsedElement): boolean {
  return (
    !STAYS_HTML.test(tag) &&
    Object.entries(attributes).every(
      ([name, value]) =>
        name.startsWith(SIZE) || (PLAIN_ATTRIBUTE.test(name) && !/^\s*javascript:/i.test(value)),
    )
  )
}
