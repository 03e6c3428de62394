// Runs highlighting under a time limit, as the last defence against a regular expression that never ends. It uses
// `node:vm`, since nothing else can interrupt code that is running in the same thread.
import { createContext, Script, type Context } from 'node:vm'

/** The task ran out of time, or could not start because another task's interruption had spoilt its state. */
export class Interrupted extends Error {
  /** `starved` is a timeout on a machine that was asleep or overloaded. */
  readonly reason: 'stalled' | 'starved' | 'another task'

  constructor(reason: Interrupted['reason']) {
    super('Highlighting was interrupted.')
    this.reason = reason
  }
}

interface QueuedTask {
  limit: number
  run(): void
  reject(error: unknown): void
}

/** Node starts a thread for each timeout, so the tasks that can start within this time share one timeout. */
const SHARED_MS = 50
/** A task that timed out counts as starved if it had a CPU for less than this share of the time. */
const MIN_CPU_SHARE = 0.5

const call = new Script('task()')
const queue: QueuedTask[] = []
let context: Context | undefined
let interruptions = 0

/** Counts the interruptions. State from an earlier generation may be half changed, and must not be used again. */
export function currentGeneration(): number {
  return interruptions
}

/** Runs the task at once. Throws `Interrupted` after `limit` milliseconds. */
export function watchNow(task: () => void, limit: number): void {
  context ??= createContext()
  context.task = task
  const before = process.cpuUsage()
  try {
    call.runInContext(context, { timeout: limit, displayErrors: false })
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    interruptions++
    const { user, system } = process.cpuUsage(before)
    throw new Interrupted((user + system) / 1000 >= limit * MIN_CPU_SHARE ? 'stalled' : 'starved')
  } finally {
    context.task = undefined
  }
}

/** Like `watchNow`, but queues the task, so that it can share a timeout with other tasks that are ready. */
export function watch<T>(task: () => T, limit: number): Promise<T> {
  return new Promise((resolve, reject) => {
    // From a promise, `nextTick` runs after all pending microtasks, so their tasks join this queue first.
    if (queue.push({ limit, run: () => resolve(task()), reject }) === 1) process.nextTick(runQueue)
  })
}

function runQueue(): void {
  const tasks = queue.splice(0)
  let next = 0
  while (next < tasks.length) {
    const { limit } = tasks[next]!
    const closing = performance.now() + SHARED_MS
    let current: QueuedTask | undefined
    try {
      watchNow(() => {
        do (current = tasks[next++])!.run()
        while (tasks[next]?.limit === limit && performance.now() < closing)
      }, limit)
    } catch (error) {
      current?.reject(error)
    }
  }
}
