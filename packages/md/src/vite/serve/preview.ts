import { statSync } from 'node:fs'
import type { OutgoingHttpHeaders } from 'node:http'
import { pathToFileURL } from 'node:url'
import type { Connect, Plugin, PreviewServer } from 'vite'
import { plainError } from '../../model/diagnostic.ts'
import type { NodeSite } from '../../server/node/listener.ts'
import type { SiteConfig } from '../../site/config.ts'
import { serverDirOf } from '../../site/out-dir.ts'
import { importByUrl } from '../../system/node-modules.ts'
import { isFile } from '../../system/paths.ts'
import type { GetProject } from '../project/project.ts'
import { createMiddleware, setHeaders } from './middleware.ts'
import { StaticHost } from './static-host.ts'

type Use = (respond: Parameters<typeof createMiddleware>[0]) => void

/** Serves the built pages as a static host does. The 404 page waits until every other plugin has had its turn. */
export function previewPlugins(getProject: GetProject): Plugin[] {
  function open(server: PreviewServer): { config: SiteConfig; host: StaticHost; use: Use } | undefined {
    const { kind, config, vite } = getProject(server.config)
    const use: Use = (respond) => void server.middlewares.use(createMiddleware(respond, vite.preview.headers))
    return kind === 'site' ? { config, host: new StaticHost(config), use } : undefined
  }

  return [
    {
      name: 'void-md:preview',
      configurePreviewServer: (server) => () => {
        const site = open(server)
        if (site && !site.config.hasServer) site.use((request) => site.host.page(request))
      },
    },
    {
      name: 'void-md:preview-not-found',
      enforce: 'post',
      configurePreviewServer: {
        order: 'post',
        handler(server) {
          const site = open(server)
          if (!site) return undefined
          const { config, host, use } = site
          use((request, incoming) => host.beforeFiles(request, incoming))
          if (!config.hasServer) return () => use((request) => host.notFound(request))
          return () =>
            void server.middlewares.use(builtServerMiddleware(config, server.config.preview.headers))
        },
      },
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
      openSite(() => importByUrl(url), config.outDir),
    )
    // Vite has taken the base off `url`, and the built server expects it there.
    request.url = request.originalUrl ?? request.url
    setHeaders(response, headers)
    site.then(({ listener }) => listener(request, response), next)
  }
}
