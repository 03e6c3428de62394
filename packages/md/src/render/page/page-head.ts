import type { Attributes } from '../../html/escape.ts'
import { routeUrl } from '../../islands/route.ts'
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import { asText, fieldOf, keyOf } from '../../model/frontmatter.ts'
import type { UrlHole } from '../../model/page.ts'
import { refusesIndexing, robotsRules, visibilityOf, type Visibility } from '../../model/visibility.ts'
import { textDirection, localeOf, rootLocale, type Locale } from '../../routing/locales.ts'
import type { PageTranslation } from '../../routing/nav.ts'
import { isStatusPage } from '../../routing/routes.ts'
import { nameOf } from '../../util/path.ts'
import { isLocalUrl } from '../../util/url.ts'
import type { RenderConfig } from '../config.ts'
import { headValue, mergeHeads } from '../head/merge.ts'
import { headFault, toHeadLayer, parseHead, type HeadLayer, type HeadTag } from '../head/parse.ts'
import type { RenderSources } from '../sources.ts'
import type { LoadedPage } from './load-page.ts'

const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_][a-z\d]{2,8})*$/i
const IMAGE_PATH = /^\.{0,2}\/|\.(?:png|jpe?g|gif|webp|avif|svg)(?:[?#]|$)/i

interface HeadSources {
  path: string
  page: LoadedPage
  /** The page in each locale in which search engines may index it. */
  translations: PageTranslation[]
  /** From layouts and components, the outermost first. */
  components: HeadLayer[]
  /** The result of `head` in the page's loader file. */
  loaderHead?: HeadLayer
  /** Tags that an island looks for as it hydrates. They are printed elsewhere, and here only displace duplicates. */
  fixed: HeadTag[]
}

export interface PageHead {
  head: HeadLayer
  /** The page's own description. The one that the option `head` gives every page does not count. */
  description: string | undefined
  visibility: Visibility
  diagnostics: Diagnostic[]
}

function metaTags(attribute: 'name' | 'property', values: Record<string, string | undefined>): HeadTag[] {
  return Object.entries(values).flatMap(([name, content]) =>
    content ? { tag: 'meta', attrs: { [attribute]: name, content } } : [],
  )
}

/** Merges a page's head. Later sources win: defaults, the option `head`, Open Graph, components, the page itself. */
export function pageHead(
  site: RenderSources,
  { path, page, translations, components, loaderHead = { tags: [] }, fixed }: HeadSources,
): PageHead {
  const { options, locales } = site.config
  const locale = localeOf(path, locales)
  const isOrdinary = !isStatusPage(path, site.config)
  const diagnostics: Diagnostic[] = []
  const text = (key: string): string | undefined => asText(fieldOf(page.frontmatter, key))
  const hasSharingTags = options.site !== undefined && isOrdinary
  const own: HeadLayer[] = [
    {
      title: page.title,
      htmlAttrs: readLanguage(page, locale, diagnostics),
      tags: [
        ...metaTags('name', { description: text('description'), robots: robotsRules(page.frontmatter) }),
        ...metaTags('property', { 'og:image': hasSharingTags ? imageUrl(site, page, path) : undefined }),
      ],
    },
    frontmatterHead(site.config, page, diagnostics),
    loaderHead,
    { tags: fixed.map((tag) => ({ ...tag, html: '' })) },
  ]
  const ownHead = { tags: own.flatMap(({ tags }) => tags) }
  const robots = headValue(ownHead, 'meta robots')
  const visibility = visibilityOf(page.frontmatter, site.marks?.get(path), robots)
  if (!visibility.isIndexed && !refusesIndexing(robots)) own.push({ tags: [noindexTag(robots)] })
  const siteWide = [
    {
      title: nameOf(path) || 'Home',
      htmlAttrs: { lang: 'en' },
      tags: metaTags('name', { viewport: 'width=device-width, initial-scale=1' }),
    },
    toHeadLayer(options.head),
    {
      htmlAttrs: locale && { lang: locale.lang, dir: locale.dir },
      tags: isOrdinary && visibility.isIndexed ? alternates(translations, site.config) : [],
    },
  ]
  const written = mergeHeads([...siteWide, ...components, ...own])
  const description = headValue(ownHead, 'meta description')
  if (!hasSharingTags) return { head: written, description, visibility, diagnostics }

  const canonical = headValue({ tags: [...components, ...own].flatMap(({ tags }) => tags) }, 'canonical')
  const isArticle = Boolean(fieldOf(page.frontmatter, 'date'))
  const tags = sharingTags(site.config, written, { path, canonical, isArticle })
  return {
    head: mergeHeads([...siteWide, { tags }, ...components, ...own]),
    description,
    visibility,
    diagnostics,
  }
}

/** Adds `noindex` to the page's own rules for robots, in place of any that says the opposite. */
function noindexTag(robots = ''): HeadTag {
  const others = robots.split(/\s*,\s*/).filter((rule) => !/^(?:index|all|)$/i.test(rule))
  return { tag: 'meta', attrs: { name: 'robots', content: ['noindex', ...others].join(', ') } }
}

function alternates(translations: PageTranslation[], config: RenderConfig): HeadTag[] {
  if (translations.length < 2) return []
  const { site } = config.options
  const original = translations.filter(({ prefix }) => prefix === rootLocale(config.locales)?.prefix)
  const versions = [...translations, ...original.map((page) => ({ ...page, lang: 'x-default' }))]
  return versions.map(({ lang, path }) => {
    // Without `site` the URL must lack the base, because `printHead` adds it.
    const href = site ? new URL(routeUrl(path, config), site).href : routeUrl(path, { ...config, base: '/' })
    return { tag: 'link', attrs: { rel: 'alternate', hreflang: lang, href } }
  })
}

function sharingTags(
  config: RenderConfig,
  written: HeadLayer,
  page: { path: string; canonical?: string; isArticle: boolean },
): HeadTag[] {
  const { feed, options } = config
  const url = new URL(routeUrl(page.path, config), options.site).href
  const tags = metaTags('property', {
    'og:title': written.title,
    'og:description': headValue(written, 'meta description'),
    'og:url': page.canonical && URL.canParse(page.canonical) ? page.canonical : url,
    'og:type': page.isArticle ? 'article' : 'website',
  })
  tags.push({ tag: 'link', attrs: { rel: 'canonical', href: url } })
  if (feed)
    tags.push({
      tag: 'link',
      attrs: { rel: 'alternate', type: 'application/atom+xml', title: feed.title, href: `/${feed.path}` },
    })
  return tags
}

/** The frontmatter's `image`: a full URL, or a hole for a local file. Only a site with the option `site` uses it. */
export function sharingImage({ options }: RenderConfig, page: LoadedPage): string | UrlHole | undefined {
  const image = options.site === undefined ? undefined : asText(fieldOf(page.frontmatter, 'image'))
  // A site may use the key for something else, as in `image: node:22`, so the value must look like an image's URL.
  if (!image || !(isLocalUrl(image) ? IMAGE_PATH : /^(?:https?:)?\/\//i).test(image)) return undefined
  return isLocalUrl(image)
    ? { type: 'url', role: 'media', url: image, isSharingImage: true, ...page.locate('image') }
    : image
}

function imageUrl({ config, links }: RenderSources, page: LoadedPage, path: string): string | undefined {
  const image = sharingImage(config, page)
  const url = typeof image === 'object' ? links.url(image, path) : image
  return url && URL.canParse(url, config.options.site) ? new URL(url, config.options.site).href : undefined
}

function readLanguage(page: LoadedPage, locale: Locale | undefined, diagnostics: Diagnostic[]): Attributes {
  const written = fieldOf(page.frontmatter, 'lang')
  if (written === undefined || written === null) return {}
  if (typeof written === 'string' && LANGUAGE_TAG.test(written)) {
    const lang = written.replaceAll('_', '-')
    return locale && lang !== locale.lang ? { lang, dir: textDirection(lang) } : { lang }
  }
  const message = `\`lang\` is ${JSON.stringify(written)}, which is no language tag such as "de" or "pt-BR", so it does not set the page's language.`
  diagnostics.push(createDiagnostic('note', 'frontmatter-ignored', message, page.locate('lang')))
  return {}
}

function frontmatterHead({ options }: RenderConfig, page: LoadedPage, diagnostics: Diagnostic[]): HeadLayer {
  const key = keyOf(page.frontmatter, 'head')
  const value = page.frontmatter[key]
  // `Head` in another letter case may be the site's own key, so a value that is not a head gives only a note.
  const fault = key !== 'head' && headFault(value)
  if (fault) {
    const message = `\`${key}\` is not read as \`head\`, which ${fault}`
    diagnostics.push(createDiagnostic('note', 'frontmatter-ignored', message, page.locate('head')))
  } else if (options.html !== false || !page.compiled) {
    return parseHead(value, () => page.locate('head'))
  } else if (value !== undefined) {
    const message = 'With `html: false`, frontmatter cannot add to the head.'
    diagnostics.push(createDiagnostic('warning', 'head-ignored', message, page.locate('head')))
  }
  return { tags: [] }
}
