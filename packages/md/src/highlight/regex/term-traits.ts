import { NOTHING } from './alphabet.ts'
import type { Term } from './syntax.ts'

/** Whether it can move the position on. */
export function consumes(term: Term): boolean {
  if (term.kind === 'group') return term.branches.some((terms) => terms.some(consumes))
  return term.kind !== 'look' && term.kind !== 'boundary' && term.kind !== 'search-start'
}

export function canBeEmpty(term: Term): boolean {
  if (term.kind === 'group') return term.branches.some((terms) => terms.every(canBeEmpty))
  if (term.kind === 'repeat') return term.min === 0 || canBeEmpty(term.term)
  return term.kind !== 'set' && term.kind !== 'word'
}

/** Whether a loop over the term could match the same text in one round or in two: `(a+b?)*`, `(\.[.a]+)*`. */
export function roundCanSplit(term: Term): boolean {
  if (term.kind === 'repeat')
    return term.mode !== 'possessive' && (term.max === Infinity || roundCanSplit(term.term))
  if (term.kind !== 'group' || term.atomic) return false
  return term.branches.some((terms) =>
    terms.some(
      (loop) =>
        roundCanSplit(loop) &&
        terms.every((other) => other === loop || canBeEmpty(other) || takesIn(loop, other)),
    ),
  )
}

function takesIn(loop: Term, other: Term): boolean {
  return (
    loop.kind === 'repeat' &&
    loop.term.kind === 'set' &&
    other.kind === 'set' &&
    (loop.term.set & other.set) !== NOTHING
  )
}
