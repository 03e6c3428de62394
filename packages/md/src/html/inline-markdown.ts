// The Markdown of one-line texts, such as a banner. A frame also runs on the built server, which has no parser.
import { escapeHtml } from './escape.ts'

const CODE = /(`+)(?!`)(.+?)(?<!`)\1(?!`)/g
const CODE_LINK_OR_BOLD =
  /(`+)(?!`)(.+?)(?<!`)\1(?!`)|\[([^[\]]+)\]\(((?:[^()\s]|\([^()\s]*\))+)\)|\*\*(?=\S)([^*]+)\*\*/g
const SCRIPT_URL = /^[^a-z]*(?:javascript|vbscript|data):/i

function render(text: string, pattern: RegExp, toHtml: (match: RegExpExecArray) => string): string {
  let html = ''
  let copied = 0
  for (const match of text.matchAll(pattern)) {
    html += escapeHtml(text.slice(copied, match.index)) + toHtml(match)
    copied = match.index + match[0].length
  }
  return html + escapeHtml(text.slice(copied))
}

/** Turns a title into HTML. Backticks make code, and everything else is escaped as text. */
export function renderCodeSpans(text: string): string {
  return render(text, CODE, ([, , code = '']) => `<code>${escapeHtml(code)}</code>`)
}

/**
 * Turns one line of text into HTML. It reads code spans, links and `**bold**`, and escapes everything else.
 * `resolveUrl` gives the `href` of each link. A link that would run a script becomes text.
 */
export function renderInlineMarkdown(text: string, resolveUrl: (url: string) => string): string {
  return render(text, CODE_LINK_OR_BOLD, ([, , code, label = '', url, bold = '']) => {
    if (code) return `<code>${escapeHtml(code)}</code>`
    if (!url) return `<strong>${renderInlineMarkdown(bold, resolveUrl)}</strong>`
    if (SCRIPT_URL.test(url)) return renderCodeSpans(label)
    return `<a href="${escapeHtml(resolveUrl(url))}">${renderInlineMarkdown(label, resolveUrl)}</a>`
  })
}

/** The plain words of one line of text, without the markup of its code spans, links and `**bold**`. */
export function stripInlineMarkdown(text: string): string {
  return text.replace(
    CODE_LINK_OR_BOLD,
    (_all, _ticks, code?: string, label?: string, _url?: string, bold = '') =>
      code ?? stripInlineMarkdown(label ?? bold),
  )
}
