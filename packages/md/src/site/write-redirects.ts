import { routeUrl } from '../islands/route.ts'
import { redirectPage } from '../render/redirect-page.ts'
import { SPLAT, type PatternValues } from '../routing/path-pattern.ts'
import type { Moved } from '../routing/redirects.ts'
import { outputFile } from '../routing/routes.ts'
import { isFile } from '../system/paths.ts'
import { readText } from '../system/read.ts'
import { decodeUrlPart, encodePath } from '../util/url.ts'
import type { Site } from './site.ts'

/** The file that Netlify, Cloudflare and GitLab Pages read. */
export const RULES_FILE = '_redirects'

/** The name and HTML of a redirect page, for each source that can be listed. */
export async function redirectPages(site: Site, pages: string[]): Promise<Array<[string, string]>> {
  const { config } = site.parts
  const files: Array<[string, string]> = []
  for (const path of site.redirects.sources(pages)) {
    const { location } = site.resolveRedirect(path) as Moved
    // A source such as `/old.html` is requested by exactly that name, whatever the option `trailingSlash` says.
    const written = site.redirects.ruleFor(path)?.source ?? ''
    const isFolder = written.endsWith('/index.html') || (config.trailingSlash && !written.endsWith('.html'))
    const name = outputFile(path, isFolder)
    files.push([name, await redirectPage(location, config)])
  }
  return files
}

/** The user's own `_redirects`, then our rules. They use 301 and 302, since not all three hosts know 307 and 308. */
export function rulesFile(site: Site, pages: string[]): string {
  const { redirects, parts } = site
  const { config } = parts
  const line = (source: string, { location, permanent }: Moved): string =>
    `${config.base}${source.slice(1)} ${location} ${permanent ? 301 : 302}`
  const exact = (path: string, written = ''): string[] => {
    const moved = site.resolveRedirect(path)
    const spellings = [encodePath(path)]
    if (/(?:\.html|.\/)$/.test(written)) spellings.push(encodePath(decodeUrlPart(written)))
    else if (config.trailingSlash && path !== '/') spellings.push(`${encodePath(path)}/`)
    return moved ? spellings.map((source) => line(source, moved)) : []
  }

  // Plain lines go first, because Cloudflare counts every line after the first pattern against a much lower limit.
  const plain = redirects.rules.flatMap(({ path, source }) =>
    path === undefined ? [] : exact(path, source.replace(/^\/?/, '/')),
  )
  const patterns: string[] = []
  for (const rule of redirects.rules) {
    if (rule.path !== undefined) continue
    const { from, to, permanent } = rule
    const rest = from.parameters.find(({ isRest }) => isRest)
    // Cloudflare redirects even where there is a page, unless an earlier line serves it.
    for (const page of pages)
      if (from.match(page)) plain.push(`${routeUrl(page, config)} ${routeUrl(page, config)} 200`)
    if (rest && from.parameters.length === 1) plain.push(...exact(from.fill({}) || '/'))
    // Hosts allow a rest parameter only at the end of a source, so any other such rule is written out path by path.
    if (rest && (from.parts.at(-2) !== rest || from.parts.at(-1) !== '')) {
      plain.push(
        ...redirects.sources(pages).flatMap((path) => (redirects.ruleFor(path) === rule ? exact(path) : [])),
      )
      continue
    }
    const names = (splat: string): PatternValues =>
      Object.fromEntries(from.parameters.map(({ name, isRest }) => [name, isRest ? splat : `:${name}`]))
    const destination = to.fill(names(`:${SPLAT}`)).replace(/[^!-~]+/g, encodeURI)
    const location = rule.localTo ? config.base + destination.slice(1) : destination
    patterns.push(line(encodePath(from.fill(names('*'))), { location, permanent }))
  }

  const users = `${config.publicDir}/${RULES_FILE}`
  const own = config.publicDir && isFile(users) ? [readText(users).trimEnd()] : []
  return `${[...own, ...new Set([...plain, ...patterns])].join('\n')}\n`
}
