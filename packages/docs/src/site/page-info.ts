import { parseDate, type Location } from '@void/md/extension'
import {
  asFlag,
  asText,
  fieldOf,
  stripInlineMarkdown,
  titleFromName,
  type FolderNode,
} from '@void/md/extension/runtime'
import { sortIntoFolders } from '../navigation/from-folders.ts'
import type { Lookup } from '../navigation/lookup.ts'
import type { DocsPage } from '../navigation/pages.ts'
import { asList, asRecord } from '../util/values.ts'
import type { SiteSources } from './read-site.ts'
import type { FolderChild, PageInfo } from './site-data.ts'

export function collectPageInfo(
  lookup: Lookup,
  { project, loaded, dates }: SiteSources,
): Map<string, PageInfo> {
  function describePage(page: DocsPage): PageInfo {
    const { frontmatter, file, path } = page
    const at = (): Location => ({ file, line: 1 })
    const name = file.slice(project.pagesDir.length + 1)
    const field = (key: string): unknown => fieldOf(frontmatter, key)
    const editLink = field('editLink') ?? field('editUrl')
    const lastUpdated = field('lastUpdated') ?? field('updated')
    const encoded = name.split('/').map(encodeURIComponent).join('/')
    const ownEditUrl = asFlag(editLink) ? undefined : asText(editLink)
    const description = asText(field('description'))
    return {
      title: page.title,
      url: lookup.urlOf(page),
      description: description && stripInlineMarkdown(description),
      icon: lookup.icon(asText(field('icon')), at),
      editUrl:
        asFlag(editLink) === false
          ? undefined
          : (ownEditUrl ?? loaded.settings.editUrl?.split('{path}').join(encoded)),
      // In dev, the dates may still be arriving from git.
      get changed() {
        return asFlag(lastUpdated) === false ? undefined : (writtenDay(lastUpdated) ?? dates.get(name))
      },
      folder: /(?:^|\/)(?:index|readme)$/i.test(page.name) ? path : path.replace(/\/[^/]*$/, '') || '/',
      featureIcons: asList(field('layout') === 'home' ? field('features') : []).map((feature) => {
        const { icon } = asRecord(feature)
        return lookup.icon(asText(asRecord(icon).src ?? asRecord(icon).light ?? icon), at)
      }),
    }
  }
  return new Map(lookup.pages.all.map((page) => [page.path, describePage(page)]))
}

/** The cards that `[[sections]]` shows for each folder, by the folder's route. */
export function folderChildren(
  pages: DocsPage[],
  infoByPath: Map<string, PageInfo>,
): Map<string, FolderChild[]> {
  const folders = new Map<string, FolderChild[]>()
  const shown = pages.filter(({ path }) => path !== '/')
  function list(nodes: Array<FolderNode<DocsPage>>, folder: string): FolderChild[] {
    const listed = nodes.flatMap(({ name, page, children }) => {
      const [first] = children.length > 0 ? list(children, `${folder}/${name}`) : []
      return (
        (page ? infoByPath.get(page.path) : first && { title: titleFromName(name), url: first.url }) ?? []
      )
    })
    folders.set(folder || '/', listed)
    return listed
  }
  list(
    sortIntoFolders(shown, ({ path }) => path),
    '',
  )
  return folders
}

/** The day that the author wrote. Its time is dropped first, since in UTC that time may fall on another day. */
function writtenDay(date: unknown): string | undefined {
  return parseDate(typeof date === 'string' ? date.replace(/[T\s]\d\d?:\d\d.*|,? at .*/, '') : date)?.slice(
    0,
    10,
  )
}
