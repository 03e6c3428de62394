import type { Labels } from '../markdown/core/options.ts'
import { textDirection, type Locale } from '../routing/locales.ts'
import { routePath } from '../routing/routes.ts'
import { ownFile } from '../system/own-file.ts'
import { isFile } from '../system/paths.ts'
import { readText } from '../system/read.ts'

/** One language of a site, in the option `locales` of `voidMarkdown()`. */
export interface LocaleOptions {
  /** The language tag of the locale's pages, such as `de` or `pt-BR`. */
  lang: string
  /** The locale's name in a language menu. Default: the language's own name for itself, such as "Deutsch". */
  label?: string
  /** The direction of the text, `'ltr'` or `'rtl'`. Default: that of `lang`. */
  dir?: Locale['dir']
  /** Replaces words of the interface in this locale. Default: the built-in translation for `lang`, if there is one. */
  labels?: Partial<Labels>
}

export interface SiteLocale extends Locale {
  labels: Partial<Labels>
}

/** `siteLabels` are in the root locale's language, so in other locales a built-in translation wins over them. */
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
  const folders = [ownFile('../labels'), ...moreFolders]
  return Object.assign({}, ...folders.map((folder) => readTranslation(folder, lang)))
}

/** Reads the folder's file for the language and its script, such as `zh-Hant.json`, or else for the language alone. */
function readTranslation(folder: string, lang: string): Partial<Labels> {
  const { language, script } = new Intl.Locale(lang).maximize()
  const file = [`${language}-${script}`, language].map((name) => `${folder}/${name}.json`).find(isFile)
  return file ? JSON.parse(readText(file)) : {}
}
