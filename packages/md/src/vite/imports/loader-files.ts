// Keeps a page's `.server.ts`, and files that may not be published, from the browser.
import { dirname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { RouteTable, type PageFile } from '../../routing/routes.ts'
import { isMedia, hasLoaderName } from '../../system/access.ts'
import { isFile, isInside, normalizePath, realPath } from '../../system/paths.ts'
import { isLocalUrl } from '../../util/url.ts'
import { withoutQuery } from '../modules/module-id.ts'
import { Project } from '../project/project.ts'

/** What Vite publishes as an asset without loading it as a module. */
const ASSET_REFERENCE = /\b(?:new\s+URL|url)\(\s*["'`]?([^"'`)?#\s][^"'`)?#\n]*)/g

/** Whether a file is the server code of a page, by whatever path it is reached. */
export async function isLoaderFile(project: Project, file: string): Promise<boolean> {
  if (project.use !== 'site') return false
  const { pagesDir } = project.config
  const inFolder = (folder: string, path: string): boolean =>
    isInside(folder.toLowerCase(), path.toLowerCase())
  if (hasLoaderName(file) && (inFolder(pagesDir, file) || inFolder(realPath(pagesDir), realPath(file))))
    return true
  // A `.server.ts`, or its folder, may be a link to anywhere.
  return realLoaderFiles(await project.routes()).has(realPath(file).toLowerCase())
}

const byRoutes = new WeakMap<RouteTable, Set<string>>()

function realLoaderFiles(routes: RouteTable): Set<string> {
  const pages = (): PageFile[] => [...routes.pages, ...routes.drafts]
  const files =
    byRoutes.get(routes) ??
    new Set(pages().flatMap(({ loaderFile }) => (loaderFile ? realPath(loaderFile).toLowerCase() : [])))
  byRoutes.set(routes, files)
  return files
}

/** Refuses to bundle a page's `.server.ts` for the browser. `projectOf` is also asked in the builds of workers. */
export function loaderFilesPlugin(projectOf: () => Project | undefined): Plugin {
  async function refusal(file: string): Promise<string | undefined> {
    const project = projectOf()
    if (!project || !isFile(file) || !(await isLoaderFile(project, normalizePath(file)))) return undefined
    return `${file} runs only on the server, but browser code imports it. Import its types with \`import type\`.`
  }

  return {
    name: 'void-md:server-files',
    enforce: 'pre',
    applyToEnvironment: (environment) => environment.config.consumer === 'client',
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: { include: /\.[cm]?[jt]sx?(?:\?|$)/i, exclude: /^\0|\/node_modules\// } },
      async handler(id) {
        const message = await refusal(withoutQuery(id))
        if (message) this.error(message)
      },
    },
    transform: {
      filter: { code: /\b(?:new\s+URL|url)\(/, id: { exclude: /\/node_modules\// } },
      async handler(code, id) {
        for (const [, path = ''] of code.matchAll(ASSET_REFERENCE)) {
          if (!isLocalUrl(path) || isMedia(path)) continue
          const resolved = await this.resolve(path, id).catch(() => null)
          const places = [
            resolve(dirname(withoutQuery(id)), path),
            join(this.environment.config.root, path),
            withoutQuery(resolved?.id ?? ''),
          ]
          for (const file of places) {
            const message = await refusal(file)
            if (message) this.error(message)
          }
        }
      },
    },
  }
}
