// The routing rules that dev, a build and the built server must agree on.
import { isFolderRoute } from '../../islands/route.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import type { Locale } from '../../routing/locales.ts'
import { withEnding, type Ending } from '../../routing/redirect-rules.ts'
import { movedTo, Redirects, type Moved } from '../../routing/redirects.ts'
import { isNotFoundPage, NOT_FOUND_PATH, pageFile, type PageFile } from '../../routing/routes.ts'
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
  /** Whether a file other than a page answers for the path. */
  hasFile(path: string): boolean
  /** The dynamic route that matches the path and is rendered on demand. */
  matchOnDemand(path: string): Target | undefined
}

export interface SiteRedirects {
  redirects: Redirects
  resolveRedirect(path: string): Moved | undefined
  /** For a page's route: the redirect that a rule gives to another spelling of its URL. */
  resolveRespelling(path: string, ending: Ending): Moved | undefined
}

/** A page or a file wins over a redirect rule. A rule wins over an on-demand route, which may match any path. */
export function createRedirects(
  config: RenderConfig,
  { hasPage, hasFile, matchOnDemand }: SitePaths,
): SiteRedirects {
  const exists = (path: string): boolean =>
    hasPage(path) || hasFile(path) || (!redirects.ruleFor(path) && matchOnDemand(path) !== undefined)
  const isPage = (path: string): boolean => hasPage(path) || matchOnDemand(path) !== undefined
  const redirects: Redirects = new Redirects(config, exists)
  return {
    redirects,
    resolveRedirect(path) {
      const redirect = redirects.resolve(path)
      return redirect && movedTo(redirect, config, isPage)
    },
    resolveRespelling(path, ending) {
      const redirect = redirects.respell(path, ending)
      if (!redirect) return undefined
      // Hosts serve a page at its own URL and at its file's name, so a redirect from either of those could loop.
      const own = [withEnding(path, isFolderRoute(path, config) ? '/' : ''), `/${pageFile(path, config)}`]
      return own.includes(withEnding(path, ending)) ? undefined : movedTo(redirect, config, isPage)
    },
  }
}
