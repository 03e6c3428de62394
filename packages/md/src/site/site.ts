import type { Content } from '../content/content.ts'
import type { PageList } from '../content/page-list.ts'
import { routeUrl } from '../islands/route.ts'
import type { Assets } from '../links/assets.ts'
import type { Images } from '../links/images/images.ts'
import { Links } from '../links/links.ts'
import type { KnownUrls } from '../links/url-resolver.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import type { CompiledPage } from '../model/page.ts'
import { isDraft } from '../model/visibility.ts'
import type { Output } from '../outputs/output.ts'
import { Handler, type GetPage, type Manifest, type PageRequest } from '../render/http/handler.ts'
import { prerenderData, type LoaderResult } from '../render/http/loader.ts'
import { createRedirects, type SiteRedirects } from '../render/http/route-rules.ts'
import type { ModuleHost, ModuleIds } from '../render/modules.ts'
import { renderPage, type RenderedPage } from '../render/page/render-page.ts'
import { withPolicyTag } from '../render/shell.ts'
import type { RenderSources } from '../render/sources.ts'
import { isTranslation, type Target } from '../routing/dynamic-routes.ts'
import type { Moved, Redirects } from '../routing/redirects.ts'
import { isStatusPage, type RouteTable } from '../routing/routes.ts'
import type { IndexCache } from '../search/indexing/index-part.ts'
import { isMarkdownPath } from '../util/url.ts'
import type { SiteConfig } from './config.ts'
import { createOutputs } from './outputs.ts'
import { PagePaths } from './page-paths.ts'
import { isIndexedPage } from './page-visibility.ts'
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

/** Renders and checks a site. It caches paths and links, so dev makes a new `Site` for each request. */
export class Site {
  readonly parts: SiteParts
  readonly paths: PagePaths
  readonly outputs: Output[]
  readonly links: Links
  readonly redirects: Redirects
  readonly resolveRedirect: SiteRedirects['resolveRedirect']
  readonly resolveRespelling: SiteRedirects['resolveRespelling']
  readonly manifest: Manifest<RenderedPage>
  readonly sources: RenderSources

