import { fail, type Location } from '../../model/diagnostic.ts'
import { suggest } from '../../util/nearest.ts'

const STRATEGIES = ['load', 'idle', 'visible', 'only']

/** Reads when an island hydrates: `load`, `idle` (also for `''`), `visible`, `only` or `media:(query)`, or nothing. */
export function readStrategy(value: string): string | undefined {
  const strategy = value.trim() || 'idle'
  if (STRATEGIES.includes(strategy)) return strategy
  const query = /^media(?::|(?=\s*\())(.*)$/s.exec(strategy)?.[1]?.trim()
  return query && /\w/.test(query) ? `media:${query}` : undefined
}

export function parseStrategy(value: string, at: Location): string {
  const strategy = readStrategy(value)
  if (strategy) return strategy
  const hint = suggest(value.trim(), [...STRATEGIES, 'media:(query)'], 'strategies')
  return fail('unknown-strategy', `Unknown island strategy "${value}".`, at, hint)
}
