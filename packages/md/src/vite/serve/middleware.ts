import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { basename, dirname } from 'node:path'
import type { Connect } from 'vite'
import { isRead } from '../../render/http/handler.ts'

/** Makes a middleware of a function from `Request` to `Response`. A request that gets no response is passed on. */
export function createMiddleware(
  respond: (request: Request) => Promise<Response | undefined>,
  headers: OutgoingHttpHeaders = {},
): Connect.NextHandleFunction {
  return async (incoming, outgoing, next) => {
    const url = buildUrl(incoming)
    // Only GET and HEAD are answered here. `new Request()` would throw for some of the other methods.
    if (!url || !isRead(incoming)) return next()
    try {
      const response = await respond(
        new Request(url, { method: incoming.method, headers: listHeaders(incoming) }),
      )
      if (!response) return next()
      const body = Buffer.from(await response.arrayBuffer())
      // The user's headers go last and win, as they do for Vite's own responses.
      setHeaders(outgoing, {
        ...Object.fromEntries(response.headers),
        'set-cookie': response.headers.getSetCookie(),
      })
      setHeaders(outgoing, headers)
      outgoing.writeHead(response.status).end(body)
    } catch (error) {
      next(error)
    }
  }
}

export const refuseOtherMethods: Connect.NextHandleFunction = (incoming, outgoing, next) =>
  isRead(incoming) ? next() : void outgoing.writeHead(405, { Allow: 'GET, HEAD' }).end()

/** Serves the file that `findFile` gives for a URL. sirv streams it, with the byte ranges that video seeking needs. */
export function filesMiddleware(
  findFile: (url: string) => string | undefined,
  headers: OutgoingHttpHeaders = {},
): Connect.NextHandleFunction {
  return async (incoming, outgoing, next) => {
    const url = buildUrl(incoming)
    const file = url && findFile(url)
    if (!file) return next()
    const { default: sirv } = await import('sirv')
    setHeaders(outgoing, headers)
    // sirv cannot be asked for `c#.png` by any URL. So it is asked for a name that no file has, and is given the real
    // file as its fallback (`single`). The added dot is there because sirv cuts a fallback off at its last dot.
    const request = { url: '/%00', headers: incoming.headers } as Connect.IncomingMessage
    const options = {
      dev: true,
      etag: true,
      extensions: [],
      single: `${basename(file)}.`,
      ignores: false as const,
    }
    sirv(dirname(file), options)(request, outgoing, () => next())
  }
}

export function setHeaders(outgoing: ServerResponse, headers: OutgoingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers))
    if (value !== undefined) outgoing.setHeader(name, value)
}

/** Lists the request's headers without the pseudo-headers of HTTP/2, which `Request` refuses. */
function listHeaders({ headers }: Connect.IncomingMessage): Array<[string, string]> {
  return Object.entries(headers).flatMap(([name, value]) =>
    name.startsWith(':') ? [] : [[name, String(value)]],
  )
}

/** Builds the request's full URL from `originalUrl`, since Vite takes the base off `url`. */
function buildUrl({ headers, socket, originalUrl, url }: Connect.IncomingMessage): string | undefined {
  const origin = `${'encrypted' in socket ? 'https' : 'http'}://${headers.host ?? headers[':authority'] ?? 'localhost'}`
  const path = originalUrl ?? url ?? '/'
  return URL.canParse(origin) && path.startsWith('/') ? new URL(origin).origin + path : undefined
}
