// Finds the headings that a page writes in raw HTML.
import { decodeHTMLStrict } from 'entities/decode'
import type { Token } from 'markdown-exit'
import { attributeOf, endOfContent, nextTag, type Tag } from '../../../html/tag.ts'
import { textOfToken } from '../../core/rule.ts'

/** Elements whose text a reader does not see as part of a heading. */
const UNSEEN = /^(?:template|svg|noscript)$/

export const RAW_HEADING_WITH_ID = /<h[1-6]\s[^<>]*\bid\s*=/i

interface RawHeading {
  depth: number
  id: string | undefined
  text: string
  /** The index of the block in which the heading ends. */
  index: number
}

/** The text of the first `<h1>` in raw HTML that has any, unless an h1 in Markdown comes before it. */
export function findRawTitle(tokens: Token[]): string | undefined {
  const end = tokens.findIndex(
    ({ type, tag }) => type === 'footnote_block_open' || (type === 'heading_open' && tag === 'h1'),
  )
  for (const { depth, text } of rawHeadings(end < 0 ? tokens : tokens.slice(0, end)))
    if (depth === 1) return text
  return undefined
}

/** Gives each heading that has text. */
export function* rawHeadings(tokens: Token[]): Generator<RawHeading> {
  let open: Tag | undefined
  let text = ''
  let unseen = 0
  for (const [index, token] of tokens.entries()) {
    for (const part of tagsAndText(token)) {
      if (typeof part === 'string') {
        if (open && unseen === 0) text += part
        continue
      }
      const name = part.name.toLowerCase()
      if (UNSEEN.test(name) && !part.selfClosing) unseen = Math.max(0, unseen + (part.closing ? -1 : 1))
      if (unseen > 0) continue
      if (open && /^(?:br|p|div)$/.test(name)) text += ' '
      if (!/^h[1-6]$/.test(name)) continue
      if (open && part.closing && text.trim()) {
        const id = attributeOf(open, 'id')?.value
        yield {
          depth: Number(open.name[1]),
          id: id ? decodeHTMLStrict(id) : undefined,
          text: text.replace(/\s+/g, ' ').trim(),
          index,
        }
      }
      open = part.closing ? undefined : part
      text = ''
    }
  }
}

function* tagsAndText(token: Token): Generator<Tag | string> {
  if (token.type === 'inline') for (const child of token.children ?? []) yield* tagsAndText(child)
  else if (token.type === 'html_block' || token.type === 'html_inline') yield* splitHtml(token.content)
  else yield token.type === 'paragraph_close' ? ' ' : textOfToken(token)
}

function* splitHtml(html: string): Generator<Tag | string> {
  for (let offset = 0; ;) {
    const tag = nextTag(html, offset)
    yield decodeHTMLStrict(html.slice(offset, tag?.start).replace(/<!--[^]*?(?:-->|$)/g, ''))
    if (!tag) return
    yield tag
    offset = endOfContent(html, tag)
  }
}
