import type { PatternScanner, RegexEngine } from 'shiki'
import { EDGE, letterSet, NOTHING, sampleOf, standInFor, type CharSet } from './alphabet.ts'

/** A set such as `\w` or `[[:alpha:]]`. Its members are found by asking Oniguruma, so the two cannot disagree. */
export class NamedSet {
  readonly members: CharSet = NOTHING
  readonly #scanner: PatternScanner
  readonly #agreements = new Map<string, boolean>()

  constructor(source: string, oniguruma: RegexEngine) {
    this.#scanner = oniguruma.createScanner([source])
    for (let letter = 0; letter < EDGE; letter++) {
      if (this.#has(sampleOf(letter))) this.members |= letterSet(letter)
    }
  }

  /** Whether the character and its stand-in are both in the set, or both outside it. */
  agreesOn(character: string): boolean {
    let agrees = this.#agreements.get(character)
    if (agrees === undefined) {
      agrees = this.#has(character) === this.#has(sampleOf(standInFor(character)))
      this.#agreements.set(character, agrees)
    }
    return agrees
  }

  #has(character: string): boolean {
    return this.#scanner.findNextMatchSync(character, 0, 0) !== null
  }
}
