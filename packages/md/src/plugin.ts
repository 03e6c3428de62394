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
import { Project, type GetProject } from './vite/project/project.ts'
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

/**
 * The Vite plugin of `@void/md`. It makes each `.md` file in the pages folder (`pages/` by default) a page of a site,
 * and lets any module import a `.md` file as a component. It throws at once if an option is not valid.
 */
export function voidMarkdown(options: VoidMarkdownOptions = {}): Plugin[] {
  checkOptions(options)
  const generated = new GeneratedModules()
  const voidScripts = new Map<string, string>()
  const api: VoidMarkdownApi = { getClientScripts: () => voidScripts, clientEntryId: VOID_CLIENT_ENTRY }

  // One set of plugins may serve several configs, as after a restart of the dev server, so each gets its own project.
  const projects = new WeakMap<ResolvedConfig, Project>()
  const getProject: GetProject = (source) => {
    const vite = 'getTopLevelConfig' in source ? source.getTopLevelConfig() : source
    const project = projects.get(vite) ?? withoutStack(() => new Project(vite, options, generated))
    projects.set(vite, project)
    return project
  }

  // Vite builds a web worker with a config of its own, which has no project. Such a build uses the latest project.
  let latest: Project | undefined

  const plugins: Plugin[] = [
    {
      name: 'void-md',
      api,
      config: async (user, env) => ({
        ...(await viteConfig(user, env, options, generated)),
        worker: { plugins: () => [loaderFilesPlugin(() => latest)] },
      }),
      configResolved: (vite) => checkViteConfig(getProject(vite)),
      buildStart() {
        latest = getProject(this.environment)
      },
    },
    generated.plugin(),
    publicModulesPlugin(getProject),
    markdownImportsPlugin(getProject),
    clientScriptsPlugin(getProject),
    ...demosPlugins(getProject),
    islandImportsPlugin(getProject),
    defaultExportsPlugin(getProject),
    ...ssrPackagesPlugins(getProject),
    loaderFilesPlugin(() => latest),
    ...importMetaPlugins(getProject),
    voidHostPlugin(getProject, voidScripts),
    ...devPlugins(getProject),
    ...buildPlugins(getProject, api),
    ...previewPlugins(getProject),
  ]
  return plugins.map((plugin) => ({ enforce: 'pre', ...plugin }))
}

/**
 * Shows a fault in an extension's settings with a code frame, since a stack through our code tells an author nothing.
 */
function withoutStack(open: () => Project): Project {
  try {
    return open()
  } catch (error) {
    if (!(error instanceof MarkdownError)) throw error
    throw asPlainError(error, `${error.message}\n${codeFrame(error.diagnostic)}`)
  }
}
