import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite'
import { frameworksFor } from '../../frameworks/choose.ts'
import { urlStyleOf } from '../../islands/route.ts'
import { navData } from '../../routing/nav-tree.ts'
import { ownFile } from '../../system/own-file.ts'
import { isMarkdownPath } from '../../util/url.ts'
import { literal, quote } from '../modules/literal.ts'
import { CLIENT_SCRIPT, withoutQuery } from '../modules/module-id.ts'
import type { Project, GetProject } from '../project/project.ts'

const PAGES = '\0@void/md/pages'
const NAV = '\0@void/md/nav'

async function generateList(project: Project, id: string): Promise<string> {
  const { config } = project
  // A build takes the survey's routes, which lack drafts. Inside Void, `routes()` would include them.
  const routes = config.building ? (await project.survey()).routes : await project.routes()
  const { marks } = await project.extended(routes)
  const pages = await project.pageList.pages(routes, marks)
  if (id === PAGES) return `export default ${literal(pages)}`
  return [
    `import { createNav } from ${quote(ownFile('routing/nav.js'))}`,
    `export const { tree, treeOf, neighbours, breadcrumbs, translations, locales, withBase } = createNav(${literal(navData(pages, routes, marks))}, ${literal(urlStyleOf(config))})`,
  ].join('\n')
}

/** Resolves `@void/md` to the hooks of the importer's framework, and generates `@void/md/pages` and `@void/md/nav`. */
export function publicModulesPlugin(getProject: GetProject): Plugin {
  const served = new WeakMap<EnvironmentModuleNode, string>()

  async function findStaleLists(environment: DevEnvironment): Promise<EnvironmentModuleNode[]> {
    const stale: EnvironmentModuleNode[] = []
    for (const id of [PAGES, NAV]) {
      const module = environment.moduleGraph.getModuleById(id)
      if (module && served.get(module) !== (await generateList(getProject(environment), id)))
        stale.push(module)
    }
    return stale
  }

  return {
    name: 'void-md:public-modules',
    resolveId: {
      filter: { id: /^@void\/md(?:\/pages|\/nav)?$/ },
      handler(source, importer = '') {
        if (source !== '@void/md') return `\0${source}`
        if (CLIENT_SCRIPT.test(importer)) return undefined
        const { frameworks, config, generated } = getProject(this.environment)
        const [framework, ...others] = frameworksFor(withoutQuery(importer), frameworks, config.root)
        if (!framework) return undefined
        if (others.length === 0) return this.resolve(framework.hooks)
        return this.resolve(
          generated.define('ambiguous', [`export * from ${quote(ownFile('frameworks/ambiguous.js'))}`]),
        )
      },
    },
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: /^\0@void\/md\/(?:pages|nav)$/ },
      async handler(id) {
        const project = getProject(this.environment)
        const code = await generateList(project, id)
        const module = this.environment.mode === 'dev' && this.environment.moduleGraph.getModuleById(id)
        if (module) served.set(module, code)
        // A source map of data would only take time.
        return { code, map: { mappings: '' } }
      },
    },
    async hotUpdate({ file, type, modules, read }) {
      const project = getProject(this.environment)
      const inPages = file.startsWith(`${project.config.pagesDir}/`)
      // An editor may have emptied the file and not yet filled it. Vite's `read()` waits for the content.
      if (type === 'update' && isMarkdownPath(file)) await read()
      const isListed = project.pageList.forget(file)
      // The option `route`, or a source of pages, may read what has changed.
      const { options, pageSources } = project.config
      if (inPages && (type !== 'update' || options.route || pageSources.length > 0)) project.forgetRoutes()
      if (!isListed && !inPages && !isMarkdownPath(file)) return undefined
      return [...modules, ...(await findStaleLists(this.environment))]
    },
  }
}
