import { addBase, routeUrl, type UrlStyle } from '../islands/route.ts'
import { counterparts, localeOf, type Locale } from './locales.ts'

/** A page or a folder in the navigation tree. */
export interface NavNode {
  /** The page's title, or else one made from the name of its file or folder. */
  title: string
  /** The route, without Vite's `base`. A folder has none unless it has an index page. */
  path?: string
  /** What the folder holds, in order. */
  children: NavNode[]
}

/** A link to the previous or the next page. */
export interface NavLink {
  /** The page's title. */
  title: string
  /** The route, without Vite's `base`. */
  path: string
}

export interface NavData {
  locales: Locale[]
  /** The tree of each locale, by its prefix. */
  trees: Record<string, NavNode[]>
  /** In a site with locales: the routes of its pages. */
  paths: string[]
}

/** A locale that has a certain page. */
export interface PageTranslation extends Locale {
  /** The page's route in this locale, without Vite's `base`. */
  path: string
}

/** The site's navigation, made from its folders. It is the default export of `@void/md/nav`. */
export interface Nav {
  /**
   * The folders and pages, ordered by frontmatter `order`, then by name. With locales, it is the tree of the locale
   * `/`.
   */
  tree: NavNode[]
  /** The tree of the locale that this route is in. */
  treeOf(path: string): NavNode[]
  /** The site's languages. It is empty without the option `locales`. */
  locales: Locale[]
  /** The page in each locale that has it, its own among them. */
  translations(path: string): PageTranslation[]
  /** The pages before and after this one, in the order of the tree. */
  neighbours(path: string): { prev?: NavLink; next?: NavLink }
  /** The folders down to this page, and the page itself. */
  breadcrumbs(path: string): Array<Omit<NavNode, 'children'>>
  /** The URL of a route, or of a file in the public folder. */
  withBase(path: string): string
}

interface NavPlace {
  /** The pages of its tree, in order. */
  links: NavLink[]
  index: number
  trail: NavNode[]
}

export function createNav({ locales, trees, paths }: NavData, style: UrlStyle): Nav {
  const places = new Map<string, NavPlace>()
  const visit = (nodes: NavNode[], above: NavNode[], links: NavLink[]): void => {
    for (const node of nodes) {
      const trail = [...above, node]
      if (node.path)
        places.set(node.path, { links, index: links.push({ title: node.title, path: node.path }) - 1, trail })
      visit(node.children, trail, links)
    }
  }
  for (const tree of Object.values(trees)) visit(tree, [], [])
  const routes = new Set(paths)
  const routeOf = (path: string): string => path.replace(/(.)\/$/, '$1')
  const placeOf = (path: string): NavPlace | undefined => places.get(routeOf(path))

  return {
    tree: trees['/'] ?? [],
    treeOf: (path) => trees[localeOf(path, locales)?.prefix ?? '/'] ?? [],
    locales,
    translations: (path) => counterparts(routeOf(path), locales).filter((other) => routes.has(other.path)),
    neighbours(path) {
      const place = placeOf(path)
      return place ? { prev: place.links[place.index - 1], next: place.links[place.index + 1] } : {}
    },
    breadcrumbs: (path) => (placeOf(path)?.trail ?? []).map(({ children: _children, ...crumb }) => crumb),
    withBase: (path) => (places.has(path) ? routeUrl(path, style) : addBase(path, style)),
  }
}
