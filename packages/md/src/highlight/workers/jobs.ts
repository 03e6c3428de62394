import { hash } from '../../cache/hash.ts'
import type { CodeBlock, HighlightedCode } from '../blocks/types.ts'
import type { CodeRenderer } from '../tokens/code-renderer.ts'

/** One code block to highlight. `key` identifies the result in the cache. */
export interface Job extends CodeBlock {
  key: string
  /**
   * Whether the result is the whole `<pre>`. Otherwise it is only the contents of the lines. Those depend on just the
   * language and the code, so that a worker can start on them before the page is parsed.
   */
  whole: boolean
}

const NOTATION = /\[\\?!code/i

export function createJob({ code, info }: CodeBlock, settings: string, hasTransformers: boolean): Job {
  const whole = hasTransformers || info.lang === 'ansi' || NOTATION.test(code)
  const { lang, meta, markedLines, lineNumbers } = info
  const shape = JSON.stringify(whole ? [lang, meta, markedLines, lineNumbers] : [lang])
  return { key: hash(settings + shape + code), whole, code, info }
}

export function runJob(renderer: CodeRenderer, job: Job): Promise<HighlightedCode> {
  return job.whole ? renderer.renderPre(job, 'classes') : renderer.renderLines(job.info.lang, job.code)
}
