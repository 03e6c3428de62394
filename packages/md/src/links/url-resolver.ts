import { posix } from 'node:path'
import { addBase, isFolderRoute } from '../islands/route.ts'
import { createDiagnostic, MarkdownError, type Location } from '../model/diagnostic.ts'
import type { UrlHole } from '../model/page.ts'
import { parsePageName } from '../routing/page-names.ts'
import type { Redirect } from '../routing/redirect-rules.ts'
import { routePath, type PageFile, type RouteTable } from '../routing/routes.ts'
import { isHidden, isSecret, hasLoaderName } from '../system/access.ts'
import { findFile, isFile, isInside, isSpelledAsOnDisk, realPath } from '../system/paths.ts'
import {
  decodeUrlPart,
  encodePath,
  isMarkdownPath,
  MARKDOWN_SUFFIXES,
  parseLocalUrl,
  withoutMarkdownSuffix,
} from '../util/url.ts'
import type { LinkConfig } from './config.ts'

export type Destination =
  /** `pattern` is set for a dynamic route that is rendered on demand. */
  | { type: 'page'; path: string; pattern?: string }
  /** `path` is the redirect's source, and `to` the route that it leads to, if that is local. */
  | { type: 'redirect'; path: string; to: string | undefined }
  | { type: 'generated'; url: string }
  | { type: 'public'; url: string; file: string }
  | { type: 'asset'; file: string }
  | { type: 'refused'; reason: string }
  /** `file` is where the target was looked for, and `path` is the route that it would have. */
  | { type: 'missing'; file: string; path?: string }

export interface KnownUrls {
  routes: RouteTable
  /** Whether a page has this route. The paths of a dynamic route count only after `list`. */
  hasPage(path: string): boolean
  /** The pattern of the on-demand route that matches this path. A route counts only after `list`. */
  findOnDemandPattern?(path: string): string | undefined
  /** Loads the dynamic routes that may match this path. Absent in a build, which has loaded them all. */
  list?(path: string): Promise<void>
  findRedirect?(path: string): Redirect | undefined
  /** The ids in a page's Markdown. Set only with `slugify: 'vitepress'`, where a link's anchor need not be a slug. */
  readIds?(path: string): Promise<string[]>
  /** Whether an output, such as the sitemap, writes this path of the output folder. */
  isGenerated(path: string): boolean
}

/** What a URL's path names. `name`, the path under the pages folder, and `route` are absent outside that folder. */
interface Place {
  file: string
  name?: string
  route?: string
}

/** `path` is the decoded path of a URL in the file `from`. */
export function locate(path: string, from: string, { pagesDir, componentSuffixes }: LinkConfig): Place {
  const file = path.startsWith('/') ? pagesDir + posix.normalize(path) : posix.join(posix.dirname(from), path)
  if (!`${file}/`.startsWith(`${pagesDir}/`)) return { file }
  const name = file.slice(pagesDir.length + 1)
  const stem = parsePageName(name, componentSuffixes)?.stem ?? name
  return { file, name, route: routePath(stem.replace(/\.html$/, '')) }
}

/** Finds where the decoded `path` of a URL in the file `from` leads. Without `known`, it can lead only to a file. */
export function resolveUrl(
  path: string,
  role: UrlHole['role'],
  from: string,
  config: LinkConfig,
  known?: KnownUrls,
): Destination {
  const first = resolveFrom(path, role, from, config, known)
  if (first.type !== 'missing') return first

  let second: Destination | undefined
  const base = decodeUrlPart(config.base)
  if (!path.startsWith('/')) {
    // If the page is a symbolic link, the path may be relative to the real file.
    const real = realPath(from)
    if (real !== from) second = resolveFrom(path, role, real, config, known)
    if (!second || second.type === 'missing') second = resolveFromUrl(path, role, from, config, known)
  } else if (role !== 'link' && base !== '/' && path.startsWith(base)) {
    // Raw HTML often has the base written into its URLs, because other tools do not add it there.
    second = resolveFrom(path.slice(base.length - 1), role, from, config, known)
  }
  return second && second.type !== 'missing' ? second : first
}

/** Reads a relative path as a browser would on a page whose URL ends with a slash, which is deeper than its file. */
function resolveFromUrl(
  path: string,
  role: UrlHole['role'],
  from: string,
  config: LinkConfig,
  known: KnownUrls | undefined,
): Destination | undefined {
  const own = known?.routes.byFile(from)
  if (!own || !isFolderRoute(own.pattern, config) || isMarkdownPath(path)) return undefined
  const index = posix.join(config.pagesDir, own.pattern, 'index.md')
  const isInSite = locate(path, index, config).name !== undefined
  return isInSite ? resolveFrom(path, role, index, config, known) : undefined
}

/** The file that is published for a destination, if there is one. */
export function publishedFile(destination: Destination): string | undefined {
  return destination.type === 'asset' || destination.type === 'public' ? destination.file : undefined
}

