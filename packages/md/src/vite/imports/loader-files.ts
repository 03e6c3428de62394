// Keeps the loader files of pages (`.server.ts`) from reaching the browser.
import { dirname, join, resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import type { RouteTable } from '../../routing/routes.ts'
import { isMedia, hasLoaderName } from '../../system/access.ts'
import { isFile, isInside, normalizePath, realPath } from '../../system/paths.ts'
import { isLocalUrl } from '../../util/url.ts'
import { withoutQuery } from '../modules/module-id.ts'
import type { Project } from '../project/project.ts'

/** Matches `new URL(…)` and CSS `url(…)`, whose files Vite publishes as assets without loading them as modules. */
const ASSET_REFERENCE = /\b(?:new\s+URL|url)\(\s*["'`]?([^"'`)?#\s][^"'`)?#\n]*)/g

/** Whether a file is the loader file of a page, by whatever path it is reached. */
export async function isLoaderFile(project: Project, file: string): Promise<boolean> {
  if (project.kind !== 'site') return false
  const { pagesDir } = project.config
  const inFolder = (folder: string, path: string): boolean =>
    isInside(folder.toLowerCase(), path.toLowerCase())
  if (hasLoaderName(file) && (inFolder(pagesDir, file) || inFolder(realPath(pagesDir), realPath(file))))
    return true
  // A loader file, or its folder, may be a symbolic link to a file with any name in any place.
  const routes = await project.routes()
  const realFiles = byRoutes.get(routes) ?? resolveLoaderFiles(routes)
  byRoutes.set(routes, realFiles)
  return realFiles.has(realPath(file).toLowerCase())
}

const byRoutes = new WeakMap<RouteTable, Set<string>>()

function resolveLoaderFiles(routes: RouteTable): Set<string> {
  const files = [...routes.pages, ...routes.drafts].flatMap(({ loaderFile }) => loaderFile ?? [])
  return new Set(files.map((file) => realPath(file).toLowerCase()))
}

/** Refuses to bundle a loader file for the browser. The plugin also runs in the builds of web workers. */
export function loaderFilesPlugin(getProject: () => Project | undefined): Plugin {
  async function refuseLoaderFile(context: Rolldown.PluginContext, file: string): Promise<void> {
    const project = getProject()
    if (!project || !isFile(file) || !(await isLoaderFile(project, normalizePath(file)))) return
    context.error(
      `${file} runs only on the server, but browser code imports it. Import its types with \`import type\`.`,
    )
  }

  return {
    name: 'void-md:server-files',
    enforce: 'pre',
    applyToEnvironment: (environment) => environment.config.consumer === 'client',
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: { include: /\.[cm]?[jt]sx?(?:\?|$)/i, exclude: /^\0|\/node_modules\// } },
      async handler(id) {
        await refuseLoaderFile(this, withoutQuery(id))
      },
    },
    transform: {
      filter: { code: /\b(?:new\s+URL|url)\(/, id: { exclude: /\/node_modules\// } },
      async handler(code, id) {
        for (const [, path = ''] of code.matchAll(ASSET_REFERENCE)) {
          if (!isLocalUrl(path) || isMedia(path)) continue
          const resolved = await this.resolve(path, id).catch(() => null)
          await refuseLoaderFile(this, resolve(dirname(withoutQuery(id)), path))
          await refuseLoaderFile(this, join(this.environment.config.root, path))
          await refuseLoaderFile(this, withoutQuery(resolved?.id ?? ''))
        }
      },
    },
  }
}
