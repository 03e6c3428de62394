import type { ComponentModule } from '../../../render/modules.ts'
import { composePage } from '../../../render/page/compose-page.ts'
import { addLocale } from '../../../routing/locales.ts'
import { NOT_FOUND_PATH, PARAMETER, type PageFile } from '../../../routing/routes.ts'
import { askingSources, record, type Recording } from '../../../server/recording.ts'
import type { Site } from '../../../site/site.ts'

/** What the pages that are rendered on demand ask of the site, and the ids of their modules. */
export interface DryRun {
  pages: PageFile[]
  recording: Recording
  /** Those that the server runs. */
  imported: Set<string>
  /** The server's modules whose CSS a page may link. */
  styled: Set<string>
  /** Those that a page may send to the browser, apart from the islands that components import. */
  inBrowser: Set<string>
}

/** It comes before any other page is rendered, so that no cache of a frame's keeps a question from being asked. */
export async function dryRunPages({ sources, paths, parts }: Site): Promise<DryRun> {
  // Faults are reported when the site is written.
  await paths.all(() => {})
  const pages = paths.onDemand
  const recording: Recording = new Map()
  const imported = new Set(pages.flatMap(({ loaderFile }) => loaderFile ?? []))
  const styled = new Set<string>()
  const inBrowser = new Set([sources.ids.search])
  const noting = askingSources(record(recording, sources), {
    ...sources,
    host: {
      ...sources.host,
      import: (id) => (imported.add(id), sources.host.import(id)),
      url: (id) => (inBrowser.add(id), id),
      preloads: () => [],
      stylesheets: (ids) => (ids.forEach((id) => styled.add(id)), []),
    },
  })
  // Only a page with an island asks for it.
  if (pages.length > 0) noting.assets.loaderUrl()

  for (const page of pages) {
    // A frame may differ by locale, and these pages are in all of them.
    const isInEach = page.pattern === NOT_FOUND_PATH || PARAMETER.test(page.pattern.split('/')[1] ?? '')
    const localized = isInEach ? parts.config.locales.map((locale) => addLocale(page.pattern, locale)) : []
    for (const path of new Set([page.pattern, ...localized]))
      await composePage(noting, { page, path, params: {} }, undefined).catch(() => {})
  }
  for (const component of recording.get('component')?.values() ?? []) {
    const { entry } = component as ComponentModule
    if (entry) inBrowser.add(entry)
  }
  for (const id of recording.get('id')?.values() ?? []) imported.delete(id as string)
  return { pages, recording, imported, styled, inBrowser }
}
