// The built server: the object that `dist-server/index.js` exports.
import { unflatten } from 'devalue'
import { MarkdownError } from '../model/diagnostic.ts'
import { Handler, isRead, plainResponse, type HtmlPage, type Platform } from '../render/http/handler.ts'
import { NOT_SHARED } from '../render/http/on-demand.ts'
import type { BuiltSite, ModuleLoaders } from './built-site.ts'
import type { FileSource } from './files.ts'
import { serverManifest } from './manifest.ts'
import { statusOfOddPath } from './odd-paths.ts'

export interface SiteServer {
  /** Answers a request. Loaders get `env` as `c.env`, and `context` as `c.executionCtx`. */
  fetch(request: Request, env?: unknown, context?: unknown): Promise<Response>
  /** Returns a copy of the server that reads the output folder's files from this source. */
  withFiles(files: FileSource): SiteServer
}

/** `data` is the `BuiltSite`, as devalue has written it. */
export function createServer(data: string, modules: ModuleLoaders, files?: FileSource): SiteServer {
  let handler: Handler<HtmlPage> | undefined
  return {
    async fetch(request, env, context) {
      handler ??= new Handler(serverManifest(unflatten(JSON.parse(data)) as BuiltSite, modules, files))
      const response = await respond(handler, request, { env, context })
      if (request.method !== 'HEAD') return response
      await response.body?.cancel()
      return new Response(null, response)
    },
    withFiles: (source) => createServer(data, modules, source),
  }
}

async function respond(handler: Handler<HtmlPage>, request: Request, platform: Platform): Promise<Response> {
  const refusal = isRead(request) ? statusOfOddPath(new URL(request.url).pathname) : 405
  if (refusal) return notShared(plainResponse(refusal))
  try {
    return (
      (await handler.match(request, platform)) ??
      notShared((await handler.notFound(request, platform)) ?? plainResponse(404))
    )
  } catch (error) {
    logFailure(request, error)
  }
  try {
    return notShared(await handler.failed(request, platform))
  } catch (error) {
    logFailure(request, error)
    return notShared(plainResponse(500))
  }
}

function notShared(response: Response): Response {
  if (response.headers.get('Cache-Control') === 'no-cache') response.headers.set('Cache-Control', NOT_SHARED)
  return response
}

/** Logs the path without the query, which may hold a secret, and the user's own error in place of our wrapper. */
function logFailure({ method, url }: Request, error: unknown): void {
  const thrown = error instanceof MarkdownError && error.cause instanceof Error ? error.cause : error
  console.error('%s %s failed:', method, new URL(url).pathname, thrown)
}
