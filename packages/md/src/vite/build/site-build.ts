import type { Rolldown } from 'vite'
import { Assets } from '../../links/assets.ts'
import type { ModuleHost, ModuleIds } from '../../render/modules.ts'
import { RouteTable } from '../../routing/routes.ts'
import { isDraftPage } from '../../site/draft-pages.ts'
import { sourcesInOutput } from '../../site/out-dir.ts'
import type { Site } from '../../site/site.ts'
import { writeSite, type SiteFolder, type SiteReport } from '../../site/write-site.ts'
import { OutputFolder } from '../../system/output-folder.ts'
import { StagedFolder } from '../../system/staged-folder.ts'
import { withoutQuery } from '../modules/module-id.ts'
import { shellTransform } from '../modules/shell-hooks.ts'
import { locateExport, readExports } from '../modules/source-lines.ts'
import { Project } from '../project/project.ts'
import { BundleSheets } from './bundles/bundle-sheets.ts'
import { Bundle } from './bundles/bundle.ts'
import { SsrAssets } from './bundles/ssr-assets.ts'
import { buildEnvironment, SsrModules } from './bundles/ssr-bundle.ts'
import { Stylesheets } from './bundles/stylesheets.ts'
import { removeUnused } from './bundles/unused.ts'
import { findEntries, type Entries } from './entries.ts'
import type { ServerBuild } from './on-demand/server-build.ts'

/** What the stages that follow the server's build need of it. */
interface BundledSsr {
  ids: ModuleIds
  modules: SsrModules
  /** Without drafts of any kind. */
  routes: RouteTable
}

/** The stages of one build, in their order. Page bodies never enter a bundle. */
export class SiteBuild {
  readonly ssr = { bundle: new Bundle(), sheets: new BundleSheets(true) }
  readonly browser = { bundle: new Bundle(), sheets: new BundleSheets(false) }
  /** Where all output goes until the site is whole. Absent where nothing is to be written. */
  readonly staged: StagedFolder | undefined
  readonly #project: Project
  readonly #usedEntries = new Set<string>()
  readonly #assets: Assets
  #entries: Entries | undefined
  #modules: SsrModules | undefined
  #bundled: BundledSsr | undefined
  #stylesheets: Stylesheets | undefined
  #onDemand: ServerBuild | undefined

  constructor(project: Project, { write, copyPublicDir }: { write: boolean; copyPublicDir: boolean }) {
    const { outDir, emptiesOutDir, publicDir } = project.config
    this.#project = project
    this.#assets = new Assets(project.config)
    this.staged = write ? new StagedFolder(outDir, emptiesOutDir) : undefined
    if (copyPublicDir && publicDir) this.staged?.copyIn(publicDir)
  }

  sideOf(environment: string): SiteBuild['ssr'] {
    return environment === 'ssr' ? this.ssr : this.browser
  }

