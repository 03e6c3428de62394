import type { ComponentModule } from '../../../render/modules.ts'
import { composePage } from '../../../render/page/compose-page.ts'
import { addLocale } from '../../../routing/locales.ts'
import { NOT_FOUND_PATH, PARAMETER, type PageFile } from '../../../routing/routes.ts'
import { interceptedSources, record, type Recording } from '../../../server/recording.ts'
import type { Site } from '../../../site/site.ts'

/** What the pages that are rendered on demand ask of the site, and the ids of their modules. */
export interface DryRun {
  pages: PageFile[]
  recording: Recording
  /** The modules that the server runs. */
  imported: Set<string>
  /** The server's modules whose CSS a page may link. */
  styled: Set<string>
  /** The modules that a page may send to the browser, apart from the islands that components import. */
  inBrowser: Set<string>
}

/**
 * Composes each on-demand page without running its code, and records what it asks for. This must precede all other
 * rendering: a frame that had cached a result would not ask for it again, and the server would lack it.
 */
export async function dryRunPages({ sources, paths, parts }: Site): Promise<DryRun> {
  // Faults are reported when the site is written.
  await paths.all(() => {})
  const pages = paths.onDemand
  const recording: Recording = new Map()
  const imported = new Set(pages.flatMap(({ loaderFile }) => loaderFile ?? []))
  const styled = new Set<string>()
  const inBrowser = new Set([sources.ids.search])
  const recorded = interceptedSources(record(recording, sources), {
    ...sources,
    host: {
      ...sources.host,
      import: (id) => (imported.add(id), sources.host.import(id)),
      url: (id) => (inBrowser.add(id), id),
      preloads: () => [],
      stylesheets: (ids) => (ids.forEach((id) => styled.add(id)), []),
    },
  })
  // Only rendering an island asks for the URL of the island loader, so it is recorded here for every page.
  if (pages.length > 0) recorded.assets.loaderUrl()

  for (const page of pages) {
    // The 404 page and a route that starts with a parameter are in every locale, and the frame may differ by locale.
    const isInEveryLocale =
      page.pattern === NOT_FOUND_PATH || PARAMETER.test(page.pattern.split('/')[1] ?? '')
    const localized = isInEveryLocale
      ? parts.config.locales.map((locale) => addLocale(page.pattern, locale))
      : []
    for (const path of new Set([page.pattern, ...localized]))
      await composePage(recorded, { page, path, params: {} }, undefined).catch(() => {})
  }
  for (const component of recording.get('component')?.values() ?? []) {
    const { entry } = component as ComponentModule
    if (entry) inBrowser.add(entry)
  }
  for (const id of recording.get('id')?.values() ?? []) imported.delete(id as string)
  return { pages, recording, imported, styled, inBrowser }
}
