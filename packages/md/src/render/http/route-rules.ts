// The routing rules that dev, a build and the built server must agree on.
import type { Target } from '../../routing/dynamic-routes.ts'
import type { Locale } from '../../routing/locales.ts'
import { movedTo, Redirects, type Moved } from '../../routing/redirects.ts'
import { isNotFoundPage, NOT_FOUND_PATH, type PageFile } from '../../routing/routes.ts'
import type { RenderConfig } from '../config.ts'

/** The page whose route is exactly `path`. A locale without a 404 page of its own gets the site's. */
export function findFixedRoute(
  path: string,
  locales: readonly Locale[],
  byPattern: (pattern: string) => PageFile | undefined,
): Target | undefined {
  const page = byPattern(path) ?? (isNotFoundPage(path, locales) ? byPattern(NOT_FOUND_PATH) : undefined)
  return page && !page.dynamic ? { page, path, params: {} } : undefined
}

interface SitePaths {
  hasPage(path: string): boolean
  /** Absent on the built server, which does not know the public folder. */
  hasPublicFile?(path: string): boolean
  /** The dynamic route that matches the path and is rendered on demand. */
  matchOnDemand(path: string): Target | undefined
}

/** A page or a public file wins over a redirect rule. A rule wins over an on-demand route, which may match any path. */
export function createRedirects(
  config: RenderConfig,
  { hasPage, hasPublicFile, matchOnDemand }: SitePaths,
): { redirects: Redirects; resolveRedirect(path: string): Moved | undefined } {
  const exists = (path: string): boolean =>
    hasPage(path) || hasPublicFile?.(path) || (!redirects.ruleFor(path) && matchOnDemand(path) !== undefined)
  const redirects: Redirects = new Redirects(config, exists)
  const resolveRedirect = (path: string): Moved | undefined => {
    const redirect = redirects.resolve(path)
    return redirect && movedTo(redirect, config, (to) => hasPage(to) || matchOnDemand(to) !== undefined)
  }
  return { redirects, resolveRedirect }
}
