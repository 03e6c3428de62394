import { posix } from 'node:path'
import { addBase } from '../islands/route.ts'
import { createDiagnostic, MarkdownError, type Location } from '../model/diagnostic.ts'
import type { UrlHole } from '../model/page.ts'
import { parsePageName } from '../routing/page-names.ts'
import type { Redirect } from '../routing/redirect-rules.ts'
import { routePath, RouteTable, type PageFile } from '../routing/routes.ts'
import { isHidden, isSecret, hasLoaderName } from '../system/access.ts'
import { findFile, isFile, isInside, realPath } from '../system/paths.ts'
import {
  decodeUrlPart,
  encodePath,
  isMarkdownPath,
  MARKDOWN_SUFFIXES,
  parseLocalUrl,
  withoutMarkdownSuffix,
} from '../util/url.ts'
import type { LinkConfig } from './config.ts'

export type FileDestination =
  | { type: 'public'; url: string; file: string }
  | { type: 'asset'; file: string }
  | { type: 'refused'; reason: string }
  /** `file` is where it was looked for, and `path` is the route that it would have. */
  | { type: 'missing'; file: string; path?: string }

export type Destination =
  | FileDestination
  /** `pattern` is set for a dynamic route that is rendered on demand. */
  | { type: 'page'; path: string; pattern?: string }
  /** `path` is the source, and `to` the route that it leads to, if that is local. */
  | { type: 'redirect'; path: string; to: string | undefined }
  | { type: 'generated'; url: string }

export interface KnownUrls {
  routes: RouteTable
  /** Whether a build writes a page with this route. For a dynamic route it is right only after `list`. */
  hasPage(path: string): boolean
  /** The pattern of a route that is rendered on demand and fits this path. It too is right only after `list`. */
  openRouteOf?(path: string): string | undefined
  /** Absent once every dynamic route has been listed. */
  list?(path: string): Promise<void>
  redirectOf?(path: string): Redirect | undefined
  /** The ids that a page's Markdown makes. Given only where links may spell an anchor as VitePress lets them. */
  idsOf?(path: string): Promise<string[]>
  /** Whether an option writes this path of the output folder. */
  isGenerated(path: string): boolean
}

/** Where a URL's path points, and that place's name under the pages folder if it is there. */
function locate(path: string, from: string, { pagesDir }: LinkConfig): { file: string; name?: string } {
  const file = path.startsWith('/') ? pagesDir + posix.normalize(path) : posix.join(posix.dirname(from), path)
  return { file, name: `${file}/`.startsWith(`${pagesDir}/`) ? file.slice(pagesDir.length + 1) : undefined }
}

/** The route that the decoded `path` of a URL in the file `from` spells, if it stays in the pages folder. */
export function routeOfUrl(path: string, from: string, config: LinkConfig): string | undefined {
  const { name } = locate(path, from, config)
  if (name === undefined) return undefined
  return routePath((parsePageName(name, config.componentSuffixes)?.stem ?? name).replace(/\.html$/, ''))
}

/** Finds where the decoded `path` of a URL in the file `from` leads. Without `known`, it can lead only to a file. */
export function resolveUrl(
  path: string,
  role: UrlHole['role'],
  from: string,
  config: LinkConfig,
  known?: KnownUrls,
): Destination {
  const attempt = (spelling: string, origin: string): Destination =>
    resolveFrom(spelling, role, origin, config, known)
  const first = attempt(path, from)
  if (first.type !== 'missing') return first

  let second: Destination | undefined
  const base = decodeUrlPart(config.base)
  // Raw HTML is often written with the base, as other tools need it.
  if (path.startsWith('/'))
    second =
      role !== 'link' && base !== '/' && path.startsWith(base)
        ? attempt(path.slice(base.length - 1), from)
        : undefined
  else {
    const real = realPath(from)
    if (real !== from) second = attempt(path, real)
  }
  return second && second.type !== 'missing' ? second : first
}

function resolveFrom(
  path: string,
  role: UrlHole['role'],
  from: string,
  config: LinkConfig,
  known: KnownUrls | undefined,
): Destination {
  const { file, name } = locate(path, from, config)
  const route = routeOfUrl(path, from, config)
  if (known && role === 'link') {
    const page = findPage(path, from, config, known)
    if (page !== undefined) return { type: 'page', path: page }
  }
  const found = resolveFile(path, from, config)
  if (found) return found
  if (name !== undefined && known?.isGenerated(name))
    return { type: 'generated', url: config.base + encodePath(name) }
  const redirect = role === 'link' && route !== undefined && known?.redirectOf?.(route)
  if (redirect) return { type: 'redirect', path: route, to: redirect.path }
  // A link to a Markdown file means that file, even where a parameter would take its name.
  const pattern =
    role === 'link' && route !== undefined && !isMarkdownPath(file) && known?.openRouteOf?.(route)
  return pattern ? { type: 'page', path: route, pattern } : { type: 'missing', file, path: route }
}

