import { availableParallelism } from 'node:os'
import type { ShikiOptions } from '../blocks/types.ts'
import { loadConfigured } from '../shiki/languages.ts'
import { startWorker, type WorkerClient } from './client.ts'
import type { Job } from './jobs.ts'
import { shareLanguages } from './share-languages.ts'

export interface WorkerPool extends Omit<WorkerClient, 'prefetch'> {
  /** Grows to `size` workers, and starts them on jobs that the build is expected to ask for. */
  expect(jobs: Job[], size: number): void
}

/** With less code than this, a worker saves less time than it takes to start. */
const MIN_CHARACTERS = 20_000
const CHARACTERS_PER_WORKER = 500_000
/** The main thread cannot keep up with more workers than this, and each holds about 100 MB. */
const MAX_WORKERS = 3

/** One core is left to the main thread, which parses, renders and bundles meanwhile. */
export function chooseWorkerCount(jobs: Job[]): number {
  const characters = jobs.reduce((sum, { code }) => sum + code.length, 0)
  if (characters < MIN_CHARACTERS) return 0
  return Math.min(Math.ceil(characters / CHARACTERS_PER_WORKER), availableParallelism() - 1, MAX_WORKERS)
}

export function createPool(options: ShikiOptions): WorkerPool {
  const plainOptions = loadConfigured(options).then((langs) => ({ themes: options.themes, langs }))
  const workers: WorkerClient[] = []
  const owners = new Map<string, number>()
  let indexFor: (job: Job) => number = () => 0
  return {
    expect(jobs, size) {
      while (workers.length < size) workers.push(startWorker(plainOptions))
      indexFor = shareLanguages(jobs, workers.length)
      for (const job of jobs) {
        if (owners.has(job.key)) continue
        const index = indexFor(job)
        owners.set(job.key, index)
        workers[index]!.prefetch(job)
      }
    },
    run: (job) => workers[owners.get(job.key) ?? indexFor(job)]!.run(job),
    async close() {
      await Promise.all(workers.map((worker) => worker.close()))
    },
  }
}
