import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Context } from 'hono'
import { contentTypeOf } from '../../render/http/handler.ts'
import { isPrivateName, type FileSource } from '../files.ts'

/** Serves only the files that the folder holds at start-up, so a request's path never reaches the file system. */
export function folderFiles(folder: string): FileSource {
  const paths = new Map(listFiles(folder).map((name) => [name.normalize(), join(folder, name)]))
  return async (name, request) => {
    const path = paths.get(name.normalize())
    const found =
      path && (await serveStatic({ path, precompressed: true })(new Context(request), async () => {}))
    if (!found) return undefined
    const { headers } = found
    headers.set('Content-Type', contentTypeOf(name))
    headers.set('Cache-Control', 'no-cache')
    if (request.headers.get('If-Modified-Since') !== headers.get('Last-Modified')) return found
    await found.body?.cancel()
    headers.delete('Content-Length')
    return new Response(null, { status: 304, headers })
  }
}

/** Leaves out symbolic links, since they may lead out of the folder. */
function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name
    if (isPrivateName(name)) return []
    return entry.isDirectory() ? listFiles(folder, `${name}/`) : entry.isFile() ? name : []
  })
}
