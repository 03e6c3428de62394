import type { Location } from '../model/diagnostic.ts'
import { decodeUrlPart, encodePath, isLocalUrl, markdownStem } from '../util/url.ts'
import { PathPattern, type PatternValues } from './path-pattern.ts'
import { routePath } from './routes.ts'

/** Sends the visitors of one path, or of all paths that fit a pattern, to another URL. */
export interface RedirectRule {
  /**
   * The old path, without Vite's `base`. `:name` matches within one segment, and `:name*` or `*` the rest of the path.
   */
  source: string
  /** The new path without Vite's `base`, or a full URL. It may use the parameters of `source`. */
  destination: string
  /** Whether browsers and search engines may remember the redirect. Default: `true`. */
  permanent?: boolean
}

export interface ParsedRule extends Required<RedirectRule> {
  at: Location
  from: PathPattern
  to: PathPattern
  /** For a destination on this site: the pattern of the routes that it can lead to. */
  localTo: PathPattern | undefined
  /** For a source without parameters: the one route that it matches. */
  path: string | undefined
  /** What the source has after its route. */
  ending: Ending
  /** Whether the rule leads to another spelling of the same route, as from `/about.html` to `/about/`. */
  keepsRoute: boolean
}

/** The ways in which a URL can go on after the route that it names. */
const ENDINGS = ['', '/', '.html', '/index.html'] as const
export type Ending = (typeof ENDINGS)[number]

export function endingOf(urlPath: string): Ending {
  return urlPath === '/' ? '' : (ENDINGS.findLast((ending) => urlPath.endsWith(ending)) ?? '')
}

/** The URL path, not yet encoded, that spells a route with this ending. */
export function withEnding(path: string, ending: Ending): string {
  if (path !== '/') return path + ending
  return ending === '/index.html' ? ending : path
}

/** Where a path leads in the end. */
export interface Redirect {
  /** Encoded, and without base. It may have a query and a fragment, and may be a full URL. */
  url: string
  /** The route that `url` spells, if it is local. */
  path: string | undefined
  permanent: boolean
}

/** A regular expression after a parameter, as Next.js and Vercel allow, other than one that matches everything. */
const REGEX_GROUP = /(?<!\\):\w+\((?!\.[*+]\))[^]*\)/

/** Why no request can be matched against a source that is valid in other tools. It completes a sentence. */
export function unmatchableSource(source: string): string | undefined {
  if (REGEX_GROUP.test(source)) return 'a parameter cannot have a regular expression'
  if (source.includes('#')) return 'a browser does not send the part of a URL after `#`'
  if (source.includes('?')) return 'a source cannot have a query or an optional parameter'
  const { parameters, parts } = new PathPattern(source)
  if (parameters.filter(({ isRest }) => isRest).length > 1) return 'a source can have only one wildcard'
  return parts.slice(1, -1).includes('') ? 'two parameters need text between them' : undefined
}

/** What is wrong with a rule, if anything. It completes a sentence about the rule. */
export function ruleFault({ source, destination }: RedirectRule): string | undefined {
  const path = decodeUrlPart(source.replace(REGEX_GROUP, ''))
  if (!isLocalUrl(source) || /\p{Cc}|(?:^|\/)\.\.?(?:\/|$)|\\(?!:)/u.test(path))
    return 'needs a path as its source, with no host'
  if (
    /\p{Cc}/u.test(destination) ||
    !(isLocalUrl(destination) || /^(?:https?:\/\/[^/]|mailto:|tel:)/i.test(destination))
  )
    return 'needs a path or an http(s) URL as its destination'
  return undefined
}

export function parseRule({ source, destination, permanent = true }: RedirectRule, at: Location): ParsedRule {
  const from = new PathPattern(routeOfUrlPath(source))
  const [origin = ''] = /^[a-z]+:(?:\/\/[^/?#]*)?/i.exec(destination) ?? []
  const written = origin ? destination.slice(origin.length) : destination.replace(/^[/\\]*/, '/')
  // Vercel calls the value of an unnamed `(.*)` by its number.
  const rest = /\/\(\.[*+]\)/.test(source) ? written.replace(`$${from.parameters.length}`, '*') : written
  const to = new PathPattern(rest, from)
  // No value can become part of the host.
  to.parts[0] = origin + String(to.parts[0])
  const toPath = rest.replace(/[?#].*/, '')
  const localTo = origin ? undefined : new PathPattern(routeOfUrlPath(toPath), from)
  const ending = endingOf(source)
  return {
    source,
    destination,
    permanent,
    at,
    from,
    to,
    localTo,
    path: from.parameters.length === 0 ? from.fill({}) : undefined,
    ending,
    keepsRoute: localTo?.fill(from.sample) === from.fill(from.sample) && ending !== endingOf(toPath),
  }
}

function routeOfUrlPath(path: string): string {
  return routePath(markdownStem(decodeUrlPart(path)).replace(/\.html$/, ''))
}

/** A rule's destination for these values. */
export function fillDestination({ to, permanent }: ParsedRule, values: PatternValues): Redirect {
  const filled = to.fill(values, (value, before) =>
    /[?#]/.test(before) ? encodeURIComponent(value) : encodePath(value),
  )
  const url = (/^(?:$|[?#])/.test(filled) ? `/${filled}` : filled).replace(/[^!-~]+|\\/g, (text) =>
    encodeURI(text),
  )
  return { url, permanent, path: isLocalUrl(url) ? routeOfUrlPath(url.replace(/[?#].*/, '')) : undefined }
}
