// Turns a `Request` into a `Response`, for the dev server, a build, preview and the built server alike.
import { getMimeType } from 'hono/utils/mime'
import { lookup } from 'mrmime'
import { escapeHtml } from '../../html/escape.ts'
import type { UrlStyle } from '../../islands/route.ts'
import { localeOf, addLocale, type Locale } from '../../routing/locales.ts'
import { endingOf, type Ending } from '../../routing/redirect-rules.ts'
import { keepQueryAndFragment, type Moved } from '../../routing/redirects.ts'
import {
  ERROR_PATH,
  filesForPath,
  isNotFoundPage,
  isStatusPage,
  NOT_FOUND_PATH,
} from '../../routing/routes.ts'
import { parseSiteUrl, redirectFor, redirectForSlashes, segmentsAfterBase } from '../../routing/site-url.ts'
import { plainShell } from '../shell.ts'

export interface HtmlPage {
  html: string
  /** Set for a page that was rendered on demand. It carries the status and headers that the loader set. */
  response?: Response
}

/** What the hosting platform passes along with a request. Loaders get it through Hono's context. */
export interface Platform {
  env?: unknown
  context?: unknown
}

export interface Visit extends Platform {
  url: string
  /** Absent in a build. */
  request?: Request
}

export interface PageRequest extends Visit {
  status: 200 | 404 | 500
  notFound(): Promise<Response>
}

/** Renders a page, or reads its built file. A loader or the built server may give a finished `Response` instead. */
export type GetPage<Page> = (asked: PageRequest) => Promise<Page | Response>

/** Looks up a site's pages, files and redirects. The handler calls the functions in the order that they have here. */
export interface Manifest<Page extends HtmlPage> {
  urls: UrlStyle & { locales: readonly Locale[]; hasServer: boolean }
  findPage(path: string): Promise<GetPage<Page> | undefined>
  /** The redirect that a rule gives to this spelling of a page's URL. */
  findRespelling?(path: string, ending: Ending): Moved | undefined
  /** For dev: the page of a dynamic route that matches this path but has no `getPrerenderPaths()`. */
  findUnlistedPage?(path: string): Promise<GetPage<Page> | undefined>
  /** A file other than a page, by its path in the output folder. */
  findFile?(name: string, visit: Visit): Promise<string | Uint8Array | Response | undefined>
  findRedirect?(path: string): Promise<Moved | undefined>
  /** The page of a dynamic route that is rendered on demand. It comes last, since such a route may match any path. */
  findOnDemandRoute?(segments: string[]): Promise<GetPage<Page> | undefined>
  /** Tags for the head of the plain page that is shown if the site has no 404 page. */
  fallbackHead?: string
}

type Answer<Page> = { status: number; page: Page } | Response

/** Decides what each URL of a site gives. For a URL outside the base, `match` and `notFound` give `undefined`. */
export class Handler<Page extends HtmlPage> {
  readonly #manifest: Manifest<Page>

  constructor(manifest: Manifest<Page>) {
    this.#manifest = manifest
  }

  /** The response to a GET or HEAD request, if the site has something at its URL. */
  async match(request: Request, platform?: Platform): Promise<Response | undefined> {
    const answer = isRead(request) ? await this.answer({ ...platform, url: request.url, request }) : undefined
    return answer && toResponse(answer)
  }

