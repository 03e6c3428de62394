import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServerModuleRunner, isCSSRequest, type ViteDevServer } from 'vite'
import { ESModulesEvaluator } from 'vite/module-runner'
import { ManyErrors } from '../../model/diagnostic.ts'
import type { Exports, ModuleHost } from '../../render/modules.ts'
import { importByUrl, isCommonJs } from '../../system/node-modules.ts'
import { isFile } from '../../system/paths.ts'
import { walk } from '../../util/graph.ts'
import { encodePath } from '../../util/url.ts'
import { diagnoseBuildError } from '../modules/bundler-errors.ts'
import { resolvedId } from '../modules/generated.ts'
import { quote } from '../modules/literal.ts'
import { withoutQuery } from '../modules/module-id.ts'
import { createShellTransform } from '../modules/shell-hooks.ts'
import { locateExport, readExports } from '../modules/source-lines.ts'
import { locateInStack } from '../modules/stack.ts'
import { isStylesheet } from '../modules/stylesheet-id.ts'
import type { Project } from '../project/project.ts'

/** Gives a CommonJS package every name that it exports, as a bundler does, and not only those that Node can see. */
class PackageEvaluator extends ESModulesEvaluator {
  override async runExternalModule(url: string): Promise<Exports> {
    const namespace = await importByUrl<Exports>(url)
    if (!url.startsWith('file:') || !isCommonJs(fileURLToPath(url))) return namespace
    return { ...Object(namespace.default), ...namespace }
  }
}

/** Runs and serves modules through the dev server. */
export function createDevHost(server: ViteDevServer, project: Project): ModuleHost {
  const { ssr } = server.environments
  const { base, root } = project.config
  // The runner needs no HMR: it evaluates an invalidated module again when a page next imports it.
  const runner = createServerModuleRunner(ssr, {
    hmr: false,
    sourcemapInterceptor: 'prepareStackTrace',
    evaluator: new PackageEvaluator(),
  })

  function url(id: string): string {
    if (resolvedId(id) !== id) return `${base}@id/__x00__${id}`
    const [file = '', query] = id.split(/(?=\?)/)
    const path = file.startsWith(`${root}/`) ? file.slice(root.length + 1) : posix.join('@fs', file)
    return base + encodePath(path) + (query ?? '')
  }

  /** Invalidates failed modules. The runner would repeat a failure until that module is edited, whatever the cause. */
  function forgetFailures(): void {
    for (const { id, promise } of runner.evaluatedModules.idToModuleMap.values()) {
      promise?.catch(() => {
        const module = ssr.moduleGraph.getModuleById(id)
        if (module) ssr.moduleGraph.invalidateModule(module)
      })
    }
  }

  const preambles = project.frameworks.flatMap(({ preamble }) =>
    preamble ? project.generated.define('preamble', [`import ${quote(preamble)}`]) : [],
  )
  const devClient = project.components.script('client/dev/dev.js')

  return {
    import: (id) =>
      runner.import(id).catch((error: unknown) => {
        forgetFailures()
        // A compiler's error has the name of its plugin, and says which file and line are at fault. Its stack does not.
        const [first, ...others] =
          'plugin' in Object(error) ? diagnoseBuildError(error, root, 'component-error') : []
        throw first ? new ManyErrors(first, others) : error
      }),
    locateExport,
    readExports,
    locateError: locateInStack,
    transformShell: createShellTransform(
      server.config,
      project.config,
      server.environments.client.pluginContainer.minimalContext,
      { server },
    ),
    stylesheets(ssrIds) {
      const roots = ssrIds.flatMap((id) => ssr.moduleGraph.getModuleById(resolvedId(id)) ?? [])
      // The walk stops at a stylesheet, since Vite inlines what a stylesheet imports.
      const modules = walk(roots, ({ id, importedModules }) =>
        id && isCSSRequest(id) ? [] : importedModules,
      )
      const sheets = modules.flatMap(({ id }) => (id && isStylesheet(id) ? id : []))
      // Vite serves a file from outside the workspace only once browser code has imported it.
      const { allow } = server.config.server.fs
      for (const file of sheets.map(withoutQuery)) if (isFile(file) && !allow.includes(file)) allow.push(file)
      // Vite's client knows a sheet by `data-vite-dev-id`, and so does not add it again when an island imports it.
      return sheets.map((id) => ({
        href: isFile(withoutQuery(id)) ? url(id) : `${base}@id/${id.replace('\0', '__x00__')}`,
        'data-vite-dev-id': id,
      }))
    },
    url,
    preloads: (id) => [url(id)],
    firstScripts: (hasModules) => [devClient, ...(hasModules ? preambles : [])].map(url),
  }
}
