import { encodePath, isLocalUrl, parseLocalUrl } from '../util/url.ts'
import type { Route } from './renderer.ts'

export type UrlStyle = Pick<Route, 'base' | 'trailingSlash'>

/** The URL of the page with that route path. */
export function routeUrl(path: string, { base, trailingSlash }: UrlStyle): string {
  return base + encodePath(path.slice(1)) + (trailingSlash && path !== '/' ? '/' : '')
}

/** Adds the base to a URL that starts with `/`, and the trailing slash unless it names a file. */
export function addBase(url: string, style: UrlStyle): string {
  if (!url.startsWith('/') || !isLocalUrl(url)) return url
  const { path, suffix } = parseLocalUrl(url)
  // A letter must follow the dot, or the page /v4.1 would count as a file.
  const isFile = /\.[a-z][a-z\d]*$/i.test(path)
  return (
    routeUrl(path.replace(/(.)\/$/, '$1'), {
      base: style.base,
      trailingSlash: style.trailingSlash && !isFile,
    }) + suffix
  )
}

/** Vite's `base` with a closing slash, which `BASE_URL` lacks if the config does. It works only in bundled code. */
export function baseUrl(): string {
  return (import.meta.env?.BASE_URL ?? '/').replace(/\/?$/, '/')
}
