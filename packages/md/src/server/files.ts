// The files of the output folder, as far as the host lets the server reach them.
import { contentTypeOf, type Visit } from '../render/http/handler.ts'
import { encodePath } from '../util/url.ts'

/** Answers with the file that has this path in the output folder, if there is one. */
export type FileSource = (name: string, request: Request, isPage: boolean) => Promise<Response | undefined>

/** The output folder may be a repository. */
export function isPrivateName(name: string): boolean {
  return /(?:^|\/)\.(?!well-known(?:\/|$))/.test(name)
}

interface WithAssets {
  ASSETS?: { fetch(request: Request): Promise<Response> }
}

/**
 * Through the binding `ASSETS` of Workers. Cloudflare serves a file before it calls the server, so this is needed only
 * under a base, or with `run_worker_first`.
 */
export function boundFiles({ env }: Visit): FileSource {
  return async (name, { url, method, headers }, isPage) => {
    const assets = (env as WithAssets | undefined)?.ASSETS
    // Each question is a request, so none is spent on a guess.
    if (
      !assets ||
      isPrivateName(name) ||
      !(isPage || (/\.\w+$/.test(name) && url.includes(encodePath(name))))
    )
      return undefined
    // Cloudflare redirects a page's name to its URL.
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
