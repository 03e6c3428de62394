import { decodeHTMLStrict } from 'entities/decode'
import type { Token } from 'markdown-exit'
import { endOfContent, nextTag, type Tag } from '../../../html/tag.ts'
import { textOfToken } from '../../core/rule.ts'

/** Elements whose text a reader does not see as part of a heading. */
const UNSEEN = /^(?:template|svg|noscript)$/

/** The text of the first `<h1>` in raw HTML that has any, unless an h1 in Markdown comes before it. */
export function findRawTitle(tokens: Token[]): string | undefined {
  let title: string | undefined
  let unseen = 0
  for (const part of tagsAndText(tokens)) {
    if (typeof part === 'string') {
      if (title !== undefined && unseen === 0) title += part
      continue
    }
    const name = part.name.toLowerCase()
    if (UNSEEN.test(name) && !part.selfClosing) unseen = Math.max(0, unseen + (part.closing ? -1 : 1))
    if (unseen > 0) continue
    if (title !== undefined && /^(?:br|p|div)$/.test(name)) title += ' '
    if (!/^h[1-6]$/.test(name)) continue
    if (part.closing && title?.trim()) return title.replace(/\s+/g, ' ').trim()
    title = name === 'h1' && !part.closing ? '' : undefined
  }
  return undefined
}

function* tagsAndText(tokens: Token[]): Generator<Tag | string> {
  for (const token of tokens) {
    if (token.type === 'footnote_block_open' || (token.type === 'heading_open' && token.tag === 'h1')) return
    if (token.type === 'inline') yield* tagsAndText(token.children ?? [])
    else if (token.type === 'html_block' || token.type === 'html_inline') yield* splitHtml(token.content)
    else yield token.type === 'paragraph_close' ? ' ' : textOfToken(token)
  }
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
