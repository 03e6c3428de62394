import type { IncomingMessage, RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { plainResponse } from '../../render/http/handler.ts'
import type { SiteServer } from '../app.ts'
import { statusOfOddPath } from '../odd-paths.ts'
import { folderFiles } from './folder-files.ts'
import type { ServerSettings } from './settings.ts'
import { loaderEnv, withPublicUrl } from './visitor.ts'

export interface NodeSite {
  listener: RequestListener
  /** Resolves when the work that loaders have given to `waitUntil` is done. */
  settled(): Promise<unknown>
}

/**
 * Loads the built server for Node's HTTP. `settings` are given where it has the process to itself, and Hono may then
 * replace `Request` and `Response` for speed.
 */
export async function openSite(
  load: () => Promise<{ default: SiteServer }>,
  folder: string,
  settings?: ServerSettings,
): Promise<NodeSite> {
  // This must come before the import, since Node maps stack traces only for modules that it loads afterwards.
  process.setSourceMapsEnabled(true)
  const server = (await load()).default.withFiles(folderFiles(folder))
  const variables = { ...process.env }
  const pending = new Set<Promise<unknown>>()
  const context = {
    waitUntil(work: Promise<unknown>) {
      const done = Promise.resolve(work)
        .catch(console.error)
        .finally(() => pending.delete(done))
      pending.add(done)
    },
    passThroughOnException() {},
  }
  const listener = getRequestListener(
    (request, bindings) => {
      const incoming = bindings.incoming as IncomingMessage
      // The raw URL is checked, because `request.url` has already had its `..` segments resolved.
      const status = statusOfOddPath((incoming.url ?? '').replace(/\?.*/s, ''))
      if (status) return plainResponse(status)
      const asked = settings ? withPublicUrl(request, incoming, settings) : request
      return server.fetch(asked, loaderEnv(variables, incoming, settings?.proxies), context)
    },
    { overrideGlobalObjects: settings !== undefined },
  )
  return { listener, settled: () => Promise.all(pending) }
}
