import { findBundledFile } from '../../links/url-resolver.ts'
import { holesOf } from '../../model/fragment.ts'
import type { ComponentImport } from '../../model/page.ts'
import type { FrameSlot } from '../../render/config.ts'
import type { ComponentModule, ModuleIds } from '../../render/modules.ts'
import { pageScripts } from '../../render/page/resources.ts'
import { linkComponents } from '../../render/roots/link-components.ts'
import { WINDOW } from '../../site/render-site.ts'
import type { Resolve } from '../modules/component-modules.ts'
import type { Project } from '../project/project.ts'

const FEW_PAGES_SHARE = 0.2

export interface Entries {
  /** Remembers what it has resolved, so that it still answers after the SSR build and its resolver have ended. */
  ids: ModuleIds
  ssr: string[]
  /** The components that run in the browser too. */
  mounted: Array<ComponentModule & { entry: string; isSsr: boolean }>
}

/** Finds the modules that pages use. A page that fails here is skipped, and reports its error when it is rendered. */
export async function findEntries(project: Project, resolve: Resolve): Promise<Entries> {
  const { components, content, config, browserEntries } = project
  const { routes, mayNeedModules } = await project.survey()
  const resolving = components.ids(resolve)
  const remembered = <Result>(find: (imported: ComponentImport) => Promise<Result>): typeof find => {
    const results = new Map<string, Promise<Result>>()
    return (imported) => {
      const key = `${imported.file}\0${imported.name}\0${imported.source}`
      const known = results.get(key) ?? find(imported)
      results.set(key, known)
      return known
    }
  }
  const ids = { ...resolving, component: remembered(resolving.component), value: remembered(resolving.value) }
  const entries: Entries = {
    ids,
    ssr: [ids.theme, ...routes.pages.flatMap((page) => page.loaderFile ?? [])],
    mounted: [],
  }

  function add(found: ComponentModule, isSsr: boolean, inBrowser: boolean): void {
    entries.ssr.push(found.renderer, ...(isSsr ? [found.module] : []))
    if (inBrowser && found.entry) entries.mounted.push({ ...found, entry: found.entry, isSsr })
  }

  // A full compile waits for Shiki's grammars, which have only begun to load. A few pages are quicker to parse twice.
  const areFew = mayNeedModules.length <= routes.pages.length * FEW_PAGES_SHARE

  async function addMarkdown(file: string): Promise<void> {
    const page = await (areFew ? content.compileForModules(file) : content.compile(file))
    for (const id of pageScripts(file, page, ids)) browserEntries.add(id)
    for (const hole of holesOf(page.body)) {
      const bundled = hole.type === 'url' && findBundledFile(hole, config)
      if (bundled && hole.role === 'module') browserEntries.add(ids.importOnly(bundled))
      else if (bundled) entries.ssr.push(ids.importOnly(bundled))
    }
    for (const { located, ssr, browser } of (await linkComponents(page.body, page.components, ids)).needs)
      add(located, ssr, browser)
    for (const imported of page.values) entries.ssr.push(await ids.value(imported))
  }

  const addFile = async (file: string, inBrowser: boolean): Promise<void> =>
    add(ids.file(file), true, inBrowser)
  const { frame } = config
  const addSlot = async ({ strategy, ...imported }: FrameSlot): Promise<void> =>
    add(await ids.component(imported), strategy !== 'only', strategy !== null)
  entries.ssr.push(...(frame?.stylesheets ?? []).map(({ file }) => ids.importOnly(file)))
  if (frame?.script) browserEntries.add(ids.importOnly(frame.script))
  await Promise.allSettled([
    ...(frame ? [addFile(frame.module, false), ...Object.values(frame.slots ?? {}).map(addSlot)] : []),
    ...Array.from(routes.layouts.values(), (file) => addFile(file, false)),
    ...routes.pages.flatMap(({ file, kind }) =>
      kind === 'markdown' ? [] : addFile(file, kind === 'hydrated'),
    ),
  ])
  for (let start = 0; start < mayNeedModules.length; start += WINDOW)
    await Promise.allSettled(mayNeedModules.slice(start, start + WINDOW).map(addMarkdown))
  if (config.options.search) browserEntries.add(ids.search)
  return entries
}
