// The entry of a highlighting thread. If anything throws, the thread ends and the main one takes its jobs over.
import { once } from 'node:events'
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import type { MessagePort } from 'node:worker_threads'
import { runJob } from './jobs.ts'
import type { Job } from './jobs.ts'
import { createRenderer } from './renderer.ts'
import type { HighlightedCode, ShikiOptions } from './types.ts'

/** Guesses wait behind the jobs that a page is waiting for. */
export type Request = { guesses: Job[] } | { wanted: Job }

export type Reply = Array<[key: string, result: HighlightedCode]>

/** Each message costs the busy main thread a turn of its event loop. */
const REPLY_EVERY_MS = 10

async function serve(port: MessagePort, options: ShikiOptions): Promise<never> {
  const renderer = await createRenderer(options)
  const wanted: Job[] = []
  const guesses: Job[] = []
  const unanswered = new Set<string>()
  let reply: Reply = []
  let repliedAt = 0

  function accept(request: Request): void {
    if ('wanted' in request) wanted.push(request.wanted)
    else for (const job of request.guesses) guesses.push(job)
    for (const { key } of 'wanted' in request ? [request.wanted] : request.guesses) unanswered.add(key)
  }

  for (;;) {
    for (let next; (next = receiveMessageOnPort(port));) accept(next.message)
    const job = wanted.shift() ?? guesses.shift()
    if (job && unanswered.delete(job.key)) reply.push([job.key, await runJob(renderer, job)])
    if (reply.length > 0 && (!job || performance.now() - repliedAt > REPLY_EVERY_MS)) {
      port.postMessage(reply)
      reply = []
      repliedAt = performance.now()
    }
    if (!job) accept((await once(port, 'message'))[0])
  }
}

await serve(parentPort!, workerData)
