import { bundledName } from '../shiki/languages.ts'
import type { Job } from './jobs.ts'

/** Warming a grammar up takes about as long as colouring this much code. */
const WARM_UP_CHARACTERS = 30_000

/**
 * Returns a function that picks the worker for a job. Every worker that sees a language must warm its grammar up, so a
 * language goes to a single worker, unless it has more code than one worker's fair share.
 */
export function shareLanguages(expected: Job[], workers: number): (job: Job) => number {
  const weights = new Map<string, number>()
  for (const job of expected) {
    const language = languageOf(job)
    weights.set(language, (weights.get(language) ?? WARM_UP_CHARACTERS) + job.code.length)
  }
  const fairShare = [...weights.values()].reduce((sum, weight) => sum + weight, 0) / workers
  const loads = Array.from({ length: workers }, (_, index) => ({ index, load: 0 }))
  const owners = new Map<string, number[]>()

  function assign(language: string, weight: number): number[] {
    const count = Math.max(1, Math.round(weight / (fairShare || weight)))
    const chosen = loads.sort((a, b) => a.load - b.load).slice(0, count)
    for (const worker of chosen) worker.load += weight / chosen.length
    const indexes = chosen.map(({ index }) => index)
    owners.set(language, indexes)
    return indexes
  }

  for (const [language, weight] of [...weights].sort((a, b) => b[1] - a[1])) assign(language, weight)
  let turn = 0
  return (job) => {
    const indexes = owners.get(languageOf(job)) ?? assign(languageOf(job), WARM_UP_CHARACTERS)
    return indexes[turn++ % indexes.length]!
  }
}

function languageOf({ info }: Job): string {
  return bundledName(info.lang) ?? info.lang
}
