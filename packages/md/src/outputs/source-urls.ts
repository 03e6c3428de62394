import type { EditLine } from '../markdown/files/expand.ts'
import type { MarkdownBody } from '../render/page/markdown-body.ts'
import { decodeUrlPart } from '../util/url.ts'

const CODE_SPAN = /(`+).*?\1/
/** A link's URL in Markdown: after `](`, after a definition's label, or alone at the start of a link's second line. */
const DESTINATION =
  /(\]\(\s*|^[\s>]*\[[^\]]+\]:\s*|^\s*(?=[^\s[\]]+(?:\s+["'].*)?\)))(<[^>]*>|(?:\\.|\([^\s()]*\)|[^\s()])+)/
/** A whole attribute value, or one URL of a `srcset` or of CSS. */
const IN_HTML = /(=\s*["']?|url\(["']?|,\s*)((?<=["'])[^"'(]*(?=["'])(?<!\s[\d.]+[wx])|[^\s"'<>(),]+)/
const WRITTEN_URL = new RegExp([CODE_SPAN, DESTINATION, IN_HTML].map(({ source }) => source).join('|'), 'g')

/**
 * Puts a page's published URLs into its Markdown copy, where the author's relative paths would lead nowhere. Only the
 * lines on which the parser found a URL are touched, so code stays as it is.
 */
export function replaceUrls(urls: MarkdownBody['urls'], spell: (url: string) => string): EditLine {
  const byLine = new Map<string, Map<string, string>>()
  for (const { hole, url } of urls) {
    if (hole.url.startsWith('#')) continue
    const key = `${hole.file}:${hole.line}`
    byLine.set(key, (byLine.get(key) ?? new Map()).set(decodeUrlPart(hole.url), spell(url)))
  }
  return (text, { file, line }) => {
    const published = byLine.get(`${file}:${line}`)
    if (!published) return text
    return text.replace(
      WRITTEN_URL,
      (all, _code, beforeLink?: string, link?: string, beforeValue?: string, value?: string) => {
        const written = (link ?? value ?? '').replace(/^<|>$|\\(?=\W)/g, '').replaceAll('&amp;', '&')
        const url = published.get(decodeUrlPart(written))
        return url === undefined ? all : (beforeLink ?? beforeValue) + url
      },
    )
  }
}
