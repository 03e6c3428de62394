import { escapeHtml } from '../html/escape.ts'
import type { RenderConfig } from './config.ts'
import { plainShell } from './shell.ts'

/** Marks a redirect page, so that preview can tell it from a real page and answer with an HTTP redirect. */
export const REDIRECT_MARK = '<meta name="robots" content="noindex" data-redirect>'

/** Keeps the query and the fragment. The text is the same on every page, so that one CSP hash allows it everywhere. */
const SCRIPT =
  'const u=new URL(document.querySelector("[data-to]").dataset.to,location);' +
  'u.search+=u.search?location.search.replace("?","&"):location.search;if(!u.hash)u.hash=location.hash;location.replace(u)'

/** A page that redirects in the browser, for static hosts that cannot send HTTP redirects. */
export async function redirectPage(location: string, config: RenderConfig): Promise<string> {
  const url = escapeHtml(location)
  const { site, csp } = config.options
  const canonical = escapeHtml(site ? new URL(location, site).href : location)
  const head = `${REDIRECT_MARK}<link rel="canonical" href="${canonical}" data-to="${url}"><script>${SCRIPT}</script><meta http-equiv="refresh" content="0;url=${url}">`
  const policy = csp ? await (await import('./csp.ts')).policyTag(head, config) : ''
  return `${plainShell('Redirecting', `<a href="${url}">${url}</a>`, policy + head)}\n`
}
