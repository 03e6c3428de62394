/** A page, a folder of pages, or a folder together with its index page. */
export interface FolderNode<Page> {
  /** The last segment of its path. The home page has `''`. */
  name: string
  /** Absent for a folder that has no index page. */
  page?: Page
  /** What the folder holds, in order. */
  children: Array<FolderNode<Page>>
}

/** Tells `buildFolderTree()` where each page goes. */
export interface FolderTreeOptions<Page> {
  /** The page's place in the tree, such as `/guide/setup`. */
  path(page: Page): string
  /** Pages with an order come first, the lowest at the top. A folder has the order of its index page. */
  order(page: Page): number | undefined
  /** The name that the other pages are sorted by. Default: the last segment of the path. */
  sortName?(page: Page): string
  /** The language whose alphabet sorts the names. Default: `'en'`. */
  lang?: string
  /** Puts folders after the pages beside them, unless an order says otherwise. Default: `false`. */
  foldersLast?: boolean
}

/** Arranges pages as a sorted tree of folders. The home page stands beside the others, first unless it has an order. */
export function buildFolderTree<Page>(
  pages: readonly Page[],
  { path, order, sortName, lang = 'en', foldersLast = false }: FolderTreeOptions<Page>,
): Array<FolderNode<Page>> {
  const root: FolderNode<Page> = { name: '', children: [] }
  const byPath = new Map<string, FolderNode<Page>>()
  for (const page of pages) {
    let node = root
    let reached = ''
    for (const name of path(page).replace(/^\//, '').split('/')) {
      reached += `/${name}`
      let child = byPath.get(reached)
      if (!child) {
        byPath.set(reached, (child = { name, children: [] }))
        node.children.push(child)
      }
      node = child
    }
    node.page = page
  }

  const { compare } = new Intl.Collator(lang, { numeric: true })
  const rank = ({ name, page }: FolderNode<Page>): number =>
    (page && order(page)) ?? (name ? Number.MAX_VALUE : -Number.MAX_VALUE)
  const goesLast = ({ children }: FolderNode<Page>): number => Number(foldersLast && children.length > 0)
  const label = ({ name, page }: FolderNode<Page>): string => (page && sortName?.(page)) ?? name
  for (const { children } of [root, ...byPath.values()])
    children.sort((a, b) => rank(a) - rank(b) || goesLast(a) - goesLast(b) || compare(label(a), label(b)))
  return root.children
}

const ACRONYM = /\b(?:ai|api|cli|css|faq|html|http|json|sdk|sql|ui|url)(?=s?\b)/g

/** Makes a title from a file's or folder's name: `02-api-keys` becomes "API keys", and `''` "Home". A year stays. */
export function titleFromName(name: string): string {
  const words = (name || 'home')
    .replace(/^(?!(?:19|20)\d\d\D)\d+[-_.]+(?=\p{L})/u, '')
    .replace(/[-_]+/g, ' ')
    .replace(ACRONYM, (word) => word.toUpperCase())
  return words.charAt(0).toUpperCase() + words.slice(1)
}
