import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Environment, Plugin, ResolvedConfig } from 'vite'
import { memoryStore } from '../../cache/memory-store.ts'
import { openStore, type DiskStore } from '../../cache/store.ts'
import { markdownOptionsOf } from '../../content/config.ts'
import { Content, type SaltedStore } from '../../content/content.ts'
import { PageList } from '../../content/page-list.ts'
import { readRouteTable } from '../../content/read-routes.ts'
import { surveySite, type Survey } from '../../content/survey.ts'
import { componentSuffixes } from '../../frameworks/choose.ts'
import { adaptedFrameworks, findFrameworks } from '../../frameworks/plugins.ts'
import type { Framework } from '../../islands/framework.ts'
import { Images } from '../../links/images/images.ts'
import { toDiagnostics, plainError, type Diagnostic } from '../../model/diagnostic.ts'
import type { CompiledPage } from '../../model/page.ts'
import type { RouteTable } from '../../routing/routes.ts'
import { createSiteConfig, pagesDirOf, type SiteConfig } from '../../site/config.ts'
import type { VoidMarkdownOptions } from '../../site/options.ts'
import { readExtensions, type ExtendedSite } from '../../site/read-extensions.ts'
import { Site, type SiteParts } from '../../site/site.ts'
import { findPackage } from '../../system/packages.ts'
import { normalizePath } from '../../system/paths.ts'
import { ComponentModules } from '../modules/component-modules.ts'
import type { GeneratedModules } from '../modules/generated.ts'
import { cacheSalts, type CacheSalts } from './cache-salt.ts'
import { findExtensions } from './extension-plugin.ts'
import { optionLocator } from './option-locator.ts'
import { createAssetUrl, createReadRule } from './settings.ts'

/** Who routes and renders: this plugin (`site`), an app that imports `.md` files (`import`), or the Void framework. */
export type ProjectKind = 'site' | 'import' | 'void'

export function detectProjectKind(
  root: string,
  options: VoidMarkdownOptions,
  plugins: readonly Plugin[],
): ProjectKind {
  if (plugins.some(({ name }) => name === 'void:routing' || /^void-\w+:pages$/.test(name))) {
    const [adapter] = adaptedFrameworks(plugins)
    if (!adapter) return 'void'
    throw new Error(
      `voidPlugin() cannot be used with this project's @void/${adapter.name}, which only shares its name with Void's adapter. ` +
        `Install the Void framework's own @void/${adapter.name}, or remove voidPlugin() and let voidMarkdown() build the site.`,
    )
  }
  if (options.pages === false) return 'import'
  if (existsSync(pagesDirOf(root, options))) return 'site'
  if (options.pages)
    throw new Error(`The option \`pages\` names ${pagesDirOf(root, options)}, which does not exist.`)
  return 'import'
}

/** What the plugins share for one resolved Vite config. */
export class Project {
  readonly vite: ResolvedConfig
  readonly kind: ProjectKind
  readonly config: SiteConfig
  readonly frameworks: Framework[]
  readonly generated: GeneratedModules
  readonly components: ComponentModules
  readonly hasMermaid: boolean
  /** The browser modules that rendered pages may refer to. A site's client build bundles each as an entry. */
  readonly browserEntries = new Set<string>()
  /** Imported `.md` files, compiled from the code that Vite handed over. */
  readonly imported = new Map<string, CompiledPage>()
  readonly #createConfig: () => SiteConfig
  /** What is wrong with an extension's settings since their last edit. */
  #settingsFaults: Diagnostic[] = []
  readonly #stores = new Map<string, DiskStore>()
  #salts: CacheSalts | undefined
  #images: Images | undefined
  #content: Content | undefined
  #pageList: PageList | undefined
  #survey: Promise<Survey> | undefined
  #routes: Promise<RouteTable> | undefined
  #extended: { routes: RouteTable; version: number; result: Promise<ExtendedSite> } | undefined

  constructor(vite: ResolvedConfig, options: VoidMarkdownOptions, generated: GeneratedModules) {
    const { root, base, publicDir } = vite
    const { build } = vite.environments.client ?? vite
    const outDir = normalizePath(resolve(root, build.outDir))
    this.vite = vite
    this.kind = detectProjectKind(root, options, vite.plugins)
    this.frameworks = findFrameworks(vite.plugins)
    const extensions = findExtensions(vite.plugins)
    if (extensions[0] && this.kind !== 'site')
      throw plainError(
        `${extensions[0].name} needs a site whose pages voidMarkdown() builds, and ${pagesDirOf(root, options)} holds none. For pages in the root itself, write voidMarkdown({ pages: '.' }).`,
      )
    this.#createConfig = () =>
      createSiteConfig(
        options,
        {
          root,
          componentSuffixes: componentSuffixes(this.frameworks),
          outDir,
          // This is Vite's own default for `emptyOutDir`.
          emptiesOutDir: build.emptyOutDir ?? outDir.startsWith(`${root}/`),
          // A missing public folder is kept in dev, since it may be created while the dev server runs.
          publicDir:
            publicDir && (vite.command !== 'build' || existsSync(publicDir))
              ? normalizePath(publicDir)
              : undefined,
          base,
          assetsDir: build.assetsDir,
          building: vite.command === 'build',
          assetUrl: createAssetUrl(vite),
          locateOption: optionLocator(vite),
          canRead: createReadRule(vite, pagesDirOf(root, options)),
        },
        extensions,
      )

    this.config = this.#createConfig()
    this.generated = generated
    this.components = new ComponentModules(root, this.frameworks, generated)
    this.hasMermaid =
      findPackage('mermaid', root) !== undefined || vite.resolve.alias.some(({ find }) => find === 'mermaid')
  }

