import type { Token } from 'markdown-exit'
import { hasBlockTag, needsNoClosingTag } from '../../html/elements.ts'
import { tagsOf } from '../../html/tag.ts'
import type { PageState } from '../core/page-state.ts'

/** Elements in which a `<p>` is invalid or of no use. */
const HOLDS_TEXT =
  /^(?:p|h[1-6]|a|b|i|u|em|strong|span|small|su[bp]|code|kbd|label|button|summary|caption|figcaption|legend|option|dt|video|audio|picture)$/

/**
 * Hides the `<p>` that Markdown puts around a line of HTML elements, around an expression that shows nothing, and
 * around the text inside an element such as `<button>`.
 */
export function unwrapParagraphs(tokens: Token[], page: PageState): void {
  if (page.mode !== 'compile' || !page.sources.some(({ isMdx }) => isMdx)) return
  const open: string[] = []
  const follow = (html: string): void => {
    for (const tag of tagsOf(html)) {
      if (tag.closing) open.length = open.includes(tag.name) ? open.lastIndexOf(tag.name) : open.length
      else if (!needsNoClosingTag(tag.name) || tag.name === 'svg') open.push(tag.name)
    }
  }
  tokens.forEach((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]]
    if (token.type === 'html_block') follow(token.content)
    if (!token.children || !page.sourceOf(token.map?.[0] ?? 0).isMdx) return
    const parent = open.at(-1) ?? ''
    const depth = open.length
    let hasOwnText = false
    let hasBlock = false
    let components = 0
    for (const { type, content, nesting } of token.children) {
      if (type === 'html_inline') {
        follow(content)
        hasBlock ||= hasBlockTag(content)
      } else if (type.startsWith('component') && !type.includes('markup')) components += nesting
      else if (open.length <= depth && components === 0)
        hasOwnText ||= type.startsWith('text') ? content.trim() !== '' : type !== 'softbreak'
    }
    const needsNoParagraph = hasBlock || !hasOwnText || HOLDS_TEXT.test(parent)
    if (needsNoParagraph && before?.type === 'paragraph_open' && after && !before.attrs)
      before.hidden = after.hidden = true
  })
}
