// What can be seen to be wrong only once a page has been put together.
import { createDiagnostic, type Diagnostic, type Location } from '../../model/diagnostic.ts'
import type { RenderConfig } from '../config.ts'
import type { RenderSources } from '../sources.ts'
import type { LoadedPage } from './load-page.ts'

/** Without the option `site`, a build gives loaders a URL on localhost. `written` is all of the page but its prose. */
export function guessedOrigin(
  { config, host }: RenderSources,
  loaderFile: string,
  written: string[],
): Diagnostic[] {
  if (
    !config.building ||
    config.options.site ||
    !written.some((text) => /http(?::\/\/|%3A%2F%2F)localhost(?![\w.:-]|%3A)/i.test(text))
  )
    return []
  const message = 'The origin of c.req.url, http://localhost, ends up in the page.'
  const hint = "Set the option `site` to the site's real origin."
  return [
    createDiagnostic(
      'warning',
      'no-site-origin',
      message,
      host.locateExport(loaderFile, 'head', 'loader'),
      hint,
    ),
  ]
}

export function unreadDraft({ locate }: LoadedPage): Diagnostic {
  const message = '`draft` is neither true nor false, so the page is published.'
  return createDiagnostic('note', 'frontmatter-ignored', message, locate('draft'))
}

export function diagramsUnderPolicy({ options: { csp } }: RenderConfig, at: Location): Diagnostic[] {
  if (!csp || (csp !== true && csp['style-src']?.includes("'unsafe-inline'"))) return []
  const message = 'Mermaid writes inline styles as it draws, which the content security policy blocks.'
  const hint = `Allow them with csp: { 'style-src': ["'unsafe-inline'"] }.`
  return [createDiagnostic('warning', 'diagram-policy', message, at, hint)]
}