  /** The 404 page. It is separate from `match`, so that other middleware can answer between the two. */
  async notFound(request: Request, platform?: Platform): Promise<Response | undefined> {
    if (!isRead(request) || !parseSiteUrl(request.url, this.#manifest.urls)) return undefined
    return this.#statusPage({ ...platform, url: request.url, request }, 404)
  }

  failed(request: Request, platform?: Platform): Promise<Response> {
    return this.#statusPage({ ...platform, url: request.url, request }, 500)
  }

  /** Like `match`, but gives a page as an object, because a build needs to know more of it than its HTML. */
  async answer(visit: Visit): Promise<Answer<Page> | undefined> {
    const manifest = this.#manifest
    const { urls } = manifest
    const asked = parseSiteUrl(visit.url, urls)
    if (!asked) return undefined
    const pageAnswer = async (path: string, getPage: GetPage<Page>): Promise<Answer<Page>> => {
      const respelled = manifest.findRespelling?.(path, endingOf(asked.written))
      if (respelled) return movedResponse(respelled, asked.query)
      const location = redirectFor(asked, path, urls)
      if (location) return redirectResponse(302, location)
      const status = isNotFoundPage(path, urls.locales) ? 404 : isStatusPage(path, urls) ? 500 : 200
      return this.#page(getPage, visit, status)
    }

    for (const path of new Set([asked.exactPath, asked.path])) {
      const getPage = await manifest.findPage(path)
      if (getPage) return pageAnswer(path, getPage)
    }
    const getUnlisted = await manifest.findUnlistedPage?.(asked.path)
    if (getUnlisted) return pageAnswer(asked.path, getUnlisted)
    for (const name of [asked.name, ...filesForPath(asked.path).slice(1)]) {
      const content = await manifest.findFile?.(name, visit)
      if (content instanceof Response) return content
      if (content !== undefined) return fileResponse(200, name, content)
    }
    const moved = await manifest.findRedirect?.(asked.path)
    if (moved) return movedResponse(moved, asked.query)
    const getOnDemand = await manifest.findOnDemandRoute?.(segmentsAfterBase(asked, urls))
    if (!getOnDemand) return undefined
    const location = redirectForSlashes(asked, urls)
    return location ? redirectResponse(302, location) : this.#page(getOnDemand, visit, 200)
  }

  async #page(getPage: GetPage<Page>, visit: Visit, status: PageRequest['status']): Promise<Answer<Page>> {
    // If the 404 page's own loader calls `c.notFound()`, rendering that page again would never end.
    const notFound = async (): Promise<Response> =>
      status === 200 ? this.#statusPage(visit, 404) : plainResponse(status)
    const page = await getPage({ ...visit, status, notFound })
    return page instanceof Response ? page : { status, page }
  }

  async #statusPage(visit: Visit, status: 404 | 500): Promise<Response> {
    const manifest = this.#manifest
    const { path = '/' } = parseSiteUrl(visit.url, manifest.urls) ?? {}
    const route = status === 404 ? NOT_FOUND_PATH : ERROR_PATH
    const locale = localeOf(path, manifest.urls.locales)
    const getPage =
      (locale && (await manifest.findPage(addLocale(route, locale)))) ?? (await manifest.findPage(route))
    if (getPage) return toResponse(await this.#page(getPage, visit, status))
    const detail = status === 404 ? `<p>No page has the route ${escapeHtml(path)}.</p>` : ''
    return plainResponse(status, detail, manifest.fallbackHead)
  }
}

export function isRead({ method }: { method?: string }): boolean {
  return method === 'GET' || method === 'HEAD'
}

function toResponse(answer: Answer<HtmlPage>): Response {
  if (!('page' in answer)) return answer
  return answer.page.response ?? fileResponse(answer.status, 'page.html', answer.page.html)
}

/** The answer for a redirect rule. `query` is that of the request. */
export function movedResponse({ location, permanent }: Moved, query: string): Response {
  return redirectResponse(permanent ? 308 : 307, keepQueryAndFragment(location, query))
}

export function redirectResponse(status: number, location: string): Response {
  return new Response(null, { status, headers: { Location: location, 'Cache-Control': 'no-cache' } })
}

const STATUS_TITLES = {
  400: 'Bad request',
  404: 'Not found',
  405: 'Method not allowed',
  414: 'URL too long',
  500: 'Server error',
}

/** A page that says little more than its status. `detail` and `head` are HTML. */
export function plainResponse(status: keyof typeof STATUS_TITLES, detail = '', head = ''): Response {
  const title = STATUS_TITLES[status]
  const response = fileResponse(status, 'page.html', plainShell(title, `<h1>${title}</h1>${detail}`, head))
  if (status === 405) response.headers.set('Allow', 'GET, HEAD')
  return response
}

export function contentTypeOf(name: string): string {
  // mrmime leaves out the types whose names start with `x-` or `vnd.`, such as that of `favicon.ico`.
  const type = lookup(name) ?? getMimeType(name)?.replace(/;.*/, '') ?? 'application/octet-stream'
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type
}

export function fileResponse(status: number, name: string, content: string | Uint8Array): Response {
  const headers = { 'Content-Type': contentTypeOf(name), 'Cache-Control': 'no-cache' }
  return new Response(content as BodyInit, { status, headers })
}
