import { Worker } from 'node:worker_threads'
import type { HighlightedCode, ShikiOptions } from '../blocks/types.ts'
import type { Job } from './jobs.ts'
import type { WorkerReply, WorkerRequest } from './worker.ts'

/** The main thread's end of one worker. */
export interface WorkerClient {
  /** Starts on a job that is likely to be asked for. */
  prefetch(job: Job): void
  /** Resolves to undefined if the worker has ended. Do not call it for a key whose earlier call is still pending. */
  run(job: Job): Promise<HighlightedCode | undefined>
  close(): Promise<void>
}

/** How much code may be highlighted before pages ask for it, so that memory does not grow with the site. */
const MAX_PREFETCHED_CHARACTERS = 3_000_000
const TOP_UP_CHARACTERS = 100_000

/** `options` must be plain data, since they are cloned for the worker. */
export function startWorker(options: Promise<ShikiOptions>): WorkerClient {
  const unsent = new Map<string, Job>()
  const sent = new Map<string, number>()
  const finished = new Map<string, HighlightedCode>()
  const waiting = new Map<string, (result: HighlightedCode | undefined) => void>()
  let prefetchedSize = 0
  let topUpQueued = false
  let gone = false

  const started = options.then(spawn).catch(abandon)

  function spawn(workerData: ShikiOptions): Worker {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData,
      // The host's flags and loaders (a test runner's, a debugger's) are not meant for this thread.
      execArgv: [],
      // With a limit, V8 collects garbage sooner. A worker that reaches it leaves its jobs to the main thread.
      resourceLimits: { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 512 },
    })
    worker.on('error', abandon).on('messageerror', abandon).on('exit', abandon)
    worker.on('message', (reply: WorkerReply) => {
      for (const [key, result] of reply) {
        waiting.get(key)?.(result)
        if (!waiting.delete(key) && sent.has(key)) finished.set(key, result)
      }
      if (waiting.size === 0) worker.unref()
    })
    // The worker keeps the process alive only while a page is waiting for a result.
    worker.unref()
    return worker
  }

  function abandon(): undefined {
    gone = true
    unsent.clear()
    for (const resolve of waiting.values()) resolve(undefined)
    waiting.clear()
  }

  async function topUp(): Promise<void> {
    if (topUpQueued || unsent.size === 0 || prefetchedSize > MAX_PREFETCHED_CHARACTERS - TOP_UP_CHARACTERS)
      return
    topUpQueued = true
    const worker = await started
    topUpQueued = false
    const batch: Job[] = []
    for (const job of unsent.values()) {
      if (prefetchedSize > MAX_PREFETCHED_CHARACTERS) break
      batch.push(job)
      unsent.delete(job.key)
      sent.set(job.key, job.code.length)
      prefetchedSize += job.code.length
    }
    worker?.postMessage({ add: batch } satisfies WorkerRequest)
  }

  return {
    prefetch(job) {
      unsent.set(job.key, job)
      void topUp()
    },

    async run(job) {
      const worker = await started
      const ready = finished.get(job.key)
      const add = sent.has(job.key) ? [] : [job]
      prefetchedSize -= sent.get(job.key) ?? 0
      for (const map of [unsent, sent, finished]) map.delete(job.key)
      void topUp()
      if (ready || gone || !worker) return ready
      worker.ref()
      worker.postMessage({ add, urgent: job.key } satisfies WorkerRequest)
      return new Promise((resolve) => waiting.set(job.key, resolve))
    },

    async close() {
      abandon()
      await (await started)?.terminate()
    },
  }
}
