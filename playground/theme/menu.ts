import { tree, withBase } from '@void/md/nav'

export interface MenuSection {
  title: string
  links: Array<{ title: string; href: string; current: 'page' | undefined }>
}

/** The sidebar of the page with that route. The tree holds Markdown pages only, so component pages are added. */
export function menuFor(route: string): MenuSection[] {
  const link = ({ title, path = '/' }: { title: string; path?: string }): MenuSection['links'][number] => ({
    title,
    href: withBase(path),
    current: path === route ? 'page' : undefined,
  })
  const sites = tree
    .filter(({ children }) => children.length > 0)
    .map(({ title, path, children }) => ({
      title,
      links: [
        { title: 'Islands', path },
        ...children,
        { title: 'A component page', path: `${path}/component` },
      ].map(link),
    }))
  return [
    { title: 'Playground', links: tree.filter(({ children }) => children.length === 0).map(link) },
    ...sites,
  ]
}
