import { distance } from 'fastest-levenshtein'

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  let best: string | undefined
  // Two edits turn a short word into an unrelated one, such as `Home` into `Note`.
  let bestDistance = Math.max(word.length < 5 ? 1 : 2, Math.floor(word.length / 3)) + 1
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue
    const edits = countEdits(wanted, candidate.toLowerCase())
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

/** Counts two swapped neighbours as one edit, where Levenshtein's distance counts two. */
function countEdits(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2) return edits
  let at = 0
  while (a[at] === b[at]) at++
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b ? 1 : 2
}

const MOST_LISTED = 30

/** Writes the hint for a name that was not found: `meant` or the likeliest candidate, and then the list of them. */
export function suggest(word: string, candidates: readonly string[], plural: string, meant?: string): string {
  if (candidates.length === 0) return `There are no ${plural}.`
  const match = meant ?? nearest(word, candidates)
  const more = candidates.length > MOST_LISTED ? ` and ${candidates.length - MOST_LISTED} more` : ''
  const list = `The ${plural} are: ${candidates.slice(0, MOST_LISTED).join(', ')}${more}.`
  return match === undefined ? list : `Did you mean "${match}"? ${list}`
}
