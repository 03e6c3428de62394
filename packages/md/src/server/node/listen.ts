// What `node.js` and `handler.js` in `dist-server` run. It is bundled ahead of time, so that the folder needs no
// packages.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import type { SiteServer } from '../app.ts'
import { folderFiles } from './folder-files.ts'
import { openSite } from './listener.ts'
import { readSettings } from './settings.ts'
import { GracefulServer } from './shutdown.ts'

/** The server with the files of the output folder, for use inside another server. */
export function withFolder(server: SiteServer, folder: URL): SiteServer {
  return server.withFiles(folderFiles(fileURLToPath(folder)))
}

export async function listen(load: () => Promise<{ default: SiteServer }>, folder: URL): Promise<void> {
  const settings = readSettings(process.env)
  const { host, port, keepAliveMs, shutdownMs } = settings
  const { listener, settled } = await openSite(load, fileURLToPath(folder), settings)
  const server = createServer({ keepAliveTimeout: keepAliveMs })
  const graceful = new GracefulServer(server, listener)

  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => {
      setTimeout(() => {
        console.error(
          `Stopped after ${shutdownMs / 1000} s, with ${graceful.giveUp()} of the responses unfinished.`,
        )
        setImmediate(() => process.exit())
      }, shutdownMs)
      void graceful
        .stop()
        .then(settled)
        .then(() => process.exit())
    })
  // Node would exit on an unhandled rejection, so one loader's mistake would end every visitor's request.
  process.on('unhandledRejection', (reason) =>
    console.error('A promise was rejected and not awaited:', reason),
  )

  server.listen(port, host, () => {
    const address = server.address() as AddressInfo
    console.log(`Listening on http://${host.includes(':') ? `[${host}]` : host}:${address.port}/`)
  })
}
