// How the built server reads the files of the output folder.
import { contentTypeOf, type Visit } from '../render/http/handler.ts'
import { isHostSettings } from '../routing/rules-file.ts'
import { decodeUrlPart } from '../util/url.ts'

/** Answers with the file that has this path in the output folder, if there is one. `isKnown`: the build wrote it. */
export type FileSource = (name: string, request: Request, isKnown: boolean) => Promise<Response | undefined>

/**
 * Dotfiles are never served, except `.well-known`: the output folder may be a git checkout, as for GitHub Pages.
 * Neither are the files of settings for other hosts.
 */
export function isPrivateName(name: string): boolean {
  return /(?:^|\/)\.(?!well-known(?:\/|$))/.test(name) || isHostSettings(name)
}

const UNKNOWN_TYPE = 'application/octet-stream'

interface WithAssets {
  ASSETS?: { fetch(request: Request): Promise<Response> }
}

/**
 * Reads files through the `ASSETS` binding of Cloudflare Workers. Cloudflare serves a file before it calls the server,
 * so this is needed only under a base, or with `run_worker_first`.
 */
export function boundFiles({ env }: Visit): FileSource {
  return async (name, { url, method, headers }, isKnown) => {
    const assets = (env as WithAssets | undefined)?.ASSETS
    // Each lookup costs a request, so only a known file or one that the URL itself names is looked up.
    const isWanted = isKnown || (/\.\w+$/.test(name) && decodeUrlPart(url).includes(name))
    if (!assets || isPrivateName(name) || !isWanted) return undefined
    // Cloudflare redirects `/a.html` to `/a`, so the redirect must be followed to get a page's file.
    const redirect = name.endsWith('.html') ? 'follow' : 'manual'
    // Cloudflare also redirects a name such as `logo@2x.png` until every such character is encoded.
    const path = name.split('/').map(encodeURIComponent).join('/')
    const found = await assets.fetch(new Request(new URL(`/${path}`, url), { method, headers, redirect }))
    if (!found.ok && ![304, 412, 416].includes(found.status)) return undefined
    const response = new Response(found.body, found)
    if ((found.headers.get('Content-Type') ?? UNKNOWN_TYPE) === UNKNOWN_TYPE)
      response.headers.set('Content-Type', contentTypeOf(name))
    return response
  }
}
