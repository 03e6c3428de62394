// The syntax tree of a pattern, as `syntax-reader.ts` builds it.
import type { CharSet } from './alphabet.ts'
import type { NamedSet } from './named-set.ts'

export type Branches = Term[][]

export type Term =
  | { kind: 'set'; set: CharSet }
  /** Two or more ASCII letters, digits, `_` or `-`: most of a list of keywords. */
  | { kind: 'word'; text: string; ignoreCase: boolean }
  /** `capture` is 0 if the group captures nothing. */
  | { kind: 'group'; branches: Branches; capture: number; atomic: boolean }
  | { kind: 'look'; branches: Branches; behind: boolean; negate: boolean }
  | { kind: 'repeat'; term: Term; min: number; max: number; mode: 'greedy' | 'lazy' | 'possessive' }
  | { kind: 'boundary'; word: CharSet; negate: boolean }
  | { kind: 'backreference'; capture: number }
  | { kind: 'search-start' }
  /** Something that only Oniguruma can match. */
  | { kind: 'opaque' }

export type Range = readonly [first: number, last: number]

/** A pattern over the small alphabet, with its flags applied. */
export interface Syntax {
  branches: Branches
  /** The groups that backreferences point to. */
  referenced: Set<number>
  /** The tree is valid for a line only if each of these sets treats its characters like their stand-ins. */
  namedSets: Set<NamedSet>
  /** The tree is not valid for a line that has a character in one of these ranges of code points. */
  nonAsciiRanges: Set<Range>
}
