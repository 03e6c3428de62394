// The `c` that a page's `loader` and `head` are called with.
import { Context as HonoContext, type ExecutionContext } from 'hono'
import type { Target } from '../../routing/dynamic-routes.ts'
import { isLocalUrl } from '../../util/url.ts'
import type { PageRequest } from './handler.ts'

interface PageFacts {
  /** The route, decoded and without base. */
  path: string
  /** The request's URL. In a build it is the page's, on the option `site` or on localhost. */
  url: string
  param(name: string): string
  param(): Record<string, string>
}

/** What `loader` and `head` are told about the request: Hono's context. */
export type Context = { req: PageFacts } & HonoContext

export function createContext(
  { path, params }: Target,
  asked: PageRequest,
  request: Request,
  base: string,
): Context {
  const c = new HonoContext(request, {
    path,
    env: asked.env ?? {},
    executionCtx: asked.context as ExecutionContext | undefined,
    async notFoundHandler() {
      const response = await asked.notFound()
      // Whether there is a page may depend on who asks, so the loader's own caching holds.
      response.headers.delete('Cache-Control')
      return response
    },
  })
  const { redirect } = c
  Object.assign(c.req, { param: (name?: string) => (name === undefined ? params : params[name]) })
  c.redirect = (location, status) => redirect(locationOf(String(location), base), status)
  if (asked.status !== 200) c.status(asked.status)
  return c as Context
}

/** A path gets the base, as a link does. What a header cannot hold is encoded, since it may be a visitor's text. */
function locationOf(written: string, base: string): string {
  const url = written.replace(/[^!-~]+|\\/gu, (text) => encodeURI(text.replace(/\p{Cs}/gu, '\ufffd')))
  const hasBase = `${url.replace(/[?#].*/, '')}/`.startsWith(base)
  return url.startsWith('/') && isLocalUrl(url) && !hasBase ? base + url.slice(1) : url
}

/** For a page that is built ahead of time, and so has no visitor. `used` collects what a loader asks of one. */
export function prerenderContext(
  target: Target,
  asked: PageRequest,
  base: string,
  used: Set<string>,
): Context {
  const request = new Request(asked.url)
  const c = createContext(target, asked, request, base)
  const watch = (owner: object, key: string, use: string): void => {
    const value: unknown = Reflect.get(owner, key)
    Object.defineProperty(owner, key, { enumerable: true, get: () => (used.add(use), value) })
  }
  watch(request, 'headers', 'reads a header or a cookie')
  watch(c, 'header', 'sets a header or a cookie')
  watch(c, 'status', 'sets the status')
  for (const key of ['query', 'queries']) watch(c.req, key, 'reads the query')
  watch(c.req, 'url', 'url')
  return c
}
