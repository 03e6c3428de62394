// Makes a site's `_redirects`.
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import { withEnding, type Ending, type ParsedRule } from '../../routing/redirect-rules.ts'
import type { Moved } from '../../routing/redirects.ts'
import { RULES_FILE } from '../../routing/rules-file.ts'
import { isFile } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { count } from '../../system/report.ts'
import type { SiteConfig } from '../config.ts'
import type { Site } from '../site.ts'
import { encodeSource, hostPattern, whyNoPattern } from './host-patterns.ts'
import type { OutputFiles } from './output-files.ts'
import { sourceEndings } from './redirect-pages.ts'

/** The text of the project's own `_redirects`, if its public folder has one. */
export function readOwnRules({ publicDir }: SiteConfig): string | undefined {
  const file = `${publicDir}/${RULES_FILE}`
  return publicDir && isFile(file) ? readText(file).trimEnd() : undefined
}

/** The lines for the site's rules. None of them fits an output file, since Cloudflare would let the line win. */
export function ruleLines(
  site: Site,
  pages: string[],
  files: OutputFiles,
  report: (diagnostic: Diagnostic) => void,
): string[] {
  const { redirects } = site
  const served = files.urlPaths()
  const isServed = new Set(served)
  const listed = redirects.sources([...pages, ...files.publicPaths()])
  const exactLines = (path: string): string[] => {
    const moved = site.resolveRedirect(path)
    const spellings = ['' as const, ...sourceEndings(site, path)].map((ending) => withEnding(path, ending))
    return moved && !isServed.has(path) ? spellings.map((source) => exactLine(source, moved, site)) : []
  }

  const moves = redirects.rules.filter(({ keepsRoute }) => !keepsRoute)
  const patterns = moves.filter(({ path }) => path === undefined)
  // Plain lines go first, because Cloudflare counts every line after the first pattern against a much lower limit.
  const first = moves.flatMap(({ path }) => (path === undefined ? [] : exactLines(path)))
  const last: string[] = []
  for (const rule of patterns) {
    const { from, ending, permanent } = rule
    const known = listed.filter((path) => from.match(path) && redirects.ruleFor(path) === rule)
    // The server follows patterns by itself. Cloudflare would apply one before it asks the server for a page on demand.
    if (site.parts.config.hasServer) {
      first.push(...known.flatMap(exactLines))
      continue
    }
    const reason = whyNoPattern(rule, patterns, served)
    if (reason) {
      first.push(...known.flatMap(exactLines))
      report(unwrittenPattern(rule, reason, known.length))
      continue
    }
    // A host's wildcard needs the slash before it, where ours also matches the bare folder.
    const bare = from.parameters.every(({ mayBeEmpty }) => mayBeEmpty) ? [from.fill({}) || '/'] : []
    const { sources, location } = hostPattern(rule, site)
    // A host would send some sources of this pattern to a wrong URL, so those get plain lines, which come first. That is
    // all of them if the source ends in `.html`, which a host's pattern cannot say, or if text follows the wildcard in
    // the destination, where an old URL's last slash would land. It is also each file to which the line adds a slash.
    const isWrongForAll = ending.endsWith('.html') || /:splat[^?#]/.test(location)
    const leadsToFile = (path: string): boolean => !site.paths.known(redirects.resolve(path)?.path ?? '')
    const exceptions = known.filter((path) => isWrongForAll || (location.endsWith('/') && leadsToFile(path)))
    first.push(...[...bare, ...exceptions].flatMap(exactLines))
    last.push(...sources.map((source) => line(source, { location, permanent })))
  }
  return [...new Set([...first, ...respellingLines(site, pages), ...last])]
}

/** A rule that only adds or drops a slash gets no line: Netlify ignores that slash, and would redirect without end. */
function respellingLines(site: Site, pages: string[]): string[] {
  const endings: Ending[] = ['.html', '/index.html']
  return pages.flatMap((path) =>
    endings.flatMap((ending) => {
      const moved = site.resolveRespelling(path, ending)
      return moved ? exactLine(withEnding(path, ending), moved, site) : []
    }),
  )
}

function exactLine(source: string, moved: Moved, { parts }: Site): string {
  return line(parts.config.base + encodeSource(source.slice(1)), moved)
}

/** The statuses are 301 and 302, since not every host that reads the file knows 307 and 308. */
function line(source: string, { location, permanent }: Moved): string {
  return `${source} ${location} ${permanent ? 301 : 302}`
}

function unwrittenPattern(
  { source, from, localTo, at }: ParsedRule,
  reason: string,
  known: number,
): Diagnostic {
  const cause = `${RULES_FILE} cannot hold the pattern ${source}, since ${reason}.`
  // The sources can be worked out from the pages only if the destination has every parameter.
  if (from.parameters.every((parameter) => localTo?.parameters.includes(parameter))) {
    const message = `${cause} A static host redirects only the ${count(known, 'path')} that lead to a page or file.`
    return createDiagnostic('note', 'host-redirects', message, at)
  }
  const hint = 'Narrow the source, or write a redirect for each old path.'
  return createDiagnostic(
    'warning',
    'host-redirects',
    `${cause} A static host will not redirect by it.`,
    at,
    hint,
  )
}
