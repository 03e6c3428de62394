import { availableParallelism } from 'node:os'
import type { Job } from './jobs.ts'
import { loadListed } from './languages.ts'
import { shareLanguages } from './share-languages.ts'
import type { ShikiOptions } from './types.ts'
import { startWorker } from './worker-client.ts'
import type { WorkerClient } from './worker-client.ts'

export type WorkerPool = Omit<WorkerClient, 'guess'>

/** Below this much code a thread saves less than it takes to start. */
const MIN_CHARACTERS = 20_000
const CHARACTERS_PER_WORKER = 500_000
/** With more, the main thread cannot keep up, and each holds about 100 MB. */
const MAX_WORKERS = 3

/** One core is left to the main thread, which parses, renders and bundles meanwhile. */
export function workersFor(jobs: Job[]): number {
  const characters = jobs.reduce((sum, { code }) => sum + code.length, 0)
  if (characters < MIN_CHARACTERS) return 0
  return Math.min(Math.ceil(characters / CHARACTERS_PER_WORKER), availableParallelism() - 1, MAX_WORKERS)
}

/** Starts the workers on the jobs that the build is expected to ask for. */
export function startPool(options: ShikiOptions, size: number, expected: Job[]): WorkerPool {
  const plainOptions = loadListed(options).then((langs) => ({ themes: options.themes, langs }))
  const workers = Array.from({ length: size }, () => startWorker(plainOptions))
  const indexFor = shareLanguages(expected, size)
  const owners = new Map<string, number>()
  for (const job of expected) {
    const index = indexFor(job)
    owners.set(job.key, index)
    workers[index]!.guess(job)
  }
  return {
    run: (job) => workers[owners.get(job.key) ?? indexFor(job)]!.run(job),
    async close() {
      await Promise.all(workers.map((worker) => worker.close()))
    },
  }
}
