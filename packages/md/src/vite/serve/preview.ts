import { statSync } from 'node:fs'
import type { OutgoingHttpHeaders } from 'node:http'
import { pathToFileURL } from 'node:url'
import type { Connect, Plugin, PreviewServer } from 'vite'
import { plainError } from '../../model/diagnostic.ts'
import { Handler, type HtmlPage, type Manifest } from '../../render/http/handler.ts'
import { REDIRECT_MARK } from '../../render/redirect-page.ts'
import { movedTo, Redirects } from '../../routing/redirects.ts'
import { pageFile } from '../../routing/routes.ts'
import type { NodeSite } from '../../server/node/listener.ts'
import type { SiteConfig } from '../../site/config.ts'
import { serverDirOf } from '../../site/out-dir.ts'
import { importByUrl } from '../../system/node-modules.ts'
import { isFile } from '../../system/paths.ts'
import type { GetProject } from '../project/project.ts'
import { readHtmlFile } from './html-files.ts'
import { createMiddleware, setHeaders } from './middleware.ts'

/** Serves the built pages as a static host does. The 404 page waits until every other plugin has had its turn. */
export function previewPlugins(getProject: GetProject): Plugin[] {
  const serve = (server: PreviewServer, method: 'match' | 'notFound') => (): void => {
    const { kind, config, vite } = getProject(server.config)
    if (kind !== 'site') return
    if (config.hasServer)
      return void (
        method === 'notFound' && server.middlewares.use(builtServerMiddleware(config, vite.preview.headers))
      )
    const handler = new Handler(builtManifest(config))
    server.middlewares.use(createMiddleware((request) => handler[method](request), vite.preview.headers))
  }
  return [
    { name: 'void-md:preview', configurePreviewServer: (server) => serve(server, 'match') },
    {
      name: 'void-md:preview-not-found',
      enforce: 'post',
      configurePreviewServer: { order: 'post', handler: (server) => serve(server, 'notFound') },
    },
  ]
}

/** Lets the built server answer every request that Vite and other plugins have passed on. */
function builtServerMiddleware(
  config: SiteConfig,
  headers: OutgoingHttpHeaders = {},
): Connect.NextHandleFunction {
  const file = `${serverDirOf(config)}/index.js`
  if (!isFile(file)) throw plainError(`${file} does not exist. Run \`vite build\` first.`)
  // The query makes Node load a rebuilt server anew, since it caches a module by URL for the life of the process.
  const url = `${pathToFileURL(file).href}?${statSync(file).mtimeMs}`
  let site: Promise<NodeSite> | undefined
  return (request, response, next) => {
    site ??= import('../../server/node/listener.ts').then(({ openSite }) =>
      openSite(() => importByUrl(url), config.outDir, false),
    )
    // Vite has taken the base off `url`, and the built server expects it there.
    request.url = request.originalUrl ?? request.url
    setHeaders(response, headers)
    site.then(({ listener }) => listener(request, response), next)
  }
}

function builtManifest(config: SiteConfig): Manifest<HtmlPage> {
  // A build writes a stand-in page for each redirect. Preview skips that page and sends a real redirect.
  const read = (name: string): string | undefined => {
    const html = readHtmlFile(config.outDir, name)
    return html?.includes(REDIRECT_MARK) ? undefined : html
  }
  // `index.html` is the page of `/`, so `/index` must not count as a route of its own.
  const readPage = (path: string): string | undefined =>
    path === '/index' ? undefined : read(pageFile(path, config))
  const isPage = (path: string): boolean => readPage(path) !== undefined
  const redirects = new Redirects(config, isPage)
  return {
    urls: config,
    async findPage(path) {
      const html = readPage(path)
      return html === undefined ? undefined : async () => ({ html })
    },
    findFile: async (name) => read(name),
    async findRedirect(path) {
      const redirect = redirects.resolve(path)
      return redirect && movedTo(redirect, config, isPage)
    },
  }
}
