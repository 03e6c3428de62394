import { Pattern, type PatternContext } from './pattern.ts'

/** The size of the cache, in characters of pattern source. */
const MAX_SIZE = 8_000_000
/** The memory that a pattern takes besides its source, counted as characters. */
const OVERHEAD = 400

/**
 * Shares patterns between scanners, and drops the oldest when full. An `end` pattern can include the text that `begin`
 * matched, as for a heredoc, so the highlighted code can create any number of patterns.
 */
export function createPatternCache(context: PatternContext): (source: string) => Pattern {
  const patterns = new Map<string, Pattern>()
  let size = 0
  return (source) => {
    const known = patterns.get(source)
    if (known) return known
    size += source.length + OVERHEAD
    if (size > MAX_SIZE) {
      for (const [oldSource, old] of patterns) {
        old.release()
        patterns.delete(oldSource)
        size -= oldSource.length + OVERHEAD
        if (size <= MAX_SIZE / 2) break
      }
    }
    const pattern = new Pattern(source, context)
    patterns.set(source, pattern)
    return pattern
  }
}
