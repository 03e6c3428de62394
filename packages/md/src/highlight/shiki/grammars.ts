import { createShikiPrimitive, isSpecialLang } from '@shikijs/primitive'
import type { LanguageRegistration, ShikiPrimitive } from 'shiki'
import { memoize } from '../../util/memoize.ts'
import type { ShikiOptions } from '../blocks/types.ts'
import { createRegexEngine } from '../regex/engine.ts'
import { noteWantedCaptures } from '../regex/wanted-captures.ts'
import { bundledName, loadBundled, loadConfigured } from './languages.ts'

export interface LoadedLanguage {
  shiki: ShikiPrimitive
  /** The name to give Shiki: `text` if the language is unknown. */
  lang: string
  known: boolean
}

export type LoadLanguage = (lang: string, code: string) => Promise<LoadedLanguage>

const MAX_INSTANCES = 100

/**
 * Within one Shiki instance, loading a grammar changes others: some inject rules into `html`, and `md` colours the
 * fences of any loaded language. So each block gets an instance with only the grammars that it needs, and its colours
 * do not depend on the blocks before it.
 */
export async function createLanguageLoader(options: ShikiOptions, generation: number): Promise<LoadLanguage> {
  const [engine, configured] = await Promise.all([createRegexEngine(generation), loadConfigured(options)])
  const configuredNames = new Map(
    configured.flatMap(({ name, aliases = [] }) =>
      [name, ...aliases].map((alias) => [alias.toLowerCase(), name] as const),
    ),
  )
  const bundled = memoize(loadBundled)
  const annotated = memoize(noteWantedCaptures<LanguageRegistration>)
  const instances = new Map<string, Promise<ShikiPrimitive>>()

  async function createInstance(names: string[]): Promise<ShikiPrimitive> {
    const more = (await Promise.all(names.map(bundled)))
      .flat()
      .filter(({ name }) => !configuredNames.has(name))
    const langs = [...new Set([...more, ...configured])].map(annotated)
    return createShikiPrimitive({ engine, langs, warnings: false })
  }

  function instanceWith(languages: string[]): Promise<ShikiPrimitive> {
    const names = languages.flatMap((name) => (configuredNames.has(name) ? [] : (bundledName(name) ?? [])))
    const unique = [...new Set(names)].sort()
    const key = unique.join()
    const instance = instances.get(key) ?? createInstance(unique)
    // Inserting the key again keeps the map in order of use, so that the least recently used instance is dropped.
    instances.delete(key)
    instances.set(key, instance)
    if (instances.size > MAX_INSTANCES) instances.delete(instances.keys().next().value!)
    return instance
  }

  return async (lang, code) => {
    const name = configuredNames.get(lang) ?? bundledName(lang)
    if (name === undefined) {
      const known = isSpecialLang(lang)
      return { shiki: await instanceWith([]), lang: lang === 'ansi' ? lang : 'text', known }
    }
    const grammars = configuredNames.has(lang)
      ? configured.filter((grammar) => grammar.name === name)
      : await bundled(name)
    const embedded = grammars.some((grammar) => grammar.embeddedLangsLazy?.length)
      ? (await import('shiki/core')).guessEmbeddedLanguages(code, lang)
      : []
    // Pass on an alias as it was written if the grammar declares it, since transformers can read the language.
    return {
      shiki: await instanceWith([lang, ...embedded]),
      lang: grammars.at(-1)?.aliases?.includes(lang) ? lang : name,
      known: true,
    }
  }
}
