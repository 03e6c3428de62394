import type { Labels } from '../markdown/core/options.ts'
import { textDirection, type Locale } from '../routing/locales.ts'
import { routePath } from '../routing/routes.ts'
import { ownFile } from '../system/own-file.ts'
import { isFile } from '../system/paths.ts'
import { readText } from '../system/read.ts'

export interface LocaleOptions {
  /** A language tag, such as `pt-BR`. */
  lang: string
  /** Its name in a menu. Default: the language's own name for itself. */
  label?: string
  /** Default: known from `lang`. */
  dir?: Locale['dir']
  /** Default: ours for that language, if we have them. */
  labels?: Partial<Labels>
}

export interface SiteLocale extends Locale {
  labels: Partial<Labels>
}

/** The option `labels` is in the root locale's words. In any other it counts only where we have no translation. */
export function resolveLocales(
  given: Record<string, LocaleOptions>,
  siteLabels: Partial<Labels> = {},
  moreTranslations: string[] = [],
): SiteLocale[] {
  return Object.entries(given).map(([written, { lang, label, dir = textDirection(lang), labels }]) => {
    const prefix = routePath(`${written}/`)
    const shipped = shippedLabels(lang, moreTranslations)
    return {
      prefix,
      lang,
      label: label ?? new Intl.DisplayNames([lang], { type: 'language' }).of(lang) ?? lang,
      dir,
      labels: {
        ...(prefix === '/' ? { ...shipped, ...siteLabels } : { ...siteLabels, ...shipped }),
        ...labels,
      },
    }
  })
}

export function shippedLabels(lang: string, moreFolders: string[]): Partial<Labels> {
  return Object.assign(
    {},
    ...[ownFile('../labels'), ...moreFolders].map((folder) => readTranslation(folder, lang)),
  )
}

/** From a folder with a JSON file for each language: that of the language's script, or else of the language. */
function readTranslation(folder: string, lang: string): Partial<Labels> {
  const { language, script } = new Intl.Locale(lang).maximize()
  const file = [`${language}-${script}`, language].map((name) => `${folder}/${name}.json`).find(isFile)
  return file ? JSON.parse(readText(file)) : {}
}