  constructor(parts: SiteParts) {
    const { config, routes, content, assets, host } = parts
    this.parts = parts
    this.paths = new PagePaths(routes, host)
    this.outputs = createOutputs(config, content, routes, parts.searchCache)
    const hasPage = (path: string): boolean => this.paths.known(path) !== undefined
    const isGenerated = (name: string): boolean => this.outputs.some((output) => output.owns(name))
    const { redirects, resolveRedirect, resolveRespelling } = createRedirects(
      { ...config, redirects: [...config.redirects, ...(parts.extended?.redirects ?? [])] },
      {
        hasPage,
        // An output may own a name that it never writes, as the sitemap owns `sitemap-2.xml`. So a rule whose source is
        // exactly such a name wins over the output, and a pattern does not.
        hasFile: (path) =>
          hasPublicFile(path, config) || (isGenerated(path.slice(1)) && !this.redirects.ruleFor(path)?.path),
        matchOnDemand: (path) => this.paths.knownOnDemand(path),
      },
    )
    this.redirects = redirects
    this.resolveRedirect = resolveRedirect
    this.resolveRespelling = resolveRespelling
    // A route that fails to list its paths reports that when it is requested. For links, it has no pages.
    const findQuietly = (path: string): Promise<Target | undefined> =>
      this.paths.find(path).catch(() => undefined)
    const known: KnownUrls = {
      routes,
      hasPage,
      findOnDemandPattern: (path) => this.paths.knownOnDemand(path)?.page.pattern,
      list: config.building
        ? undefined
        : async (path) => void ((await findQuietly(path)) ?? (await this.#findRedirect(path))),
      findRedirect: (path) => redirects.resolve(path),
      readIds: config.options.slugify === 'vitepress' ? (path) => this.#readIds(path) : undefined,
      isGenerated,
    }
    this.links = new Links(config, known, assets, parts.images)
    this.sources = {
      ...parts,
      frameData: parts.extended?.frameData,
      marks: parts.extended?.marks,
      links: this.links,
      hasPage: async (path) => (await findQuietly(path)) !== undefined || this.#isTranslatedOnDemand(path),
      isIndexed: async (path) => {
        const target = this.paths.known(path)
        return !target || isIndexedPage(parts, target)
      },
    }
    this.manifest = {
      urls: config,
      findPage: async (path) => this.pageOf(await this.paths.find(path)),
      findRespelling: resolveRespelling,
      findRedirect: (path) => this.#findRedirect(path),
      findOnDemandRoute: async (segments) => this.pageOf(await this.paths.findOnDemand(segments)),
    }
  }

  /** Whether a page or a public file has this path. */
  exists(path: string): boolean {
    return this.paths.known(path) !== undefined || hasPublicFile(path, this.parts.config)
  }

  /** The diagnostics that are known before any page is rendered. */
  get diagnostics(): Diagnostic[] {
    const { config, routes, extended } = this.parts
    return [
      ...config.skippedRedirects,
      ...routes.diagnostics,
      ...(extended?.diagnostics ?? []),
      ...checkAlternates(config),
    ]
  }

  /** The routes of all pages except the 404 and 500 pages. */
  async pagePaths(): Promise<string[]> {
    // Errors in listing the paths are reported when the site is rendered.
    const targets = await this.paths.all(() => {})
    return targets.flatMap(({ path }) => (isStatusPage(path, this.parts.config) ? [] : path))
  }

  async #findRedirect(path: string): Promise<Moved | undefined> {
    if (!this.redirects.mayTake(path)) return undefined
    // The redirect may lead to a page of a dynamic route, so all of those must be listed first.
    await this.pagePaths()
    return this.resolveRedirect(path)
  }

  /** The function with which a handler renders the target. */
  pageOf(target: Target | undefined): GetPage<RenderedPage> | undefined {
    return target && ((asked) => this.#answer(target, asked))
  }

  /** Renders a page as a visitor gets it: by its URL, through the handler. An on-demand page gets a dry run. */
  async visit(target: Target): Promise<RenderedPage> {
    if (await this.paths.isOnDemand(target.page)) return this.#render(target, undefined)
    const { path } = target
    const { config } = this.parts
    const url = new URL(routeUrl(path, config), config.options.site ?? 'http://localhost').href
    const answer = await new Handler(this.manifest).answer({ url, env: process.env })
    if (!answer || !('page' in answer) || answer.page.path !== path)
      throw new Error(`${url} does not lead to this page.`)
    return answer.page
  }

  /** Adds the links of imported `.md` files to the link check, and returns the diagnostics from compiling them. */
  async checkDocuments(): Promise<Diagnostic[]> {
    // Drafts are skipped, since a list of posts may import every file and then leave the drafts out.
    const documents = [...this.parts.documents.values()].filter(
      ({ frontmatter }) => !isDraft(frontmatter, this.parts.config),
    )
    for (const { body } of documents) await this.links.checkDocument(body)
    return documents.flatMap(({ diagnostics }) => diagnostics)
  }

  async #readIds(path: string): Promise<string[]> {
    const file = this.paths.known(path)?.page.file
    if (!file || !isMarkdownPath(file)) return []
    // If the page does not compile, the error is reported when it is rendered.
    return (await this.parts.content.compile(file).catch(() => undefined))?.ids ?? []
  }

  #isTranslatedOnDemand(path: string): boolean {
    const target = this.paths.knownOnDemand(path)
    return target !== undefined && isTranslation(target, this.parts.config.locales)
  }

  async #answer(target: Target, asked: PageRequest): Promise<RenderedPage | Response> {
    if (await this.paths.isOnDemand(target.page)) {
      const { answerOnDemand } = await import('../render/http/on-demand.ts')
      return answerOnDemand(this.sources, target, asked, (data) => this.#render(target, data))
    }
    const page = await this.#render(target, await prerenderData(this.sources, target, asked))
    return Object.assign(page, { html: await withPolicyTag(page.html, this.parts.config) })
  }

  async #render(target: Target, loaderResult: LoaderResult | undefined): Promise<RenderedPage> {
    const page = await renderPage(this.sources, target, loaderResult)
    if (page.anchors) this.links.check.addPage(page.path, page.anchors)
    return page
  }
}

function checkAlternates({ options, locales, locateOption }: SiteConfig): Diagnostic[] {
  if (options.site || locales.length < 2) return []
  const message =
    'The `hreflang` links between translations are paths, and search engines read only full URLs.'
  const hint = "Set the option `site` to the site's origin."
  return [createDiagnostic('note', 'no-site-origin', message, locateOption('locales'), hint)]
}
