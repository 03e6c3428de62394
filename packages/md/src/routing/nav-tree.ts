import { asNumber, fieldOf } from '../model/frontmatter.ts'
import type { MdPage } from '../model/page.ts'
import { visibilityOf, type PageMarks } from '../model/visibility.ts'
import { buildFolderTree, titleFromName, type FolderNode } from './folder-tree.ts'
import { localeOf, stripLocale, type Locale } from './locales.ts'
import type { NavData, NavNode } from './nav.ts'
import type { RouteTable } from './routes.ts'

/** What `@void/md/nav` is made from. */
export function navData(
  pages: MdPage[],
  routes: RouteTable,
  marks?: ReadonlyMap<string, PageMarks>,
): NavData {
  const isShown = ({ path, frontmatter }: MdPage): boolean =>
    visibilityOf(frontmatter, marks?.get(path)).inNavigation
  const locales = routes.locales.map(({ prefix, lang, label, dir }) => ({ prefix, lang, label, dir }))
  const trees = [...new Set([localeOf('/', locales), ...locales])].map((locale) => [
    locale?.prefix ?? '/',
    navTree(
      pages.filter(({ path }) => localeOf(path, locales) === locale),
      isShown,
      locale,
    ),
  ])
  const paths =
    locales.length > 0 ? routes.pages.flatMap(({ pattern, dynamic }) => (dynamic ? [] : pattern)) : []
  return { locales, trees: Object.fromEntries(trees), paths }
}

function navTree(pages: MdPage[], isShown: (page: MdPage) => boolean, locale?: Locale): NavNode[] {
  const toNavNodes = (nodes: Array<FolderNode<MdPage>>): NavNode[] =>
    nodes.flatMap((node) => {
      const { name, page } = node
      const title = (page && !visibilityOf(page.frontmatter).isHidden && page.title) || titleFromName(name)
      const children = toNavNodes(node.children)
      if (page && isShown(page)) return { title, path: page.path, children }
      return children.length > 0 ? { title, children } : []
    })
  return toNavNodes(
    buildFolderTree(pages, {
      path: ({ path }) => stripLocale(path, locale ? [locale] : []),
      order: ({ frontmatter }) => asNumber(fieldOf(frontmatter, 'order')),
      lang: locale?.lang,
    }),
  )
}
