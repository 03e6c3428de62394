import { hash } from '../cache/hash.ts'
import type { Store } from '../cache/store.ts'
import { guessBlocks } from './blocks/guess-blocks.ts'
import type { HighlightedCode, Highlighter, ShikiOptions } from './blocks/types.ts'
import { lazyCodeRenderer } from './highlighter.ts'
import { loadThemes } from './shiki/themes.ts'
import { renderPreTag, wrapLines } from './tokens/code-html.ts'
import { createTokenClasses } from './tokens/token-classes.ts'
import { createJob, runJob, type Job } from './workers/jobs.ts'
import { createPool, chooseWorkerCount, type WorkerPool } from './workers/pool.ts'

export interface SiteHighlighterSetup {
  /** Where blocks are cached. The caller closes it. */
  store?: Store
  /** Part of every cache key. It must change whenever the config or the version of a package does. */
  salt: string
  /** The number of workers that `prepare` starts, or 0 for none. Default: chosen from the cores and the code. */
  threads?: number
}

export interface SiteHighlighter extends Highlighter {
  /** Starts workers on the fences of these pages, which should then be compiled in this order. Can be repeated. */
  prepare(sources: Iterable<string>): void
  /** The CSS for the token classes, which depends only on the themes. */
  stylesheet(): Promise<string>
  /** Ends the workers. Later blocks are highlighted in this thread. */
  close(): Promise<void>
}

/** The highlighter of a site: CSS classes, a cache and worker threads. Cache and threads never change the output. */
export function createSiteHighlighter(
  options: ShikiOptions,
  { store, salt, threads }: SiteHighlighterSetup,
): SiteHighlighter {
  const settings = hash(salt, JSON.stringify(options.themes ?? null))
  const hasTransformers = Boolean(options.transformers?.length)
  const preTag = renderPreTag(options)
  const renderer = lazyCodeRenderer(options)
  const running = new Map<string, Promise<HighlightedCode>>()
  let pool: WorkerPool | undefined

  async function compute(job: Job): Promise<HighlightedCode> {
    // A job that crashed its worker is run again in this thread, where the error is thrown with its stack.
    const result = (await pool?.run(job)) ?? (await runJob(await renderer(), job))
    if (!result.stalled) store?.set(job.key, (result.knownLanguage ? '+' : '-') + result.html)
    return result
  }

  async function getOrCompute(job: Job): Promise<HighlightedCode> {
    const cached = store?.get(job.key)
    if (cached) return { html: cached.slice(1), knownLanguage: cached.startsWith('+') }
    const result = running.get(job.key) ?? compute(job).finally(() => running.delete(job.key))
    running.set(job.key, result)
    return result
  }

  return {
    prepare(sources) {
      // Users' transformers are functions, which cannot be sent to a worker.
      if (threads === 0 || hasTransformers) return
      const jobs = new Map<string, Job>()
      for (const source of sources) {
        for (const block of guessBlocks(source)) {
          const job = createJob(block, settings, false)
          if (!jobs.has(job.key) && store?.get(job.key) === undefined) jobs.set(job.key, job)
        }
      }
      const expected = [...jobs.values()]
      const size = threads ?? chooseWorkerCount(expected)
      if ((pool || size > 0) && expected.length > 0) (pool ??= createPool(options)).expect(expected, size)
    },

    async highlight(block) {
      const job = createJob(block, settings, hasTransformers)
      const result = await getOrCompute(job)
      return job.whole ? result : { ...result, html: `${preTag}${wrapLines(result.html, block.info)}</pre>` }
    },

    stylesheet: async () => createTokenClasses(await loadThemes(options)).stylesheet,

    async close() {
      await pool?.close()
      pool = undefined
    },
  }
}
