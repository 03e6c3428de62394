import type { CharSet } from './alphabet.ts'
import type { Branches, Syntax, Term } from './syntax.ts'
import { canBeEmpty, consumes } from './term-traits.ts'

export interface Translation {
  source: string
  captures: Capture[]
}

export interface Capture {
  /** `number` is the capture's index in the grammar's pattern, and `group` its index in the translation. */
  number: number
  group: number
  /** Whether a later round of a loop may skip the capture. JavaScript then clears it, and Oniguruma keeps it. */
  isResetByLoop: boolean
}

export interface TranslateOptions {
  /** The captures that the grammar reads; undefined for all. */
  wanted: ReadonlySet<number> | undefined
  /** Whether `\G` holds where the match is tried. */
  atSearchStart: boolean
  /** Whether the line has stand-ins. JavaScript's `\b` takes none of them for a word character. */
  standIns: boolean
  setSource(set: CharSet): string
}

interface TermPosition {
  /** Whether no character can have been consumed before the term. */
  leading: boolean
  behind: boolean
  loop: 'none' | 'every round' | 'some rounds'
}

/** Translates a pattern to JavaScript's syntax. Returns undefined if JavaScript could match differently. */
export function translate(syntax: Syntax, options: TranslateOptions): Translation | undefined {
  const captures: Capture[] = []
  /** The captures that are certain to be set here. A backreference to an unset one fails only in Oniguruma. */
  const alwaysSet: Capture[] = []
  let groups = 0
  let isEquivalent = true

  function writeBranches(branches: Branches, outer: TermPosition): string {
    const position = branches.length > 1 ? optional(outer) : outer
    const later: TermPosition = { ...position, leading: false }
    const known = alwaysSet.length
    const sources = branches.map((terms) => {
      let source = ''
      let here = position.behind && terms.some(consumes) ? later : position
      for (const term of terms) {
        source += writeTerm(term, here)
        if (here.leading && consumes(term)) here = later
      }
      if (branches.length > 1) alwaysSet.length = known
      return source
    })
    return sources.join('|')
  }

  function writeTerm(term: Term, position: TermPosition): string {
    switch (term.kind) {
      case 'set':
        return options.setSource(term.set)
      case 'word':
        if (!term.ignoreCase) return term.text
        return term.text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
      case 'group':
        if (term.atomic) return atomic(position, () => writeBranches(term.branches, position))
        return writeGroup(term.branches, term.capture, position)
      case 'look': {
        const known = alwaysSet.length
        const inside = writeBranches(term.branches, { ...position, behind: term.behind || position.behind })
        if (term.negate) alwaysSet.length = known
        return `(?${term.behind ? '<' : ''}${term.negate ? '!' : '='}${inside})`
      }
      case 'repeat':
        return writeRepeat(term, position)
      case 'boundary': {
        if (!options.standIns) return term.negate ? '\\B' : '\\b'
        const word = options.setSource(term.word)
        const [afterWord, afterOther] = term.negate ? '=!' : '!='
        return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`
      }
      case 'backreference': {
        const capture = alwaysSet.find(({ number }) => number === term.capture)
        isEquivalent &&= capture !== undefined && !position.behind
        return `(?:\\${capture?.group})`
      }
      case 'search-start':
        isEquivalent &&= position.leading
        return options.atSearchStart ? '(?:)' : '[]'
      case 'opaque':
        isEquivalent = false
        return ''
    }
  }

  function writeGroup(branches: Branches, number: number, position: TermPosition): string {
    const wanted =
      number !== 0 && (!options.wanted || options.wanted.has(number) || syntax.referenced.has(number))
    if (!wanted) return `(?:${writeBranches(branches, position)})`
    const capture = { number, group: ++groups, isResetByLoop: position.loop === 'some rounds' }
    const source = `(${writeBranches(branches, position)})`
    captures.push(capture)
    alwaysSet.push(capture)
    return source
  }

  function writeRepeat(repeat: Term & { kind: 'repeat' }, outer: TermPosition): string {
    const { term, min, max, mode } = repeat
    const count = `{${min},${max === Infinity ? '' : max}}`
    if (mode === 'possessive') {
      if (term.kind !== 'set' || max !== Infinity || outer.behind) {
        return atomic(outer, () => writeRepeat({ ...repeat, mode: 'greedy' }, outer))
      }
      const set = options.setSource(term.set)
      return `${set}${count}(?!${set})`
    }
    // The step budget does not look into a lookbehind, and a loop over a group can take exponential time.
    isEquivalent &&= !outer.behind || max <= 1 || term.kind === 'set'
    let position = min === 0 ? optional(outer) : outer
    const loop = position.loop === 'none' ? 'every round' : position.loop
    if (max > 1) position = { ...position, leading: false, loop }
    const known = alwaysSet.length
    const source = writeTerm(term, position)
    if (min === 0) alwaysSet.length = known
    if (!canBeEmpty(term)) return `(?:${source})${count}${mode === 'lazy' ? '?' : ''}`
    // JavaScript refuses a round that matches nothing; Oniguruma takes it as the last.
    isEquivalent &&= min === 0 && max === 1
    return mode === 'lazy' ? `(?:|${source})` : `(?:${source}|)`
  }

  function atomic(position: TermPosition, inside: () => string): string {
    isEquivalent &&= !position.behind
    const group = ++groups
    return `(?:(?=(${inside()}))\\${group})`
  }

  const source = writeBranches(syntax.branches, { leading: true, behind: false, loop: 'none' })
  return isEquivalent ? { source, captures } : undefined
}

function optional(position: TermPosition): TermPosition {
  return position.loop === 'every round' ? { ...position, loop: 'some rounds' } : position
}
