// Reads the navigation of every locale, and gives each page its place.
import { createDiagnostic, type Locale } from '@void/md/extension'
import { addLocale, localeOf, rootLocale } from '@void/md/extension/runtime'
import type { LoadedSettings } from '../settings/read.ts'
import type { Entry } from './entry.ts'
import { fromFolders } from './from-folders.ts'
import { fromMintlify } from './from-mintlify.ts'
import { fromNav, fromSidebar } from './from-vitepress.ts'
import type { Lookup } from './lookup.ts'
import {
  listParentFolders,
  isUnder,
  findSidebarRoot,
  buildTrail,
  type Navigation,
  type NavItem,
  type NavPlace,
} from './model.ts'
import { NO_LOCALE, type DocsPage } from './pages.ts'
import { TreeBuilder } from './tree.ts'
import { matchVersions } from './versions.ts'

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
    matchVersions(tree.pageLinks)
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

/**
 * The entries for the setting `openapi`. They go at the end of the sidebar, or into a new one if the site has several.
 */
function apiEntries(
  { settings }: LoadedSettings,
  { operations, pages }: Lookup,
  { root, pageLinks }: TreeBuilder,
): Entry[] {
  const linked = new Set(pageLinks.map(({ page }) => page.path))
  const withoutLinked = (entries: Entry[]): Entry[] =>
    entries.flatMap((entry) =>
      linked.has(entry.target ?? '')
        ? []
        : { ...entry, entries: entry.entries && withoutLinked(entry.entries) },
    )
  const specifications = operations.specificationsNamedBy(settings)
  const [other] = root.children.length > 0 ? [] : root.branches.filter(({ start, url }) => start && !url)
  return specifications.flatMap((specification): Entry[] => {
    const entries = withoutLinked(operations.entries(specification))
    const title = specification.root.get('info').text('title') ?? 'API'
    const needsOwnGroup =
      specifications.length > 1 ||
      pages.all.some((page) => !operations.findOperation(page) && !page.isStandalone)
    if (other)
      return [
        {
          kind: other.kind === 'version' ? 'tab' : other.kind,
          title: other.kind === 'section' ? undefined : title,
          entries,
        },
      ]
    return needsOwnGroup ? [{ kind: 'group', title, entries }] : entries
  })
}

/** The entries from the folders: a locale's own pages, and the original of each page that it has not translated. */
function folderEntries(own: DocsPage[], lookup: Lookup, locale: Locale, original: Locale): Entry[] {
  const untranslated = lookup.pages.all.filter(
    (page) =>
      page.locale === original.prefix &&
      locale !== NO_LOCALE &&
      !lookup.pages.at(addLocale(page.pathInLocale, locale)),
  )
  const pages = [...own, ...untranslated].filter(
    (page) => !page.isStandalone && !lookup.operations.isListed(page),
  )
  return fromFolders(pages, ({ pathInLocale }) => pathInLocale, locale.lang)
}

/** A locale without sidebars of its own gets those of the root, with its translations in them. */
function forLocale(entries: Entry[], locale: Locale, locales: readonly Locale[]): Entry[] {
  const localePrefix = ({ prefix }: Entry): string | undefined =>
    prefix && (localeOf(prefix, locales)?.prefix ?? '/')
  const hasOwn = entries.some((entry) => localePrefix(entry) === locale.prefix)
  return entries.flatMap((entry) => {
    if (!entry.prefix || localePrefix(entry) === locale.prefix) return entry
    return !hasOwn && localePrefix(entry) === '/' ? { ...entry, prefix: addLocale(entry.prefix, locale) } : []
  })
}

function findSection(path: string, { sections }: TreeBuilder): NavItem | undefined {
  const fitting = sections.filter(({ prefix }) => isUnder(path, prefix))
  return fitting.sort((a, b) => b.prefix.length - a.prefix.length)[0]?.item
}

function placeListed(tree: TreeBuilder, locale: Locale, places: Navigation['places']): void {
  const lastIn = new Map<NavItem, NavPlace>()
  for (const { page, item, hidden } of tree.pageLinks) {
    const sidebarRoot = findSidebarRoot(item)
    // A sidebar may link to a page whose path gives it another sidebar.
    const isElsewhere =
      sidebarRoot.kind === 'section' && (findSection(page.path, tree) ?? sidebarRoot) !== sidebarRoot
    if (page.locale !== locale.prefix || isElsewhere) continue
    const earlier = places.get(page.path)
    // A page that a shown entry links to is not hidden, whatever other entries say.
    if (earlier && (hidden || !earlier.hidden)) continue
    const isShown = !buildTrail(item).some((above) => above.hidden && findSidebarRoot(above) !== above)
    const place: NavPlace = { item: isShown ? item : sidebarRoot, hidden }
    places.set(page.path, place)
    if (!isShown || !item.path) continue
    const last = lastIn.get(sidebarRoot)
    if (last) [last.next, place.previous] = [item, last.item]
    lastIn.set(sidebarRoot, place)
  }
}

/** An unlisted page shows the sidebar whose prefix its route has, or else that of the nearest listed page. */
function placeUnlisted(pages: DocsPage[], tree: TreeBuilder, places: Navigation['places']): void {
  const byFolder = new Map<string, NavItem>()
  for (const { page, item, hidden } of tree.pageLinks.toReversed())
    for (const folder of hidden ? [] : ['', ...listParentFolders(page.path)])
      byFolder.set(folder, findSidebarRoot(item))
  for (const { path, hidden } of pages) {
    const near = (): NavItem | undefined =>
      ['', ...listParentFolders(path), path].map((folder) => byFolder.get(folder)).findLast(Boolean)
    places.set(path, {
      item: (tree.sections.length > 0 ? findSection(path, tree) : near()) ?? tree.root,
      hidden,
    })
  }
}

function noteUnlisted(pages: DocsPage[], root: NavItem, lookup: Lookup): void {
  const pathsIn = ({ path, branches }: NavItem): unknown[] => [path, ...branches.flatMap(pathsIn)]
  const inMenus = new Set(pathsIn(root))
  for (const { path, pathInLocale, file, hidden, isStandalone } of pages) {
    if (hidden || isStandalone || pathInLocale === '/' || inMenus.has(path)) continue
    const hint = 'Add it there, or write `hidden: true` in its frontmatter.'
    lookup.diagnostics.push(
      createDiagnostic(
        'note',
        'unlisted-page',
        'This page is built, but is not in the navigation.',
        { file, line: 1 },
        hint,
      ),
    )
  }
}
