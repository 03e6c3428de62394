import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { plainResponse } from '../../render/http/handler.ts'
import type { SiteServer } from '../app.ts'
import { statusOfOddPath } from '../odd-paths.ts'
import { folderFiles } from './folder-files.ts'

export interface NodeSite {
  listener: RequestListener
  /** Resolves when the work that loaders have given to `waitUntil` is done. */
  settled(): Promise<unknown>
}

/** Loads the built server for Node's HTTP. With `ownsProcess`, Hono may replace `Request` and `Response` for speed. */
export async function openSite(
  load: () => Promise<{ default: SiteServer }>,
  folder: string,
  ownsProcess: boolean,
): Promise<NodeSite> {
  // This must come before the import, since Node maps stack traces only for modules that it loads afterwards.
  process.setSourceMapsEnabled(true)
  const server = (await load()).default.withFiles(folderFiles(folder))
  const env = { ...process.env }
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
    (request, { incoming }) => {
      // The raw URL is checked, because `request.url` has already had its `..` segments resolved.
      const status = statusOfOddPath((incoming.url ?? '').replace(/\?.*/s, ''))
      return status ? plainResponse(status) : server.fetch(request, env, context)
    },
    { overrideGlobalObjects: ownsProcess },
  )
  return { listener, settled: () => Promise.all(pending) }
}
