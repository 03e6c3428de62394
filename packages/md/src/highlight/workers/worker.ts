// The entry of a highlighting worker. If anything throws, the worker ends and the main thread takes over its jobs.
import { once } from 'node:events'
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads'
import type { HighlightedCode, ShikiOptions } from '../blocks/types.ts'
import { createCodeRenderer } from '../tokens/code-renderer.ts'
import { runJob, type Job } from './jobs.ts'

export interface WorkerRequest {
  /** Jobs for the end of the queue. */
  add: Job[]
  /** The key of a job that a page is waiting for. Its answer may be on the way already. */
  urgent?: string
}

export type WorkerReply = Array<[key: string, result: HighlightedCode]>

/** Results are sent in batches, since each message costs the busy main thread a turn of its event loop. */
const REPLY_EVERY_MS = 10
/** Jobs that start together share one timeout of the watchdog, which is costly to set up. */
const JOBS_AT_ONCE = 96

async function serve(port: MessagePort, options: ShikiOptions): Promise<never> {
  const renderer = await createCodeRenderer(options)
  const unanswered = new Map<string, Job>()
  const urgentKeys: string[] = []
  const queued: string[] = []
  let reply: WorkerReply = []
  let repliedAt = 0

  function accept({ add, urgent }: WorkerRequest): void {
    for (const job of add) {
      unanswered.set(job.key, job)
      queued.push(job.key)
    }
    if (urgent) urgentKeys.push(urgent)
  }

  async function answer(key: string): Promise<void> {
    const job = unanswered.get(key)
    if (!job) return
    unanswered.delete(key)
    const result = await runJob(renderer, job)
    reply.push([key, result])
  }

  for (;;) {
    for (let next; (next = receiveMessageOnPort(port));) accept(next.message)
    const keys = (urgentKeys.length > 0 ? urgentKeys : queued).splice(0, JOBS_AT_ONCE)
    await Promise.all(keys.map(answer))
    const idle = keys.length === 0
    if (reply.length > 0 && (idle || performance.now() - repliedAt > REPLY_EVERY_MS)) {
      port.postMessage(reply)
      reply = []
      repliedAt = performance.now()
    }
    if (idle) accept((await once(port, 'message'))[0])
  }
}

await serve(parentPort!, workerData)
