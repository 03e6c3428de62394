import type { PatternScanner, RegexEngineString } from 'shiki'
import type { IOnigMatch as Match } from 'shiki/textmate'
import { EDGE } from './alphabet.ts'
import type { Pattern } from './pattern.ts'
import { SearchLine } from './search-line.ts'

/** Finds the earliest match of several patterns. It walks the line, and tries only those whose prefilter passes. */
export class Scanner implements PatternScanner {
  readonly #patterns: Pattern[]
  readonly #dependsOnStart: boolean
  /** For each letter, the patterns that can begin with it. */
  readonly #byFirstLetter: Array<number[] | undefined> = Array.from({ length: EDGE + 1 })
  #line: SearchLine | undefined
  /** For each pattern, whether it supports the stand-ins of `#line`. Undefined if they all do. */
  #supported: boolean[] | undefined
  // The last search found that no match begins from `#clearFrom` up to `#clearTo`. Without this record, an injected
  // rule would walk the rest of the line again at every token.
  #clearFrom = 0
  #clearTo = 0

  constructor(patterns: Pattern[]) {
    this.#patterns = patterns
    this.#dependsOnStart = patterns.some((pattern) => pattern.dependsOnStart)
  }

  findNextMatchSync(line: string | RegexEngineString, offset: number): Match | null {
    if (!(line instanceof SearchLine)) throw new TypeError('The line must come from createString().')
    if (line !== this.#line) this.#startLine(line)
    const start = line.positionOf(offset)
    const known = !this.#dependsOnStart && this.#clearFrom <= start && start < this.#clearTo
    let position = known ? this.#clearTo : start
    let match: Match | null = null
    for (; position <= line.letters.length; position++) {
      match = this.#supported
        ? this.#matchMixed(line, position, start, this.#supported)
        : this.#match(line, position, start)
      if (match) break
    }
    this.#clearFrom = start
    this.#clearTo = position
    return match
  }

  #startLine(line: SearchLine): void {
    this.#line = line
    this.#clearTo = 0
    const supported =
      line.nonAscii.length > 0 ? this.#patterns.map((pattern) => pattern.supports(line)) : undefined
    this.#supported = supported?.includes(false) ? supported : undefined
  }

  #match(line: SearchLine, position: number, start: number): Match | null {
    const { letters } = line
    const first = letterAt(letters, position)
    const candidates = (this.#byFirstLetter[first] ??= this.#startingWith(first))
    const before = letterAt(letters, position - 1)
    const second = letterAt(letters, position + 1)
    const third = letterAt(letters, position + 2)
    for (const index of candidates) {
      const pattern = this.#patterns[index]!
      if (!pattern.allows(0, before) || !pattern.allows(2, second) || !pattern.allows(3, third)) continue
      const captureIndices = pattern.match(line, position, start)
      if (captureIndices) return { index, captureIndices }
    }
    return null
  }

  #matchMixed(line: SearchLine, position: number, start: number, supported: boolean[]): Match | null {
    const places = [-1, 0, 1, 2].map((distance) => letterAt(line.letters, position + distance))
    for (const [index, pattern] of this.#patterns.entries()) {
      if (supported[index] && !places.every((letter, place) => pattern.allows(place, letter))) continue
      const captureIndices = supported[index]
        ? pattern.match(line, position, start)
        : pattern.matchWithOniguruma(line, position, start)
      if (captureIndices) return { index, captureIndices }
    }
    return null
  }

  #startingWith(letter: number): number[] {
    const indexes: number[] = []
    this.#patterns.forEach((pattern, index) => {
      if (pattern.allows(1, letter) && this.#patterns.indexOf(pattern) === index) indexes.push(index)
    })
    return indexes
  }
}

function letterAt(letters: string, position: number): number {
  return position < 0 || position >= letters.length ? EDGE : letters.charCodeAt(position)
}
