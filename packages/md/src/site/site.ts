import { Content } from '../content/content.ts'
import { isDraft } from '../content/drafts.ts'
import { PageList } from '../content/page-list.ts'
import { routeUrl } from '../islands/route.ts'
import { Assets } from '../links/assets.ts'
import type { Images } from '../links/images/images.ts'
import { Links } from '../links/links.ts'
import type { KnownUrls } from '../links/url-resolver.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { CompiledPage } from '../model/page.ts'
import type { Output } from '../outputs/output.ts'
import { Handler, type GetPage, type Manifest, type PageRequest } from '../render/http/handler.ts'
import { prerenderData, type LoaderResult } from '../render/http/loader.ts'
import type { ModuleHost, ModuleIds } from '../render/modules.ts'
import { renderPage, type RenderedPage } from '../render/page/render-page.ts'
import { withPolicyTag } from '../render/shell.ts'
import type { RenderSources } from '../render/sources.ts'
import { isTranslation, type Target } from '../routing/dynamic-routes.ts'
import { movedTo, Redirects, type Moved } from '../routing/redirects.ts'
import { isStatusPage, RouteTable } from '../routing/routes.ts'
import type { IndexCache } from '../search/indexing/index-part.ts'
import { isMarkdownPath } from '../util/url.ts'
import type { SiteConfig } from './config.ts'
import { createOutputs } from './outputs.ts'
import { PagePaths } from './page-paths.ts'
import { hasPublicFile, type ExtendedSite } from './read-extensions.ts'

export interface SiteParts {
  config: SiteConfig
  routes: RouteTable
  content: Content
  pageList: PageList
  assets: Assets
  ids: ModuleIds
  host: ModuleHost
  /** The `.md` files that layouts and components import. */
  documents: ReadonlyMap<string, CompiledPage>
  extended?: ExtendedSite
  searchCache?: IndexCache
  images?: Images
}

/** One state of a site, for dev and for a build alike. A build has one; dev makes a new one for each request. */
export class Site {
  readonly parts: SiteParts
  readonly paths: PagePaths
  readonly outputs: Output[]
  readonly links: Links
  readonly redirects: Redirects
  readonly manifest: Manifest<RenderedPage>
  readonly sources: RenderSources

  constructor(parts: SiteParts) {
    const { config, routes, content, assets, host } = parts
    this.parts = parts
    this.paths = new PagePaths(routes, host)
    this.outputs = createOutputs(config, content, routes, parts.searchCache)
    this.redirects = new Redirects(
      { ...config, redirects: [...config.redirects, ...(parts.extended?.redirects ?? [])] },
      // A route that fits any path must not take those of the rules.
      (path) =>
        this.exists(path) || (!this.redirects.ruleFor(path) && this.paths.knownOpen(path) !== undefined),
    )
    const known: KnownUrls = {
      routes,
      hasPage: (path) => this.paths.known(path) !== undefined,
      openRouteOf: (path) => this.paths.knownOpen(path)?.page.pattern,
      // A route that fails to list its paths says so where it is asked for. To a link, it has none.
      list: config.building
        ? undefined
        : async (path) =>
            void ((await this.paths.find(path).catch(() => {})) ?? (await this.#findRedirect(path))),
      redirectOf: (path) => this.redirects.resolve(path),
      idsOf: config.options.slugify === 'vitepress' ? (path) => this.#idsOf(path) : undefined,
      isGenerated: (name) => this.outputs.some((output) => output.owns(name)),
    }
    this.links = new Links(config, known, assets, parts.images)
    this.sources = {
      ...parts,
      frameData: parts.extended?.frameData,
      links: this.links,
      hasPage: async (path) =>
        Boolean((await this.paths.find(path).catch(() => {})) ?? this.#openTranslation(path)),
    }
    this.manifest = {
      urls: config,
      findPage: async (path) => this.pageOf(await this.paths.find(path)),
      findRedirect: (path) => this.#findRedirect(path),
      findOpenRoute: async (segments) => this.pageOf(await this.paths.findOpen(segments)),
    }
  }

  /** Whether a page or a public file has this path. */
  exists(path: string): boolean {
    return this.paths.known(path) !== undefined || hasPublicFile(path, this.parts.config)
  }

  /** What is known before any page is rendered. */
  get diagnostics(): Diagnostic[] {
    return [...this.parts.routes.diagnostics, ...(this.parts.extended?.diagnostics ?? [])]
  }

  /** The routes of all pages but those for faults. */
  async pagePaths(): Promise<string[]> {
    // Their faults are reported where the pages are rendered.
    const targets = await this.paths.all(() => {})
    return targets.flatMap(({ path }) => (isStatusPage(path, this.parts.config) ? [] : path))
  }

  redirectOf(path: string): Moved | undefined {
    const redirect = this.redirects.resolve(path)
    return (
      redirect &&
      movedTo(redirect, this.parts.config, (page) =>
        Boolean(this.paths.known(page) ?? this.paths.knownOpen(page)),
      )
    )
  }

  async #findRedirect(path: string): Promise<Moved | undefined> {
    if (!this.redirects.mayTake(path)) return undefined
    // It may lead to the page of a dynamic route.
    await this.pagePaths()
    return this.redirectOf(path)
  }

  /** How a handler gets the page, if there is one. */
  pageOf(target: Target | undefined): GetPage<RenderedPage> | undefined {
    return target && ((asked) => this.#answer(target, asked))
  }

  /** Renders a page as a visitor gets it: by its URL, through the handler. One that needs a request is rehearsed. */
  async visit(target: Target): Promise<RenderedPage> {
    if (await this.paths.isOnDemand(target.page)) return this.#render(target, undefined)
    const { path } = target
    const { config } = this.parts
    const url = new URL(routeUrl(path, config), config.options.site ?? 'http://localhost').href
    const answer = await new Handler(this.manifest).answer({ url, env: process.env })
    if (answer?.type !== 'page' || answer.page.path !== path)
      throw new Error(`${url} does not lead to this page.`)
    return answer.page
  }

  /** Has the links of the imported documents checked, and gives what compiling them found. */
  async checkDocuments(): Promise<Diagnostic[]> {
    // A list of posts may import the drafts too, and then skip them.
    const documents = [...this.parts.documents.values()].filter(({ frontmatter }) => !isDraft(frontmatter))
    for (const { body } of documents) await this.links.checkDocument(body)
    return documents.flatMap(({ diagnostics }) => diagnostics)
  }

  async #idsOf(path: string): Promise<string[]> {
    const file = this.paths.known(path)?.page.file
    if (!file || !isMarkdownPath(file)) return []
    // A page that does not compile says so when it is rendered.
    return (await this.parts.content.compile(file).catch(() => undefined))?.ids ?? []
  }

  #openTranslation(path: string): Target | undefined {
    const target = this.paths.knownOpen(path)
    return target && isTranslation(target, this.parts.config.locales) ? target : undefined
  }

  async #answer(target: Target, asked: PageRequest): Promise<RenderedPage | Response> {
    if (await this.paths.isOnDemand(target.page)) {
      const { answerOnDemand } = await import('../render/http/on-demand.ts')
      return answerOnDemand(this.sources, target, asked, (served) => this.#render(target, served))
    }
    const page = await this.#render(target, await prerenderData(this.sources, target, asked))
    return Object.assign(page, { html: await withPolicyTag(page.html, this.parts.config) })
  }

  async #render(target: Target, served: LoaderResult | undefined): Promise<RenderedPage> {
    const page = await renderPage(this.sources, target, served)
    if (page.anchors) this.links.check.addPage(page.path, page.anchors)
    return page
  }
}
