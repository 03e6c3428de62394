import type { Location } from '../../model/diagnostic.ts'
import { countLineBreaks } from '../../util/text.ts'
import type { PageState } from '../core/page-state.ts'
import { textPass } from '../core/rule.ts'

const FILE_URL = /^(?:file:|[a-z]:(?:[\\/]|%5c))/i
/** What is left of a link that the parser refused for its scheme. */
const REFUSED_LINK = /(?:\]\(\s*<?|^\[[^\]]+\]:\s*<?|<)((?:file:\/|javascript:)[^\s)>]*)/im

/** Reports links to `file:` and `javascript:` URLs, which markdown-exit refuses and leaves as text. */
export const foreignUrls = textPass('foreign_urls', (tokens, page) => {
  for (const token of tokens) {
    if (!token.children || !/file:|javascript:/i.test(token.content)) continue
    const text = token.children
      .map(({ type, content }) => (type === 'text' ? content : type === 'softbreak' ? '\n' : ' '))
      .join('')
    const found = REFUSED_LINK.exec(text)
    const { file, line } = page.locationOf(token)
    if (found?.[1])
      checkForeignUrl(found[1], { file, line: line + countLineBreaks(text, 0, found.index) }, page)
  }
})

/** Reports a `file:` or `javascript:` URL. The link check would miss it, since it follows only local URLs. */
export function checkForeignUrl(url: string, at: Location, page: PageState): void {
  if (FILE_URL.test(url)) {
    const hint = 'Link to the file by a relative path, and it is published with the site.'
    page.warn('file-url', `${url} is on the author's disk, where no reader can follow it.`, at, hint)
  } else if (/^javascript:/i.test(url.replace(/\s/g, ''))) {
    const hint =
      'Markdown shows it as text, and a content security policy blocks it in HTML. Use a button and the page script.'
    page.note('javascript-url', 'This link is a javascript: URL.', at, hint)
  }
}
