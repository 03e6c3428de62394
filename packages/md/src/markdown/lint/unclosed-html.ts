import type { Token } from 'markdown-exit'
import type { PageState } from '../core/page-state.ts'
import { textPass } from '../core/rule.ts'

/** Up to their closing tag, browsers show nothing that follows these as part of the page. */
const SWALLOWS =
  /^<(\/?)(script|style|title|textarea|template|iframe|noscript|noembed|noframes|select|xmp|plaintext)[\s/>]/i
const OPENS_BLOCK = /^\s*<(?:!--|(script|style|textarea)(?=[\s>]|$))/i
const HINT = 'Close it, or put it in backticks to show it as code.'

/** Prose such as "use a <script> tag" would otherwise hide the rest of the page, and of its layout. */
export const unclosedHtml = textPass('unclosed_html', (tokens, page) => {
  for (const token of tokens) {
    if (token.children) showUnclosedTags(token.children, page)
    else if (token.type === 'html_block') checkBlock(token, page)
  }
})

function showUnclosedTags(tokens: Token[], page: PageState): void {
  let closed: Set<string> | undefined
  for (let index = tokens.length - 1; index >= 0; index--) {
    const token = tokens[index]
    const [, closing, written] = (token?.type === 'html_inline' && SWALLOWS.exec(token.content)) || []
    const name = written?.toLowerCase()
    if (!token || !name) continue
    if (closing) (closed ??= new Set()).add(name)
    if (closed?.has(name)) continue
    token.type = 'text'
    page.warn(
      'unclosed-html',
      `<${written}> is not closed in its paragraph, so it is shown as text.`,
      token,
      HINT,
    )
  }
}

/** CommonMark says what such a block is, so it stays. */
function checkBlock(token: Token, page: PageState): void {
  const [opening, name] = OPENS_BLOCK.exec(token.content) ?? []
  if (!opening || token.content.toLowerCase().includes(name ? `</${name.toLowerCase()}` : '-->')) return
  const subject = name ? `<${name}>` : 'This comment'
  page.warn('unclosed-html', `${subject} is never closed, so it hides all that follows.`, token, HINT)
}
