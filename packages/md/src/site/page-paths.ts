import { toDiagnostics, type Diagnostic } from '../model/diagnostic.ts'
import { isOnDemand, listTargets } from '../render/http/loader.ts'
import type { ModuleHost } from '../render/modules.ts'
import { matchRoutes, unlistedRoute, type Target } from '../routing/dynamic-routes.ts'
import { addLocale } from '../routing/locales.ts'
import {
  duplicateRoute,
  isNotFoundPage,
  NOT_FOUND_PATH,
  outputFile,
  RouteTable,
  type PageFile,
} from '../routing/routes.ts'
import { memoize } from '../util/memoize.ts'

/** Which page has which path. A dynamic route is asked for its paths when they are first needed, and only once. */
export class PagePaths {
  readonly #routes: RouteTable
  readonly #host: ModuleHost
  readonly #dynamic: PageFile[]
  readonly #listings = new Map<PageFile, Promise<Target[] | undefined>>()
  readonly #listed = new Map<string, Target>()
  readonly #onDemand = new Set<PageFile>()
  /** Once for a route, however many paths it has, since this parses its server file. */
  readonly #asksForServer = memoize((page: PageFile) => isOnDemand(this.#host, page))

  constructor(routes: RouteTable, host: ModuleHost) {
    this.#routes = routes
    this.#host = host
    this.#dynamic = routes.pages.filter(({ dynamic }) => dynamic)
  }

  /** Among the static routes, and the dynamic ones that have been asked. */
  known(path: string): Target | undefined {
    // A locale without a 404 page of its own gets the site's, in its own frame.
    const page =
      this.#routes.byPattern(path) ??
      (isNotFoundPage(path, this.#routes.locales) ? this.#routes.byPattern(NOT_FOUND_PATH) : undefined)
    return page && !page.dynamic ? { page, path, params: {} } : this.#listed.get(path)
  }

  /** The page that a build writes for this path. It rejects if a route that fits the path fails to list its own. */
  async find(path: string): Promise<Target | undefined> {
    for (const { page } of matchRoutes(this.#dynamic, path)) if (!this.known(path)) await this.#list(page)
    return this.known(path)
  }

  /** The pages that have been found to be rendered on demand. After `all`, that is all of them. */
  get onDemand(): PageFile[] {
    return this.#routes.pages.filter((page) => this.#onDemand.has(page))
  }

  /** It rejects if the page's server file cannot be loaded. */
  async isOnDemand(page: PageFile): Promise<boolean> {
    if (this.#routes.hasServer && (await this.#asksForServer(page))) this.#onDemand.add(page)
    return this.#onDemand.has(page)
  }

  /** Among the dynamic routes that have been asked: one that fits, and is rendered on demand. */
  knownOpen(path: string | string[]): Target | undefined {
    return matchRoutes(this.#dynamic, path).find(({ page }) => this.#onDemand.has(page))
  }

  async findOpen(segments: string[]): Promise<Target | undefined> {
    for (const { page } of matchRoutes(this.#dynamic, segments)) await this.#list(page)
    return this.knownOpen(segments)
  }

  /** A dynamic route that fits the path and has no list. Dev serves it, although a build would not. */
  async findUnlisted(path: string): Promise<Target | undefined> {
    for (const match of matchRoutes(this.#dynamic, path)) if (!(await this.#list(match.page))) return match
    return undefined
  }

  /** Every page of the site that has a path of its own, in the order of their paths. */
  async all(report: (diagnostic: Diagnostic) => void): Promise<Target[]> {
    const byOutput = new Map<string, Target>()
    const add = (target: Target): void => {
      const name = outputFile(target.path, false)
      const other = byOutput.get(name)
      if (other) report(duplicateRoute(target.path, other.page.file, target.page.file))
      else byOutput.set(name, target)
    }
    for (const page of this.#routes.pages) {
      if (page.dynamic) continue
      add({ page, path: page.pattern, params: {} })
      // A server file that cannot be loaded says so when its page is rendered.
      if (page.loaderFile) await this.isOnDemand(page).catch(() => {})
    }
    for (const locale of this.#routes.locales) {
      const notFound = this.known(addLocale(NOT_FOUND_PATH, locale))
      if (notFound && notFound.page.pattern !== notFound.path) add(notFound)
    }
    for (const page of this.#dynamic) {
      try {
        const targets = await this.#list(page)
        if (targets) targets.forEach(add)
        else report(unlistedRoute(page))
      } catch (error) {
        toDiagnostics(error, page.file).forEach(report)
      }
    }

    return [...byOutput.values()].sort((a, b) => (a.path < b.path ? -1 : 1))
  }

  #list(page: PageFile): Promise<Target[] | undefined> {
    const listing =
      this.#listings.get(page) ??
      this.isOnDemand(page).then(async (isOpen) => {
        const targets = isOpen ? [] : await listTargets(this.#host, page)
        for (const target of targets ?? [])
          if (!this.#listed.has(target.path)) this.#listed.set(target.path, target)
        return targets
      })
    this.#listings.set(page, listing)
    return listing
  }
}
