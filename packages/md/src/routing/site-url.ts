import { routeUrl, type UrlStyle } from '../islands/route.ts'
import { decodeUrlPart } from '../util/url.ts'
import { splitPath } from './dynamic-routes.ts'
import { routePath } from './routes.ts'

/** The URL of a request, as a place in the site. */
export interface SiteUrl {
  /** Decoded, and relative to the base: the path in the output folder. */
  name: string
  /** The route if the URL is taken literally, with any `.html` or `index`. */
  exactPath: string
  /** The route if the URL is taken as a file's name: without `.html` and `index`. */
  path: string
  /** The path as it was sent, with the base. */
  pathname: string
  /** The decoded path, with the base. */
  written: string
  query: string
}

/** Returns `undefined` for a URL outside the base. */
export function parseSiteUrl(url: string, { base }: UrlStyle): SiteUrl | undefined {
  const { pathname, search } = new URL(url)
  const written = decodeUrlPart(pathname)
  const prefix = decodeUrlPart(base)
  if (!`${written}/`.startsWith(prefix)) return undefined
  const segments: string[] = []
  // `URL` has resolved the dot segments, but not those between encoded slashes.
  for (const segment of written.slice(prefix.length).split('/')) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  const name = segments.join('/')
  return {
    name,
    exactPath: `/${name}`.normalize(),
    path: routePath(name.replace(/\.html$/, '')),
    pathname,
    written,
    query: search,
  }
}

/** Where the browser should be instead, if it asked for the page with this route by another spelling of its URL. */
export function redirectFor(asked: SiteUrl, path: string, style: UrlStyle): string | undefined {
  const url = routeUrl(path, style)
  const namesFile = path !== asked.exactPath && asked.written.endsWith('.html')
  return namesFile || decodeUrlPart(url).normalize() === asked.written.normalize()
    ? undefined
    : url + asked.query
}

/** The path's segments after the base. Each is decoded by itself, so that a parameter may hold an encoded slash. */
export function segmentsAfterBase({ pathname }: SiteUrl, { base }: UrlStyle): string[] {
  return splitPath(pathname).slice(splitPath(base).length).map(decodeUrlPart)
}

/**
 * Like `redirectFor`, for a dynamic route that is rendered on demand. Only doubled and trailing slashes are corrected.
 */
export function redirectForSlashes(asked: SiteUrl, { base, trailingSlash }: UrlStyle): string | undefined {
  const path = asked.name === '' ? base : `/${splitPath(asked.pathname).join('/')}${trailingSlash ? '/' : ''}`
  return path === asked.pathname ? undefined : path + asked.query
}
