import type { UrlStyle } from '../islands/route.ts'
import { asText, fieldOf } from '../model/frontmatter.ts'
import { refusesIndexing } from '../model/visibility.ts'
import { headValue, tagKey } from '../render/head/merge.ts'
import type { RenderedPage } from '../render/page/render-page.ts'
import { decodeUrlPart } from '../util/url.ts'
import { parseDate } from './dates.ts'
import type { Output } from './output.ts'
import { element, escapeXml, XML_DECLARATION } from './xml.ts'

const PATH = 'sitemap.xml'
/** The protocol's limit for one file. */
const MOST_URLS = 50_000

export function sitemap(site: string, { base }: UrlStyle): Output {
  const file = (root: string, entries: string[]): string =>
    [
      XML_DECLARATION,
      `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${entries.some((entry) => entry.includes('<xhtml:')) ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"' : ''}>`,
      ...entries,
      `</${root}>\n`,
    ].join('\n')
  return {
    owns: (path) => /^sitemap(?:-[1-9]\d*)?\.xml$/.test(path),
    listsOnlyUrls: true,
    start(sink) {
      const urls: string[] = []
      return {
        add(page) {
          const url = new URL(page.url, site)
          if (!wantsIndexing(page, url, base)) return
          const modified =
            parseDate(fieldOf(page.frontmatter, 'updated')) ?? parseDate(fieldOf(page.frontmatter, 'date'))
          const alternates = page.head.tags.flatMap(({ attrs: { rel, hreflang, href } }) =>
            rel === 'alternate' && hreflang && URL.canParse(String(href))
              ? `<xhtml:link rel="alternate" hreflang="${escapeXml(String(hreflang))}" href="${escapeXml(String(href))}"/>`
              : [],
          )
          urls.push(
            `<url>${element('loc', url.href)}${element('lastmod', modified)}${alternates.join('')}</url>`,
          )
        },
        finish() {
          if (urls.length <= MOST_URLS) return sink.write(PATH, file('urlset', urls))
          const parts: string[] = []
          for (let start = 0; start < urls.length; start += MOST_URLS) {
            const name = `sitemap-${parts.length + 1}.xml`
            sink.write(name, file('urlset', urls.slice(start, start + MOST_URLS)))
            parts.push(`<sitemap>${element('loc', new URL(base + name, site).href)}</sitemap>`)
          }
          sink.write(PATH, file('sitemapindex', parts))
        },
      }
    },
  }
}

function wantsIndexing({ head, visibility }: RenderedPage, url: URL, base: string): boolean {
  // The whole head is asked too, since a layout or the option `head` may keep robots from every page.
  if (!visibility.isIndexed || refusesIndexing(headValue(head, 'meta robots'))) return false
  const tag = head.tags.findLast((candidate) => tagKey(candidate) === 'canonical')
  const written = asText(tag?.attrs.href) ?? url.href
  // A path in a `head` gets the base as it is printed, and one that a component wrote does not.
  const href = tag?.html === undefined && /^\/(?!\/)/.test(written) ? base + written.slice(1) : written
  const spelling = (address: URL): string =>
    decodeUrlPart(address.origin + address.pathname).replace(/(?:\/index)?\.html$|\/$/, '')
  return !URL.canParse(href, url.href) || spelling(new URL(href, url)) === spelling(url)
}
