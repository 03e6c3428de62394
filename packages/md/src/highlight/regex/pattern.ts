import type { PatternScanner, RegexEngine } from 'shiki'
import type { IOnigCaptureIndex as Span } from 'shiki/textmate'
import { EDGE, type CharSet } from './alphabet.ts'
import type { NamedSet } from './named-set.ts'
import { OPEN, buildPrefilter } from './prefilter.ts'
import type { SearchLine } from './search-line.ts'
import { StepBudget } from './step-budget.ts'
import type { Syntax } from './syntax.ts'
import { readSyntax } from './syntax-reader.ts'
import { assertsBeforeDotStar } from './term-traits.ts'
import { translate, type Translation } from './translate.ts'
import { readWantedCaptures } from './wanted-captures.ts'

/** What the patterns of one engine share. */
export interface PatternContext {
  oniguruma: RegexEngine
  namedSet(source: string): NamedSet
  setSource(set: CharSet): string
}

interface Compiled extends Translation {
  /** Created the first time that the pattern may match. */
  regexp: RegExp | undefined
  spanCount: number
}

const WORDS_PER_SET = (EDGE >> 5) + 1
const UNSET: Span = { start: 2 ** 30 - 1, end: 2 ** 30 - 1, length: 0 }
/** V8 compiles a RegExp straight to machine code if its first subject is this long, and otherwise to bytecode. */
const LONG_LINE = Buffer.alloc(1000).toString('latin1')

/** One pattern of a grammar. It runs as a JavaScript RegExp where that gives Oniguruma's result, else on Oniguruma. */
export class Pattern {
  /** Whether a match depends on where the search began, as it does with `\G` or `\K`. */
  readonly dependsOnStart: boolean
  readonly #context: PatternContext
  readonly #source: string
  readonly #wanted: Set<number> | undefined
  readonly #syntax: Syntax | undefined
  readonly #hasBoundary: boolean
  /** Oniguruma skips some start positions for this pattern (see `assertsBeforeDotStar`), so it is not translated. */
  readonly #skipsStarts: boolean
  readonly #prefilter = new Int32Array(4 * WORDS_PER_SET)
  /** A translation for each case of whether `\G` holds and the line has stand-ins. Null if there can be none. */
  readonly #compiled: Array<Compiled | null | undefined> = [undefined, undefined, undefined, undefined]
  #budget: StepBudget | undefined
  #scanner: PatternScanner | undefined
  #lastSearch: { line: SearchLine; from: number; spans: Span[] | undefined } | undefined

  constructor(annotated: string, context: PatternContext) {
    const { source, wanted } = readWantedCaptures(annotated)
    this.#context = context
    this.#source = source
    this.#wanted = wanted
    this.#hasBoundary = /\\b/i.test(source)
    try {
      this.#syntax = readSyntax(source, context.namedSet)
    } catch {
      // Without `#syntax` the pattern goes to Oniguruma, which runs it or reports what is wrong with it.
    }
    this.#skipsStarts = /\.[*+{]/.test(source) && assertsBeforeDotStar(this.#syntax?.branches ?? [])
    this.dependsOnStart = this.#skipsStarts || /\\[GK]/.test(source)
    const prefilter = this.#syntax ? buildPrefilter(this.#syntax.branches) : OPEN
    for (let place = 0, index = 0; place < prefilter.length; place++) {
      for (let word = 0, set = prefilter[place]!; word < WORDS_PER_SET; word++, set >>= 32n) {
        this.#prefilter[index++] = Number(BigInt.asIntN(32, set))
      }
    }
  }

