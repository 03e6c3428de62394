// What `dist-server/node.js` runs. It is bundled ahead of time, so that the folder needs no packages.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import type { SiteServer } from '../app.ts'
import { openSite } from './listener.ts'

export async function listen(load: () => Promise<{ default: SiteServer }>, folder: URL): Promise<void> {
  const host = process.env.HOST || '127.0.0.1'
  const port = process.env.PORT || '3000'
  if (!/^\d+$/.test(port)) throw new Error(`PORT is "${port}", but must be a number.`)
  const { listener, settled } = await openSite(load, fileURLToPath(folder), true)

  let open = 0
  let isStopping = false
  // `server.close()` alone would wait for the idle connections that browsers keep open.
  const dropIfDone = (): void => void (isStopping && open === 0 && server.closeAllConnections())
  const server = createServer((request, response) => {
    open++
    response.on('close', () => {
      open--
      dropIfDone()
    })
    if (isStopping) response.setHeader('Connection', 'close')
    listener(request, response)
  })
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => {
      isStopping = true
      server.close(() => void settled().then(() => process.exit()))
      dropIfDone()
    })
  // Node would exit on an unhandled rejection, so one loader's mistake would end every visitor's request.
  process.on('unhandledRejection', (reason) =>
    console.error('A promise was rejected and not awaited:', reason),
  )

  server.listen(Number(port), host, () => {
    const address = server.address() as AddressInfo
    console.log(`Listening on http://${host.includes(':') ? `[${host}]` : host}:${address.port}/`)
  })
}
