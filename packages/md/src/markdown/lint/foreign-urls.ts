import type { Location } from '../../model/diagnostic.ts'
import { countLineBreaks } from '../../util/text.ts'
import type { PageState } from '../core/page-state.ts'
import { textPass } from '../core/rule.ts'

const FILE_URL = /^(?:file:|[a-z]:(?:[\\/]|%5c))/i
/** What is left of a link that the parser refused for its scheme. */
const REFUSED_LINK = /(?:\]\(\s*<?|^\[[^\]]+\]:\s*<?|<)((?:file:\/|javascript:)[^\s)>]*)/im

/** The parser leaves a link to `file:` or `javascript:` as text. This says so. */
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

/** For a URL with a scheme or a host, which the link check does not follow. */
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
