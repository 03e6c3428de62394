import { setImmediate } from 'node:timers/promises'
import { toDiagnostics, type Diagnostic } from '../model/diagnostic.ts'
import type { Output, OutputSink } from '../outputs/output.ts'
import type { RenderedPage } from '../render/page/render-page.ts'
import { isStatusPage } from '../routing/routes.ts'
import type { Site } from './site.ts'

/** How many pages are in progress at once. Each holds its tokens, so more would slow down garbage collection. */
export const WINDOW = 4
/** Pages with a loader or with new images mostly wait, so more of them may overlap. */
const WAITING_WINDOW = 32
/** Cached pages never yield to the event loop. Without pauses, Ctrl+C and Pagefind's input would have to wait. */
const PAGES_BETWEEN_PAUSES = 8

/**
 * Renders every page, and passes each in order to `onPage` and the outputs without keeping it. A page that is rendered
 * on demand is only checked, and no output gets its text, since its loader may hide that from some visitors.
 */
export async function renderSite(
  site: Site,
  outputs: Output[],
  sink: OutputSink,
  onPage?: (page: RenderedPage, total: number) => void,
): Promise<void> {
  const listed = await site.paths.all(sink.report)
  const onDemand = new Set(site.paths.onDemand.map(({ file }) => file))
  const patterns = site.paths.onDemand.flatMap((page) =>
    page.dynamic ? { page, path: page.pattern, params: {} } : [],
  )
  const targets = [...listed, ...patterns]
  const runs = await Promise.all(outputs.map((output) => output.start(sink, listed.length)))
  const inFlight: Array<Promise<RenderedPage | Diagnostic[]>> = []
  const finishOldest = async (): Promise<void> => {
    const page = (await inFlight.shift()) ?? []
    if (Array.isArray(page)) return page.forEach(sink.report)
    page.warnings.forEach(sink.report)
    const isFile = !onDemand.has(page.file)
    if (isFile) onPage?.(page, targets.length)
    if (isStatusPage(page.path, site.parts.config) || patterns.some(({ path }) => path === page.path)) return
    for (const [index, run] of runs.entries())
      if (isFile || outputs[index]?.listsOnlyUrls) await run.add(page)
  }
  try {
    for (const [index, target] of targets.entries()) {
      if (index % PAGES_BETWEEN_PAUSES === 0) await setImmediate()
      inFlight.push(site.visit(target).catch((error: unknown) => toDiagnostics(error, target.page.file)))
      const mostlyWaits = (): boolean => Boolean(target.page.loaderFile || site.parts.images?.isBusy)
      while (inFlight.length >= (mostlyWaits() ? WAITING_WINDOW : WINDOW)) await finishOldest()
    }
    while (inFlight.length > 0) await finishOldest()
  } finally {
    // The highlighting threads end first, to free their memory for the outputs.
    if (site.parts.config.building) await site.parts.content.endThreads()
    for (const run of runs) await run.finish()
  }
}
