import { PathCounter } from './path-counter.ts'
import type { SearchLine } from './search-line.ts'
import type { Branches, Term } from './syntax.ts'

type Verdict = 'affordable' | 'too costly' | 'no match'

/** The steps that one pattern may take on one line. Oniguruma gives up on a match after as many retries. */
const MAX_STEPS = 10_000_000
/** Steps are not counted on a line whose worst case is below this. A pattern with one loop always stays below. */
const MAX_UNCOUNTED_STEPS = 250_000_000
/** A match that costs less is not worth the bookkeeping. */
const FREE_STEPS = 100

/** V8 never gives up backtracking. This decides, by counting steps and not time, whether V8 may run a pattern. */
export class StepBudget {
  readonly #pattern: Branches
  readonly #uncountedLength: number
  #spent: WeakMap<SearchLine, number> | undefined
  #counter: PathCounter | undefined

  constructor(pattern: Branches) {
    this.#pattern = pattern
    this.#uncountedLength = longestSafeLine(countLoops(pattern))
  }

  /** Adds the steps of a match at `position` to the line's total, and says whether V8 should try that match. */
  charge(line: SearchLine, position: number): Verdict {
    if (line.letters.length <= this.#uncountedLength) return 'affordable'
    const spent = this.#spent?.get(line) ?? 0
    const counter = (this.#counter ??= new PathCounter(this.#pattern))
    const steps = counter.stepsAt(line.letters, position, MAX_STEPS - spent)
    if (steps > FREE_STEPS) (this.#spent ??= new WeakMap()).set(line, spent + steps)
    if (spent + steps > MAX_STEPS) return 'too costly'
    return counter.mayMatch ? 'affordable' : 'no match'
  }
}

/** The most loops on one path. Infinity for a loop over more than a single set, which can take exponential time. */
function countLoops(branches: Branches): number {
  let most = 0
  for (const terms of branches) {
    let count = 0
    for (const term of terms) count += loopsIn(term)
    most = Math.max(most, count)
  }
  return most
}

function loopsIn(term: Term): number {
  if (term.kind === 'group' || term.kind === 'look') return countLoops(term.branches)
  if (term.kind !== 'repeat') return Number(term.kind === 'backreference')
  if (term.max <= 1) return loopsIn(term.term)
  return term.term.kind === 'set' ? 1 : Infinity
}

/** A match picks k of a line's n positions (its start, and the end of each loop), in about n^k / k! ways. */
function longestSafeLine(loops: number): number {
  const choices = loops + 1
  let ways = MAX_UNCOUNTED_STEPS
  for (let factor = 2; factor <= choices && ways < Infinity; factor++) ways *= factor
  return ways < Infinity ? Math.floor(ways ** (1 / choices) - choices / 2) : 0
}
