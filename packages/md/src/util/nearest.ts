import { distance } from 'fastest-levenshtein'

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  let best: string | undefined
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

const MOST_LISTED = 30

/** Writes the hint for a name that was not found: the likeliest candidate, if any, and then the list of them. */
export function suggest(word: string, candidates: readonly string[], plural: string): string {
  if (candidates.length === 0) return `There are no ${plural}.`
  const match = nearest(word, candidates)
  const more = candidates.length > MOST_LISTED ? ` and ${candidates.length - MOST_LISTED} more` : ''
  const list = `The ${plural} are: ${candidates.slice(0, MOST_LISTED).join(', ')}${more}.`
  return match === undefined ? list : `Did you mean "${match}"? ${list}`
}
