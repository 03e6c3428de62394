import { setTimeout as sleep } from 'node:timers/promises'

const GRACE_MS = 400
/** The wait is limited, since a plugin may make rendering wait for pre-bundling, which would be a deadlock. */
const LONGEST_WAIT_MS = 3000

/** On a cold start, holds back Vite's dependency scan until the first page is served. Only scripts need the scan. */
export class FirstPage {
  readonly #answering = new Set<Promise<unknown>>()

  noteRequest(answer: Promise<unknown>): void {
    const done: Promise<unknown> = answer.catch(() => {}).then(() => this.#answering.delete(done))
    this.#answering.add(done)
  }

  /** Resolves once the first page has been rendered, or after a short wait if no page is asked for. */
  async served(): Promise<void> {
    await sleep(GRACE_MS)
    await Promise.race([Promise.all(this.#answering), sleep(LONGEST_WAIT_MS, undefined, { ref: false })])
  }
}
