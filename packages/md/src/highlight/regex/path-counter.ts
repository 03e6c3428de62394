// Turns a pattern into a nondeterministic automaton, and counts the paths through it on a line of text.
import { memoize } from '../../util/memoize.ts'
import { ANY_CHARACTER, ANYTHING, EDGE, letterSet, NOTHING, type CharSet } from './alphabet.ts'
import { buildPrefilter } from './prefilter.ts'
import type { Branches, Term } from './syntax.ts'

/** A state of the automaton: a point in the pattern, between two characters. */
interface State {
  /** The states that can be reached without consuming a character, if the next character is in `allowed`. */
  epsilons: State[]
  allowed: CharSet
  /** The characters that can be consumed here, directly or through `epsilons`. Computed on first use. */
  transitions: Transition[] | undefined
  /** For each letter seen here so far, the state that its only path leads to, or `NOWHERE` or `SEVERAL`. */
  shortcuts: Array<State | undefined> | undefined
  /** The number of paths that reach this state in the current step of a count. */
  arriving: number
}

interface Transition {
  set: CharSet
  /** `set` as a `0` or `1` for each letter, since arithmetic on a bigint is slow. */
  has: string
  to: State
  paths: number
}

/** A set that is repeated at most this often, as in `\h{4}`, is unrolled. Any other repeat becomes a loop. */
const MAX_WRITTEN_OUT = 8
const ZERO = '0'.charCodeAt(0)
const ANY_TEXT: Term = {
  kind: 'repeat',
  term: { kind: 'set', set: ANY_CHARACTER },
  min: 0,
  max: Infinity,
  mode: 'greedy',
}

const bitString = memoize((set: CharSet) => [...set.toString(2).padStart(EDGE + 1, '0')].reverse().join(''))

/** A match can end before any letter, or at the end of the line. All patterns share these two states. */
const END = consuming(ANYTHING, fork([]))
const MATCHED = END.transitions![0]!.to
/** The values in `shortcuts` for a letter that has no path, and for one that has several. */
const NOWHERE = fork([])
const SEVERAL = fork([])

// All counters share these lists, since a count runs for many tokens and should allocate nothing.
const states: State[] = []
const paths: number[] = []
const reached: State[] = []

/**
 * Tells how much work a backtracking engine could have with a pattern. That engine takes the paths through the
 * pattern one after another. Here all of them advance together, so even 2^100 paths are counted in 100 steps.
 */
export class PathCounter {
  /** Whether any path of the last count got to the end of the pattern. If none did, there is no match. */
  mayMatch: boolean = false
  readonly #start: State

  /** The pattern must have no loop whose body can match the empty string. */
  constructor(pattern: Branches) {
    this.#start = compileBranches(pattern, END)
  }

  /** Counts the characters that all paths from `position` consume together. It stops once that exceeds `limit`. */
  stepsAt(letters: string, position: number, limit: number): number {
    // Most matches have a single path throughout, which can be followed without the lists.
    let only = this.#start
    let steps = 0
    for (; position < letters.length; position++, steps++) {
      const letter = letters.charCodeAt(position)
      const next = only.shortcuts?.[letter] ?? findShortcut(only, letter)
      if (next === SEVERAL) break
      if (next === NOWHERE || next === MATCHED) {
        this.mayMatch = next === MATCHED
        return steps
      }
      only = next
    }
    this.mayMatch = false
    states[0] = only
    paths[0] = 1
    for (let size = 1; size > 0 && position <= letters.length && steps <= limit; position++) {
      const letter = position < letters.length ? letters.charCodeAt(position) : EDGE
      let count = 0
      for (let index = 0; index < size; index++) {
        const transitions = states[index]!.transitions ?? findTransitions(states[index]!)
        for (let each = 0; each < transitions.length; each++) {
          const transition = transitions[each]!
          if (transition.has.charCodeAt(letter) === ZERO) continue
          // The watchdog can interrupt a count, so never set `arriving` on `MATCHED`, which all patterns share.
          if (transition.to === MATCHED) this.mayMatch = true
          else {
            if (transition.to.arriving === 0) reached[count++] = transition.to
            transition.to.arriving += paths[index]! * transition.paths
          }
        }
      }
      for (size = 0; size < count; size++) {
        const state = (states[size] = reached[size]!)
        steps += paths[size] = state.arriving
        state.arriving = 0
      }
    }
    return steps
  }
}

