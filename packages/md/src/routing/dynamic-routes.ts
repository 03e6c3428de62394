import { createDiagnostic, fail, type Diagnostic } from '../model/diagnostic.ts'
import { decodeUrlPart } from '../util/url.ts'
import { localeOf, type Locale } from './locales.ts'
import { PARAMETER, type PageFile } from './routes.ts'

/** One page to render: its file, its route, and the values of the route's parameters. */
export interface Target {
  page: PageFile
  path: string
  params: Record<string, string>
}

export function splitPath(path: string): string[] {
  return path.split('/').filter(Boolean)
}

export function matchPattern(page: PageFile, path: string | string[]): Target | undefined {
  const pattern = splitPath(page.pattern)
  const all = typeof path === 'string' ? splitPath(path) : path
  const segments = [...all]
  const params: Record<string, string> = {}
  for (const [index, part] of pattern.entries()) {
    const [, rest, name] = PARAMETER.exec(part) ?? []
    if (name && rest) {
      params[name] = segments.splice(0, Math.max(0, segments.length - (pattern.length - index - 1))).join('/')
      continue
    }
    const segment = segments.shift()
    if (segment === undefined || (!name && segment !== part)) return undefined
    if (name) params[name] = segment
  }
  return segments.length === 0 ? { page, path: `/${all.join('/')}`, params } : undefined
}

/** Turns an item that `getPrerenderPaths()` returned, the parameters or a whole path, into a page. */
export function parsePrerenderPath(page: PageFile, item: unknown): Target {
  const path = typeof item === 'string' ? decodeUrlPart(item) : fillPattern(page.pattern, item)
  // A parameter names an output file, so it may not climb out of the output folder.
  const isSafe = path !== undefined && !/[\\\0]|(?:^|\/)\.\.?(?:\/|$)/.test(path)
  const target = isSafe && matchPattern(page, path.normalize())
  if (target) return target
  const message = `getPrerenderPaths() returned ${JSON.stringify(item)}, which does not fit the route ${page.pattern}.`
  const hint =
    "Each item is an object with every parameter, such as { slug: 'first' }. Only a [...rest] value may hold a slash."
  fail('prerender-paths', message, { file: page.loaderFile ?? page.file, line: 1 }, hint)
}

function fillPattern(pattern: string, params: unknown): string | undefined {
  const segments = splitPath(pattern).map((part) => {
    const name = PARAMETER.exec(part)?.[2]
    const value = name ? (params as Record<string, unknown> | null | undefined)?.[name] : part
    if (Array.isArray(value)) return value.join('/')
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  })
  return segments.includes(undefined) ? undefined : `/${segments.join('/')}`
}

/** The dynamic routes that fit a path. Those with fewer parameters come first, and those with a rest parameter last. */
export function matchRoutes(pages: PageFile[], path: string | string[]): Target[] {
  const generality = ({ page: { pattern } }: Target): number =>
    pattern.split('[').length + (pattern.includes('[...') ? 100 : 0)
  return pages.flatMap((page) => matchPattern(page, path) ?? []).sort((a, b) => generality(a) - generality(b))
}

export function unlistedRoute({ file, pattern }: PageFile): Diagnostic {
  const message = `No page is built for ${pattern}, since nothing lists its paths.`
  const hint =
    'Export getPrerenderPaths() from a .server.ts file beside it, or have it rendered on demand with the option `server`.'
  return createDiagnostic('warning', 'unlisted-route', message, { file, line: 1 }, hint)
}

/**
 * Whether the page's file is in the locale of its path. A root route such as `/[...rest]` also matches `/de/a`, but
 * does not translate it.
 */
export function isTranslation({ page, path }: Target, locales: readonly Locale[]): boolean {
  return localeOf(page.pattern, locales) === localeOf(path, locales)
}
