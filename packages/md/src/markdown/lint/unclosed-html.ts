import type { Token } from 'markdown-exit'
import type { PageState } from '../core/page-state.ts'
import { textPass } from '../core/rule.ts'

/** Elements whose content a browser does not show as part of the page. Unclosed, they hide all that follows. */
const SWALLOWS =
  /^<(\/?)(script|style|title|textarea|template|iframe|noscript|noembed|noframes|select|xmp|plaintext)[\s/>]/i
const OPENS_BLOCK = /^\s*<(?:!--|(script|style|textarea)(?=[\s>]|$))/i
const HINT = 'Close it, or put it in backticks to show it as code.'

/** Reports unclosed tags such as the one in "use a <script> tag", which would hide the rest of the page and layout. */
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
    // In MDX, one token can hold a whole element.
    if (closed?.has(name) || token.content.endsWith(`</${written}>`)) continue
    token.type = 'text'
    const message = `<${written}> is not closed in its paragraph, so it is shown as text.`
    page.warn('unclosed-html', message, token, HINT)
  }
}

/** An unclosed HTML block is only reported, and not shown as text, since CommonMark defines it as HTML. */
function checkBlock(token: Token, page: PageState): void {
  const [opening, name] = OPENS_BLOCK.exec(token.content) ?? []
  if (!opening || token.content.toLowerCase().includes(name ? `</${name.toLowerCase()}` : '-->')) return
  const subject = name ? `<${name}>` : 'This comment'
  page.warn('unclosed-html', `${subject} is never closed, so it hides all that follows.`, token, HINT)
}
