// What a loader learns about the visitor of a Node server, which may stand behind proxies.
import type { IncomingMessage } from 'node:http'
import { isIPv6 } from 'node:net'
import type { ServerSettings } from './settings.ts'

type Proxying = Pick<ServerSettings, 'origin' | 'proxies'>

/** Each proxy appends to such a header, so only the last entries are theirs. The visitor may have sent the others. */
function forwarded({ headers }: IncomingMessage, name: string, proxies: number): string | undefined {
  if (proxies === 0) return undefined
  const entries = String(headers[`x-forwarded-${name}`] ?? '').split(',')
  return entries.slice(-proxies)[0]?.trim() || undefined
}

/** The request with the URL that the visitor asked for. */
export function withPublicUrl(
  request: Request,
  incoming: IncomingMessage,
  { origin, proxies }: Proxying,
): Request {
  if (!origin && proxies === 0) return request
  const { protocol, host, pathname, search } = new URL(request.url)
  const scheme = /^https?$/.exec(forwarded(incoming, 'proto', proxies) ?? '')?.[0] ?? protocol.slice(0, -1)
  const named = origin ?? `${scheme}://${forwarded(incoming, 'host', proxies) ?? host}`
  if (!URL.canParse(named)) return request
  const { method, headers, signal } = request
  return new Request(new URL(named).origin + pathname + search, { method, headers, signal })
}

/** A loader's `c.env`: the variables, and the `incoming` in which Hono's `getConnInfo` looks for the address. */
export function loaderEnv(variables: NodeJS.ProcessEnv, incoming: IncomingMessage, proxies = 0): unknown {
  const remoteAddress = forwarded(incoming, 'for', proxies)
  const socket = remoteAddress && { remoteAddress, remoteFamily: isIPv6(remoteAddress) ? 'IPv6' : 'IPv4' }
  const value: unknown = socket ? Object.create(incoming, { socket: { value: socket } }) : incoming
  // The property is not enumerable, so that code which copies or prints the variables sees only those.
  return Object.defineProperty({ ...variables }, 'incoming', { value })
}