  get content(): Content {
    return (this.#content ??= this.#openContent())
  }

  get pageList(): PageList {
    return (this.#pageList ??= new PageList(this.content))
  }

  get images(): Images | undefined {
    return this.config.options.images
      ? (this.#images ??= new Images(this.config, this.#store('images')))
      : undefined
  }

  /** Reads every page once, to find the routes and the pages that may need modules bundled. */
  survey(): Promise<Survey> {
    return (this.#survey ??= surveySite(this.config, this.content, this.hasMermaid))
  }

  async routes(): Promise<RouteTable> {
    if (this.config.building && this.kind === 'site') return (await this.survey()).routes
    this.#routes ??= readRouteTable(
      this.config,
      async (file) => (await this.pageList.summary(file)).frontmatter,
    )
    return (this.content.routes = await this.#routes)
  }

  /** What the extensions make of these routes. They are asked again only once a title or frontmatter has changed. */
  async extended(routes: RouteTable): Promise<ExtendedSite> {
    const { config, pageList } = this
    const version = await pageList.summariesVersion()
    if (this.#extended?.routes !== routes || this.#extended.version !== version)
      this.#extended = { routes, version, result: readExtensions(config, routes, pageList) }
    return this.#extended.result
  }

  /** Makes a `Site` of the current pages. `modules` says how to load code: from the dev server or from the bundles. */
  async site(modules: Pick<SiteParts, 'ids' | 'host' | 'assets'> & { routes?: RouteTable }): Promise<Site> {
    const { config, content, pageList } = this
    const routes = modules.routes ?? (await this.routes())
    const read = await this.extended(routes)
    const extended = { ...read, diagnostics: [...this.#settingsFaults, ...read.diagnostics] }
    const searchCache =
      config.building && config.options.search
        ? { store: this.#store('search'), salt: this.#cacheSalts().packages }
        : undefined
    const { images, imported: documents } = this
    return new Site({
      ...modules,
      config,
      content,
      pageList,
      routes,
      documents,
      extended,
      searchCache,
      images,
    })
  }

  /** The files that extensions read their settings from, and any file in which those settings now have a fault. */
  get settingsFiles(): string[] {
    const atFault = this.#settingsFaults.map(({ file }) => file)
    return [...this.config.extensionParts.flatMap(({ watch }) => watch ?? []), ...atFault]
  }

  /**
   * Sets the extensions up again after an edit in dev. `config` is changed in place, since many objects refer to it.
   */
  readSettingsAgain(changed: string): void {
    const compilerSettings = (): string =>
      JSON.stringify([markdownOptionsOf(this.config), this.config.locales])
    const before = compilerSettings()
    this.#pageList?.forgetAll(this.config.sourcePages.keys())
    try {
      Object.assign(this.config, this.#createConfig())
      this.#settingsFaults = []
    } catch (error) {
      this.#settingsFaults = toDiagnostics(error, changed)
    }
    this.forgetRoutes()
    this.#content?.forgetCompilers()
    if (compilerSettings() !== before) void this.close()
  }

  forgetRoutes(): void {
    this.#routes = undefined
  }

  /** Ends the highlighting threads and saves the caches. The project stays usable: they are opened again on use. */
  async close(): Promise<void> {
    const content = this.#content
    const stores = [...this.#stores.values()]
    this.#content = this.#pageList = this.#survey = this.#images = this.#salts = undefined
    this.#stores.clear()
    await content?.endThreads()
    for (const store of stores) store.close()
  }

  #store(name: string): DiskStore {
    const store = this.#stores.get(name) ?? openStore(`${this.vite.cacheDir}/void-md/${name}`)
    this.#stores.set(name, store)
    return store
  }

  #cacheSalts(): CacheSalts {
    return (this.#salts ??= cacheSalts(this.config, this.hasMermaid))
  }

  #openContent(): Content {
    const diagrams = this.hasMermaid
    if (!this.config.building || this.kind !== 'site')
      return new Content(this.config, { blocks: { store: memoryStore(), salt: '' }, threads: 0, diagrams })
    const threads = threadSetting()
    const salts = this.#cacheSalts()
    const open = (name: string, salt: string | undefined): SaltedStore | undefined =>
      salt === undefined ? undefined : { store: this.#store(name), salt }
    return new Content(this.config, {
      pages: open('pages', salts.pages),
      blocks: open('code', salts.blocks),
      threads,
      diagrams,
    })
  }
}

export type GetProject = (source: Environment | ResolvedConfig) => Project

function threadSetting(): number | undefined {
  const setting = process.env.VOID_MD_THREADS
  if (!setting) return undefined
  if (/^\d+$/.test(setting)) return Number(setting)
  throw new Error(`VOID_MD_THREADS is "${setting}", but must be a whole number.`)
}
