// Tells the handler which pages, files and redirects the built server has.
import type { GetPage, HtmlPage, Manifest, Visit } from '../render/http/handler.ts'
import { answerOnDemand } from '../render/http/on-demand.ts'
import { createRedirects, findFixedRoute } from '../render/http/route-rules.ts'
import { composePage } from '../render/page/compose-page.ts'
import { isTranslation, matchRoutes, type Target } from '../routing/dynamic-routes.ts'
import { filesForPath, pageFile } from '../routing/routes.ts'
import { builtSources, type BuiltSite, type ModuleLoaders } from './built-site.ts'
import { boundFiles, type FileSource } from './files.ts'

const CACHE_FOR_EVER = 'public, max-age=31536000, immutable'

export function serverManifest(
  site: BuiltSite,
  modules: ModuleLoaders,
  files?: FileSource,
): Manifest<HtmlPage> {
  const { staticPaths, statusPages, redirectFiles, otherFiles, hashedFolder } = site
  const fixed = new Map(site.pages.flatMap((page) => (page.dynamic ? [] : [[page.pattern, page] as const])))
  const dynamic = site.pages.filter((page) => page.dynamic)
  const isListed = (path: string): boolean => staticPaths.has(path) || fixed.has(path)
  const matchOnDemand = (path: string | string[]): Target | undefined => matchRoutes(dynamic, path)[0]
  const sources = builtSources(site, modules, (path) => isListed(path) || isTranslated(path))
  const { config } = sources
  const hasFile = (path: string): boolean => filesForPath(path).some((name) => otherFiles.has(name))
  const { resolveRedirect, resolveRespelling } = createRedirects(config, {
    hasPage: isListed,
    hasFile,
    matchOnDemand,
  })

  function isTranslated(path: string): boolean {
    const target = matchOnDemand(path)
    return target !== undefined && isTranslation(target, config.locales)
  }

  function pageGetter(target: Target | undefined): GetPage<HtmlPage> | undefined {
    return (
      target &&
      ((asked) => answerOnDemand(sources, target, asked, (data) => composePage(sources, target, data)))
    )
  }

  async function file(name: string, visit: Visit, isKnown: boolean): Promise<Response | undefined> {
    const response = visit.request && (await (files ?? boundFiles(visit))(name, visit.request, isKnown))
    if (hashedFolder && name.startsWith(`${hashedFolder}/`))
      response?.headers.set('Cache-Control', CACHE_FOR_EVER)
    return response
  }

  return {
    urls: config,
    async findPage(path) {
      const html = statusPages.get(path)
      if (html !== undefined) return async () => ({ html })
      if (staticPaths.has(path))
        return async (asked) => (await file(pageFile(path, config), asked, true)) ?? asked.notFound()
      return pageGetter(findFixedRoute(path, config.locales, (pattern) => fixed.get(pattern)))
    },
    findRespelling: resolveRespelling,
    findFile: async (name, visit) =>
      redirectFiles.has(name) ? undefined : file(name, visit, otherFiles.has(name)),
    findRedirect: async (path) => resolveRedirect(path),
    findOnDemandRoute: async (segments) => pageGetter(matchOnDemand(segments)),
  }
}
