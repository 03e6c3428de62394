// Parses the common part of Oniguruma's syntax. A general parser took a fifth of all highlighting time, since grammars
// hold megabytes of keywords. A pattern with syntax that this parser does not know is left to Oniguruma.
import { ANY_CHARACTER, letterSet, NOT_NEWLINE, type CharSet } from './alphabet.ts'
import type { NamedSet } from './named-set.ts'
import { SetReader } from './set-reader.ts'
import type { Branches, Range, Syntax, Term } from './syntax.ts'

interface Flags {
  ignoreCase: boolean
  dotAll: boolean
  extended: boolean
}

/** A run of literal characters. It leaves out a last character that has a quantifier. */
const WORD = /[\w-]{2,}(?![*+?{]|\(\?#)/y
const COMMENTS = /(?:\(\?#[^\\)]*\))+/y
const COMMENTS_AND_SPACE = /(?:\(\?#[^\\)]*\)|[ \t\n\r\f]|#[^\n]*)+/y
const INTERVAL = /\{(?=,?\d)(\d*)(,?)(\d*)\}/y
const FLAGS = /\(\?(?=[imx-])([imx]*)(?:-([imx]*))?([:)])/y
const GROUP = /\((?:\?(?:([:>]|<?[=!])|<[A-Za-z_]\w*>)|(?![?*]))/y
const ESCAPE = /\\(?:[ABGZbz]|[1-9](?!\d)|[gk]<[^>]+>)/y

const ALL_NON_ASCII: Range = [0x80, 0x10ffff]
/** The non-ASCII characters that match ASCII letters when case is ignored, such as ß and the Kelvin sign. */
const FOLDED_TO_ASCII: readonly Range[] = [
  [0xdf, 0xdf],
  [0x130, 0x130],
  [0x149, 0x149],
  [0x17f, 0x17f],
  [0x1f0, 0x1f0],
  [0x1e96, 0x1e9e],
  [0x212a, 0x212a],
  [0xfb00, 0xfb06],
]

// A subject is one line, so a line break can only be its last character.
export const LINE_START: Term = notBeside(ANY_CHARACTER, true)
const LINE_END = notBeside(NOT_NEWLINE, false)
const ESCAPES: Record<string, Term> = {
  A: LINE_START,
  Z: LINE_END,
  z: notBeside(ANY_CHARACTER, false),
  G: { kind: 'search-start' },
  g: { kind: 'opaque' },
  k: { kind: 'opaque' },
}

/** Throws if the pattern is invalid, or uses syntax that this parser does not know. */
export function readSyntax(source: string, namedSet: (source: string) => NamedSet): Syntax {
  return new SyntaxReader(source, namedSet).read()
}

class SyntaxReader extends SetReader {
  #captures = 0

  read(): Syntax {
    this.syntax.branches = this.#readBranches({ ignoreCase: false, dotAll: false, extended: false })
    return this.position < this.source.length ? this.unsupported() : this.syntax
  }

  /** Stops at the closing parenthesis, or the end. */
  #readBranches(flags: Flags): Branches {
    let terms: Term[] = []
    const branches = [terms]
    for (let next = this.#peek(flags); next !== '' && next !== ')'; next = this.#peek(flags)) {
      if (next === '|') {
        this.position++
        branches.push((terms = []))
      } else if ('*+?{'.includes(next)) this.#readQuantifier(terms)
      else terms.push(this.#readAtom(next, flags))
    }
    return branches
  }

  #peek({ extended }: Flags): string {
    if (extended) this.take(COMMENTS_AND_SPACE)
    else if (this.source[this.position] === '(') this.take(COMMENTS)
    return this.source.charAt(this.position)
  }

  #readQuantifier(terms: Term[]): void {
    const interval = this.take(INTERVAL)
    const mark = interval ? '' : this.source[this.position++]
    if (mark === '{') return void terms.push({ kind: 'set', set: letterSet(mark.charCodeAt(0)) })
    const term = terms.pop() ?? this.unsupported()
    if (term.kind === 'look' || term.kind === 'boundary' || term.kind === 'search-start') this.unsupported()
    if (!interval) {
      const mode = this.skip('?') ? 'lazy' : this.skip('+') ? 'possessive' : 'greedy'
      const max = mark === '?' ? 1 : Infinity
      return void terms.push({ kind: 'repeat', term, min: Number(mark === '+'), max, mode })
    }
    const [, from, comma, to] = interval
    const min = Number(from)
    const max = comma ? Number(to || Infinity) : min
    if (max < min) this.unsupported()
    // After `{2}` a `?` is a second quantifier, and so is a `+` after any interval.
    terms.push({ kind: 'repeat', term, min, max, mode: comma && this.skip('?') ? 'lazy' : 'greedy' })
  }

  #readAtom(next: string, flags: Flags): Term {
    if (next === '(') return this.#readGroup(flags)
    if (this.skip('^')) return LINE_START
    if (this.skip('$')) return LINE_END
    if (this.skip('.')) return { kind: 'set', set: flags.dotAll ? ANY_CHARACTER : NOT_NEWLINE }
    const escape = next === '\\' && this.take(ESCAPE)
    if (escape) return this.#readEscape(escape[0].charAt(1), flags)
    const word = !flags.extended && this.take(WORD)
    if (word) return { kind: 'word', text: word[0], ignoreCase: flags.ignoreCase }
    return { kind: 'set', set: this.readSet(flags.ignoreCase) }
  }

  #readEscape(letter: string, { ignoreCase }: Flags): Term {
    if (letter === 'b' || letter === 'B')
      return { kind: 'boundary', word: this.useNamedSet('\\w'), negate: letter === 'B' }
    const fixed = ESCAPES[letter]
    if (fixed || ignoreCase) return fixed ?? { kind: 'opaque' }
    // A backreference would take two different characters with the same stand-in for equal.
    this.syntax.nonAsciiRanges.add(ALL_NON_ASCII)
    this.syntax.referenced.add(Number(letter))
    return { kind: 'backreference', capture: Number(letter) }
  }

  #readGroup(outer: Flags): Term {
    const modifiers = this.take(FLAGS)
    const opening = modifiers ? ':' : (this.take(GROUP) ?? this.unsupported())[1]
    const capture = opening === undefined ? ++this.#captures : 0
    const branches = this.#readBranches(modifiers ? this.#modify(outer, modifiers) : outer)
    // `(?i)` reaches to the end of the group around it: `a(?i)b|c` means `a(?i:b|c)`.
    if (modifiers?.[3] !== ')' && !this.skip(')')) this.unsupported()
    if (opening === undefined || opening === ':' || opening === '>') {
      return { kind: 'group', branches, capture, atomic: opening === '>' }
    }
    return { kind: 'look', branches, behind: opening.startsWith('<'), negate: opening.endsWith('!') }
  }

  #modify(flags: Flags, [, on = '', off = '']: RegExpExecArray): Flags {
    const settle = (letter: string, before: boolean): boolean =>
      (before || on.includes(letter)) && !off.includes(letter)
    if (on.includes('i')) for (const range of FOLDED_TO_ASCII) this.syntax.nonAsciiRanges.add(range)
    return {
      ignoreCase: settle('i', flags.ignoreCase),
      dotAll: settle('m', flags.dotAll),
      extended: settle('x', flags.extended),
    }
  }
}

function notBeside(set: CharSet, behind: boolean): Term {
  return { kind: 'look', branches: [[{ kind: 'set', set }]], behind, negate: true }
}
