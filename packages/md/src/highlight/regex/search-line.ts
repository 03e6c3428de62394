import type { RegexEngine, RegexEngineString } from 'shiki'
import { standInFor } from './alphabet.ts'

const NON_ASCII = /[^\0-\x7f]/
const NO_CHARACTERS: readonly string[] = []

/** A line that is being searched. A position counts code points, and an offset counts UTF-16 units. */
export class SearchLine implements RegexEngineString {
  readonly content: string
  /** The line in the alphabet of `alphabet.ts`, where each non-ASCII character is replaced by its stand-in. */
  readonly letters: string
  /** The distinct characters that were replaced in `letters`. */
  readonly nonAscii: readonly string[] = NO_CHARACTERS
  /** Where each letter starts in `content`, if a surrogate pair makes that differ. */
  #offsets: number[] | undefined
  #forOniguruma: RegexEngineString | undefined

  constructor(content: string) {
    this.content = content
    let letters = content
    if (NON_ASCII.test(content)) {
      const nonAscii = new Set<string>()
      letters = content.replace(/[^\0-\x7f]/gu, (character) => {
        nonAscii.add(character)
        return String.fromCharCode(standInFor(character))
      })
      this.nonAscii = [...nonAscii]
      if (letters.length !== content.length) {
        this.#offsets = Array.from(content.matchAll(/[^]|$/gu), (match) => match.index)
      }
    }
    // Force one byte a character. V8 stores a slice of a two-byte string as two-byte, and compiles each RegExp a second
    // time for such subjects.
    this.letters = Buffer.from(letters, 'latin1').toString('latin1')
  }

  offsetOf(position: number): number {
    return this.#offsets?.[position] ?? position
  }

  positionOf(offset: number): number {
    return this.#offsets ? this.#offsets.indexOf(offset) : offset
  }

  forOniguruma(oniguruma: RegexEngine): RegexEngineString {
    return (this.#forOniguruma ??= oniguruma.createString(this.content))
  }

  dispose(): void {
    this.#forOniguruma?.dispose?.()
  }
}
