import { routeUrl, type UrlStyle } from '../islands/route.ts'
import { encodePath, parseLocalUrl } from '../util/url.ts'
import { counterparts, localeOf, rootLocale, stripLocale, addLocale, type Locale } from './locales.ts'
import { fillDestination, type Ending, type ParsedRule, type Redirect } from './redirect-rules.ts'
import { isNotFoundPage } from './routes.ts'

/** A chain of redirects that ends at its own first path. */
export interface RedirectLoop {
  loop: string[]
}

const MOST_HOPS = 50

/**
 * Follows a site's redirects: its rules, and those from a missing translation to the page in the root locale. A path
 * that exists is never redirected.
 */
export class Redirects {
  readonly rules: readonly ParsedRule[]
  /** The rules without parameters, by their source's route. */
  readonly #plain = new Map<string, ParsedRule[]>()
  readonly #patterns: ParsedRule[]
  readonly #respellings: ParsedRule[]
  readonly #locales: readonly Locale[]
  readonly #exists: (path: string) => boolean

  constructor(
    { redirects, locales }: { redirects: readonly ParsedRule[]; locales: readonly Locale[] },
    exists: (path: string) => boolean,
  ) {
    this.rules = redirects
    const moves = redirects.filter(({ keepsRoute }) => !keepsRoute)
    for (const rule of moves)
      if (rule.path !== undefined) this.#plain.set(rule.path, [...(this.#plain.get(rule.path) ?? []), rule])
    this.#patterns = moves.filter(({ path }) => path === undefined)
    this.#respellings = redirects.filter(({ keepsRoute }) => keepsRoute)
    this.#locales = locales
    this.#exists = exists
  }

  /** Whether the path may be redirected, as far as can be told without knowing what exists. */
  mayTake(path: string): boolean {
    return this.ruleFor(path) !== undefined || this.#inRootLocale(path) !== undefined
  }

  /** A rule whose source is exactly this path wins. Otherwise the first pattern that matches does. */
  ruleFor(path: string): ParsedRule | undefined {
    return this.#plain.get(path)?.[0] ?? this.#patterns.find(({ from }) => from.match(path))
  }

  /** The endings with which the rules spell this route as a source. */
  endingsOf(path: string): Ending[] {
    const others = [...this.#patterns, ...this.#respellings].filter(({ from }) => from.match(path))
    return [...new Set([...(this.#plain.get(path) ?? []), ...others].map(({ ending }) => ending))]
  }

  /** The redirect from one spelling of a route, such as `/about.html`, to another. */
  respell(path: string, ending: Ending): Redirect | undefined {
    const rule = this.#respellings.find((other) => other.ending === ending && other.from.match(path))
    return rule && fillDestination(rule, rule.from.match(path) ?? {})
  }

  resolve(path: string): Redirect | undefined {
    const end = this.follow(path)
    return end && 'url' in end ? end : undefined
  }

  /**
   * Follows a chain to its end. Returns `undefined` if the path exists, no rule matches it, or the chain never ends.
   */
  follow(path: string): Redirect | RedirectLoop | undefined {
    const visited = [path]
    let result: Redirect | undefined
    for (let hop = this.#hop(path); hop; hop = hop.path === undefined ? undefined : this.#hop(hop.path)) {
      if (hop.path !== undefined && visited.includes(hop.path))
        return { loop: [...visited.slice(visited.indexOf(hop.path)), hop.path] }
      if (visited.push(hop.path ?? '') > MOST_HOPS) return undefined
      result = result
        ? {
            ...hop,
            url: keepQueryAndFragment(hop.url, result.url),
            permanent: hop.permanent && result.permanent,
          }
        : hop
    }
    return result
  }

  /**
   * The paths that a build writes a redirect page for: sources without parameters, and those that lead to one of
   * `pages`.
   */
  sources(pages: string[]): string[] {
    const found = new Set(this.#plain.keys())
    const addSourcesOf = (path: string, rules: ParsedRule[]): void => {
      for (const rule of rules) {
        const values = rule.localTo?.match(path)
        const source =
          values &&
          rule.from.parameters.every(({ name, mayBeEmpty }) => mayBeEmpty || values[name]) &&
          (rule.from.fill(values) || '/')
        if (!source || found.has(source) || this.ruleFor(source) !== rule || this.#exists(source)) continue
        found.add(source)
        addSourcesOf(
          source,
          rules.filter((other) => other !== rule),
        )
      }
    }
    for (const path of [...pages, ...found]) addSourcesOf(path, this.#patterns)
    const root = rootLocale(this.#locales)
    for (const page of pages)
      if (root && localeOf(page, this.#locales) === root)
        for (const { path } of counterparts(page, this.#locales)) found.add(path)
    return [...found].filter((path) => this.resolve(path)).sort()
  }

  #hop(path: string): Redirect | undefined {
    if (this.#exists(path)) return undefined
    const rule = this.ruleFor(path)
    if (rule) return fillDestination(rule, rule.from.match(path) ?? {})
    const original = this.#inRootLocale(path)
    // This redirect is temporary, since the page may be translated later.
    return original !== undefined && this.#exists(original)
      ? { url: encodePath(original), path: original, permanent: false }
      : undefined
  }

  #inRootLocale(path: string): string | undefined {
    const [own, root] = [localeOf(path, this.#locales), rootLocale(this.#locales)]
    if (!own || !root || own === root || isNotFoundPage(path, this.#locales)) return undefined
    return addLocale(stripLocale(path, this.#locales), root)
  }
}

/** Appends the query of `earlier` to that of `url`. The fragment of `earlier` is kept if `url` has none. */
export function keepQueryAndFragment(url: string, earlier: string): string {
  const split = (text: string): Array<string | undefined> =>
    /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(text)?.slice(1) ?? []
  const [[path, query, fragment], [, earlierQuery, earlierFragment]] = [split(url), split(earlier)]
  const joined = [query, earlierQuery].filter(Boolean).join('&')
  return `${path}${joined && `?${joined}`}${fragment ?? earlierFragment ?? ''}`
}

/** A redirect as it is sent to a browser. */
export interface Moved {
  /** The URL, with the base. */
  location: string
  permanent: boolean
}

/** Adds the base to a redirect's URL. The URL of a page also follows the option `trailingSlash`. */
export function movedTo(
  { url, path, permanent }: Redirect,
  style: UrlStyle,
  isPage: (path: string) => boolean,
): Moved {
  if (path === undefined) return { location: url, permanent }
  return {
    location: isPage(path) ? routeUrl(path, style) + parseLocalUrl(url).suffix : style.base + url.slice(1),
    permanent,
  }
}
