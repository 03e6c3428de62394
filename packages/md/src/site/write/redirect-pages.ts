// Decides which files stand in for redirects on a host that reads no `_redirects`.
import { isFolderRoute } from '../../islands/route.ts'
import { redirectPage, respelledPage } from '../../render/redirect-page.ts'
import type { Ending } from '../../routing/redirect-rules.ts'
import type { Moved } from '../../routing/redirects.ts'
import { isStatusPage, outputFile, pageFile } from '../../routing/routes.ts'
import type { Site } from '../site.ts'

export type NamedHtml = [name: string, html: string]

/** The endings with which a source must answer: as a page's URL would end, and as its rules spell it. */
export function sourceEndings({ redirects, parts: { config } }: Site, path: string): Ending[] {
  const leadsToFolder = isFolderRoute(redirects.resolve(path)?.path ?? '', config)
  const asPage: Ending[] = config.trailingSlash ? ['/'] : leadsToFolder ? ['', '/'] : ['']
  return [...asPage, ...redirects.endingsOf(path)]
}

/** A redirect page for each source that can be listed. */
export async function redirectPages(site: Site, pages: string[]): Promise<NamedHtml[]> {
  const { config } = site.parts
  const files: NamedHtml[] = []
  for (const path of site.redirects.sources(pages)) {
    const html = await redirectPage(site.resolveRedirect(path) as Moved, config)
    const isFolder = (ending: Ending): boolean => ending.startsWith('/') || (!ending && config.trailingSlash)
    for (const name of new Set(sourceEndings(site, path).map((ending) => outputFile(path, isFolder(ending)))))
      files.push([name, html])
  }
  return files
}

/** The copy of a page that answers for the other spellings of its URL, if a rule redirects from one. */
export function respelledCopy(site: Site, path: string, html: string): NamedHtml | undefined {
  const { config } = site.parts
  if (path === '/' || isStatusPage(path, config)) return undefined
  const isFolder = pageFile(path, config) === outputFile(path, true)
  // Every host answers `/about` for a folder by itself, so that spelling needs no file.
  const endings: Ending[] = isFolder ? ['.html'] : ['/', '/index.html']
  const moved = endings.map((ending) => site.resolveRespelling(path, ending)).find(Boolean)
  return moved && [outputFile(path, !isFolder), respelledPage(html, moved, config)]
}
