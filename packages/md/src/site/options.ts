import type { ContentOptions } from '../content/config.ts'
import type { LocaleOptions } from '../content/locales.ts'
import type { LinkOptions } from '../links/config.ts'
import { LONGEST_SIDE } from '../links/images/images.ts'
import { markdownOptionTypes, type MarkdownOptions } from '../markdown/core/options.ts'
import type { OutputOptions } from '../outputs/config.ts'
import type { RenderOptions } from '../render/config.ts'
import { headFault } from '../render/head/parse.ts'
import { ruleFault, type RedirectRule } from '../routing/redirect-rules.ts'
import { isRecord } from '../util/records.ts'
import { optionType, validateOptions, type OptionType } from '../util/validate.ts'

/** The options of `voidMarkdown()`. */
export interface VoidMarkdownOptions extends ContentOptions, RenderOptions, LinkOptions, OutputOptions {
  /** The folder of pages, from Vite's root. With `false`, Markdown files can only be imported. Default: `'pages'`. */
  pages?: string | false
  /**
   * `true` makes URLs end in a slash: `/about/` from `about/index.html`, not `/about` from `about.html`. `'folders'`
   * does so only for index pages: `/guide/` beside `/guide/setup`. Default: `false`.
   */
  trailingSlash?: boolean | 'folders'
  /** Makes warnings, such as dead links, fail the build. Default: `false`. */
  strict?: boolean
  /** Redirects, such as `[{ source: '/old', destination: '/new' }]`. An existing page wins over one. Default: none. */
  redirects?: RedirectRule[]
  /** The site's languages, by route prefix: `{ '/': { lang: 'en' }, '/ar': { lang: 'ar' } }`. Default: none. */
  locales?: Record<string, LocaleOptions>
}

const { root: _root, ...sharedTypes } = markdownOptionTypes

function isSchema(value: unknown): boolean {
  // Some validators are functions, so `Object()` is used, which accepts those as well as objects.
  return Object(value) === value && '~standard' in (value as object)
}

const headType: OptionType = {
  expected: 'an object or an array',
  accepts: (value) => isRecord(value) || Array.isArray(value),
  inspect(value) {
    const fault = headFault(value)
    if (fault) throw new TypeError(`The option "head" ${fault}`)
  },
}

const glob: OptionType = {
  expected: 'a glob',
  accepts: (value) => typeof value === 'string' && /[^/]/.test(value),
}

const redirectType: OptionType = {
  ...optionType.object(
    { source: optionType.string, destination: optionType.string, permanent: optionType.boolean },
    ['source', 'destination'],
  ),
  inspect(value, name) {
    const fault = ruleFault(value as RedirectRule)
    if (fault) throw new TypeError(`The option "${name}" ${fault}.`)
  },
}

const localeType = optionType.object(
  {
    lang: { expected: 'a language tag such as "de" or "pt-BR"', accepts: isLanguageTag },
    label: optionType.string,
    dir: optionType.oneOf('ltr', 'rtl'),
    labels: sharedTypes.labels,
  },
  ['lang'],
)

function isLanguageTag(value: unknown): boolean {
  try {
    return (
      typeof value === 'string' && /^[a-z]{2,3}\b/i.test(value) && Intl.getCanonicalLocales(value).length > 0
    )
  } catch {
    return false
  }
}

const wholeNumber = (least: number, most: number): OptionType => ({
  expected: `a whole number from ${least} to ${most}`,
  accepts: (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
})

const filledList = (item: OptionType): OptionType => ({
  ...optionType.array(item),
  expected: 'a list that is not empty',
  accepts: (value) => Array.isArray(value) && value.length > 0,
})

const imagesType = optionType.object({
  widths: filledList(wholeNumber(1, LONGEST_SIDE)),
  formats: filledList(optionType.oneOf('webp', 'avif')),
  quality: wholeNumber(1, 100),
  sizes: optionType.string,
})

const siteTypes = {
  images: optionType.union(optionType.boolean, imagesType),
  exclude: optionType.union(glob, optionType.array(glob)),
  route: optionType.function,
  redirects: optionType.array(redirectType),
  locales: optionType.record(localeType, {
    pattern: /^(?!.*\/\.)\/[^\s?#\\]*$/,
    expected: 'the start of a route, such as "/" or "/de"',
  }),
  pages: optionType.union(optionType.string, optionType.oneOf(false)),
  head: headType,
  trailingSlash: optionType.union(optionType.boolean, optionType.oneOf('folders')),
  strict: optionType.boolean,
  server: optionType.boolean,
  ignoreLinks: optionType.array({
    expected: 'a glob or a regular expression',
    accepts: (value) => value instanceof RegExp || (typeof value === 'string' && value !== ''),
  }),
  site: {
    expected: 'a URL such as "https://example.org"',
    accepts: (value) => typeof value === 'string' && /^https?:\/\//.test(value) && URL.canParse(value),
  },
  search: optionType.boolean,
  feed: optionType.object(
    {
      path: {
        expected: 'a route such as "/blog"',
        accepts: (value) => typeof value === 'string' && !/(?:^|[\\/])\.\.(?:[\\/]|$)/.test(value),
      },
      title: optionType.string,
      description: optionType.string,
      author: optionType.string,
    },
    ['path', 'title'],
  ),
  llms: optionType.boolean,
  schema: {
    expected: 'a Standard Schema validator, or an object of them by glob',
    accepts: (value) => isSchema(value) || (isRecord(value) && Object.values(value).every(isSchema)),
  },
  csp: optionType.union(optionType.boolean, {
    expected: `lists of sources by directive, such as { 'img-src': ['https://example.org'] }`,
    accepts: (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([name, sources]) =>
          /^[a-z-]+$/.test(name) &&
          Array.isArray(sources) &&
          sources.every((source) => /^[^\s;,]+$/.test(source)),
      ),
  }),
} satisfies Record<Exclude<keyof VoidMarkdownOptions, keyof MarkdownOptions>, OptionType>

/** What other site generators call our options. */
const SYNONYMS = new Map([
  ['rss', 'feed'],
  ['atom', 'feed'],
  ['sitemap', 'site'],
  ['i18n', 'locales'],
  ['rewrites', 'route'],
  ['cleanUrls', 'trailingSlash'],
])

export function checkOptions(options: VoidMarkdownOptions): void {
  validateOptions(options, { ...sharedTypes, ...siteTypes }, SYNONYMS)
  if (options.feed && !options.site)
    throw new TypeError('The option "feed" needs the option "site", since a feed holds full URLs.')
}