function findShortcut(state: State, letter: number): State {
  let next = NOWHERE
  for (const transition of findTransitions(state)) {
    if (transition.has.charCodeAt(letter) !== ZERO)
      next = next === NOWHERE && transition.paths === 1 ? transition.to : SEVERAL
  }
  state.shortcuts ??= []
  return (state.shortcuts[letter] = next)
}

function findTransitions(state: State): Transition[] {
  if (state.transitions) return state.transitions
  if (state.epsilons.length === 1 && state.allowed === ANYTHING)
    return (state.transitions = findTransitions(state.epsilons[0]!))
  const transitions = new Map<State, Transition>()
  for (const epsilon of state.epsilons) {
    for (const transition of findTransitions(epsilon)) {
      const set = state.allowed === ANYTHING ? transition.set : transition.set & state.allowed
      const same = transitions.get(transition.to)
      if (same)
        transitions.set(
          transition.to,
          createTransition(set | same.set, transition.to, transition.paths + same.paths),
        )
      else if (set !== NOTHING)
        transitions.set(
          transition.to,
          set === transition.set ? transition : createTransition(set, transition.to, transition.paths),
        )
    }
  }
  return (state.transitions = [...transitions.values()])
}

function createTransition(set: CharSet, to: State, paths: number): Transition {
  return { set, has: bitString(set), to, paths }
}

/** Each transition gets its own target, so that two with the same target come from the same part of the pattern. */
function consuming(set: CharSet, next: State): State {
  const state = fork([])
  state.transitions = [createTransition(set, fork([next]), 1)]
  return state
}

function compileBranches(branches: Branches, next: State): State {
  const epsilons = branches.map((terms) => terms.reduceRight((rest, term) => compileTerm(term, rest), next))
  return epsilons.length === 1 ? epsilons[0]! : fork(epsilons)
}

/** An assertion that the automaton cannot check is assumed to hold. That can overcount paths, never undercount. */
function compileTerm(term: Term, next: State): State {
  switch (term.kind) {
    case 'set':
      return consuming(term.set, next)
    case 'word':
      return [...term.text].reduceRight(
        (rest, letter) => consuming(letterSet(letter.charCodeAt(0), term.ignoreCase), rest),
        next,
      )
    case 'group':
      return compileBranches(term.branches, next)
    case 'look':
      if (term.behind) return next
      if (next === END && !term.negate) return compileBranches(term.branches, END)
      // An engine also tries the paths inside a lookahead, so they count, but they lead to no match.
      return fork([compileBranches(term.branches, fork([])), fork([next], buildPrefilter([[term]])[1])])
    case 'repeat':
      return compileRepeat(term, next)
    case 'backreference':
      return compileTerm(ANY_TEXT, next)
    default:
      return next
  }
}

function compileRepeat({ term, min, max, mode }: Term & { kind: 'repeat' }, next: State): State {
  if (max <= (term.kind === 'set' ? MAX_WRITTEN_OUT : 1)) {
    let rest = next
    for (let round = max; round > 0; round--) {
      rest = compileTerm(term, rest)
      if (round > min) rest = fork([rest, next])
    }
    return rest
  }
  const again = fork([
    mode === 'possessive' && term.kind === 'set' ? fork([next], ANYTHING & ~term.set) : next,
  ])
  const round = compileTerm(term, again)
  again.epsilons.push(round)
  return min === 0 ? again : round
}

function fork(epsilons: State[], allowed: CharSet = ANYTHING): State {
  return { epsilons, allowed, transitions: undefined, shortcuts: undefined, arriving: 0 }
}
