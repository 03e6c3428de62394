// Answers a request for a page that is rendered on demand: runs its loader, renders it, and sets the headers.
import type { Target } from '../../routing/dynamic-routes.ts'
import type { RenderSources } from '../sources.ts'
import { createContext } from './context.ts'
import type { HtmlPage, PageRequest } from './handler.ts'
import { NO_DATA, runLoader, type LoaderResult } from './loader.ts'

export const NOT_SHARED = 'private, no-cache'
/** The headers with which browsers mark a request for a page that the visitor has not opened yet. */
const PURPOSE_HEADERS = ['Sec-Purpose', 'Purpose', 'X-Moz']
const WITHOUT_BODY = [204, 205, 304]

export async function answerOnDemand<Page extends HtmlPage>(
  { host, config }: RenderSources,
  target: Target,
  asked: PageRequest,
  render: (result: LoaderResult) => Promise<Page>,
): Promise<Page | Response> {
  // A loader may change something, as when it signs the visitor out. A browser that is refused asks again on the click.
  if (PURPOSE_HEADERS.some((name) => /^prefetch\b/.test(asked.request?.headers.get(name) ?? '')))
    return new Response(null, { status: 503, headers: { 'Cache-Control': 'no-store' } })
  const c = createContext(target, asked, asked.request ?? new Request(asked.url), config.base)
  const { loaderFile } = target.page
  const result = loaderFile ? await runLoader(host, loaderFile, c).catch(thrownResponse) : NO_DATA
  if (result instanceof Response) return withHeaders(result, c.res.headers)

  const page = await render({ ...result, isOnDemand: true })
  const { status, headers } = c.body(null)
  headers.set('Content-Type', 'text/html; charset=utf-8')
  if (!headers.has('Cache-Control')) headers.set('Cache-Control', NOT_SHARED)
  // The dev server injects styles and scripts of its own, which no policy of hashes can foresee.
  if (config.options.csp && config.building) {
    const { contentSecurityPolicy, withoutInjectedScripts } = await import('../csp.ts')
    const trusted = withoutInjectedScripts([result.data, target.params], page.html)
    headers.append('Content-Security-Policy', await contentSecurityPolicy(trusted, config))
  }
  const response = new Response(WITHOUT_BODY.includes(status) ? null : page.html, { status, headers })
  return Object.assign(page, { response })
}

/** A loader may also throw its answer, as a `Response` or as Hono's `HTTPException`. */
function thrownResponse(error: Error): Response {
  const { cause } = error as { cause?: Response | { getResponse?(): Response } }
  const response = cause instanceof Response ? cause : cause?.getResponse?.()
  if (response) return response
  throw error
}

/** Adds the headers that the loader set to a copy, since those of `fetch` and `Response.redirect` are immutable. */
function withHeaders(answer: Response, set: Headers): Response {
  const response = new Response(answer.body, answer)
  const { headers } = response
  // Only a response from `fetch` has a URL. Its body is already decoded, and its connection is not the visitor's.
  if (answer.url) {
    if (headers.has('Content-Encoding')) headers.delete('Content-Length')
    for (const name of ['Content-Encoding', 'Transfer-Encoding', 'Connection', 'Keep-Alive'])
      headers.delete(name)
  }
  const cookies = headers.getSetCookie()
  for (const [name, value] of set)
    if (name === 'set-cookie' ? !cookies.includes(value) : !headers.has(name)) headers.append(name, value)
  if (!headers.has('Cache-Control')) headers.set('Cache-Control', NOT_SHARED)
  return response
}
