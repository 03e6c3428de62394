// Lets a search survive one slip in a word of a page's title.

/** Shorter words are one slip away from too many others. */
const WORD = /[\p{L}\p{M}]{4,}/gu

export function spellableWords(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? []
}

/** In the output folder. */
export function titleWordsFile(lang: string): string {
  return `pagefind/titles.${lang}.json`
}

/** Whether one letter more, less or wrong, or two in the other order, is all that differs. */
function isOneSlipApart(a: string, b: string): boolean {
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  const restFits = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB)
  const isSwapped = a[same] === b[same + 1] && a[same + 1] === b[same] && restFits(2, 2)
  return a !== b && (restFits(1, 1) || restFits(1, 0) || restFits(0, 1) || isSwapped)
}

/** For each word of a query that starts no title's word, the title's word that may be meant. */
export function corrections(query: string, titleWords: string[]): Map<string, string> {
  const found = new Map<string, string>()
  for (const typed of spellableWords(query)) {
    if (titleWords.some((word) => word.startsWith(typed))) continue
    const meant = titleWords.find((word) => isOneSlipApart(typed, word))
    if (meant) found.set(typed, meant)
  }
  return found
}
