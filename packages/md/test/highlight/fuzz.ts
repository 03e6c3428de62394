import type { RegexEngine } from 'shiki'
import { createOnigurumaEngine } from 'shiki/engine/oniguruma'
import { ANY_CHARACTER, EDGE, letterSet, sampleOf, type CharSet } from '../../src/highlight/regex/alphabet.ts'
import { createRegexEngine } from '../../src/highlight/regex/engine.ts'
import { NamedSet } from '../../src/highlight/regex/named-set.ts'
import { readSyntax } from '../../src/highlight/regex/syntax-reader.ts'
import type { Branches, Term } from '../../src/highlight/regex/syntax.ts'
import { loadBundled } from '../../src/highlight/shiki/languages.ts'
import { memoize } from '../../src/util/memoize.ts'

/** A whole number below `size`. */
type Random = (size: number) => number

export interface FuzzOptions {
  seed: number
  /** The most patterns to take from the grammar. */
  patterns: number
  linesPerPattern: number
}

export interface FuzzResult {
  searches: number
  matches: number
  differences: Array<{ pattern: string; line: string; from: number; ours: string; expected: string }>
}

const ours = await createRegexEngine()
const oniguruma = await createOnigurumaEngine(import('shiki/wasm'))
const namedSet = memoize((source: string) => new NamedSet(source, oniguruma))
const COMMON = [...' a1_\\"\'.,:=-/*<>(){}[]é']
const charactersIn = memoize((set: CharSet) =>
  Array.from({ length: EDGE }, (_, letter) => letter)
    .filter((letter) => (letter >= 32 || letter === 9) && (set & letterSet(letter)) !== 0n)
    .map(sampleOf),
)

/** Runs a bundled grammar's patterns on both engines, over lines that nearly match them and repeat themselves. */
export async function fuzzGrammar(language: string, options: FuzzOptions): Promise<FuzzResult> {
  const random = randomOf(options.seed)
  const patterns = [...new Set(patternsIn((await loadBundled(language)).at(-1)))]
  const result: FuzzResult = { searches: 0, matches: 0, differences: [] }
  for (let left = options.patterns; left > 0 && patterns.length > 0; left--) {
    const pattern = patterns.splice(random(patterns.length), 1)[0]!
    const branches = branchesOf(pattern)
    const [mine, theirs] = [searcherOf(ours, pattern), searcherOf(oniguruma, pattern)]
    for (let count = 0; count < options.linesPerPattern; count++) {
      const letters = [...lineFor(branches, random)]
      const line = `${letters.join('')}\n`
      const from = count % 3 === 2 ? letters.slice(0, random(letters.length + 1)).join('').length : 0
      const [found, expected] = [mine.search(line, from), theirs.search(line, from)]
      result.searches++
      if (expected) result.matches++
      if (found !== expected) result.differences.push({ pattern, line, from, ours: found, expected })
    }
    theirs.dispose()
  }
  return result
}

function* patternsIn(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null) return
  for (const [key, inner] of Object.entries(value)) {
    if (typeof inner !== 'string') yield* patternsIn(inner)
    else if (key === 'match' || key === 'begin') yield inner
    // TextMate replaces these backreferences with what `begin` matched.
    else if (key === 'end' || key === 'while') yield inner.replace(/\\\d+/g, 'EOF')
  }
}

function branchesOf(pattern: string): Branches {
  try {
    return readSyntax(pattern, namedSet).branches
  } catch {
    return [[{ kind: 'repeat', term: { kind: 'set', set: ANY_CHARACTER }, min: 1, max: 9, mode: 'greedy' }]]
  }
}

/** Empty captures colour nothing, so they count as unset. */
function searcherOf(engine: RegexEngine, pattern: string) {
  let scanner: ReturnType<RegexEngine['createScanner']> | undefined
  return {
    search(line: string, from: number): string {
      const subject = engine.createString(line)
      try {
        scanner ??= engine.createScanner([pattern])
        const spans = scanner.findNextMatchSync(subject, from, 0)?.captureIndices ?? []
        return spans
          .flatMap(({ start, end }, n) => (n === 0 || end > start ? `${n}:${start}-${end}` : []))
          .join()
      } finally {
        subject.dispose?.()
      }
    },
    dispose: (): void => scanner?.dispose?.(),
  }
}

/** A text that the pattern may match, often with one part repeated and the end spoilt, which makes it backtrack. */
function lineFor(branches: Branches, random: Random): string {
  const pick = <T>(items: readonly T[]): T => items[random(items.length)]!
  let pumps = random(3) === 0 ? 0 : 1

  const textOf = (choices: Branches): string => pick(choices).map(textOfTerm).join('')
  function textOfTerm(term: Term): string {
    if (term.kind === 'word') return term.text
    if (term.kind === 'group') return textOf(term.branches)
    if (term.kind === 'look') return term.negate || random(3) === 0 ? '' : textOf(term.branches)
    if (term.kind === 'set') {
      const members = charactersIn(term.set)
      const common = pick(COMMON)
      return members.includes(common) ? common : (pick(members) ?? '')
    }
    if (term.kind !== 'repeat') return ''
    if (term.max === Infinity && pumps > 0 && random(3) === 0) {
      pumps--
      const round = textOfTerm(term.term) + (random(2) ? textOfTerm(term.term) : '')
      return round.slice(0, 12).repeat(40)
    }
    const rounds = Math.min(term.max, term.min + random(3))
    return Array.from({ length: rounds }, () => textOfTerm(term.term)).join('')
  }

  const text = textOf(branches).slice(0, 300)
  const cut = random(text.length + 1)
  return pick([
    text,
    pick(COMMON) + text + pick(COMMON),
    text.slice(0, -1 - random(3)) + pick(COMMON),
    text.slice(0, cut) + text.slice(cut, cut + 1 + random(4)).repeat(40) + pick(COMMON),
  ])
}

function randomOf(seed: number): Random {
  let state = seed
  return (size) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * size)
  }
}
