// The pages that redirect in the browser, for static hosts that cannot send HTTP redirects.
import { escapeHtml, unescapeHtml } from '../html/escape.ts'
import type { Moved } from '../routing/redirects.ts'
import type { RenderConfig } from './config.ts'
import { HEAD_START, plainShell } from './shell.ts'

/**
 * A script that sets `u` to the destination, with the query and the fragment of the current URL. It is the same on every
 * page, so that one CSP hash allows it everywhere.
 */
const NEW_URL =
  'const u=new URL(document.querySelector("[data-to]").dataset.to,location);' +
  'u.search+=u.search?location.search.replace("?","&"):location.search;if(!u.hash)u.hash=location.hash;'

const DESTINATION = /<(?:link rel="canonical" href="[^"]*"|script) data-to="([^"]*)"( data-temporary)?>/

function destinationAttributes({ location, permanent }: Moved): string {
  return `data-to="${escapeHtml(location)}"${permanent ? '' : ' data-temporary'}`
}

function canonicalUrl({ location }: Moved, { options: { site } }: RenderConfig): string {
  return escapeHtml(site ? new URL(location, site).href : location)
}

export async function redirectPage(moved: Moved, config: RenderConfig): Promise<string> {
  const url = escapeHtml(moved.location)
  const head =
    '<meta name="robots" content="noindex" data-redirect>' +
    `<link rel="canonical" href="${canonicalUrl(moved, config)}" ${destinationAttributes(moved)}>` +
    `<script>${NEW_URL}location.replace(u)</script><meta http-equiv="refresh" content="0;url=${url}">`
  const policy = config.options.csp ? await (await import('./csp.ts')).policyTag(head, config) : ''
  return `${plainShell('Redirecting', `<a href="${url}">${url}</a>`, policy + head)}\n`
}

/**
 * A copy of a page for another spelling of its URL, which only corrects the address bar. A redirect would loop on a
 * host that answers `/about/` with `about.html`, or `/about` with `about/index.html`.
 */
export function respelledPage(html: string, moved: Moved, config: RenderConfig): string {
  const script = `<script ${destinationAttributes(moved)}>{${NEW_URL}history.replaceState(null,"",u)}</script>`
  const canonical = /<link rel="canonical"/.test(html)
    ? ''
    : `<link rel="canonical" href="${canonicalUrl(moved, config)}">`
  // The script goes before the page's content security policy, which holds only for what follows it.
  return html.replace(HEAD_START, (start) => `${start}${script}${canonical}\n`)
}

/** The redirect that one of these pages stands for, or `undefined` for any other page. */
export function readRedirectPage(html: string): Moved | undefined {
  const [, location, temporary] = DESTINATION.exec(html) ?? []
  return location === undefined ? undefined : { location: unescapeHtml(location), permanent: !temporary }
}
