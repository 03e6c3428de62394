import type { ShikiTransformer } from 'shiki'
import type { CodeBlock, HighlightedCode, ShikiOptions } from '../blocks/types.ts'
import { createLanguageLoader, type LoadedLanguage, type LoadLanguage } from '../shiki/grammars.ts'
import { loadThemes } from '../shiki/themes.ts'
import { escapeText, themeClassNames } from './code-html.ts'
import { colorLines, MAX_LINE_LENGTH, type Palette } from './color-lines.ts'
import { LineCache } from './line-cache.ts'
import { createStyleResolver } from './scope-styles.ts'
import { createTokenClasses } from './token-classes.ts'
import { currentGeneration, Interrupted, watch, watchNow } from './watchdog.ts'

/** Highlights code with Shiki's grammars. This module is slow to load, so it is imported only on a cache miss. */
export interface CodeRenderer {
  /** Renders the whole `<pre>` through Shiki's syntax tree, which `[!code]` notations and transformers need. */
  renderPre(block: CodeBlock, styling: 'inline' | 'classes'): Promise<HighlightedCode>
  /** The fast path: renders only the contents of the lines, with classes, straight from the tokens. */
  renderLines(lang: string, code: string): Promise<HighlightedCode>
}

/** The state that highlighting changes. An interruption can leave it corrupt, so it is then created anew. */
interface Tokenizer {
  generation: number
  loadLanguage: Promise<LoadLanguage>
  palette: Palette
}

/** `limit` is in milliseconds. */
type Render = (language: LoadedLanguage, tokenizer: Tokenizer, limit: number) => Promise<string>

/** The time limit for a block of up to `ORDINARY_LENGTH` characters, which normally takes a few milliseconds. */
const TIME_LIMIT_MS = 5000
const ORDINARY_LENGTH = 10_000
/** A block that timed out on a busy machine gets one more try, with its time limit multiplied by this. */
const STARVED_FACTOR = 3

export async function createCodeRenderer(options: ShikiOptions): Promise<CodeRenderer> {
  const themes = await loadThemes(options)
  const classes = createTokenClasses(themes)
  const themeClasses: ShikiTransformer = {
    name: 'void-md:theme-classes',
    pre(pre) {
      this.addClassToHast(pre, themeClassNames(options).split(' '))
    },
  }
  const lineCaches = new WeakMap<object, LineCache>()
  let latest: Tokenizer | undefined

  function currentTokenizer(): Tokenizer {
    const generation = currentGeneration()
    if (latest?.generation === generation) return latest
    const palette = { resolveStyle: createStyleResolver(themes), openingTag: classes.openingTag }
    return (latest = { generation, loadLanguage: createLanguageLoader(options, generation), palette })
  }

  /** Renders the code as plain text if its grammar stalls. */
  async function renderInTime(name: string, code: string, render: Render): Promise<HighlightedCode> {
    const limit = TIME_LIMIT_MS * Math.ceil(Math.sqrt((code.length + 1) / ORDINARY_LENGTH))
    let starved = false
    let stalled = false
    for (;;) {
      const tokenizer = currentTokenizer()
      const language = await (await tokenizer.loadLanguage)(stalled ? 'text' : name, code)
      try {
        const html = await render(language, tokenizer, starved ? limit * STARVED_FACTOR : limit)
        return { html, knownLanguage: language.known, ...(stalled && { stalled }) }
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error
        if (error.reason === 'starved' && !starved) starved = true
        else if (error.reason !== 'another task') stalled = true
      }
    }
  }

  function highlightLines(code: string, { shiki, lang }: LoadedLanguage, tokenizer: Tokenizer): string {
    throwIfOutdated(tokenizer)
    const grammar = shiki.getLanguage(lang)
    const lineCache = lineCaches.get(grammar) ?? new LineCache()
    lineCaches.set(grammar, lineCache)
    return colorLines(code, grammar, tokenizer.palette, lineCache)
  }

  return {
    async renderPre({ code, info }, styling) {
      const [{ codeToHtml }, { lineTransformers }] = await Promise.all([
        import('shiki/core'),
        import('./line-transformers.ts'),
      ])
      return renderInTime(info.lang, code, async (language, tokenizer, limit) => {
        const transformers: ShikiTransformer[] = [
          themeClasses,
          ...lineTransformers(info),
          ...(options.transformers ?? []),
        ]
        if (styling === 'classes') transformers.push(classes.transformer)
        const render = (): string => {
          throwIfOutdated(tokenizer)
          return codeToHtml(language.shiki, code, {
            lang: language.lang,
            themes,
            transformers,
            meta: { __raw: info.meta },
            tokenizeTimeLimit: 0,
            tokenizeMaxLineLength: MAX_LINE_LENGTH,
          })
        }
        if (language.lang === 'text' || language.lang === 'ansi') return render()
        if (!options.transformers?.length) return watch(render, limit)
        // A user's transformer may be slow, as Twoslash is, and must not be interrupted. So the time limit applies only
        // to a trial run of the grammar, on the code as the transformers have preprocessed it.
        transformers.push({
          name: 'void-md:trial',
          enforce: 'post',
          preprocess: (final) => watchNow(() => highlightLines(final, language, tokenizer), limit),
        })
        return render()
      })
    },

    renderLines: (name, code) =>
      renderInTime(name, code, async (language, tokenizer, limit) =>
        language.lang === 'text'
          ? escapeText(code)
          : watch(() => highlightLines(code, language, tokenizer), limit),
      ),
  }
}

function throwIfOutdated({ generation }: Tokenizer): void {
  if (generation !== currentGeneration()) throw new Interrupted('another task')
}
