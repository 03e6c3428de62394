import type { BundledLanguage, Highlighter as Shiki } from 'shiki'
import type { Highlighter, ShikiOptions } from './types.ts'

/** Highlights in this thread, with inline styles. Shiki and each grammar load when first needed. */
export function createHighlighter(options: ShikiOptions = {}): Highlighter {
  const themes = options.themes ?? { light: 'github-light', dark: 'github-dark' }
  let loading: Promise<Shiki> | undefined
  return {
    async highlight({ code, info }) {
      const { bundledLanguages, createHighlighter, isSpecialLang } = await import('shiki')
      const { lineTransformers } = await import('./line-transformers.ts')
      const shiki = await (loading ??= createHighlighter({
        themes: Object.values(themes),
        langs: options.langs ?? [],
      }))
      if (Object.hasOwn(bundledLanguages, info.lang)) await shiki.loadLanguage(info.lang as BundledLanguage)
      const knownLanguage = isSpecialLang(info.lang) || shiki.getLoadedLanguages().includes(info.lang)
      const html = shiki.codeToHtml(code, {
        lang: knownLanguage ? info.lang : 'text',
        themes,
        meta: { __raw: info.meta },
        tokenizeTimeLimit: 0,
        transformers: [...lineTransformers(info), ...(options.transformers ?? [])],
      })
      return { html, knownLanguage }
    },
  }
}