  /** Called by the server's build as it starts. */
  async emitSsrEntries(context: Rolldown.PluginContext): Promise<void> {
    this.#entries = await findEntries(this.#project, (source, importer) => context.resolve(source, importer))
    this.ssr.bundle.emit(context, this.#entries.ssr)
  }

  async bundleSsr(): Promise<void> {
    const { vite, config, pageList, browserEntries } = this.#project
    const { bundle } = this.ssr
    // First, since it starts the highlighting threads.
    const { routes } = await this.#project.survey()
    const output = await buildEnvironment(vite, 'ssr')
    const { ids, mounted } = reached(this.#entries)
    const assetFiles = bundle.filesOf(
      bundle.closure(
        bundle.ids.map((id) => bundle.fileOf(id)),
        true,
      ),
    )
    const sheetFiles = new Set(this.ssr.sheets.files())
    const modules = (this.#modules = new SsrModules(
      output,
      config.root,
      assetFiles.filter((file) => !sheetFiles.has(file)),
    ))

    const host = { import: (id: string) => modules.import(bundle.fileOf(id)) }
    const drafts: string[] = []
    for (const page of routes.pages) {
      // A page that cannot be loaded says so when it is rendered.
      if (
        page.kind !== 'markdown' &&
        (await isDraftPage({ config, pageList, ids, host }, page).catch(() => false))
      )
        drafts.push(page.file)
    }
    this.#bundled = { ids, modules, routes: drafts.length > 0 ? routes.without(drafts) : routes }
    // So does one that lacks its export, where the bundler could name only a module of ours.
    for (const { module, exportName, entry, isSsr } of mounted)
      if (!drafts.includes(module) && (!isSsr || bundle.hasExport(module, exportName)))
        browserEntries.add(entry)
    if (config.hasServer) {
      const { ServerBuild } = await import('./on-demand/server-build.ts')
      this.#onDemand = await ServerBuild.bundle(this.#project, await this.#site())
    }
  }

  emitStylesheets(context: Rolldown.PluginContext): void {
    this.#stylesheets = new Stylesheets(context, this.ssr.sheets, this.browser.sheets)
  }

  async renderPages(
    context: Rolldown.PluginContext,
    output: Rolldown.OutputBundle,
    progress: (done: number, total: number) => void,
  ): Promise<SiteReport> {
    const { vite, config } = this.#project
    const { modules } = reached(this.#bundled)
    const stylesheets = reached(this.#stylesheets)
    const ssrAssets = new SsrAssets(modules.assets, output)
    const staged = this.staged && new OutputFolder(this.staged.path)
    const folder: SiteFolder | undefined = staged && {
      write: (name, content) =>
        staged.write(name, typeof content === 'string' ? ssrAssets.publishFor(content) : content),
      copy: (name, file) => staged.copy(name, file),
    }
    const site = await this.#site(shellTransform(vite, config, context, { bundle: output }))
    const { written, ...report } = await writeSite(site, folder, progress)
    if (this.#onDemand && !report.diagnostics.some(({ severity }) => severity === 'error'))
      report.diagnostics.push(
        ...(await this.#onDemand.finish(
          site,
          written,
          (text) => ssrAssets.publishFor(text),
          Boolean(staged),
        )),
      )

    for (const file of stylesheets.linked) {
      const sheet = output[file]
      if (sheet?.type === 'asset') sheet.source = ssrAssets.publishFor(Buffer.from(sheet.source).toString())
    }
    removeUnused(
      output,
      this.browser.bundle,
      { entries: this.#usedEntries, files: [...stylesheets.linked, ...ssrAssets.published.keys()] },
      [...this.browser.sheets.files(), ...stylesheets.files],
    )
    for (const [fileName, source] of ssrAssets.published)
      if (!(fileName in output)) context.emitFile({ type: 'asset', fileName, source })
    report.diagnostics.push(
      ...sourcesInOutput(
        new Set([...this.ssr.sheets.modules, ...this.browser.sheets.modules].map(withoutQuery)),
        config,
      ),
    )
    return report
  }

  publish(): void {
    this.staged?.publish()
    this.#onDemand?.publish()
  }

  async close(): Promise<void> {
    this.#onDemand?.close()
    this.#modules?.close()
    this.staged?.close()
    await this.#project.close()
  }

  #site(transformShell?: ModuleHost['transformShell']): Promise<Site> {
    const { ids, routes } = reached(this.#bundled)
    return this.#project.site({
      ids,
      routes,
      host: { ...this.#host(), transformShell },
      assets: this.#assets,
    })
  }

  #host(): ModuleHost {
    const { config } = this.#project
    const { modules } = reached(this.#bundled)
    const { bundle } = this.browser
    const use = (id: string): string => {
      this.#usedEntries.add(id)
      return bundle.fileOf(id)
    }
    return {
      import: (id) => modules.import(this.ssr.bundle.fileOf(id)),
      locateExport,
      readExports,
      locateError: (error) => modules.locateError(error),
      stylesheets: (ssrIds, clientIds) =>
        reached(this.#stylesheets)
          .link(ssrIds, clientIds)
          .map((file) => ({ href: config.assetUrl(file) })),
      url: (id) => config.assetUrl(use(id)),
      preloads: (id) => bundle.closure([use(id)], false).map(config.assetUrl),
      firstScripts: () => [],
    }
  }
}

function reached<Result>(result: Result | undefined): Result {
  if (result === undefined) throw new Error('A stage of the build ran before the one that it follows.')
  return result
}
