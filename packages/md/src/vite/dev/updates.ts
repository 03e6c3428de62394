import { readFile } from 'node:fs/promises'
import {
  isCSSRequest,
  type DevEnvironment,
  type EnvironmentModuleNode,
  type HotUpdateOptions,
  type Plugin,
  type ViteDevServer,
} from 'vite'
import { CATCH_UP_EVENT, UPDATE_EVENT, type RecentChange } from '../../client/dev/protocol.ts'
import { isFile, isInside, normalizePath } from '../../system/paths.ts'
import type { Project, GetProject } from '../project/project.ts'
import type { DevSite } from './dev-site.ts'

const WATCHER_EVENTS = { add: 'create', change: 'update', unlink: 'delete' } as const
const MOST_RECENT_CHANGES = 50

/**
 * Watches the extensions' settings files outside the root. Missing files are skipped: once the watcher is given one, it
 * overlooks new files in the same folder.
 */
export function watchSettings(server: ViteDevServer, { settingsFiles, config }: Project): void {
  server.watcher.add(settingsFiles.filter((file) => !isInside(config.root, file) && isFile(file)))
}

/** Forgets what a changed file has made stale, and tells the open pages to fetch themselves again. */
export function updatesPlugin(getProject: GetProject, sites: WeakMap<Project, DevSite>): Plugin {
  let changes: Array<{ file: string; time: number }> = []
  return {
    name: 'void-md:updates',
    apply: 'serve',
    configureServer(server) {
      // A page that was loading when a file changed has missed the event, so it asks for the latest changes.
      server.environments.client.hot.on(CATCH_UP_EVENT, (_data, client) => {
        const recent = changes.map(({ file, time }): RecentChange => ({
          file,
          age: performance.now() - time,
        }))
        client.send(CATCH_UP_EVENT, recent)
      })
      if (server.config.server.hmr !== false) return
      for (const [event, type] of Object.entries(WATCHER_EVENTS)) {
        server.watcher.on(event, (file: string) => {
          updateWithoutHmr(server, type, normalizePath(file)).catch((error: unknown) =>
            server.config.logger.error(String(error)),
          )
        })
      }
    },
    hotUpdate: {
      order: 'post',
      // Vite updates the SSR environment after the client's, so the browser is told from there, once all is in place.
      async handler({ file, type, modules, server, read }) {
        const project = getProject(this.environment)
        const site = sites.get(project)
        if (!site) return undefined
        if (this.environment.name === 'client') {
          const stale = new Set([
            ...modules,
            ...(type === 'create' ? findScanningSheets(this.environment) : []),
          ])
          // Vite would reload the page for a linked CSS module. Our client swaps the link instead.
          return [...stale].filter((module) => module.type !== 'css' || module.isSelfAccepting)
        }
        if (this.environment.name !== 'ssr') return undefined
        for (const module of modules) this.environment.moduleGraph.invalidateModule(module)
        const { pagesDir, publicDir } = project.config
        const isSetting = project.settingsFiles.includes(file)
        if (isSetting) {
          // An editor may have emptied the file and not yet filled it. Vite's `read()` waits for the content.
          if (type !== 'delete') await read()
          project.readSettingsAgain(file)
          watchSettings(server, project)
        }
        const mayShow =
          site.forget(file) ||
          isSetting ||
          [pagesDir, publicDir].some((folder) => file.startsWith(`${folder}/`)) ||
          type !== 'update' ||
          file.endsWith('/package.json') ||
          this.environment.moduleGraph.getModulesByFile(file)
        if (mayShow && server.config.server.hmr !== false) {
          changes = [...changes, { file, time: performance.now() }].slice(-MOST_RECENT_CHANGES)
          server.environments.client.hot.send(UPDATE_EVENT, { file })
        }
        return []
      },
    },
  }
}

/**
 * The stylesheets that a plugin generates from other files, as Tailwind does from their class names. Such a plugin
 * looks for new files only when a file that it knows changes, so it would miss a new page.
 */
function findScanningSheets({ moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
  return [...moduleGraph.idToModuleMap.values()].filter(
    ({ url, importedModules }) =>
      isCSSRequest(url) &&
      [...importedModules].some(({ type, file }) => type === 'asset' && file && !isCSSRequest(file)),
  )
}

/** Runs our `hotUpdate` hooks, which keep routes and page lists current. With `server.hmr: false`, Vite does not. */
async function updateWithoutHmr(
  server: ViteDevServer,
  type: HotUpdateOptions['type'],
  file: string,
): Promise<void> {
  const hooks = server.config.plugins.flatMap(({ name, hotUpdate }) =>
    name.startsWith('void-md:') && hotUpdate ? ('handler' in hotUpdate ? hotUpdate.handler : hotUpdate) : [],
  )
  const change = { type, file, server, timestamp: Date.now(), read: () => readFile(file, 'utf8') }
  for (const { moduleGraph, pluginContainer } of Object.values(server.environments)) {
    let modules = [...(moduleGraph.getModulesByFile(file) ?? [])]
    for (const hook of hooks)
      modules = (await hook.call(pluginContainer.minimalContext, { ...change, modules })) ?? modules
    for (const module of modules) moduleGraph.invalidateModule(module)
  }
}
