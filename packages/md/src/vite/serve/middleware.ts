import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { basename, dirname } from 'node:path'
import type { Connect } from 'vite'
import { isRead } from '../../render/http/handler.ts'

/** Puts a function from `Request` to `Response` into Vite's server. What it gives nothing for is passed on. */
export function createMiddleware(
  respond: (request: Request) => Promise<Response | undefined>,
  headers: OutgoingHttpHeaders = {},
): Connect.NextHandleFunction {
  return async (incoming, outgoing, next) => {
    const url = urlOf(incoming)
    // `Request` refuses some methods, and no other is ours.
    if (!url || !isRead(incoming)) return next()
    try {
      const response = await respond(
        new Request(url, { method: incoming.method, headers: headersOf(incoming) }),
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

/** Serves the files that `fileOf` names for a URL. sirv streams them, with the byte ranges that seeking in a video needs. */
export function filesMiddleware(
  fileOf: (url: string) => string | undefined,
  headers: OutgoingHttpHeaders = {},
): Connect.NextHandleFunction {
  return async (incoming, outgoing, next) => {
    const url = urlOf(incoming)
    const file = url && fileOf(url)
    if (!file) return next()
    const { default: sirv } = await import('sirv')
    setHeaders(outgoing, headers)
    // No URL that sirv decodes can spell `c#.png`. So it is asked for a name that no file has, and is given this
    // file as its fallback, from which it cuts the last dot.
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

/** Without the pseudo-headers of HTTP/2, which `Request` refuses. */
function headersOf({ headers }: Connect.IncomingMessage): Array<[string, string]> {
  return Object.entries(headers).flatMap(([name, value]) =>
    name.startsWith(':') ? [] : [[name, String(value)]],
  )
}

/** `originalUrl`, since Vite takes the base off `url`. */
function urlOf({ headers, socket, originalUrl, url }: Connect.IncomingMessage): string | undefined {
  const origin = `${'encrypted' in socket ? 'https' : 'http'}://${headers.host ?? headers[':authority'] ?? 'localhost'}`
  const path = originalUrl ?? url ?? '/'
  return URL.canParse(origin) && path.startsWith('/') ? new URL(origin).origin + path : undefined
}
