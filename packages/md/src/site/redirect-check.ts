import { createDiagnostic, type Diagnostic, type Location } from '../model/diagnostic.ts'
import { fillDestination, type ParsedRule } from '../routing/redirect-rules.ts'
import { count } from '../system/report.ts'
import { nearest } from '../util/nearest.ts'
import type { Site } from './site.ts'

/** Reports redirects that loop, lead nowhere, or are never used. `pages` are the routes of all pages. */
export function checkRedirects(site: Site, pages: string[]): Diagnostic[] {
  return site.redirects.rules.flatMap(
    (rule) => (rule.keepsRoute ? checkRespelling : checkRule)(rule, site, pages) ?? [],
  )
}

function checkRespelling({ source, path, ending, at }: ParsedRule, site: Site): Diagnostic | undefined {
  if (path === undefined || site.resolveRedirect(path)) return undefined
  if (!site.exists(path)) {
    const message = `The redirect from ${source} leads to ${path}, where there is no page or file.`
    return createDiagnostic('warning', 'dead-redirect', message, at)
  }
  return site.paths.known(path) && site.resolveRespelling(path, ending) ? undefined : sourceExists(source, at)
}

function sourceExists(source: string, at: Location): Diagnostic {
  const message = `${source} is a page or a public file, so it is not redirected.`
  return createDiagnostic('warning', 'redirect-ignored', message, at, 'Remove the one or the other.')
}

function checkRule(rule: ParsedRule, site: Site, pages: string[]): Diagnostic | undefined {
  const { redirects, links } = site
  const { source, destination, from, localTo, path, at } = rule
  if (path !== undefined && site.exists(path)) return sourceExists(source, at)
  const earlier = path === undefined ? rule : redirects.ruleFor(path)
  if (earlier !== rule) {
    if (earlier?.destination === destination) return undefined
    const message = `An earlier redirect has the source ${source} too.`
    return createDiagnostic('warning', 'redirect-ignored', message, at)
  }

  const { sample } = from
  const end = redirects.follow(from.fill(sample))
  if (end && 'loop' in end) {
    const message = `These redirects form a loop: ${end.loop.join(' -> ')}`
    return createDiagnostic('error', 'redirect-loop', message, at)
  }

  const hasValues = localTo !== undefined && localTo.parameters.length > 0
  const sampleTo = fillDestination(rule, sample).path ?? ''
  const isAlive = hasValues
    ? pages.some((page) => localTo.match(page)) ||
      site.paths.knownOnDemand(sampleTo) !== undefined ||
      redirects.rules.some(
        (next) =>
          next !== rule && (next.path ? localTo.match(next.path) : next === redirects.ruleFor(sampleTo)),
      ) ||
      links.hasFolder(String(localTo.parts[0]))
    : end !== undefined && (end.path === undefined || links.leadsSomewhere(end.url))
  if (!isAlive) {
    const similar = hasValues ? undefined : nearest(end?.path ?? destination, pages)
    const message = `The redirect from ${source} leads to ${hasValues || !end ? destination : end.url}, where there is no page or file.`
    return createDiagnostic('warning', 'dead-redirect', message, at, similar && `Did you mean ${similar}?`)
  }
  const covered = path === undefined ? pages.filter((page) => from.match(page)) : []
  if (covered.length === 0) return undefined
  const message = `${source} also fits ${count(covered.length, 'page')}, such as ${covered[0]}. A page is not redirected.`
  return createDiagnostic('note', 'redirect-ignored', message, at)
}
