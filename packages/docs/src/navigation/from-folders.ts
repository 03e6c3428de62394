import { buildFolderTree, titleFromName, type FolderNode } from '@void/md/extension/runtime'
import type { Entry } from './entry.ts'
import type { DocsPage } from './pages.ts'

/** The pages in the order of a sidebar. `path` gives a page's place, relative to the folder that is listed. */
export function sortIntoFolders(
  pages: DocsPage[],
  path: (page: DocsPage) => string,
  lang?: string,
): Array<FolderNode<DocsPage>> {
  return buildFolderTree(pages, {
    path,
    lang,
    order: (page) => page.order,
    sortName: (page) => page.sortName,
    foldersLast: true,
  })
}

/** A link for each page, and a group for each folder. */
export function fromFolders(pages: DocsPage[], path: (page: DocsPage) => string, lang: string): Entry[] {
  return sortIntoFolders(pages, path, lang).map(toEntry)
}

function toEntry({ name, page, children }: FolderNode<DocsPage>): Entry {
  const link = { target: page?.path, isRoute: true }
  if (children.length === 0) return { kind: 'link', ...link }
  const entries = children.map(toEntry)
  if (page?.hidden)
    return { kind: 'group', title: titleFromName(name), entries: [{ kind: 'link', ...link }, ...entries] }
  return { kind: 'group', ...link, title: page?.hasTitle ? undefined : titleFromName(name), entries }
}
