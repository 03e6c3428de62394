import { join } from 'node:path'
import type { Connect, ViteDevServer } from 'vite'
import { serverDirOf } from '../../site/out-dir.ts'
import { isHidden, isSecret } from '../../system/access.ts'
import { isFile, isInside, normalizePath, realPath } from '../../system/paths.ts'
import { decodeUrlPart, parseLocalUrl } from '../../util/url.ts'
import { isLoaderFile } from '../imports/loader-files.ts'
import type { Project } from '../project/project.ts'

/** Vite serves any file of the project that is asked for by name. This stops those that a site may not publish. */
export function guardMiddleware(server: ViteDevServer, project: Project): Connect.NextHandleFunction {
  const { root, pagesDir, base, publicDir } = project.config

  async function isPrivate(file: string): Promise<boolean> {
    if (!isFile(file)) return false
    if (isSecret(file) || isInside(serverDirOf(project.config), file) || (await isLoaderFile(project, file)))
      return true
    // A file that the site's own code imports is served even from a dot folder.
    const isImported = Object.values(server.environments).some(({ moduleGraph }) =>
      [...(moduleGraph.getModulesByFile(realPath(file)) ?? [])].some(({ importers }) => importers.size > 0),
    )
    return (
      !isImported &&
      isHidden(file, [root, pagesDir, server.config.cacheDir]) &&
      !file.includes('/node_modules/')
    )
  }

  async function isRefused(url: string): Promise<boolean> {
    const written = parseLocalUrl(url).path.replaceAll('\\', '/')
    const prefix = decodeUrlPart(base)
    const path = written.startsWith(prefix) ? written.slice(prefix.length - 1) : written
    if (publicDir && isInside(publicDir, join(publicDir, path)) && isFile(join(publicDir, path))) return false
    const absolute = path.replace(/^\/+@(?:fs|id)\/+(?=\w:)|^\/+@(?:fs|id)/, '')
    for (const file of new Set([join(root, path), absolute]))
      if (await isPrivate(normalizePath(file).replace(/\/+$/, ''))) return true
    return false
  }

  // Connect does not catch what an async middleware throws, and the rejection would end the process.
  return (request, response, next) =>
    void isRefused(request.url ?? '').then((refused) => {
      if (refused) response.writeHead(403, { 'Content-Type': 'text/plain' }).end('This file is not served.')
      else next()
    }, next)
}