/** The route of the page that a link names: by its file, or by its URL. The option `route` can make the two differ. */
function findPage(path: string, from: string, config: LinkConfig, known: KnownUrls): string | undefined {
  const { routes } = known
  const { file, name } = locate(path, from, config)
  const route = routeOfUrl(path, from, config)
  const routeOf = (page: PageFile | undefined): string | undefined =>
    page && !page.dynamic ? page.pattern : undefined
  const ifPage = (...candidates: Array<string | undefined>): string | undefined =>
    candidates.find((candidate) => candidate && known.hasPage(candidate))
  const byStem = (): string | undefined =>
    routeOf(MARKDOWN_SUFFIXES.map((extension) => routes.byFile(file + extension)).find(Boolean))
  // A dynamic route's parameter may look like a file's name.
  const byUrl = (): string | undefined =>
    ifPage(name === undefined ? undefined : `/${name}`.normalize(), route)
  const own = routes.byFile(from)
  const isMoved = own !== undefined && own.pattern !== own.filePattern
  const fromOwnUrl = (): string | undefined =>
    isMoved && !path.startsWith('/')
      ? ifPage(
          ...[posix.dirname(own.pattern), own.pattern].map((folder) =>
            routePath(posix.join(folder, path).replace(/\.html$/, '')),
          ),
        )
      : undefined
  return (
    routeOf(routes.byFile(file) ?? (name === undefined ? pageBehindLink(file, routes) : undefined)) ??
    (path.startsWith('/') && config.options.route ? byUrl() : undefined) ??
    byStem() ??
    routeOf(routes.byFilePattern(route ?? '')) ??
    byUrl() ??
    fromOwnUrl()
  )
}

const byRealFile = new WeakMap<RouteTable, Map<string, PageFile>>()

/** The page that is a symbolic link to this file, or that lies in a folder which is one. */
function pageBehindLink(file: string, routes: RouteTable): PageFile | undefined {
  if (!isMarkdownPath(file) || !isFile(file)) return undefined
  const pages = byRealFile.get(routes) ?? new Map(routes.pages.map((page) => [realPath(page.file), page]))
  byRealFile.set(routes, pages)
  return pages.get(realPath(file))
}

function resolveFile(path: string, from: string, config: LinkConfig): FileDestination | undefined {
  const { publicDir, root } = config
  const { file, name } = locate(path, from, config)
  const absolute = path.startsWith('/')
  const served = (relative: string, ending = ''): FileDestination | undefined => {
    const found = findFile(`${publicDir}/${relative}${ending}`)
    // The URL is spelt as the disk spells the name, which is what the host will look for.
    const url =
      found && config.base + encodePath(found.slice(`${publicDir}/`.length, found.length - ending.length))
    return found && url ? { type: 'public', url, file: found } : undefined
  }
  const inPublic = publicDir && file.startsWith(`${publicDir}/`) && served(file.slice(publicDir.length + 1))
  if (inPublic) return inPublic

  // Markdown that is no page, such as a draft or a partial, is never published by a link to it.
  const local = (isMarkdownPath(file) ? [] : absolute ? [file, root + posix.normalize(path)] : [file])
    .map(findFile)
    .find(Boolean)
  const sameUrl =
    publicDir &&
    name !== undefined &&
    (absolute || !local) &&
    (served(name) ?? served(name, '.html') ?? served(name, '/index.html'))
  if (sameUrl) return sameUrl
  if (!local) return undefined
  const reason = whyNotPublished(local, from, config)
  return reason ? { type: 'refused', reason } : { type: 'asset', file: local }
}

/** Nothing for a file that a page at `from` may publish. */
export function whyNotPublished(file: string, from: string, config: LinkConfig): string | undefined {
  const { root, pagesDir, options } = config
  if (isSecret(file)) return 'It is a key, a file of secrets or part of a repository.'
  if (isHidden(file, [root, pagesDir]))
    return 'It is a dotfile, or in a dot folder. To offer it, put a copy into the public folder.'
  if (hasLoaderName(file)) return 'It is server code.'
  if (isMarkdownPath(realPath(file))) return 'It is a link to Markdown that is no page.'
  if (!config.canRead(realPath(file))) return "Vite's server.fs.allow or server.fs.deny rules it out."
  const inReach = options.html !== false || isInside(pagesDir, file) || isInside(posix.dirname(from), file)
  return inReach ? undefined : 'With `html: false`, a page may not pick files from the rest of the project.'
}

/** The local file behind a `<script type="module">` or a stylesheet's `<link>`, which goes through the bundler. */
export function findBundledFile(hole: UrlHole, config: LinkConfig): string | undefined {
  if (hole.role !== 'module' && hole.role !== 'stylesheet') return undefined
  const destination = resolveUrl(parseLocalUrl(hole.url).path, hole.role, hole.file, config)
  return destination.type === 'asset' ? destination.file : undefined
}

/** The URL for a hole that leads nowhere. Something else may serve it, so it keeps its spelling as far as it can. */
export function missingUrl(hole: UrlHole, route: string | undefined, config: LinkConfig): string {
  const { path, suffix } = parseLocalUrl(hole.url)
  const isLink = hole.role === 'link'
  if (hole.optional) return hole.url
  if (path.startsWith('/'))
    return config.base + (isLink ? withoutMarkdownSuffix(hole.url) : hole.url).slice(1)
  return isLink && route !== undefined ? addBase(encodePath(route) + suffix, config) : hole.url
}

export function refusedFile(path: string, reason: string, { file, line }: Location): MarkdownError {
  return new MarkdownError(
    createDiagnostic('error', 'file-refused', `${path} may not be published.`, { file, line }, reason),
  )
}
