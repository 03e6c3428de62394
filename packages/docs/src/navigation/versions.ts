// Finds which pages of different versions are the same page, so that the version menu can stay on it.
import { buildTrail, findSidebarRoot, versionlessPath, type NavItem } from './model.ts'
import type { PageLink } from './tree.ts'

const VERSION_NAME = /^(?:(?:v|version-)?\d+(?:[._-](?:\d+|x))*|latest|next|versions)$/i

export function matchVersions(pageLinks: PageLink[]): void {
  const linksByVersion = new Map<NavItem, PageLink[]>()
  for (const link of pageLinks)
    for (const version of buildTrail(findSidebarRoot(link.item)).filter(({ kind }) => kind === 'version')) {
      const links = linksByVersion.get(version) ?? []
      linksByVersion.set(version, links)
      links.push(link)
    }
  const counts = new Map(Array.from(linksByVersion, ([version, links]) => [version, countSegments(links)]))

  for (const [version, links] of linksByVersion) {
    const others = version.parent?.branches.filter((branch) => branch !== version) ?? []
    const namesVersion = (segment: string): boolean =>
      VERSION_NAME.test(segment) ||
      segment.toLowerCase() === version.title.toLowerCase().replace(/\s+/g, '-') ||
      !others.some((other) => counts.get(other)?.has(segment))
    // A version's folder holds most of its pages, which tells it from a numbered page such as `01-intro`.
    version.versionFolders = [...(counts.get(version) ?? [])].flatMap(([segment, count]) =>
      count > links.length / 2 && namesVersion(segment) ? segment : [],
    )
    version.pages = new Map(
      links.flatMap(({ page, item }) =>
        item.url ? [[versionlessPath(page.pathInLocale, version), item.url] as const] : [],
      ),
    )
  }
}

/** In how many of the routes each segment stands. */
function countSegments(links: PageLink[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { page } of links)
    for (const segment of new Set(page.pathInLocale.split('/')))
      counts.set(segment, (counts.get(segment) ?? 0) + 1)
  return counts
}
