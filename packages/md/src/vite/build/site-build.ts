import type { BuildOptions, Rolldown } from 'vite'
import { Assets } from '../../links/assets.ts'
import type { ModuleHost } from '../../render/modules.ts'
import type { RouteTable } from '../../routing/routes.ts'
import { serverDirOf, sourcesInOutput } from '../../site/out-dir.ts'
import { isDraftPage } from '../../site/page-visibility.ts'
import type { Site } from '../../site/site.ts'
import { writeSite, type SiteFolder, type SiteReport } from '../../site/write/write-site.ts'
import { StagedFolder } from '../../system/staged-folder.ts'
import { withoutQuery } from '../modules/module-id.ts'
import { createShellTransform } from '../modules/shell-hooks.ts'
import { locateExport, readExports } from '../modules/source-lines.ts'
import type { Project } from '../project/project.ts'
import { BundleSheets } from './bundles/bundle-sheets.ts'
import { Bundle } from './bundles/bundle.ts'
import { SsrAssets } from './bundles/ssr-assets.ts'
import { buildEnvironment, SsrModules } from './bundles/ssr-bundle.ts'
import { Stylesheets } from './bundles/stylesheets.ts'
import { removeUnused } from './bundles/unused.ts'
import { findEntries, type Entries } from './entries.ts'
import type { FinishServer } from './on-demand/server-build.ts'
import { reportAsOutDir, takeOverOutDir } from './take-over.ts'

/** The stages of one build, in their order. Page bodies never enter a bundle. */
export class SiteBuild {
  readonly ssr = { bundle: new Bundle(), sheets: new BundleSheets(true) }
  readonly browser = { bundle: new Bundle(), sheets: new BundleSheets(false) }
  readonly started = performance.now()
  /** Where the site is written until it is complete. Absent if `build.write` is off. */
  readonly staged: StagedFolder | undefined
  /** Set once the pages are rendered and their diagnostics have not failed the build. */
  passedReport: SiteReport | undefined
  isPublished = false
  readonly #project: Project
  readonly #usedEntries = new Set<string>()
  readonly #assets: Assets
  readonly #restoreSettings: () => void
  readonly #restoreLogger: (() => void) | undefined
  #entries: Entries | undefined
  #modules: SsrModules | undefined
  /** The routes without any drafts. Whether a component page is a draft is known only once it has been bundled. */
  #routes: RouteTable | undefined
  #stylesheets: Stylesheets | undefined
  #finishServer: FinishServer | undefined
  #stagedServer: StagedFolder | undefined

  constructor(project: Project, settings: BuildOptions) {
    const { outDir, emptiesOutDir, publicDir } = project.config
    this.#project = project
    this.#assets = new Assets(project.config)
    this.staged = settings.write ? new StagedFolder(outDir, emptiesOutDir) : undefined
    if (settings.copyPublicDir && publicDir) this.staged?.copyIn(publicDir)
    this.#restoreSettings = takeOverOutDir(settings)
    this.#restoreLogger = this.staged && reportAsOutDir(project, this.staged.path)
  }

  sideOf(environment: string): SiteBuild['ssr'] {
    return environment === 'ssr' ? this.ssr : this.browser
  }

  /** Called by the SSR build as it starts. */
  async emitSsrEntries(context: Rolldown.PluginContext): Promise<void> {
    this.#entries = await findEntries(this.#project, (source, importer) => context.resolve(source, importer))
    this.ssr.bundle.emit(context, this.#entries.ssr)
  }

  async bundleSsr(): Promise<void> {
    const { vite, config, pageList, browserEntries } = this.#project
    const { bundle } = this.ssr
    // The survey comes first, since it starts the highlighting threads, which then work during the bundling.
    const { routes } = await this.#project.survey()
    const output = await buildEnvironment(vite, 'ssr')
    const { ids, mounted } = fromEarlierStage(this.#entries)
    const assetFiles = new Set(bundle.filesOf(bundle.closure(bundle.entryFiles, true)))
    for (const sheet of this.ssr.sheets.files()) assetFiles.delete(sheet)
    this.#modules = new SsrModules(output, config.root, assetFiles)

    const sources = { config, pageList, ids, host: this.#host() }
    const drafts: string[] = []
    // A page that cannot be loaded counts as no draft, and reports its error when it is rendered.
    for (const page of routes.pages)
      if (page.kind !== 'markdown' && (await isDraftPage(sources, page).catch(() => false)))
        drafts.push(page.file)
    this.#routes = drafts.length > 0 ? routes.without(drafts) : routes
    // An island whose export is missing is left out, so that its page reports the fault when it is rendered. The
    // bundler's own error would name our generated module.
    for (const { module, exportName, entry, isSsr } of mounted)
      if (!drafts.includes(module) && (!isSsr || bundle.hasExport(module, exportName)))
        browserEntries.add(entry)
    if (config.hasServer) {
      const { bundleServer } = await import('./on-demand/server-build.ts')
      this.#finishServer = await bundleServer(this.#project, await this.#site())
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
    this.#restoreSettings()
    const { vite, config } = this.#project
    const stylesheets = fromEarlierStage(this.#stylesheets)
    const ssrAssets = new SsrAssets(fromEarlierStage(this.#modules).assets, output)
    const staged = this.staged?.files
    const folder: SiteFolder | undefined = staged && {
      write: (name, content) =>
        staged.write(name, typeof content === 'string' ? ssrAssets.publishFor(content) : content),
      copy: (name, file) => staged.copy(name, file),
    }
    const site = await this.#site(createShellTransform(vite, config, context, { bundle: output }))
    const bundleFiles = [
      ...Object.keys(output),
      ...fromEarlierStage(this.#modules).assets.map(({ fileName }) => fileName),
    ]
    const { written, ...report } = await writeSite(site, folder, progress, bundleFiles)
    if (this.#finishServer && !report.diagnostics.some(({ severity }) => severity === 'error')) {
      const stage = (): StagedFolder => (this.#stagedServer = new StagedFolder(serverDirOf(config), true))
      report.diagnostics.push(...(await this.#finishServer(site, written, ssrAssets, staged && stage)))
    }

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
    const bundled = [...this.ssr.sheets.modules, ...this.browser.sheets.modules].map(withoutQuery)
    report.diagnostics.push(...sourcesInOutput(new Set(bundled), config))
    return report
  }

  publish(): void {
    this.staged?.publish()
    this.#stagedServer?.publish()
    this.isPublished = true
  }

  async close(): Promise<void> {
    this.#restoreSettings()
    this.#restoreLogger?.()
    this.#stagedServer?.close()
    this.#modules?.close()
    this.staged?.close()
    await this.#project.close()
  }

  #site(transformShell?: ModuleHost['transformShell']): Promise<Site> {
    return this.#project.site({
      ids: fromEarlierStage(this.#entries).ids,
      routes: fromEarlierStage(this.#routes),
      host: { ...this.#host(), transformShell },
      assets: this.#assets,
    })
  }

  #host(): ModuleHost {
    const { config } = this.#project
    const modules = fromEarlierStage(this.#modules)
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
        fromEarlierStage(this.#stylesheets)
          .link(ssrIds, clientIds)
          .map((file) => ({ href: config.assetUrl(file) })),
      url: (id) => config.assetUrl(use(id)),
      preloads: (id) => bundle.closure([use(id)], false).map(config.assetUrl),
      firstScripts: () => [],
    }
  }
}

function fromEarlierStage<Result>(result: Result | undefined): Result {
  if (result === undefined) throw new Error('A stage of the build ran before the one that it follows.')
  return result
}
