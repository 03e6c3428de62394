import { toDiagnostics, type Diagnostic } from '../model/diagnostic.ts'
import { isOnDemand, listTargets } from '../render/http/loader.ts'
import { findFixedRoute } from '../render/http/route-rules.ts'
import type { ModuleHost } from '../render/modules.ts'
import { matchRoutes, unlistedRoute, type Target } from '../routing/dynamic-routes.ts'
import { addLocale } from '../routing/locales.ts'
import {
  duplicateRoute,
  NOT_FOUND_PATH,
  outputFile,
  type PageFile,
  type RouteTable,
} from '../routing/routes.ts'
import { memoize } from '../util/memoize.ts'

/** Finds the page for a path. A dynamic route's `getPrerenderPaths()` runs once, when its paths are first needed. */
export class PagePaths {
  readonly #routes: RouteTable
  readonly #host: ModuleHost
  readonly #dynamic: PageFile[]
  readonly #listings = new Map<PageFile, Promise<Target[] | undefined>>()
  readonly #listed = new Map<string, Target>()
  readonly #onDemand = new Set<PageFile>()
  /** Memoised because it parses the page's loader file, and one route may have many paths. */
  readonly #checkOnDemand = memoize((page: PageFile) => isOnDemand(this.#host, page))

  constructor(routes: RouteTable, host: ModuleHost) {
    this.#routes = routes
    this.#host = host
    this.#dynamic = routes.pages.filter(({ dynamic }) => dynamic)
  }

  /** Looks among the fixed routes, and the paths that dynamic routes have listed so far. */
  known(path: string): Target | undefined {
    const routes = this.#routes
    return (
      findFixedRoute(path, routes.locales, (pattern) => routes.byPattern(pattern)) ?? this.#listed.get(path)
    )
  }

  /** Like `known`, but first has the matching dynamic routes list their paths. Rejects if one of them fails to. */
  async find(path: string): Promise<Target | undefined> {
    for (const { page } of matchRoutes(this.#dynamic, path)) if (!this.known(path)) await this.#list(page)
    return this.known(path)
  }

  /** The pages that are so far known to be rendered on demand. The list is complete after `all`. */
  get onDemand(): PageFile[] {
    return this.#routes.pages.filter((page) => this.#onDemand.has(page))
  }

  /** Whether the server renders the page, which then joins `onDemand`. Rejects if its loader file cannot be loaded. */
  async isOnDemand(page: PageFile): Promise<boolean> {
    if (this.#routes.hasServer && (await this.#checkOnDemand(page))) this.#onDemand.add(page)
    return this.#onDemand.has(page)
  }

  /** The on-demand route that matches the path, among the dynamic routes that have been loaded so far. */
  knownOnDemand(path: string | string[]): Target | undefined {
    return matchRoutes(this.#dynamic, path).find(({ page }) => this.#onDemand.has(page))
  }

  async findOnDemand(segments: string[]): Promise<Target | undefined> {
    for (const { page } of matchRoutes(this.#dynamic, segments)) await this.#list(page)
    return this.knownOnDemand(segments)
  }

  /** A dynamic route that matches the path but has no `getPrerenderPaths()`. Dev serves it, but a build would not. */
  async findUnlisted(path: string): Promise<Target | undefined> {
    for (const match of matchRoutes(this.#dynamic, path)) if (!(await this.#list(match.page))) return match
    return undefined
  }

  /** Every page with a fixed or listed path, sorted by path. */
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
      // If the loader file cannot be loaded, the error is reported when its page is rendered.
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
      this.isOnDemand(page).then(async (onDemand) => {
        const targets = onDemand ? [] : await listTargets(this.#host, page)
        for (const target of targets ?? [])
          if (!this.#listed.has(target.path)) this.#listed.set(target.path, target)
        return targets
      })
    this.#listings.set(page, listing)
    return listing
  }
}
