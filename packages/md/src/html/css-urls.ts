// Finds the other files that CSS asks for.
import { isLocalUrl } from '../util/url.ts'

export interface Reference {
  url: string
  /** Where `url` starts in the text. */
  index: number
}

/** What stands before a URL. In `image-set()`, a string alone is one. */
const OPENING = /\burl\(\s*["']?|@import\s*["']|["'](?<=image-set\((?:[^;{}]{0,500},)?\s{0,100}.)/
const URL_TEXT = /(?<=")[^"\n]*|(?<=')[^'\n]*|[^\s"'()]*/
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'/
const CSS_URL = new RegExp(`(${OPENING.source})(${URL_TEXT.source})["']?|${COMMENT_OR_STRING.source}`, 'gi')

/** The local URLs in CSS, without those in comments, and without `#id`, which stays in the page. */
export function cssReferences(css: string): Reference[] {
  return [...css.matchAll(CSS_URL)].flatMap(({ 1: opening = '', 2: url, index }) =>
    url && isLocalUrl(url) && !url.startsWith('#') ? { url, index: index + opening.length } : [],
  )
}
