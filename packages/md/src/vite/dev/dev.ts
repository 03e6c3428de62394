import type { Plugin, ViteDevServer } from 'vite'
import { realPath } from '../../system/paths.ts'
import type { Project, GetProject } from '../project/project.ts'
import { refuseOtherMethods } from '../serve/middleware.ts'
import { findBrowserImports, type BrowserImport } from './browser-imports.ts'
import { siteScanPlugin } from './dependency-scan.ts'
import { DevSite } from './dev-site.ts'
import { FirstPage } from './first-page.ts'
import { guardMiddleware } from './guard.ts'
import { missingImportsPlugin } from './missing-imports.ts'
import { updatesPlugin, watchSettings } from './updates.ts'

/** Serves a site in dev. */
export function devPlugins(getProject: GetProject): Plugin[] {
  const sites = new WeakMap<Project, DevSite>()
  const firstPage = new FirstPage()
  // The dependency scanner's plugin is made before the dev server exists, so it reads the server from this variable.
  let latest: ViteDevServer | undefined

  async function browserImports(): Promise<BrowserImport[]> {
    await firstPage.served()
    if (!latest) return []
    const { pluginContainer } = latest.environments.ssr
    return findBrowserImports(getProject(latest.config), (source, importer) =>
      pluginContainer.resolveId(source, importer).catch(() => null),
    )
  }

  const pages: Plugin = {
    name: 'void-md:dev',
    apply: 'serve',
    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [siteScanPlugin(browserImports)] } } }),
    configureServer(server) {
      const project = getProject(server.config)
      if (project.kind !== 'site') return undefined
      const site = new DevSite(server, project)
      sites.set(project, site)
      latest = server
      if (!project.config.pagesDir.startsWith(`${project.config.root}/`))
        server.watcher.add(project.config.pagesDir)
      watchSettings(server, project)

      // The browser must be able to load the components and scripts beside the pages, even outside the root.
      server.config.server.fs.allow.push(project.config.pagesDir, realPath(project.config.pagesDir))
      server.middlewares.use(site.middleware('early', firstPage))
      server.middlewares.use(guardMiddleware(server, project))
      return () => server.middlewares.use(site.middleware('late', firstPage))
    },
  }

  const notFound: Plugin = {
    name: 'void-md:dev-not-found',
    apply: 'serve',
    // The 404 page waits until every other plugin has had its turn.
    enforce: 'post',
    configureServer: {
      order: 'post',
      handler(server) {
        const site = sites.get(getProject(server.config))
        // In middleware mode, the host app's routes come after Vite, so the 404 page is left to that app.
        if (!site || server.config.server.middlewareMode) return undefined
        return () => {
          server.middlewares.use(site.middleware('notFound', firstPage))
          // The built server answers other methods than GET and HEAD with 405, so dev does too.
          if (getProject(server.config).config.hasServer) server.middlewares.use(refuseOtherMethods)
        }
      },
    },
  }

  return [pages, updatesPlugin(getProject, sites), missingImportsPlugin(getProject), notFound]
}
