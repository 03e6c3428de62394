// What each URL of a built site with a server gives.
import type { GetPage, HtmlPage, Manifest, Visit } from '../render/http/handler.ts'
import { answerOnDemand } from '../render/http/on-demand.ts'
import { composePage } from '../render/page/compose-page.ts'
import { isTranslation, matchRoutes, type Target } from '../routing/dynamic-routes.ts'
import { movedTo, Redirects } from '../routing/redirects.ts'
import { isNotFoundPage, NOT_FOUND_PATH, pageFile } from '../routing/routes.ts'
import { builtSources, type BuiltSite, type ModuleLoaders } from './built-site.ts'
import { boundFiles, type FileSource } from './files.ts'

const FOR_GOOD = 'public, max-age=31536000, immutable'

export function serverManifest(
  site: BuiltSite,
  modules: ModuleLoaders,
  files?: FileSource,
): Manifest<HtmlPage> {
  const { staticPaths, statusPages, redirectFiles, hashedFolder } = site
  const fixed = new Map(site.pages.flatMap((page) => (page.dynamic ? [] : [[page.pattern, page] as const])))
  const dynamic = site.pages.filter((page) => page.dynamic)
  const isListed = (path: string): boolean => staticPaths.has(path) || fixed.has(path)
  const openRoute = (path: string | string[]): Target | undefined => matchRoutes(dynamic, path)[0]
  const sources = builtSources(site, modules, (path) => {
    if (isListed(path)) return true
    const open = openRoute(path)
    return open !== undefined && isTranslation(open, site.config.locales)
  })
  const { config } = sources
  const redirects: Redirects = new Redirects(
    config,
    (path) => isListed(path) || (!redirects.ruleFor(path) && openRoute(path) !== undefined),
  )

  const pageOf =
    (target: Target): GetPage<HtmlPage> =>
    (asked) =>
      answerOnDemand(sources, target, asked, (served) => composePage(sources, target, served))

  async function file(name: string, visit: Visit, isPage: boolean): Promise<Response | undefined> {
    const response = visit.request && (await (files ?? boundFiles(visit))(name, visit.request, isPage))
    if (hashedFolder && name.startsWith(`${hashedFolder}/`)) response?.headers.set('Cache-Control', FOR_GOOD)
    return response
  }

  return {
    urls: config,
    async findPage(path) {
      const html = statusPages.get(path)
      if (html !== undefined) return async () => ({ html })
      if (staticPaths.has(path))
        return async (asked) => (await file(pageFile(path, config), asked, true)) ?? asked.notFound()
      // A locale without a 404 page of its own gets the site's, in its own frame.
      const page =
        fixed.get(path) ?? (isNotFoundPage(path, config.locales) ? fixed.get(NOT_FOUND_PATH) : undefined)
      return page && pageOf({ page, path, params: {} })
    },
    findFile: async (name, visit) => (redirectFiles.has(name) ? undefined : file(name, visit, false)),
    async findRedirect(path) {
      const redirect = redirects.resolve(path)
      return redirect && movedTo(redirect, config, (to) => isListed(to) || openRoute(to) !== undefined)
    },
    async findOpenRoute(segments) {
      const target = openRoute(segments)
      return target && pageOf(target)
    },
  }
}
