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
  visibilityOf,
} from '@void/md/extension/runtime'
import type { Operation } from '../openapi/operations.ts'
import { asRecord } from '../util/values.ts'

export interface DocsPage extends ListedPage {
  /** False if `title` had to be made from the file's name. */
  hasTitle: boolean
  /** The HTTP method of the OpenAPI operation that the page shows. */
  method: string | undefined
  sidebarTitle: string
  /** The last part of its file's name, with any leading number, by which it is sorted. */
  sortName: string
  order: number | undefined
  hidden: boolean
  /** False for a `noindex` page, which only a written navigation can list. */
  isListed: boolean
  /** Set for a home page, and by `nav: false` or `noindex`. Such a page is not expected in a sidebar. */
  isStandalone: boolean
  /** The prefix of its locale. */
  locale: string
  /** Its route without the locale's prefix. */
  pathInLocale: string
}

/** Stands in for the locale of pages that are in none. */
export const NO_LOCALE: Locale = { prefix: '/', lang: 'en', label: '', dir: 'ltr' }

function toDocsPage(page: ListedPage, locales: readonly Locale[], operation?: Operation): DocsPage {
  const { frontmatter, path, name } = page
  const field = (key: string): unknown => fieldOf(frontmatter, key)
  const sidebar = asRecord(field('sidebar'))
  const label = asText(field('sidebarTitle') ?? field('sidebar_label') ?? sidebar.label)
  const written = page.title || operation?.title || label || asText(asRecord(field('hero')).name)
  const sortName = name.replace(/(?:^|\/)(?:index|readme)$/i, '').replace(/.*\//, '')
  const title = written ?? titleFromName(sortName)
  const { isHidden, isListed, inNavigation } = visibilityOf(frontmatter, { hidden: asFlag(sidebar.hidden) })
  return {
    ...page,
    title,
    sortName,
    method: operation?.isWebhook ? 'HOOK' : operation?.method,
    hasTitle: written !== undefined,
    sidebarTitle: label ?? title,
    order: asNumber(field('order') ?? field('sidebar_position') ?? sidebar.order),
    hidden: isHidden,
    isListed,
    isStandalone: !(inNavigation || isHidden) || field('layout') === 'home',
    locale: localeOf(path, locales)?.prefix ?? '/',
    pathInLocale: stripLocale(path, locales),
  }
}

export class PageIndex {
  readonly all: DocsPage[]
  readonly #byName: Map<string, DocsPage>
  readonly #byPath: Map<string, DocsPage>
  readonly #drafts: Set<string>

  constructor(
    { pages, drafts, locales }: ExtensionSite,
    findOperation: (page: ListedPage) => Operation | undefined,
  ) {
    this.all = pages.map((page) => toDocsPage(page, locales, findOperation(page)))
    this.#byName = new Map(this.all.map((page) => [page.name.normalize(), page]))
    this.#byPath = new Map(this.all.map((page) => [page.path, page]))
    this.#drafts = new Set(drafts.flatMap(({ name, path }) => [toRoute(name), path]))
  }

  at(path: string): DocsPage | undefined {
    return this.#byPath.get(path)
  }

  /** Finds a page by its file's name or by its route. If `written` starts with `/`, the route is tried first. */
  find(written: string): DocsPage | undefined {
    const [byName, byPath] = [this.#byName.get(toPageName(written)), this.#byPath.get(toRoute(written))]
    return written.startsWith('/') ? (byPath ?? byName) : (byName ?? byPath)
  }

  isDraft(written: string): boolean {
    return this.#drafts.has(toRoute(written))
  }
}

function toPageName(written: string): string {
  return written.replace(/^\.?\/|\.(?:mdx?|markdown|html)$|\/$/g, '').normalize()
}

export function toRoute(written: string): string {
  return `/${toPageName(written).replace(/(?:^|\/)index$/, '')}`
}