function resolveFrom(
  path: string,
  role: UrlHole['role'],
  from: string,
  config: LinkConfig,
  known: KnownUrls | undefined,
): Destination {
  const place = locate(path, from, config)
  const { file, name, route } = place
  const page = known && role === 'link' ? findPage(path, from, place, config, known) : undefined
  if (page !== undefined) return { type: 'page', path: page }
  const found = resolveFile(path, from, place, config)
  if (found) return found
  if (name !== undefined && known?.isGenerated(name))
    return { type: 'generated', url: config.base + encodePath(name) }
  if (role !== 'link' || route === undefined) return { type: 'missing', file, path: route }
  const redirect = known?.findRedirect?.(route)
  if (redirect) return { type: 'redirect', path: route, to: redirect.path }
  // A link to a Markdown file means that file, even if its name would match the parameter of an on-demand route.
  const pattern = !isMarkdownPath(file) && known?.findOnDemandPattern?.(route)
  return pattern ? { type: 'page', path: route, pattern } : { type: 'missing', file, path: route }
}

/** The route of the page that a link names: by its file, or by its URL. The option `route` can make the two differ. */
function findPage(
  path: string,
  from: string,
  place: Place,
  config: LinkConfig,
  known: KnownUrls,
): string | undefined {
  const { routes } = known
  const { file, name, route } = place
  const routeOf = (page: PageFile | undefined): string | undefined =>
    page && !page.dynamic ? page.pattern : undefined
  const ifPage = (...candidates: Array<string | undefined>): string | undefined =>
    candidates.find((candidate) => candidate && known.hasPage(candidate))
  const byStem = (): string | undefined =>
    routeOf(MARKDOWN_SUFFIXES.map((suffix) => routes.byFile(file + suffix)).find(Boolean))
  // The path is first tried with its suffix, because the parameter of a dynamic route may look like a file's name.
  const byUrl = (): string | undefined =>
    ifPage(name === undefined ? undefined : `/${name}`.normalize(), route)
  // On a page that the option `route` has moved, a relative link may start from the page's URL and not its file.
  const fromOwnUrl = (): string | undefined => {
    const own = routes.byFile(from)
    if (!own || own.pattern === own.filePattern || path.startsWith('/')) return undefined
    const folders = [posix.dirname(own.pattern), own.pattern]
    return ifPage(...folders.map((folder) => routePath(posix.join(folder, path).replace(/\.html$/, ''))))
  }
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

/** The page whose file is this one once symbolic links are followed. */
function pageBehindLink(file: string, routes: RouteTable): PageFile | undefined {
  if (!isMarkdownPath(file) || !isFile(file)) return undefined
  const pages = byRealFile.get(routes) ?? new Map(routes.pages.map((page) => [realPath(page.file), page]))
  byRealFile.set(routes, pages)
  return pages.get(realPath(file))
}

/** Finds `file` as a host would. `written` is the path in the URL, whose names end the path of `file`. */
export function findWrittenFile(file: string, written: string): string | undefined {
  const found = findFile(file)
  const names = posix
    .normalize(written)
    .split('/')
    .filter((name) => !/^\.{0,2}$/.test(name))
  return found && isSpelledAsOnDisk(found, names.length) ? found : undefined
}

function resolveFile(path: string, from: string, place: Place, config: LinkConfig): Destination | undefined {
  const { publicDir, root } = config
  const { file, name } = place
  const absolute = path.startsWith('/')
  const served = (relative: string, suffix = ''): Destination | undefined => {
    const found = findWrittenFile(`${publicDir}/${relative}${suffix}`, relative + suffix)
    if (!found) return undefined
    // The URL takes the Unicode form that the name has on disk, since a host compares the two byte by byte.
    const onDisk = found.slice(`${publicDir}/`.length, found.length - suffix.length)
    return { type: 'public', url: config.base + encodePath(onDisk), file: found }
  }
  const inPublic = publicDir && file.startsWith(`${publicDir}/`) && served(file.slice(publicDir.length + 1))
  if (inPublic) return inPublic

  // A link never publishes Markdown that is not a page, such as a draft or a partial.
  const local = (isMarkdownPath(file) ? [] : absolute ? [file, root + posix.normalize(path)] : [file])
    .map((candidate) => findWrittenFile(candidate, path))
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

/** The reason why the page `from` may not publish a file, or `undefined` if it may. */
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

/** The URL for a dead link. Something else may serve it, so it keeps its spelling as far as possible. */
export function missingUrl(hole: UrlHole, route: string | undefined, config: LinkConfig): string {
  const { path, suffix } = parseLocalUrl(hole.url)
  const isLink = hole.role === 'link'
  if (hole.optional) return hole.url
  if (path.startsWith('/'))
    return config.base + (isLink ? withoutMarkdownSuffix(hole.url) : hole.url).slice(1)
  return isLink && route !== undefined ? addBase(encodePath(route) + suffix, config) : hole.url
}

export function refusedFile(path: string, reason: string, at: Location): MarkdownError {
  const message = `${path} may not be published.`
  return new MarkdownError(createDiagnostic('error', 'file-refused', message, at, reason))
}
