import { ANY_CHARACTER, NOT_NEWLINE } from './alphabet.ts'
import type { Branches, Term } from './syntax.ts'
import { LINE_START } from './syntax-reader.ts'

/** Whether the term can consume a character, as opposed to only asserting something. */
export function consumes(term: Term): boolean {
  if (term.kind === 'group') return term.branches.some((terms) => terms.some(consumes))
  return term.kind !== 'look' && term.kind !== 'boundary' && term.kind !== 'search-start'
}

export function canBeEmpty(term: Term): boolean {
  if (term.kind === 'group') return term.branches.some((terms) => terms.every(canBeEmpty))
  if (term.kind === 'repeat') return term.min === 0 || canBeEmpty(term.term)
  return term.kind !== 'set' && term.kind !== 'word'
}

/**
 * Whether the pattern starts with an assertion and then `.*` or `.+`, as `(?<=on:).*` does. Oniguruma overlooks the
 * assertion when it optimises such a pattern, and tries it only where the search starts.
 */
export function assertsBeforeDotStar(branches: Branches, asserted: boolean = false): boolean {
  return branches.some((terms) => {
    const index = terms.findIndex(consumes)
    const first = terms[index]
    // After `^` or `\G`, no later start could match.
    if (!first || terms.slice(0, index).some(isStart)) return false
    if (first.kind === 'group') return assertsBeforeDotStar(first.branches, asserted || index > 0)
    return (asserted || index > 0) && isDotStar(first)
  })
}

function isStart(term: Term): boolean {
  return term === LINE_START || term.kind === 'search-start'
}

function isDotStar(term: Term): boolean {
  if (term.kind !== 'repeat' || term.max < Infinity || term.mode === 'lazy') return false
  return term.term.kind === 'set' && (term.term.set === NOT_NEWLINE || term.term.set === ANY_CHARACTER)
}
