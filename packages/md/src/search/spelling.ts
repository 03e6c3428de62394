// Lets a search survive one typo in a word of a page's title.

/** Shorter words are one typo away from too many others. */
const WORD = /[\p{L}\p{M}]{4,}/gu

export function spellableWords(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? []
}

/** The path, in the output folder, of the file that lists the words of one language's titles. */
export function titleWordsFile(lang: string): string {
  return `pagefind/titles.${lang}.json`
}

/** Whether one letter more, less or wrong, or two in the other order, is all that differs. */
function isOneTypoApart(a: string, b: string): boolean {
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  const restFits = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB)
  const isSwapped = a[same] === b[same + 1] && a[same + 1] === b[same] && restFits(2, 2)
  return a !== b && (restFits(1, 1) || restFits(1, 0) || restFits(0, 1) || isSwapped)
}

/** Maps each word of the query that no title's word starts with to the title's word that is one typo away. */
export function corrections(query: string, titleWords: string[]): Map<string, string> {
  const found = new Map<string, string>()
  for (const typed of spellableWords(query)) {
    if (titleWords.some((word) => word.startsWith(typed))) continue
    const meant = titleWords.find((word) => isOneTypoApart(typed, word))
    if (meant) found.set(typed, meant)
  }
  return found
}
