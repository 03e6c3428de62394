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
}

/** Where a path leads in the end. */
export interface Redirect {
  /** Encoded, and without base. It may have a query and a fragment, and may be a full URL. */
  url: string
  /** The route that `url` spells, if it is local. */
  path: string | undefined
  permanent: boolean
}

/** What is wrong with a rule, if anything. It completes a sentence about the rule. */
export function ruleFault({ source, destination }: RedirectRule): string | undefined {
  if (
    !isLocalUrl(source) ||
    /[?#]/.test(source) ||
    /\p{Cc}|(?:^|\/)\.\.?(?:\/|$)|\\(?!:)/u.test(decodeUrlPart(source))
  )
    return 'needs a path as its source, with no host, query or fragment'
  const { parameters, parts } = new PathPattern(source)
  if (parameters.filter(({ isRest }) => isRest).length > 1 || parts.slice(1, -1).includes(''))
    return 'can have only one `*` in its source, and needs text between two parameters'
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
  const rest = origin ? destination.slice(origin.length) : destination.replace(/^[/\\]*/, '/')
  const to = new PathPattern(rest, from)
  // No value can become part of the host.
  to.parts[0] = origin + String(to.parts[0])
  const localTo = origin ? undefined : new PathPattern(routeOfUrlPath(rest.replace(/[?#].*/, '')), from)
  return {
    source,
    destination,
    permanent,
    at,
    from,
    to,
    localTo,
    path: from.parameters.length === 0 ? from.fill({}) : undefined,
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
