// Pagefind finds the words of a script without spaces only on pages of such a language. On all other pages we put
// the spaces in, both in what is indexed and in the query.

const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`
const RUN = new RegExp(`${UNSPACED}+`, 'gu')
const SPACE_INSIDE = new RegExp(`(?<=${UNSPACED}(?:</mark>)?) (?=(?:<mark>)?${UNSPACED})`, 'gu')
const SPLIT_BY_PAGEFIND = /^(?:zh|ja|th)\b/i

let segmenter: Intl.Segmenter | undefined

export function hasUnspacedScript(text: string): boolean {
  return text.search(RUN) >= 0
}

/** Puts spaces between the words of unspaced scripts, unless Pagefind does so itself for the page's `lang`. */
export function spaceWords(text: string, lang: string): string {
  if (SPLIT_BY_PAGEFIND.test(lang)) return text
  return text.replace(RUN, (run) => {
    segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' })
    return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(' ')} `
  })
}

/** Takes the spaces that `spaceWords` added out of a result's text, which may hold `<mark>`. */
export function joinWords(text: string): string {
  return text.replace(SPACE_INSIDE, '')
}
