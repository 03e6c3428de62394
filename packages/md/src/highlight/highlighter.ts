import type { Highlighter, ShikiOptions } from './blocks/types.ts'
import type { CodeRenderer } from './tokens/code-renderer.ts'

/** Highlights with inline styles, and without a cache or workers. Shiki and each grammar load on first use. */
export function createHighlighter(options: ShikiOptions = {}): Highlighter {
  const renderer = lazyCodeRenderer(options)
  return { highlight: async (block) => (await renderer()).renderPre(block, 'inline') }
}

export function lazyCodeRenderer(options: ShikiOptions): () => Promise<CodeRenderer> {
  let renderer: Promise<CodeRenderer> | undefined
  return () =>
    (renderer ??= import('./tokens/code-renderer.ts').then(({ createCodeRenderer }) =>
      createCodeRenderer(options),
    ))
}
