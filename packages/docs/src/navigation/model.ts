// The navigation model, which folders, `navigation` and `sidebar` all fill. The frame reads it, so it cannot use Node.
import type { Icon } from '../icons/icon.ts'

/** `link` and `group` stand in a sidebar. The others have a sidebar of their own, or are links in a menu. */
export type NavKind = 'link' | 'group' | 'root' | 'section' | 'tab' | 'anchor' | 'dropdown' | 'version'

export interface NavItem {
  id: number
  kind: NavKind
  title: string
  icon?: Icon
  tag?: string
  /** The URL of the item's own link, with the base. */
  url?: string
  /** The route of the page that `url` leads to. */
  path?: string
  /** The URL of the first page in or under the item. */
  start?: string
  expanded?: boolean
  hidden?: boolean
  /** For an entry of the header: a regular expression for the routes at which it is the current one. */
  activeMatch?: string
  parent?: NavItem
  /** The item's index in its parent's `children`. */
  index: number
  /** The links and groups under the item. */
  children: NavItem[]
  /** The sections, tabs, anchors, dropdowns and versions under the item. */
  branches: NavItem[]
  /** In a version: the URLs of its pages, by `versionlessPath`. */
  pages?: Map<string, string>
  /** In a version: the segments of its routes that name it, such as `v2`. */
  versionFolders?: string[]
}

/** Where a page stands in the navigation. */
export interface NavPlace {
  /** The first item that links to the page. For an unlisted page, it is the root of the sidebar that the page shows. */
  item: NavItem
  previous?: NavItem
  next?: NavItem
  hidden?: boolean
}

export interface Navigation {
  /** The root item of each locale, by the locale's prefix. */
  roots: Map<string, NavItem>
  /** The place of each page, by its route. */
  places: Map<string, NavPlace>
}

export function isInSidebar({ kind }: Pick<NavItem, 'kind'>): boolean {
  return kind === 'link' || kind === 'group'
}

/** The items from the root down to this one. */
export function buildTrail(item: NavItem): NavItem[] {
  return item.parent ? [...buildTrail(item.parent), item] : [item]
}

/** The tab, section or other item whose `children` are the sidebar that this item is in. */
export function findSidebarRoot(item: NavItem): NavItem {
  return item.parent && isInSidebar(item) ? findSidebarRoot(item.parent) : item
}

/** A route of this version, without its locale's prefix, in the form that the same page has in every version. */
export function versionlessPath(path: string, { versionFolders = [] }: NavItem): string {
  return path
    .split('/')
    .filter((segment) => segment && !versionFolders.includes(segment))
    .join('/')
}

/** For `/a/b/c`, that is `/a` and `/a/b`. */
export function listParentFolders(path: string): string[] {
  return Array.from(path.matchAll(/(?<=.)\//g), ({ index }) => path.slice(0, index))
}

export function isUnder(path: string, folder: string): boolean {
  return `${path}/`.startsWith(folder.replace(/\/?$/, '/'))
}

/** The root of the sidebar that the first page under the item shows. */
export function findFirstSidebarRoot(item: NavItem): NavItem {
  const branch = item.branches.find(
    ({ start, url, kind }) => start === item.start && !url && kind !== 'section',
  )
  return branch && item.children.length === 0 ? findFirstSidebarRoot(branch) : item
}
