import type { Connect, ViteDevServer } from 'vite'
import { atOrigins } from '../../content/source-pages.ts'
import { renderAttributes } from '../../html/escape.ts'
import { Assets } from '../../links/assets.ts'
import {
  ManyErrors,
  MarkdownError,
  splitNotes,
  toDiagnostics,
  type Diagnostic,
} from '../../model/diagnostic.ts'
import type { OutputSink } from '../../outputs/output.ts'
import { Handler, type GetPage } from '../../render/http/handler.ts'
import type { ModuleHost } from '../../render/modules.ts'
import type { RenderedPage } from '../../render/page/render-page.ts'
import { unlistedRoute } from '../../routing/dynamic-routes.ts'
import { sendFile } from '../../server/node/send-file.ts'
import { loaderEnv } from '../../server/node/visitor.ts'
import { checkPageLinks } from '../../site/check-page.ts'
import { checkRedirects } from '../../site/redirect-check.ts'
import { renderSite } from '../../site/render-site.ts'
import { Site } from '../../site/site.ts'
import { formatReport, sortDiagnostics } from '../../system/report.ts'
import type { Project } from '../project/project.ts'
import { readHtmlFile } from '../serve/html-files.ts'
import { createMiddleware } from '../serve/middleware.ts'
import { errorResponse } from './error-page.ts'
import type { FirstPage } from './first-page.ts'
import { createDevHost } from './module-host.ts'

type Files = Map<string, string | Uint8Array>

/** Answers the dev server's requests for a site, and keeps its assets, watched files and warnings between them. */
export class DevSite {
  /** The tags that load the dev client. Error and 404 pages get them, to turn into the real page once it exists. */
  readonly #clientTags: string
  readonly #assets: Assets
  readonly #host: ModuleHost
  readonly #server: ViteDevServer
  readonly #project: Project
  /** The files outside the module graph that pages have read. */
  readonly #watched = new Set<string>()
  readonly #lastWarnings = new Map<string, string>()
  readonly #outputFiles = new Map<number, Promise<Files>>()

  constructor(server: ViteDevServer, project: Project) {
    this.#server = server
    this.#project = project
    this.#assets = new Assets(project.config)
    this.#host = createDevHost(server, project)
    this.#clientTags = this.#host
      .firstScripts(false)
      .map((src) => `<script${renderAttributes({ type: 'module', src })}></script>`)
      .join('')
  }

  /** Drops what a change to `file` has made stale, and returns whether a page had read that file. */
  forget(file: string): boolean {
    this.#outputFiles.clear()
    return this.#assets.forget(file) || this.#watched.has(file)
  }

