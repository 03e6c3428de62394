import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { fillDestination } from '../routing/redirect-rules.ts'
import { count } from '../system/report.ts'
import { nearest } from '../util/nearest.ts'
import { Site } from './site.ts'

/** Loops, sources that exist, and destinations that do not. `pages` are the routes of all pages. */
export function checkRedirects(site: Site, pages: string[]): Diagnostic[] {
  const { redirects, links } = site
  return redirects.rules.flatMap((rule): Diagnostic | [] => {
    const { source, destination, from, localTo, path, at } = rule
    if (path !== undefined && site.exists(path))
      return createDiagnostic(
        'warning',
        'redirect-ignored',
        `${source} is a page or a public file, so it is not redirected.`,
        at,
        'Remove the one or the other.',
      )
    const earlier = path === undefined ? rule : redirects.ruleFor(path)
    if (earlier !== rule)
      return earlier?.destination === destination
        ? []
        : createDiagnostic(
            'warning',
            'redirect-ignored',
            `An earlier redirect has the source ${source} too.`,
            at,
          )

    // For a pattern, each parameter's own name stands for any value.
    const sample = Object.fromEntries(from.parameters.map(({ name }) => [name, `:${name}`]))
    const end = redirects.follow(from.fill(sample))
    if (end && 'loop' in end)
      return createDiagnostic(
        'error',
        'redirect-loop',
        `These redirects form a loop: ${end.loop.join(' -> ')}`,
        at,
      )

    const hasValues = localTo !== undefined && localTo.parameters.length > 0
    const isAlive = hasValues
      ? pages.some((page) => localTo.match(page)) ||
        site.paths.knownOpen(fillDestination(rule, sample).path ?? '') !== undefined ||
        redirects.rules.some(
          (next) =>
            next !== rule &&
            (next.path
              ? localTo.match(next.path)
              : next === redirects.ruleFor(fillDestination(rule, sample).path ?? '')),
        ) ||
        links.hasFolder(String(localTo.parts[0]))
      : end !== undefined && (end.path === undefined || links.leadsSomewhere(end.url))
    if (!isAlive) {
      const similar = hasValues ? undefined : nearest(end?.path ?? destination, pages)
      return createDiagnostic(
        'warning',
        'dead-redirect',
        `The redirect from ${source} leads to ${hasValues || !end ? destination : end.url}, where there is no page or file.`,
        at,
        similar && `Did you mean ${similar}?`,
      )
    }
    const covered = path === undefined ? pages.filter((page) => from.match(page)) : []
    if (covered.length === 0) return []
    return createDiagnostic(
      'note',
      'redirect-ignored',
      `${source} also fits ${count(covered.length, 'page')}, such as ${covered[0]}. A page is not redirected.`,
      at,
    )
  })
}
