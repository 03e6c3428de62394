import { ANYTHING, letterSet, NOTHING, type CharSet } from './alphabet.ts'
import type { Branches, Term } from './syntax.ts'

/**
 * The characters that can come just before a match, and at its first three places. It may allow too much, but never too
 * little. Most patterns fail this test at most positions, so many of them never need to be compiled.
 */
export type Prefilter = readonly [before: CharSet, first: CharSet, second: CharSet, third: CharSet]

export const OPEN: Prefilter = [ANYTHING, ANYTHING, ANYTHING, ANYTHING]
const CLOSED: Prefilter = [NOTHING, NOTHING, NOTHING, NOTHING]
const PLACES = 3

/** Builds the prefilter for these branches. `next` is the prefilter of what follows them in the pattern. */
export function buildPrefilter(branches: Branches, next: Prefilter = OPEN): Prefilter {
  let prefilter = CLOSED
  for (const terms of branches) prefilter = union(prefilter, filterSequence(terms, next))
  return prefilter
}

function filterSequence(terms: Term[], next: Prefilter): Prefilter {
  // Terms after the first three characters cannot narrow the prefilter.
  let end = 0
  for (let length = 0; end < terms.length && length < PLACES; end++) {
    const term = terms[end]!
    length += term.kind === 'word' ? term.text.length : Number(term.kind === 'set')
  }
  let prefilter = end < terms.length ? OPEN : next
  while (end-- > 0) prefilter = filterTerm(terms[end]!, prefilter)
  return prefilter
}

function filterTerm(term: Term, next: Prefilter): Prefilter {
  const [before, first, second, third] = next
  switch (term.kind) {
    case 'set':
      return [ANYTHING, term.set & before, first, second]
    case 'word': {
      const letter = (index: number): CharSet => letterSet(term.text.charCodeAt(index), term.ignoreCase)
      return [ANYTHING, letter(0), letter(1), term.text.length > 2 ? letter(2) : first]
    }
    case 'group':
      return buildPrefilter(term.branches, next)
    case 'repeat': {
      const again = term.term.kind === 'set' ? filterRun(term.term, next) : OPEN
      const once = filterTerm(term.term, term.max > 1 ? again : next)
      return term.min === 0 ? union(once, next) : once
    }
    case 'look': {
      if (term.behind) {
        const allowed = term.negate ? ~singleCharacters(term.branches) : lastCharacters(term.branches)
        return [before & allowed, first, second, third]
      }
      if (term.negate) return [before, first & ~singleCharacters(term.branches), second, third]
      const ahead = buildPrefilter(term.branches)
      return [before & ahead[0], first & ahead[1], second & ahead[2], third & ahead[3]]
    }
    case 'boundary':
      return !term.negate && (first & ~term.word) === NOTHING
        ? [before & ~term.word, first, second, third]
        : next
    case 'search-start':
      return next
    default:
      return OPEN
  }
}

/** The prefilter for any number of characters from one set, followed by `next`. */
function filterRun(set: Term, next: Prefilter): Prefilter {
  let prefilter = next
  for (let place = 0; place < PLACES; place++) prefilter = union(next, filterTerm(set, prefilter))
  return prefilter
}

function union(a: Prefilter, b: Prefilter): Prefilter {
  return a === CLOSED ? b : [a[0] | b[0], a[1] | b[1], a[2] | b[2], a[3] | b[3]]
}

/** The characters that are a whole match on their own. */
function singleCharacters(branches: Branches): CharSet {
  let set = NOTHING
  for (const [term, more] of branches) if (term?.kind === 'set' && !more) set |= term.set
  return set
}

function lastCharacters(branches: Branches): CharSet {
  let set = NOTHING
  for (const terms of branches) {
    const last = terms.at(-1)
    if (last?.kind === 'word') set |= letterSet(last.text.charCodeAt(last.text.length - 1), last.ignoreCase)
    else set |= last?.kind === 'set' ? last.set : ANYTHING
  }
  return set
}
