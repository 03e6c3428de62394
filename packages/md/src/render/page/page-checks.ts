// Finds the faults that show only once a page has been put together.
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import { fieldOf, flagOf } from '../../model/frontmatter.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import type { RenderConfig } from '../config.ts'
import type { RenderSources } from '../sources.ts'
import type { ComposedPage } from './compose-page.ts'
import type { LoadedPage } from './load-page.ts'

const LOCALHOST = /http(?::\/\/|%3A%2F%2F)localhost(?![\w.:-]|%3A)/i

/** Without the option `site`, a build gives loaders a URL on localhost. This warns if that URL ends up in the page. */
export function checkOrigin(
  { config, host }: RenderSources,
  { page: { loaderFile } }: Target,
  { head, renderer }: ComposedPage,
): Diagnostic[] {
  if (!loaderFile || !config.building || config.options.site) return []
  // Prose is not searched, since it may mention localhost on purpose.
  if (![JSON.stringify(head), ...renderer.componentHtml].some((text) => LOCALHOST.test(text))) return []
  const message = 'The origin of c.req.url, http://localhost, ends up in the page.'
  const hint = "Set the option `site` to the site's real origin."
  const at = host.locateExport(loaderFile, 'head', 'loader')
  return [createDiagnostic('warning', 'no-site-origin', message, at, hint)]
}

export function checkVisibilityKeys({ frontmatter, locate }: LoadedPage): Diagnostic[] {
  return ['draft', 'noindex', 'hidden'].flatMap((key) => {
    if (fieldOf(frontmatter, key) === undefined || flagOf(frontmatter, key) !== undefined) return []
    const message = `\`${key}\` is neither true nor false, so the page is published${key === 'draft' ? '' : ' and listed'}.`
    return createDiagnostic('note', 'frontmatter-ignored', message, locate(key))
  })
}

export function checkDiagramPolicy(
  { options: { csp } }: RenderConfig,
  { compiled }: LoadedPage,
): Diagnostic[] {
  const at = compiled?.firstDiagram
  if (!at || !csp || (csp !== true && csp['style-src']?.includes("'unsafe-inline'"))) return []
  const message = 'Mermaid writes inline styles as it draws, which the content security policy blocks.'
  const hint = `Allow them with csp: { 'style-src': ["'unsafe-inline'"] }.`
  return [createDiagnostic('warning', 'diagram-policy', message, at, hint)]
}
