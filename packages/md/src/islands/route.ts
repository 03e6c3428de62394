import { encodePath, isLocalUrl, parseLocalUrl } from '../util/url.ts'
import type { Route } from './renderer.ts'

export type UrlStyle = Pick<Route, 'base' | 'trailingSlash' | 'folders'>

/** Picks the URL style out of a larger config, for a place that serialises it. */
export function urlStyleOf({ base, trailingSlash, folders }: UrlStyle): UrlStyle {
  return { base, trailingSlash, ...(folders && { folders }) }
}

/** Whether the page with that route has a URL that ends with a slash, and so is written as `index.html`. */
export function isFolderRoute(path: string, { trailingSlash, folders }: UrlStyle): boolean {
  return trailingSlash || (folders?.includes(path) ?? false)
}

/** The URL of the page with that route path. */
export function routeUrl(path: string, style: UrlStyle): string {
  return style.base + encodePath(path.slice(1)) + (path !== '/' && isFolderRoute(path, style) ? '/' : '')
}

/** Adds the base to a URL that starts with `/`, and the trailing slash unless it names a file. */
export function addBase(url: string, style: UrlStyle): string {
  if (!url.startsWith('/') || !isLocalUrl(url)) return url
  const { path, suffix } = parseLocalUrl(url)
  // A letter must follow the dot, or the page /v4.1 would count as a file.
  const isFile = /\.[a-z][a-z\d]*$/i.test(path)
  return routeUrl(path.replace(/(.)\/$/, '$1'), isFile ? { ...style, trailingSlash: false } : style) + suffix
}

/** Vite's `base` with a closing slash, which `BASE_URL` lacks if the config does. It works only in bundled code. */
export function baseUrl(): string {
  return (import.meta.env?.BASE_URL ?? '/').replace(/\/?$/, '/')
}
