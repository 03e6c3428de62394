// The `c` that a page's `loader` and `head` are called with.
import { Context as HonoContext, type ExecutionContext } from 'hono'
import type { Target } from '../../routing/dynamic-routes.ts'
import { isLocalUrl } from '../../util/url.ts'
import type { PageRequest } from './handler.ts'

interface PageFacts {
  /** The page's route, such as `/guide/setup`, decoded and without Vite's `base`. */
  path: string
  /** The request's URL. In a build it is the page's URL, on the origin of the option `site` or else on localhost. */
  url: string
  /** The value of a parameter of a dynamic route: `param('slug')` for `[slug].md`. */
  param(name: string): string
  /** All parameters of a dynamic route, by name. */
  param(): Record<string, string>
}

/** The first argument of a page's `loader` and `head`: Hono's context, with the page's route in `req`. */
export type Context = { req: PageFacts } & HonoContext

/** Stands in where the host gives no execution context: in dev, in a build, or inside another server. */
const LONG_LIVED_PROCESS = {
  waitUntil: (work: Promise<unknown>) => void Promise.resolve(work).catch(console.error),
  passThroughOnException() {},
}

export function createContext(
  { path, params }: Target,
  asked: PageRequest,
  request: Request,
  base: string,
): Context {
  const c = new HonoContext(request, {
    path,
    env: asked.env ?? {},
    executionCtx: (asked.context ?? LONG_LIVED_PROCESS) as ExecutionContext,
    async notFoundHandler() {
      const response = await asked.notFound()
      // A page may exist for only some visitors, so the loader's Cache-Control must replace that of the 404 page.
      response.headers.delete('Cache-Control')
      return response
    },
  })
  const { redirect } = c
  Object.assign(c.req, { param: (name?: string) => (name === undefined ? params : params[name]) })
  c.redirect = (location, status) => redirect(toLocationHeader(String(location), base), status)
  if (asked.status !== 200) c.status(asked.status)
  return c as Context
}

/** Adds the base to a path, and encodes what a header cannot hold, since the URL may contain a visitor's text. */
function toLocationHeader(written: string, base: string): string {
  const url = written.replace(/[^!-~]+|\\/gu, (text) => encodeURI(text.replace(/\p{Cs}/gu, '\ufffd')))
  const hasBase = `${url.replace(/[?#].*/, '')}/`.startsWith(base)
  return url.startsWith('/') && isLocalUrl(url) && !hasBase ? base + url.slice(1) : url
}

/** The context of a prerendered page, which has no visitor. `used` collects the loader's uses of the request. */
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
