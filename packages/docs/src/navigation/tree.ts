// Builds the navigation of one locale from its entries.
import type { Locale, Location } from '@void/md/extension'
import { asText, fieldOf, isLocalUrl } from '@void/md/extension/runtime'
import { toLanguageTag } from '../settings/defaults.ts'
import { asRecord } from '../util/values.ts'
import type { Entry } from './entry.ts'
import { fromFolders } from './from-folders.ts'
import type { Destination, Lookup } from './lookup.ts'
import { isInSidebar, isUnder, findSidebarRoot, type NavItem, type NavKind } from './model.ts'
import { toRoute, type DocsPage } from './pages.ts'

export interface PageLink {
  page: DocsPage
  item: NavItem
  /** Set where the entry, or a group around it, is hidden. */
  hidden: boolean
}

export class TreeBuilder {
  readonly root: NavItem
  /** Each sidebar item that links to a page, in the order in which the entries were added. */
  readonly pageLinks: PageLink[] = []
  /** The sidebars that belong to the routes under a prefix. */
  readonly sections: Array<{ prefix: string; item: NavItem }> = []
  readonly #lookup: Lookup
  readonly #locale: Locale
  readonly #nextId: () => number

  constructor(lookup: Lookup, locale: Locale, nextId: () => number) {
    this.#lookup = lookup
    this.#locale = locale
    this.#nextId = nextId
    this.root = this.#create('root', '', undefined)
  }

  addAll(entries: Entry[], parent = this.root, hidden = false): void {
    const languages = entries.filter(({ kind }) => kind === 'language')
    const others = entries.filter(({ kind }) => kind !== 'language')
    // The first link to a page decides its place, so the default version is added first, and the order is restored
    // after.
    const first = others.find(({ kind, isDefault }) => kind === 'version' && isDefault)
    const order = new Map<NavItem, number>()
    for (const entry of first ? [first, ...others.filter((other) => other !== first)] : others) {
      const item = this.#add(entry, parent, hidden || Boolean(entry.hidden))
      if (item && first) order.set(item, others.indexOf(entry))
    }
    if (first) parent.branches.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))
    if (languages.length > 0) this.addAll(this.#chooseLanguage(languages)?.entries ?? [], parent, hidden)
  }

  #chooseLanguage(languages: Entry[]): Entry | undefined {
    const { lang, prefix } = this.#locale
    const fits = (test: (tag: string, code: string) => boolean): Entry | undefined =>
      languages.find(({ title = '' }) => test(toLanguageTag(title).toLowerCase(), title))
    return (
      fits((tag, code) => tag === lang.toLowerCase() || `/${code}` === prefix) ??
      fits((tag) => tag.split('-')[0] === lang.split('-')[0]) ??
      languages.find(({ isDefault }) => isDefault) ??
      languages[0]
    )
  }

  #add(entry: Entry, parent: NavItem, hidden: boolean): NavItem | undefined {
    const { target, at = (): Location => ({ file: '', line: 1 }) } = entry
    const item = this.#create(entry.kind as NavKind, entry.title ?? '', parent)
    const { url, page, isPartial } = this.#findDestination(entry, at) ?? {}
    item.url = url
    item.tag = entry.tag
    item.expanded = entry.expanded
    item.activeMatch = entry.activeMatch
    item.icon = this.#lookup.icon(entry.icon, at)
    if (page && !isPartial) this.#applyFrontmatter(item, page, hidden)
    item.title ||= page?.sidebarTitle ?? (item.kind === 'link' ? (target ?? '') : '')
    item.hidden = entry.hidden || (item.kind === 'link' && page?.hidden)

    // A group without a name is not shown: its entries go into its parent.
    const isList = item.kind === 'group' && !item.title
    this.addAll([...(entry.entries ?? []), ...this.#fromFolder(entry, at)], isList ? parent : item, hidden)
    if (entry.prefix) this.sections.push({ prefix: entry.prefix, item })
    return this.#attach(item, parent) ? item : undefined
  }

  #findDestination({ target, isRoute }: Entry, at: () => Location): Destination | undefined {
    if (target === undefined) return undefined
    const page = isRoute ? this.#lookup.pages.at(target) : undefined
    return page ? { url: this.#lookup.urlOf(page), page } : this.#lookup.link(target, this.#locale, at)
  }

  /** Ties the item to its page, and takes its badge, icon and `url` from the page's frontmatter. */
  #applyFrontmatter(item: NavItem, page: DocsPage, hidden: boolean): void {
    const { frontmatter, file } = page
    const at = (): Location => ({ file, line: 1 })
    item.path = page.path
    if (!isInSidebar(item)) return
    const { badge } = asRecord(fieldOf(frontmatter, 'sidebar'))
    item.tag ??= asText(fieldOf(frontmatter, 'tag') ?? asRecord(badge).text ?? badge ?? page.method)
    item.icon ??= this.#lookup.icon(asText(fieldOf(frontmatter, 'icon')), at)
    this.pageLinks.push({ page, item, hidden: hidden || page.hidden })
    const url = asText(frontmatter.url)
    const other =
      url && (!isLocalUrl(url) || toRoute(url) !== page.path) && this.#lookup.link(url, this.#locale, at)
    if (other) Object.assign(item, { url: other.url, path: undefined })
  }

  #fromFolder({ folder, target }: Entry, at: () => Location): Entry[] {
    if (folder === undefined) return []
    const { pages } = this.#lookup
    const start = toRoute(folder)
    const inside = pages.all.filter((page) => isUnder(`/${page.name}`, start) && !page.isStandalone)
    if (inside.length === 0) this.#lookup.warn(`The folder "${folder}" has no pages.`, at())
    const own = target === undefined ? undefined : pages.find(target)
    const listed = fromFolders(
      inside.filter((page) => page !== own),
      ({ name }) => toRoute(name).slice(start.length),
      this.#locale.lang,
    )
    const translated = (entry: Entry): Entry => ({
      ...entry,
      isRoute: false,
      entries: entry.entries?.map(translated),
    })
    return listed.map(translated)
  }

  #attach(item: NavItem, parent: NavItem): boolean {
    if (item.url === undefined && item.children.length + item.branches.length === 0) return false
    if (item.path) item.start = item.url
    if (!item.hidden) parent.start ??= isInSidebar(item) || item.url === undefined ? item.start : undefined
    if (!isInSidebar(item)) findSidebarRoot(parent).branches.push(item)
    else if (!item.hidden) item.index = parent.children.push(item) - 1
    return true
  }

  #create(kind: NavKind, title: string, parent: NavItem | undefined): NavItem {
    return { id: this.#nextId(), kind, title, parent, index: 0, children: [], branches: [] }
  }
}
