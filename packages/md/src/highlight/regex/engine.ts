import type { RegexEngine } from 'shiki'
import { memoize } from '../../util/memoize.ts'
import { setSource } from './alphabet.ts'
import { NamedSet } from './named-set.ts'
import { loadOniguruma } from './oniguruma.ts'
import { createPatternCache } from './pattern-cache.ts'
import type { PatternContext } from './pattern.ts'
import { Scanner } from './scanner.ts'
import { SearchLine } from './search-line.ts'

/**
 * A regex engine for Shiki that gives Oniguruma's results (see README.md). Shiki's own two engines spend most of a
 * build compiling patterns. This one compiles a pattern only when it might match, and without its Unicode classes.
 * Engines of the same `generation` (see `../tokens/watchdog.ts`) share one instance of Oniguruma.
 */
export async function createRegexEngine(generation: number = 0): Promise<RegexEngine> {
  const oniguruma = await loadOniguruma(generation)
  const context: PatternContext = {
    oniguruma,
    namedSet: memoize((source) => new NamedSet(source, oniguruma)),
    setSource: memoize(setSource),
  }
  const getPattern = createPatternCache(context)
  return {
    createScanner: (sources) =>
      new Scanner(sources.map((source) => getPattern(typeof source === 'string' ? source : source.source))),
    createString: (line) => new SearchLine(line),
  }
}
