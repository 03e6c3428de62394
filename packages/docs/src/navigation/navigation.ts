// Reads the navigation of every locale, and gives each page its place.
import type { Locale } from '@void/md/extension'
import { addLocale, localeOf, rootLocale } from '@void/md/extension/runtime'
import type { LoadedSettings } from '../settings/read.ts'
import type { Entry } from './entry.ts'
import { fromFolders } from './from-folders.ts'
import { fromMintlify } from './from-mintlify.ts'
import { fromNav, fromSidebar } from './from-vitepress.ts'
import type { Lookup } from './lookup.ts'
import {
  foldersOf,
  isUnder,
  sidebarOwnerOf,
  trailOf,
  versionlessPath,
  type Navigation,
  type NavItem,
  type NavPlace,
} from './model.ts'
import { NO_LOCALE, type DocsPage } from './pages.ts'
import { TreeBuilder } from './tree.ts'

export function readNavigation(
  loaded: LoadedSettings,
  lookup: Lookup,
  locales: readonly Locale[],
): Navigation {
  const { navigation, sidebar } = loaded.settings
  const isWritten = navigation !== undefined || sidebar !== undefined
  const written = [...fromMintlify(loaded, lookup.operations), ...fromSidebar(loaded)]
  const result: Navigation = { roots: new Map(), places: new Map() }
  const original = rootLocale(locales) ?? NO_LOCALE
  let ids = 0
  for (const locale of new Set([localeOf('/', locales) ?? NO_LOCALE, ...locales])) {
    const own = lookup.pages.all.filter((page) => page.locale === locale.prefix)
    const tree = new TreeBuilder(lookup, locale, () => ids++)
    tree.addAll(
      isWritten ? forLocale(written, locale, locales) : folderEntries(own, lookup, locale, original),
    )
    tree.addAll(apiEntries(loaded, lookup, tree))
    tree.addAll(fromNav(loaded))
    tree.root.start ??= own[0] && lookup.urlOf(own[0])
    result.roots.set(locale.prefix, tree.root)
    placeListed(tree, locale, result.places)
    const unlisted = own.filter(({ path }) => !result.places.has(path))
    placeUnlisted(unlisted, tree, result.places)
    if (isWritten)
      noteUnlisted(
        unlisted.filter((page) => !lookup.operations.isListed(page)),
        tree.root,
        lookup,
      )
  }
  return result
}

/** For the setting `openapi`: groups at the end of the sidebar, or a sidebar of their own where the site has several. */
function apiEntries(
  { settings }: LoadedSettings,
  { operations, pages }: Lookup,
  { root, mentions }: TreeBuilder,
): Entry[] {
  const mentioned = new Set(mentions.map(({ page }) => page.path))
  const unmentioned = (entries: Entry[]): Entry[] =>
    entries.flatMap((entry) =>
      mentioned.has(entry.target ?? '')
        ? []
        : { ...entry, entries: entry.entries && unmentioned(entry.entries) },
    )
  const specifications = operations.specificationsOf(settings)
  const [other] = root.children.length > 0 ? [] : root.branches.filter(({ start, url }) => start && !url)
  return specifications.flatMap((specification): Entry[] => {
    const entries = unmentioned(operations.entries(specification))
    const title = specification.root.get('info').text('title') ?? 'API'
    const hasCompany =
      specifications.length > 1 ||
      pages.all.some((page) => !operations.operationOf(page) && !page.standsAlone)
    if (other)
      return [
        {
          kind: other.kind === 'version' ? 'tab' : other.kind,
          title: other.kind === 'section' ? undefined : title,
          entries,
        },
      ]
    return hasCompany ? [{ kind: 'group', title, entries }] : entries
  })
}

