import { posix } from 'node:path'
import { routeUrl } from '../islands/route.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { asText, fieldOf } from '../model/frontmatter.ts'
import { routePath } from '../routing/routes.ts'
import { isRecord } from '../util/records.ts'
import { encodePath } from '../util/url.ts'
import type { FeedOptions, OutputConfig } from './config.ts'
import { parseDate } from './dates.ts'
import type { Output } from './output.ts'
import { element, escapeXml, XML_DECLARATION } from './xml.ts'

export function feedPath({ path }: FeedOptions): string {
  return posix.join(routePath(`${path}/`), 'feed.xml').slice(1)
}

/** Writes the feed as Atom, which can say that a title is plain text, where RSS leaves feed readers to guess. */
export function feed(options: FeedOptions, site: string, config: OutputConfig): Output {
  const folder = routePath(`${options.path}/`)
  const absolute = (url: string): string => new URL(url, site).href
  const link = (rel: string, url: string): string => `<link rel="${rel}" href="${escapeXml(absolute(url))}"/>`
  const authors = (value: unknown): string =>
    [value]
      .flat()
      .flatMap((author) => asText(isRecord(author) ? author.name : author) ?? [])
      .map((name) => `<author>${element('name', name)}</author>`)
      .join('')

  return {
    owns: (path) => path === feedPath(options),
    start(sink) {
      const entries: Array<{ published: string; updated: string; xml: string }> = []
      return {
        add({ locate, path, url, title, description, frontmatter, visibility }) {
          if (!visibility.inDigests || !path.startsWith(posix.join(folder, '/'))) return
          const dateOf = (
            key: string,
            severity: Diagnostic['severity'],
            effect: string,
          ): string | undefined => {
            const written = fieldOf(frontmatter, key)
            const date = parseDate(written)
            const hint = 'Write it as 2031-03-01 or 2031-03-01T09:30:00+01:00.'
            const message = `The date ${JSON.stringify(written)} cannot be read beyond doubt, so the feed ${effect}.`
            if (written && !date)
              sink.report(createDiagnostic(severity, 'feed-date', message, locate(key), hint))
            return date
          }
          const published = dateOf('date', 'warning', 'leaves this page out')
          if (!published) return
          const updated = dateOf('updated', 'note', 'takes `date` in its place') ?? published
          const fields = [
            element('title', title),
            element('id', absolute(url)),
            link('alternate', url),
            element('published', published),
            element('updated', updated),
            element('summary', description),
            authors(fieldOf(frontmatter, 'author') ?? fieldOf(frontmatter, 'authors')),
          ]
          entries.push({ published, updated, xml: `<entry>${fields.join('')}</entry>` })
        },
        finish() {
          entries.sort((a, b) => Date.parse(b.published) - Date.parse(a.published))
          const home = routeUrl(folder, config)
          const lines = [
            XML_DECLARATION,
            '<feed xmlns="http://www.w3.org/2005/Atom">',
            element('title', options.title) + element('subtitle', options.description),
            element('id', absolute(home)),
            link('alternate', home),
            link('self', config.base + encodePath(feedPath(options))),
            element(
              'updated',
              entries
                .map((entry) => entry.updated)
                .sort()
                .at(-1) ?? new Date(0).toJSON(),
            ),
            authors(options.author ?? options.title),
            ...entries.map((entry) => entry.xml),
            '</feed>\n',
          ]
          sink.write(feedPath(options), lines.join('\n'))
        },
      }
    },
  }
}
