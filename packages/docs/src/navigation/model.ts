// The one model that every way of writing navigation fills. Nothing here needs Node.
import type { Icon } from '../icons/icon.ts'

/** `link` and `group` stand in a sidebar. The others have a sidebar of their own, or are links in a menu. */
export type NavKind = 'link' | 'group' | 'root' | 'section' | 'tab' | 'anchor' | 'dropdown' | 'version'

export interface NavItem {
  id: number
  kind: NavKind
  title: string
  icon?: Icon
  tag?: string
  /** Its own link, with the base. */
  url?: string
  /** The route of the page that `url` leads to. */
  path?: string
  /** The URL of the first page in it. */
  start?: string
  expanded?: boolean
  hidden?: boolean
  /** For an entry of the header: a regular expression for the routes at which it is the current one. */
  activeMatch?: string
  parent?: NavItem
  /** Its place among its parent's `children`. */
  index: number
  /** Its links and groups. */
  children: NavItem[]
  /** What it holds of other kinds. */
  branches: NavItem[]
  /** In a version: the URLs of its pages, by `versionlessPath`. */
  pages?: Map<string, string>
}

export interface NavPlace {
  /** Its first mention, or for an unlisted page the owner of the sidebar that it shows. */
  item: NavItem
  previous?: NavItem
  next?: NavItem
  hidden?: boolean
}

export interface Navigation {
  /** By the prefix of the locale. */
  roots: Map<string, NavItem>
  /** By route. */
  places: Map<string, NavPlace>
}

export function isInSidebar({ kind }: Pick<NavItem, 'kind'>): boolean {
  return kind === 'link' || kind === 'group'
}

/** From the root down to the item. */
export function trailOf(item: NavItem): NavItem[] {
  return item.parent ? [...trailOf(item.parent), item] : [item]
}

export function sidebarOwnerOf(item: NavItem): NavItem {
  return item.parent && isInSidebar(item) ? sidebarOwnerOf(item.parent) : item
}

/** The route without the folder that names its version. */
export function versionlessPath(path: string, version: string): string {
  const name = version.toLowerCase().replace(/\s+/g, '-')
  const names = (segment: string): boolean =>
    segment.toLowerCase() === name ||
    /^(?:(?:v|version-)?\d+(?:[._-]\w+)*|latest|next|versions)$/i.test(segment)
  return path
    .split('/')
    .filter((segment) => segment && !names(segment))
    .join('/')
}

export function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/(?<=.)\//g), ({ index }) => path.slice(0, index))
}

export function isUnder(path: string, folder: string): boolean {
  return `${path}/`.startsWith(folder.replace(/\/?$/, '/'))
}

/** The owner of the sidebar that the first page under the item has. */
export function firstOwnerIn(item: NavItem): NavItem {
  const branch = item.branches.find(
    ({ start, url, kind }) => start === item.start && !url && kind !== 'section',
  )
  return branch && item.children.length === 0 ? firstOwnerIn(branch) : item
}
