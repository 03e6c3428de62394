// Finds the slots that hold exactly one HTML element, as in `<Trigger asChild><button>…</button></Trigger>`. A
// component library may want to put its own props on that element.
import type { Token } from 'markdown-exit'
import { needsNoClosingTag } from '../../html/elements.ts'
import { parseTag } from '../../html/tag.ts'
import type { ComponentUse } from '../../model/page.ts'
import { tokenAt } from '../core/rule.ts'
import { elementEnd } from './component-blocks.ts'

/** These elements never count as an only child, since the theme styles them only inside the wrapper of a slot. */
const PROSE_BLOCK = /^(?:table|[uod]l|pre|blockquote|details|figure)$/i

/** Lists in each component's `elementSlots` the slots that hold exactly one element. Takes block or inline tokens. */
export function markOnlyChildren(tokens: Token[]): void {
  const open: number[] = []
  tokens.forEach((token, index) => {
    if (token.type === 'component_open' || token.type === 'slot_open') open.push(index)
    if (token.type !== 'component_close' && token.type !== 'slot_close') return
    const start = open.pop() ?? 0
    const opening = tokenAt(tokens, start)
    const isSlot = opening.type === 'slot_open'
    const use: ComponentUse | undefined = isSlot ? tokens[open.at(-1) ?? -1]?.meta : opening.meta
    if (use && isOneElement(tokens.slice(start + 1, index)))
      use.elementSlots = [...(use.elementSlots ?? []), isSlot ? opening.info : 'default']
  })
}

function isOneElement(all: Token[]): boolean {
  const tokens = all.filter(
    ({ type, content }) => type !== 'softbreak' && (type !== 'text' || content.trim()),
  )
  const [first, second, third] = tokens
  if (first?.type === 'link_open')
    return tokens.findIndex(({ type }) => type === 'link_close') === tokens.length - 1
  if (first?.type !== 'paragraph_open')
    return tokens.every((token) => !token.block || token.type === 'html_block') && spansAll(tokens)
  // `<button>Open</button>` on a line of its own is a paragraph to Markdown.
  const text = second?.children ?? []
  if (tokens.length !== 3 || !third || first.attrs || text[0]?.type !== 'html_inline' || !isOneElement(text))
    return false
  return (first.hidden = third.hidden = true)
}

/** Whether the tokens are one HTML element, from its opening tag to its closing one. */
function spansAll(tokens: Token[]): boolean {
  const html = tokens
    .map(({ type, content }) => (type.startsWith('html_') ? content : '.'))
    .join('')
    .trim()
  const tag = parseTag(html, 0)
  if (!tag || tag.closing || PROSE_BLOCK.test(tag.name)) return false
  const isEmpty = needsNoClosingTag(tag.name) && !/^(?:svg|math)$/.test(tag.name)
  return (isEmpty ? tag.end : elementEnd(html, tag)) === html.length
}