  /** Whether the prefilter allows the letter at `place`: 0 is just before the match, and 1 to 3 are its start. */
  allows(place: number, letter: number): boolean {
    return (this.#prefilter[place * WORDS_PER_SET + (letter >> 5)]! & (1 << letter)) !== 0
  }

  /** Whether stand-ins give the right result on this line. If not, the caller must use `matchWithOniguruma`. */
  supports({ nonAscii }: SearchLine): boolean {
    if (!this.#syntax) return true
    const { namedSets, nonAsciiRanges } = this.#syntax
    for (const character of nonAscii) {
      const code = character.codePointAt(0)!
      for (const [first, last] of nonAsciiRanges) if (first <= code && code <= last) return false
      for (const set of namedSets) if (!set.agreesOn(character)) return false
    }
    return true
  }

  /** The match that begins exactly at `position`, in a search that began at `start`. */
  match(line: SearchLine, position: number, start: number): Span[] | undefined {
    const atSearchStart = this.dependsOnStart && position === start
    const standIns = this.#hasBoundary && line.nonAscii.length > 0
    const variant = (atSearchStart ? 1 : 0) + (standIns ? 2 : 0)
    let compiled = this.#compiled[variant]
    if (compiled === undefined) compiled = this.#compiled[variant] = this.#compile(atSearchStart, standIns)
    if (compiled === null) return this.matchWithOniguruma(line, position, start)
    this.#budget ??= new StepBudget(this.#syntax!.branches)
    const verdict = this.#budget.charge(line, position)
    if (verdict === 'no match') return undefined
    if (verdict === 'too costly') return this.matchWithOniguruma(line, position, start)

    const { captures, spanCount } = compiled
    const regexp = (compiled.regexp ??= compileRegExp(compiled))
    regexp.lastIndex = position
    if (captures.length === 0) {
      return regexp.test(line.letters) ? [toSpan(line, position, regexp.lastIndex)] : undefined
    }
    const indices = regexp.exec(line.letters)?.indices
    if (!indices) return undefined
    const spans = [toSpan(line, position, regexp.lastIndex)]
    while (spans.length < spanCount) spans.push(UNSET)
    for (const { number, group, isResetByLoop } of captures) {
      const found = indices[group]
      if (found) spans[number] = toSpan(line, found[0], found[1])
      else if (isResetByLoop) return this.matchWithOniguruma(line, position, start)
    }
    return spans
  }

  matchWithOniguruma(line: SearchLine, position: number, start: number): Span[] | undefined {
    const offset = line.offsetOf(position)
    const from = this.dependsOnStart ? line.offsetOf(start) : offset
    // Oniguruma searches forwards, so its last result also answers every position up to the start of that match.
    let last = this.#lastSearch
    const holds =
      last?.line === line &&
      (this.dependsOnStart
        ? last.from === from
        : last.from <= from && from <= (last.spans?.[0]?.start ?? from))
    if (!last || !holds) {
      const { oniguruma } = this.#context
      this.#scanner ??= oniguruma.createScanner([this.#source])
      const spans = this.#scanner.findNextMatchSync(line.forOniguruma(oniguruma), from, 0)?.captureIndices
      last = this.#lastSearch = { line, from, spans }
    }
    return last.spans?.[0]?.start === offset ? last.spans : undefined
  }

  /** Frees Oniguruma's memory, which no garbage collector does. The pattern can still be used. */
  release(): void {
    this.#scanner?.dispose?.()
    this.#scanner = undefined
  }

  #compile(atSearchStart: boolean, standIns: boolean): Compiled | null {
    if (this.#skipsStarts) return null
    const { setSource } = this.#context
    const translation =
      this.#syntax && translate(this.#syntax, { wanted: this.#wanted, atSearchStart, standIns, setSource })
    if (!translation) return null
    const { source, captures } = translation
    const spanCount = Math.max(0, ...captures.map(({ number }) => number)) + 1
    return { source, captures, spanCount, regexp: undefined }
  }
}

function compileRegExp({ source, captures }: Translation): RegExp {
  const regexp = new RegExp(source, captures.length > 0 ? 'dy' : 'y')
  regexp.lastIndex = LONG_LINE.length
  regexp.test(LONG_LINE)
  return regexp
}

function toSpan(line: SearchLine, from: number, to: number): Span {
  const start = line.offsetOf(from)
  const end = line.offsetOf(to)
  return { start, end, length: end - start }
}
