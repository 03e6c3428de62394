// The site's pages as navigation sees them, and how an entry finds its page.
import type { ExtensionSite, ListedPage, Locale } from '@void/md/extension'
import {
  asFlag,
  asNumber,
  asText,
  fieldOf,
  localeOf,
  stripLocale,
  titleFromName,
} from '@void/md/extension/runtime'
import { asRecord } from '../util/values.ts'

export interface DocsPage extends ListedPage {
  hasTitle: boolean
  /** That of the operation that it shows. */
  method: string | undefined
  sidebarTitle: string
  /** The last part of its file's name, which a number may start. */
  sortName: string
  order: number | undefined
  hidden: boolean
  /** Set for a page that needs no place in a sidebar. */
  standsAlone: boolean
  /** The prefix of its locale. */
  locale: string
  /** Its route without that. */
  innerPath: string
}

export const NO_LOCALE: Locale = { prefix: '/', lang: 'en', label: '', dir: 'ltr' }

/** What navigation needs of the OpenAPI operation that a page shows. */
type Shown = { title: string; method: string; isWebhook: boolean } | undefined

function describe(page: ListedPage, locales: readonly Locale[], operation: Shown): DocsPage {
  const { frontmatter, path, name } = page
  const field = (key: string): unknown => fieldOf(frontmatter, key)
  const sidebar = asRecord(field('sidebar'))
  const label = asText(field('sidebarTitle') ?? field('sidebar_label') ?? sidebar.label)
  const written = page.title || operation?.title || label || asText(asRecord(field('hero')).name)
  const sortName = name.replace(/(?:^|\/)(?:index|readme)$/i, '').replace(/.*\//, '')
  const title = written ?? titleFromName(sortName)
  return {
    ...page,
    title,
    sortName,
    method: operation?.isWebhook ? 'HOOK' : operation?.method,
    hasTitle: written !== undefined,
    sidebarTitle: label ?? title,
    order: asNumber(field('order') ?? field('sidebar_position') ?? sidebar.order),
    hidden: Boolean(asFlag(field('hidden')) || asFlag(sidebar.hidden)),
    standsAlone: asFlag(field('nav')) === false || field('layout') === 'home',
    locale: localeOf(path, locales)?.prefix ?? '/',
    innerPath: stripLocale(path, locales),
  }
}

export class PageIndex {
  readonly all: DocsPage[]
  readonly #byName: Map<string, DocsPage>
  readonly #byPath: Map<string, DocsPage>
  readonly #drafts: Set<string>

  constructor({ pages, drafts, locales }: ExtensionSite, operationOf: (page: ListedPage) => Shown) {
    this.all = pages.map((page) => describe(page, locales, operationOf(page)))
    this.#byName = new Map(this.all.map((page) => [page.name.normalize(), page]))
    this.#byPath = new Map(this.all.map((page) => [page.path, page]))
    this.#drafts = new Set(drafts.flatMap(({ name, path }) => [routeOf(name), path]))
  }

  at(path: string): DocsPage | undefined {
    return this.#byPath.get(path)
  }

  /** By its file's name or by its route. One that starts with `/` is first of all a route. */
  find(written: string): DocsPage | undefined {
    const [byName, byPath] = [this.#byName.get(stemOf(written)), this.#byPath.get(routeOf(written))]
    return written.startsWith('/') ? (byPath ?? byName) : (byName ?? byPath)
  }

  isDraft(written: string): boolean {
    return this.#drafts.has(routeOf(written))
  }
}

function stemOf(written: string): string {
  return written.replace(/^\.?\/|\.(?:mdx?|markdown|html)$|\/$/g, '').normalize()
}

export function routeOf(written: string): string {
  return `/${stemOf(written).replace(/(?:^|\/)index$/, '')}`
}