/** A locale's own pages, and the original of each that it lacks. */
function folderEntries(own: DocsPage[], lookup: Lookup, locale: Locale, original: Locale): Entry[] {
  const untranslated = lookup.pages.all.filter(
    (page) =>
      page.locale === original.prefix &&
      locale !== NO_LOCALE &&
      !lookup.pages.at(addLocale(page.innerPath, locale)),
  )
  const pages = [...own, ...untranslated].filter(
    (page) => !page.standsAlone && !lookup.operations.isListed(page),
  )
  return fromFolders(pages, ({ innerPath }) => innerPath, locale.lang)
}

/** A locale without sidebars of its own gets those of the root, with its translations in them. */
function forLocale(entries: Entry[], locale: Locale, locales: readonly Locale[]): Entry[] {
  const ownerOf = ({ prefix }: Entry): string | undefined =>
    prefix && (localeOf(prefix, locales)?.prefix ?? '/')
  const hasOwn = entries.some((entry) => ownerOf(entry) === locale.prefix)
  return entries.flatMap((entry) => {
    if (!entry.prefix || ownerOf(entry) === locale.prefix) return entry
    return !hasOwn && ownerOf(entry) === '/' ? { ...entry, prefix: addLocale(entry.prefix, locale) } : []
  })
}

function sectionOf(path: string, { sections }: TreeBuilder): NavItem | undefined {
  const fitting = sections.filter(({ prefix }) => isUnder(path, prefix))
  return fitting.sort((a, b) => b.prefix.length - a.prefix.length)[0]?.item
}

function placeListed(tree: TreeBuilder, locale: Locale, places: Navigation['places']): void {
  const lastIn = new Map<NavItem, NavPlace>()
  for (const { page, item, hidden } of tree.mentions) {
    const owner = sidebarOwnerOf(item)
    for (const version of trailOf(owner))
      if (version.kind === 'version' && item.url)
        (version.pages ??= new Map()).set(versionlessPath(page.path, version.title), item.url)
    // A sidebar may link to a page whose path gives it another sidebar.
    const isElsewhere = owner.kind === 'section' && (sectionOf(page.path, tree) ?? owner) !== owner
    if (page.locale !== locale.prefix || isElsewhere || places.has(page.path)) continue
    const isShown = !trailOf(item).some((above) => above.hidden && sidebarOwnerOf(above) !== above)
    const place: NavPlace = { item: isShown ? item : owner, hidden }
    places.set(page.path, place)
    if (!isShown || !item.path) continue
    const last = lastIn.get(owner)
    if (last) [last.next, place.previous] = [item, last.item]
    lastIn.set(owner, place)
  }
}

/** Such a page shows the sidebar of its path, or of the nearest listed page. */
function placeUnlisted(pages: DocsPage[], tree: TreeBuilder, places: Navigation['places']): void {
  const byFolder = new Map<string, NavItem>()
  for (const { page, item, hidden } of tree.mentions.toReversed())
    for (const folder of hidden ? [] : ['', ...foldersOf(page.path)])
      byFolder.set(folder, sidebarOwnerOf(item))
  for (const { path, hidden } of pages) {
    const near = (): NavItem | undefined =>
      ['', ...foldersOf(path), path].map((folder) => byFolder.get(folder)).findLast(Boolean)
    places.set(path, {
      item: (tree.sections.length > 0 ? sectionOf(path, tree) : near()) ?? tree.root,
      hidden,
    })
  }
}

function noteUnlisted(pages: DocsPage[], root: NavItem, lookup: Lookup): void {
  const pathsIn = ({ path, branches }: NavItem): unknown[] => [path, ...branches.flatMap(pathsIn)]
  const inMenus = new Set(pathsIn(root))
  for (const { path, innerPath, file, hidden, standsAlone } of pages) {
    if (hidden || standsAlone || innerPath === '/' || inMenus.has(path)) continue
    const hint = 'Add it there, or write `hidden: true` in its frontmatter.'
    lookup.diagnostics.push({
      severity: 'note',
      code: 'unlisted-page',
      message: 'This page is built, but is not in the navigation.',
      hint,
      file,
      line: 1,
    })
  }
}
