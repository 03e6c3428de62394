import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import type { Connect } from 'vite'
import { isRead } from '../../render/http/handler.ts'

/** Makes a middleware of a function from `Request` to `Response`. A request that gets no response is passed on. */
export function createMiddleware(
  respond: (request: Request, incoming: Connect.IncomingMessage) => Promise<Response | undefined>,
  headers: OutgoingHttpHeaders = {},
): Connect.NextHandleFunction {
  return async (incoming, outgoing, next) => {
    const url = buildUrl(incoming)
    // Only GET and HEAD are answered here. `new Request()` would throw for some of the other methods.
    if (!url || !isRead(incoming)) return next()
    try {
      const response = await respond(
        new Request(url, { method: incoming.method, headers: listHeaders(incoming) }),
        incoming,
      )
      if (!response) return next()
      // A file says how long it is, and is streamed. Any other body is read first, so that its failure can be shown.
      const stream = response.headers.has('Content-Length') ? response.body : null
      const body = stream ? undefined : Buffer.from(await response.arrayBuffer())
      // The user's headers go last and win, as they do for Vite's own responses.
      setHeaders(outgoing, {
        ...Object.fromEntries(response.headers),
        'set-cookie': response.headers.getSetCookie(),
      })
      setHeaders(outgoing, headers)
      outgoing.writeHead(response.status)
      // A browser often stops reading a video, which is no error.
      if (stream) await pipeline(stream, outgoing).catch(() => {})
      else outgoing.end(body)
    } catch (error) {
      next(error)
    }
  }
}

export const refuseOtherMethods: Connect.NextHandleFunction = (incoming, outgoing, next) =>
  isRead(incoming) ? next() : void outgoing.writeHead(405, { Allow: 'GET, HEAD' }).end()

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
