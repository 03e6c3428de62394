import { isSpecialLang, resolveLangs } from '@shikijs/primitive'
import type { BundledLanguage, LanguageInput, LanguageRegistration } from 'shiki'
import { bundledLanguages, bundledLanguagesInfo } from 'shiki/langs'
import type { ShikiOptions } from '../blocks/types.ts'

const BUNDLED_NAMES: ReadonlyMap<string, string> = new Map([
  // Prism and GitHub know this name, and Shiki does not.
  ['gradle', 'groovy'],
  ...bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name) => [name, id] as const),
  ),
])

/** The name of the bundled language that has this name or alias. */
export function bundledName(name: string): string | undefined {
  return BUNDLED_NAMES.get(name)
}

/** Loads a bundled grammar. It is the last in the list, after the grammars that it always embeds. */
export async function loadBundled(name: string): Promise<LanguageRegistration[]> {
  return (await bundledLanguages[name as BundledLanguage]()).default
}

/** Loads the grammars of the option `shiki.langs` as plain data, with the bundled grammars that they embed. */
export async function loadConfigured({ langs = [] }: ShikiOptions): Promise<LanguageRegistration[]> {
  const configured = await resolveLangs(langs.map(toLanguageInput))
  const missing = configured
    .flatMap((grammar) => grammar.embeddedLanguages ?? grammar.embeddedLangs ?? [])
    .filter((name) => bundledName(name) && !configured.some((grammar) => grammar.name === name))
  return resolveLangs([...missing.map(loadBundled), configured])
}

function toLanguageInput(language: string | LanguageInput): LanguageInput {
  if (typeof language !== 'string') return language
  const name = bundledName(language.toLowerCase())
  if (name) return loadBundled(name)
  if (isSpecialLang(language)) return []
  throw new Error(
    `shiki.langs: Shiki has no language "${language}". See https://shiki.style/languages for the names.`,
  )
}
