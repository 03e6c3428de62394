// How the built server reads the files of the output folder.
import { contentTypeOf, type Visit } from '../render/http/handler.ts'
import { encodePath } from '../util/url.ts'

/** Answers with the file that has this path in the output folder, if there is one. */
export type FileSource = (name: string, request: Request, isPage: boolean) => Promise<Response | undefined>

/** Dotfiles are never served, except `.well-known`: the output folder may be a git checkout, as for GitHub Pages. */
export function isPrivateName(name: string): boolean {
  return /(?:^|\/)\.(?!well-known(?:\/|$))/.test(name)
}

interface WithAssets {
  ASSETS?: { fetch(request: Request): Promise<Response> }
}

/**
 * Reads files through the `ASSETS` binding of Cloudflare Workers. Cloudflare serves a file before it calls the server,
 * so this is needed only under a base, or with `run_worker_first`.
 */
export function boundFiles({ env }: Visit): FileSource {
  return async (name, { url, method, headers }, isPage) => {
    const assets = (env as WithAssets | undefined)?.ASSETS
    // Each lookup costs a request, so only a known page or a file that the URL itself names is looked up.
    const isWanted = isPage || (/\.\w+$/.test(name) && url.includes(encodePath(name)))
    if (!assets || isPrivateName(name) || !isWanted) return undefined
    // Cloudflare redirects `/a.html` to `/a`, so the redirect must be followed to get a page's file.
    const redirect = name.endsWith('.html') ? 'follow' : 'manual'
    const found = await assets.fetch(
      new Request(new URL(`/${encodePath(name)}`, url), { method, headers, redirect }),
    )
    if (!found.ok && found.status !== 304) return undefined
    const response = new Response(found.body, found)
    if (found.headers.get('Content-Type') === 'application/octet-stream')
      response.headers.set('Content-Type', contentTypeOf(name))
    return response
  }
}
