import { ANY_CHARACTER, inBothCases, NOTHING, letterRange, type CharSet } from './alphabet.ts'
import type { NamedSet } from './named-set.ts'
import type { Syntax } from './syntax.ts'

const NAMED_SET = /\\[dhsw]|\\p\{[^}]+\}/iy
const POSIX_SET = /\[:\^?[a-z]+:\]/y
const HEX_ESCAPE =
  /\\(?:x([0-7][\dA-Fa-f]|[\dA-Fa-f](?![\dA-Fa-f]))|x\{([\dA-Fa-f]{1,8})\}|u([\dA-Fa-f]{4}))/y
const CONTROLS: Record<string, number> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 }

/** Reads the parts of an Oniguruma pattern that stand for one character. */
export class SetReader {
  readonly syntax: Syntax = {
    branches: [],
    referenced: new Set(),
    namedSets: new Set(),
    nonAsciiRanges: new Set(),
  }
  protected readonly source: string
  protected position = 0
  readonly #namedSet: (source: string) => NamedSet

  constructor(source: string, namedSet: (source: string) => NamedSet) {
    this.source = source
    this.#namedSet = namedSet
  }

  protected skip(text: string): boolean {
    const found = this.source.startsWith(text, this.position)
    if (found) this.position += text.length
    return found
  }

  protected take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position
    const match = pattern.exec(this.source)
    if (match) this.position = pattern.lastIndex
    return match
  }

  protected unsupported(): never {
    throw new SyntaxError(`Unsupported syntax at ${this.position}`)
  }

  protected useNamedSet(name: string): CharSet {
    const set = this.#namedSet(name)
    this.syntax.namedSets.add(set)
    return set.members
  }

  protected readSet(ignoreCase: boolean): CharSet {
    if (this.skip('[')) return this.#readClass(ignoreCase)
    const named = this.take(NAMED_SET)
    if (named) return this.useNamedSet(named[0])
    const code = this.#readCharacter()
    return this.#codePointRange(code, code, ignoreCase)
  }

  #readClass(ignoreCase: boolean): CharSet {
    const negate = this.skip('^')
    const start = this.position
    let intersection = ANY_CHARACTER
    let set = NOTHING
    // A `]` that comes first is a character.
    while (this.position === start || !this.skip(']')) {
      const named = this.take(NAMED_SET) ?? this.take(POSIX_SET)
      if (named) set |= this.useNamedSet(`${ignoreCase ? '(?i)' : ''}[${named[0]}]`)
      else if (this.skip('[')) {
        // Oniguruma folds case after negation and intersection, and this reader before, so the results could differ.
        if (ignoreCase && this.source[this.position] === '^') this.unsupported()
        set |= this.#readClass(ignoreCase)
      } else if (this.skip('&&')) {
        if (ignoreCase) this.unsupported()
        intersection &= set
        set = NOTHING
      } else set |= this.#readRange(ignoreCase)
    }
    set &= intersection
    return negate ? ANY_CHARACTER & ~set : set
  }

  #readRange(ignoreCase: boolean): CharSet {
    const first = this.#readCharacter()
    if (this.source.startsWith('-]', this.position) || !this.skip('-'))
      return this.#codePointRange(first, first, ignoreCase)
    if ('[&'.includes(this.source.charAt(this.position))) this.unsupported()
    const last = this.#readCharacter()
    return last < first ? this.unsupported() : this.#codePointRange(first, last, ignoreCase)
  }

  #readCharacter(): number {
    const hex = this.take(HEX_ESCAPE)
    if (hex) return Number.parseInt(hex[1] ?? hex[2] ?? hex[3] ?? '', 16)
    const escaped = this.skip('\\')
    const code = this.source.codePointAt(this.position) ?? this.unsupported()
    const character = String.fromCodePoint(code)
    this.position += character.length
    return escaped && /[a-z\d]/i.test(character) ? (CONTROLS[character] ?? this.unsupported()) : code
  }

  #codePointRange(first: number, last: number, ignoreCase: boolean): CharSet {
    if (last > 127) {
      // A non-ASCII letter can fold to anything, as ß does to ss. U+FFFF is safe: TextMate writes it for "never".
      if (ignoreCase && first !== 0xffff) this.unsupported()
      this.syntax.nonAsciiRanges.add([Math.max(first, 128), last])
    }
    const set = first > 127 ? NOTHING : letterRange(first, Math.min(last, 127))
    return ignoreCase ? inBothCases(set) : set
  }
}
