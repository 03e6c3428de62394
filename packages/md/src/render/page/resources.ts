import { jsonScript, renderAttributes, type Attributes } from '../../html/escape.ts'
import { MARKER_STYLE } from '../../islands/marker.ts'
import type { PageContext } from '../../islands/renderer.ts'
import { CONTEXT_ID } from '../../islands/root-context.ts'
import type { CompiledPage } from '../../model/page.ts'
import { SEARCH_LABELS, SEARCH_LABELS_ID } from '../../model/search-labels.ts'
import { serialize } from '../../model/serialize.ts'
import { labelsAt } from '../config.ts'
import type { ModuleIds } from '../modules.ts'
import type { RootRenderer } from '../roots/root-renderer.ts'
import type { RenderSources } from '../sources.ts'

/** The browser modules that a Markdown page runs besides its islands. */
export function pageScripts(file: string, page: CompiledPage, ids: ModuleIds): string[] {
  return [
    ...(page.clientCode ? [ids.clientScript(file, page)] : []),
    ...(page.features.includes('diagram') ? [ids.diagrams] : []),
  ]
}

interface PageUse {
  file: string
  compiled: CompiledPage | undefined
  /** The HTML of the page itself, without layouts. */
  content: string
  context: PageContext
  renderer: RootRenderer
  ssrModules: string[]
  /** Browser modules whose `<script>` is in the content already. */
  modules: string[]
  isFramed: boolean
}

/** The stylesheets and scripts of one page: tags for its head, and for the end of its body. */
export async function pageResources(
  site: RenderSources,
  use: PageUse,
): Promise<{ head: string[]; body: string }> {
  const { host, ids, assets, config, content } = site
  const { compiled, renderer } = use
  const { islands } = renderer
  const scripts = [...(compiled ? pageScripts(use.file, compiled, ids) : []), ...renderer.scripts]
  const hasSearch =
    config.options.search &&
    renderer.componentHtml.concat(use.content).some((html) => html.includes('<void-search'))
  if (hasSearch) scripts.push(ids.search)
  const islandEntries = (strategy: string): string[] =>
    islands.filter((island) => island.strategy === strategy).map((island) => island.entry)

  const stylesheets: Attributes[] = []
  if (compiled?.features.includes('code'))
    stylesheets.push({ href: assets.textUrl('code.css', await content.stylesheet()) })
  stylesheets.push(
    ...host.stylesheets(use.ssrModules, [...islandEntries('only'), ...scripts, ...use.modules]),
  )
  const head = stylesheets.map((link) => `<link${renderAttributes({ rel: 'stylesheet', ...link })}>`)

  const moduleUrls = scripts.map((id) => host.url(id))
  if (islands.length > 0) {
    head.push(MARKER_STYLE)
    moduleUrls.unshift(assets.loaderUrl())
  }
  if (moduleUrls.length + use.modules.length > 0)
    head.push(jsonScript(serialize(use.context), { id: CONTEXT_ID }))
  const searchLabels = Object.entries(labelsAt(use.context.route?.path ?? '/', config)).filter(
    ([key, label]) => key in SEARCH_LABELS && label,
  )
  if (config.options.search && searchLabels.length > 0 && (hasSearch || use.isFramed || islands.length > 0))
    head.push(jsonScript(JSON.stringify(Object.fromEntries(searchLabels)), { id: SEARCH_LABELS_ID }))
  // The frame's script does not read the page context, so it is added only after the check for that tag above.
  if (use.isFramed && config.frame?.script) moduleUrls.push(host.url(ids.importOnly(config.frame.script)))
  const preloaded = [...islandEntries('load'), ...islandEntries('only'), ...scripts]
  for (const href of new Set(preloaded.flatMap((id) => host.preloads(id))))
    if (!moduleUrls.includes(href)) head.push(`<link${renderAttributes({ rel: 'modulepreload', href })}>`)
  const first = host.firstScripts(moduleUrls.length + use.modules.length > 0)
  for (const src of new Set([...first, ...moduleUrls]))
    head.push(`<script${renderAttributes({ type: 'module', src })}></script>`)
  return { head, body: content.scriptsFor(compiled?.features ?? []) }
}
