import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite'
import { DEMO_SUFFIX } from '../../model/demo-id.ts'
import { isFile } from '../../system/paths.ts'
import { pathsOfUrl, withoutQuery } from '../modules/module-id.ts'
import type { Project, GetProject } from '../project/project.ts'

/** Serves each demo's fence as a module, and hot-reloads those whose code an edit has changed. */
export function demosPlugins(getProject: GetProject): Plugin[] {
  /** The code that the browser was last given for each demo, by module id. */
  const served = new Map<string, string>()
  const modules: Plugin = {
    name: 'void-md:demos',
    resolveId: {
      filter: { id: DEMO_SUFFIX },
      handler(id) {
        const { demos } = getProject(this.environment).components
        return pathsOfUrl(id, this.environment.config.root).find((path) => demos.has(withoutQuery(path)))
      },
    },
    load: {
      filter: { id: DEMO_SUFFIX },
      handler(id) {
        // An id with a query is a part of the component, such as its styles, which the framework's plugin loads.
        const demo = getProject(this.environment).components.demos.get(id)
        if (!demo) return undefined
        if (this.environment.name === 'client') served.set(id, demo.code)
        // The blank lines give the demo the line numbers that it has in the Markdown, for error messages.
        return '\n'.repeat(demo.line - 1) + demo.code
      },
    },
  }

  const updates: Plugin = {
    name: 'void-md:demo-updates',
    // This runs after the frameworks' plugins, which would drop the modules that it has already transformed.
    enforce: 'post',
    hotUpdate: {
      order: 'post',
      async handler({ file, modules: others, read, server }) {
        const project = getProject(this.environment)
        const { demos } = project.components
        const known = [...demos].filter(([, demo]) => demo.file === file)
        if (this.environment.name !== 'client' || known.length === 0 || !isFile(file)) return undefined
        // An editor may have emptied the file and not yet filled it. Vite's `read()` waits for the content.
        await read()
        await findDemosAgain(project, new Set(known.map(([, demo]) => demo.page)))

        const stale = [...others]
        for (const [id] of known) {
          invalidate(server.environments.ssr, id)
          // In the browser, a demo that has only moved keeps its state.
          if (served.get(id) === demos.get(id)?.code) continue
          const parts = invalidate(this.environment, id)
          // Transform the main module now. A framework's plugin cuts a component's parts from its last transform, and
          // the browser may ask for a part first.
          const main = parts.find((part) => part.id === id)
          if (main) await this.environment.transformRequest(main.url).catch(() => {})
          stale.push(...parts)
        }
        return stale
      },
    },
  }

  return [modules, updates]
}

async function findDemosAgain({ content, components }: Project, pages: Set<string>): Promise<void> {
  for (const page of pages) {
    // A page that does not compile says so when it is rendered.
    for (const imported of (await content.compile(page).catch(() => undefined))?.components ?? [])
      components.noteDemo(imported)
  }
}

function invalidate({ moduleGraph }: DevEnvironment, file: string): EnvironmentModuleNode[] {
  const modules = [...(moduleGraph.getModulesByFile(file) ?? [])]
  for (const module of modules) moduleGraph.invalidateModule(module)
  return modules
}
