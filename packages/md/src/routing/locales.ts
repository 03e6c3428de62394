/** One language of a site, from the option `locales`. */
export interface Locale {
  /** The start of its routes: `/`, or one such as `/ar`. */
  prefix: string
  /** A language tag, such as `pt-BR`. */
  lang: string
  /** Its name in a menu. */
  label: string
  /** The direction of its text. */
  dir: 'ltr' | 'rtl'
}

const RIGHT_TO_LEFT =
  /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?:-(?!latn|deva)|$)|-(?:arab|hebr)\b/i

export function textDirection(lang: string): Locale['dir'] {
  return RIGHT_TO_LEFT.test(lang) ? 'rtl' : 'ltr'
}

/** The locale that a route belongs to: of those whose prefix it starts with, the one with the longest. */
export function localeOf<Known extends Pick<Locale, 'prefix'>>(
  path: string,
  locales: readonly Known[],
): Known | undefined {
  let found: Known | undefined
  for (const locale of locales) {
    const fits = locale.prefix === '/' || `${path}/`.startsWith(`${locale.prefix}/`)
    if (fits && locale.prefix.length > (found?.prefix.length ?? 0)) found = locale
  }
  return found
}

/** The locale whose pages stand in for missing translations: the one with the prefix `/`, or else the first. */
export function rootLocale<Known extends Locale>(locales: readonly Known[]): Known | undefined {
  return localeOf('/', locales) ?? locales[0]
}

/** Takes the prefix of its locale off a route: `/de/guide` becomes `/guide`, and `/de` becomes `/`. */
export function stripLocale(path: string, locales: ReadonlyArray<Pick<Locale, 'prefix'>>): string {
  const prefix = localeOf(path, locales)?.prefix ?? '/'
  return prefix === '/' ? path : path.slice(prefix.length) || '/'
}

/** Puts the prefix of a locale before a route: `/guide` becomes `/de/guide`, and `/` becomes `/de`. */
export function addLocale(path: string, { prefix }: Pick<Locale, 'prefix'>): string {
  return prefix === '/' ? path : path === '/' ? prefix : prefix + path
}

/** The route that a page would have in each locale, its own among them. */
export function counterparts(path: string, locales: readonly Locale[]): Array<Locale & { path: string }> {
  if (!localeOf(path, locales)) return []
  const inner = stripLocale(path, locales)
  return locales.flatMap((locale) => {
    const other = addLocale(inner, locale)
    const { prefix, lang, label, dir } = locale
    return localeOf(other, locales) === locale ? { prefix, lang, label, dir, path: other } : []
  })
}
