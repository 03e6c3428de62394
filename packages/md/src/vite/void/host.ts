// Support for the Void framework, which routes and renders the pages itself and imports each `.md` file as a module.
import type { Plugin } from 'vite'
import { fillDocumentUrls } from '../../links/document-urls.ts'
import { fail } from '../../model/diagnostic.ts'
import { componentUses } from '../../model/fragment.ts'
import type { CompiledPage } from '../../model/page.ts'
import { pageScripts } from '../../render/page/resources.ts'
import { ownFile } from '../../system/own-file.ts'
import { readText } from '../../system/read.ts'
import { isMarkdownPath, markdownStem } from '../../util/url.ts'
import { quote } from '../modules/literal.ts'
import type { Project, GetProject } from '../project/project.ts'

export const VOID_CLIENT_ENTRY = 'virtual:void-md-client'
const RESOLVED_ENTRY = `\0${VOID_CLIENT_ENTRY}`

/** Fails for an island that Void's own island loader could not start, or whose children it would drop. */
export function checkVoidIslands(page: CompiledPage): void {
  for (const use of componentUses(page.body)) {
    const imported = page.components.find(({ name }) => name === use.name)
    if (!use.strategy || !imported) continue
    const fault =
      imported.exportName !== 'default' ||
      !imported.source.startsWith('.') ||
      imported.members ||
      imported.siteWide ||
      imported.demo
        ? 'must be a default import from a relative path'
        : Object.keys(use.slots).length > 0
          ? 'cannot have children'
          : use.strategy === 'only' && 'cannot use the strategy `only`'
    if (fault) fail('void-island', `Inside Void, the island <${use.name}> ${fault}.`, use)
  }
}

async function findPageAssets(project: Project): Promise<string[]> {
  const assets: string[] = []
  for (const { file, kind } of (await project.routes()).pages) {
    if (kind !== 'markdown' || !/!\[|src|poster|@include/i.test(readText(file))) continue
    assets.push(...fillDocumentUrls((await project.content.compile(file)).body, file, project.config).assets)
  }
  return assets
}

/** Gives Void the client scripts of Markdown pages: it fills `scripts`, and serves the module that runs them. */
export function voidHostPlugin(getProject: GetProject, scripts: Map<string, string>): Plugin {
  const modules = new Map<string, string[]>()

  async function collect(project: Project): Promise<void> {
    const { config, content, components } = project
    const ids = components.ids(async () => null)
    const { mayNeedModules } = await project.survey()
    const pages = new Map<string, CompiledPage>()
    for (const file of mayNeedModules) {
      // A page that does not compile reports its error when Vite loads it as a module.
      const page = await content.compile(file).catch(() => undefined)
      if (page) pages.set(file, page)
    }
    scripts.clear()
    modules.clear()
    for (const [file, page] of pages) {
      const imports = pageScripts(file, page, ids)
      if (imports.length === 0) continue
      const id = markdownStem(file.slice(config.pagesDir.length + 1)).replace(/\/index$/, '')
      scripts.set(id, page.clientCode)
      modules.set(id, imports)
    }
  }

  return {
    name: 'void-md:void',
    async buildStart() {
      const project = getProject(this.environment)
      if (project.kind === 'void') await collect(project)
    },
    resolveId: { filter: { id: /^virtual:void-md-client$/ }, handler: () => RESOLVED_ENTRY },
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: /^\0virtual:void-md-client$/ },
      async handler() {
        const project = getProject(this.environment)
        // Void bundles pages only for its server and publishes none of that bundle, so their assets are loaded here.
        if (project.config.building) for (const id of await findPageAssets(project)) await this.load({ id })
        const loaders = [...modules].map(
          ([id, imports]) =>
            `[${quote(id)}, [${imports.map((module) => `() => import(${quote(module)})`).join(', ')}]]`,
        )
        return `import { runPageScripts } from ${quote(ownFile('client/void-scripts.js'))}\nrunPageScripts(new Map([${loaders.join(', ')}]))\n`
      },
    },
    async hotUpdate({ file, server }) {
      const project = getProject(this.environment)
      if (project.kind !== 'void' || this.environment.name !== 'client' || !isMarkdownPath(file)) return
      await project.close()
      await collect(project)
      // Void's renderer module holds the list of pages that have a script, so it is invalidated too.
      for (const { moduleGraph } of Object.values(server.environments)) {
        for (const id of [RESOLVED_ENTRY, '\0virtual:void-islands-renderer']) {
          const module = moduleGraph.getModuleById(id)
          if (module) moduleGraph.invalidateModule(module)
        }
      }
      this.environment.hot.send({ type: 'full-reload' })
    },
  }
}