  /** Answers requests at one stage: before Vite's own middlewares, after them, or last of all with the 404 page. */
  middleware(stage: 'early' | 'late' | 'notFound', firstPage: FirstPage): Connect.NextHandleFunction {
    const method = stage === 'notFound' ? 'notFound' : 'match'
    return createMiddleware((request, incoming) => {
      const answer = (stage === 'early' ? this.#earlyHandler() : this.#lateHandler()).then((handler) =>
        handler[method](request, { env: loaderEnv(process.env, incoming) }),
      )
      firstPage.noteRequest(answer)
      return answer.catch((error: unknown) =>
        errorResponse(error, this.#server, this.#project.config, this.#clientTags),
      )
    }, this.#server.config.server.headers)
  }

  /** Runs before Vite's own middlewares, so that a page wins over a source file of the same name. */
  async #earlyHandler(): Promise<Handler<RenderedPage>> {
    const site = await this.#site()
    return new Handler({
      urls: site.manifest.urls,
      // `known()` has no dynamic routes yet. They come after Vite, whose own URLs a rest parameter would swallow.
      findPage: async (path) => this.#watching(site, site.pageOf(site.paths.known(path))),
      findRespelling: site.resolveRespelling,
      findFile: (name, { request }) => this.#publishedFile(site, name, request),
    })
  }

  /** Answers the requests that Vite has passed on. */
  async #lateHandler(): Promise<Handler<RenderedPage>> {
    const site = await this.#site()
    if (site.parts.routes.pages.length === 0) this.#warn('routes', site.parts.routes.diagnostics)
    return new Handler({
      urls: site.manifest.urls,
      findPage: async (path) => this.#watching(site, await site.manifest.findPage(path)),
      findRespelling: site.resolveRespelling,
      findUnlistedPage: async (path) => {
        const target = await site.paths.findUnlisted(path)
        if (target) this.#warn(`unlisted:${target.page.file}`, [unlistedRoute(target.page)])
        return this.#watching(site, site.pageOf(target))
      },
      findFile: async (name) => readHtmlFile(this.#project.config.publicDir, name),
      findRedirect: site.manifest.findRedirect,
      findOnDemandRoute: async (segments) =>
        this.#watching(site, await site.manifest.findOnDemandRoute?.(segments)),
      fallbackHead: this.#clientTags,
    })
  }

  #site(): Promise<Site> {
    const ids = this.#project.components.ids((source, importer) =>
      this.#server.environments.ssr.pluginContainer.resolveId(source, importer),
    )
    return this.#project.site({ ids, host: this.#host, assets: this.#assets })
  }

  /** Wraps `getPage`, so that it also watches the files that the page read and prints the page's warnings. */
  #watching(site: Site, getPage: GetPage<RenderedPage> | undefined): GetPage<RenderedPage> | undefined {
    if (!getPage) return undefined
    return async (asked) => {
      const [first, ...others] = site.diagnostics.filter(({ severity }) => severity === 'error')
      if (first) throw new ManyErrors(first, others)

      try {
        const page = await getPage(asked)
        if (page instanceof Response) return page
        this.#watch(page.dependencies)
        // Warnings wait until after the response, since checking links and finding suggestions take time.
        setImmediate(() => {
          this.#report(site, page).catch((error: unknown) =>
            this.#warn(page.file, toDiagnostics(error, page.file)),
          )
        })
        return page
      } catch (error) {
        if (error instanceof MarkdownError) this.#watch([error.file, ...error.dependencies])
        throw error
      } finally {
        this.#watch(this.#project.pageList.dependencies())
      }
    }
  }

  async #report(site: Site, page: RenderedPage): Promise<void> {
    this.#warn('routes', site.diagnostics)
    this.#warn(page.file, [...page.warnings, ...(await checkPageLinks(site, page))])
    if (site.redirects.rules.length > 0) this.#warn('redirects', checkRedirects(site, await site.pagePaths()))
    const forDocuments = new Site(site.parts)
    this.#warn('documents', [
      ...(await forDocuments.checkDocuments()),
      ...(await checkPageLinks(forDocuments)),
    ])
    this.#watch(this.#project.pageList.dependencies())
  }

  /** An asset of a page, or an output such as the sitemap, which is made when first requested. */
  async #publishedFile(
    site: Site,
    name: string,
    request?: Request,
  ): Promise<string | Uint8Array | Response | undefined> {
    const asset = this.#assets.all.get(name)
    if (asset && 'file' in asset) return request && sendFile(request, asset.file)
    if (asset && 'text' in asset) return asset.text
    if (asset && 'make' in asset) return asset.make()
    const index = site.outputs.findIndex((output) => output.owns(name))
    if (index < 0) return undefined
    const run = async (): Promise<Files> => {
      const files: Files = new Map()
      // Each page reports its faults when it is opened.
      const sink: OutputSink = { write: (path, content) => files.set(path, content), report: () => {} }
      await renderSite(site, site.outputs.slice(index, index + 1), sink)
      return files
    }
    const files = this.#outputFiles.get(index) ?? run()
    this.#outputFiles.set(index, files)
    return (await files).get(name)
  }

  #watch(files: string[]): void {
    for (const file of files) {
      if (!this.#watched.has(file) && !file.startsWith(`${this.#project.config.root}/`))
        this.#server.watcher.add(file)
      this.#watched.add(file)
    }
  }

  /** Prints warnings unless they are the same as last time for this key, so that a reload does not repeat them. */
  #warn(key: string, found: Diagnostic[]): void {
    const warnings = atOrigins(splitNotes(found).diagnostics, this.#project.config)
    const summary = warnings.map(({ message }) => message).join()
    if (summary && summary !== this.#lastWarnings.get(key))
      this.#server.config.logger.warn(formatReport(sortDiagnostics(warnings), this.#project.config.root))
    this.#lastWarnings.set(key, summary)
  }
}
