import type { Plugin, ResolvedConfig } from 'vite'
import { asPlainError, MarkdownError } from './model/diagnostic.ts'
import { checkOptions, type VoidMarkdownOptions } from './site/options.ts'
import { codeFrame } from './system/report.ts'
import { buildPlugins } from './vite/build/build.ts'
import { checkViteConfig, viteConfig } from './vite/config.ts'
import { devPlugins } from './vite/dev/dev.ts'
import { clientScriptsPlugin } from './vite/imports/client-scripts.ts'
import { demosPlugins } from './vite/imports/demos.ts'
import { importMetaPlugins } from './vite/imports/import-meta.ts'
import { islandImportsPlugin } from './vite/imports/island-imports.ts'
import { loaderFilesPlugin } from './vite/imports/loader-files.ts'
import { markdownImportsPlugin } from './vite/imports/markdown-imports.ts'
import { publicModulesPlugin } from './vite/imports/public-modules.ts'
import { GeneratedModules } from './vite/modules/generated.ts'
import { defaultExportsPlugin } from './vite/packages/default-exports.ts'
import { ssrPackagesPlugins } from './vite/packages/ssr-packages.ts'
import type { VoidMarkdownApi } from './vite/project/api.ts'
import { Project, type ProjectOf } from './vite/project/project.ts'
import { previewPlugins } from './vite/serve/preview.ts'
import { VOID_CLIENT_ENTRY, voidHostPlugin } from './vite/void/host.ts'

export type { ShikiOptions } from './highlight/blocks/types.ts'
export type { MarkdownOptions, SiteComponent } from './markdown/core/options.ts'
export type { Head } from './render/head/parse.ts'
export type { ImageOptions, SchemaOption } from './content/config.ts'
export type { LocaleOptions } from './content/locales.ts'
export type { RouteInput } from './content/route-option.ts'
export type { RedirectRule } from './routing/redirect-rules.ts'
export type { FeedOptions } from './outputs/config.ts'
export type { VoidMarkdownOptions } from './site/options.ts'

export type { VoidMarkdownApi }

/** Makes each `.md` file under `pages/` a page, and lets any module import one as a component. */
export function voidMarkdown(options: VoidMarkdownOptions = {}): Plugin[] {
  checkOptions(options)
  const generated = new GeneratedModules()
  const voidScripts = new Map<string, string>()
  const api: VoidMarkdownApi = { getClientScripts: () => voidScripts, clientEntryId: VOID_CLIENT_ENTRY }

  // By config, since the same plugins may serve several: a restarted server, or a build after another.
  const projects = new WeakMap<ResolvedConfig, Project>()
  const projectOf: ProjectOf = (source) => {
    const vite = 'getTopLevelConfig' in source ? source.getTopLevelConfig() : source
    const project = projects.get(vite) ?? withoutStack(() => new Project(vite, options, generated))
    projects.set(vite, project)
    return project
  }

  // A worker's build has a config of its own, in which the project cannot be looked up.
  let latest: Project | undefined

  const plugins: Plugin[] = [
    {
      name: 'void-md',
      api,
      config: async (user, env) => ({
        ...(await viteConfig(user, env, options, generated)),
        worker: { plugins: () => [loaderFilesPlugin(() => latest)] },
      }),
      configResolved: (vite) => checkViteConfig(projectOf(vite)),
      buildStart() {
        latest = projectOf(this.environment)
      },
    },
    generated.plugin(),
    publicModulesPlugin(projectOf),
    markdownImportsPlugin(projectOf),
    clientScriptsPlugin(projectOf),
    ...demosPlugins(projectOf),
    islandImportsPlugin(projectOf),
    defaultExportsPlugin(projectOf),
    ...ssrPackagesPlugins(projectOf),
    loaderFilesPlugin(() => latest),
    ...importMetaPlugins(projectOf),
    voidHostPlugin(projectOf, voidScripts),
    ...devPlugins(projectOf),
    ...buildPlugins(projectOf, api),
    ...previewPlugins(projectOf),
  ]
  return plugins.map((plugin) => ({ enforce: 'pre', ...plugin }))
}

/** For a fault in an extension's settings, where a stack through our code tells an author nothing. */
function withoutStack(open: () => Project): Project {
  try {
    return open()
  } catch (error) {
    throw error instanceof MarkdownError
      ? asPlainError(error, `${error.message}\n${codeFrame(error.diagnostic)}`)
      : error
  }
}
