// What the plugin adds to Vite's config, and which of Vite's settings it refuses.
import { resolve } from 'node:path'
import { escapePath } from 'tinyglobby'
import type { ConfigEnv, Plugin, PluginOption, UserConfig } from 'vite'
import { findFrameworks, frameworksConfig } from '../frameworks/plugins.ts'
import { plainError } from '../model/diagnostic.ts'
import type { VoidMarkdownOptions } from '../site/options.ts'
import { outDirFault, ownsServerDir, serverDirOf } from '../site/out-dir.ts'
import { findPackage } from '../system/packages.ts'
import { isInside, realPath } from '../system/paths.ts'
import { SERVER_ENVIRONMENT, serverEnvironment } from './build/on-demand/environment.ts'
import { markdownScanPlugin, SCAN_ENTRY } from './dev/dependency-scan.ts'
import type { GeneratedModules } from './modules/generated.ts'
import type { Project } from './project/project.ts'
import { detectProjectKind } from './project/project.ts'
import { VOID_CLIENT_ENTRY } from './void/host.ts'

export async function viteConfig(
  user: UserConfig,
  env: ConfigEnv,
  options: VoidMarkdownOptions,
  generated: GeneratedModules,
): Promise<UserConfig> {
  const root = resolve(user.root ?? '.')
  const plugins = await flattenPlugins(user.plugins)
  const kind = detectProjectKind(root, options, plugins)
  const frameworks = findFrameworks(plugins)

  // Vite looks for `@void/md > devalue` from the root. Where it would find none, devalue is served unbundled.
  const isInRoot = findPackage('@void/md', root) !== undefined
  // These are joined by hand, because `mergeConfig` adds a `rollupOptions` key, of which Vite 8.0 then warns.
  const forFrameworks = frameworksConfig(frameworks)
  const common: UserConfig = {
    ...forFrameworks,
    // `@void/md` holds the frameworks' contexts and is resolved by importer, so Vite must not leave it to Node.
    ssr: { noExternal: ['@void/md'] },
    optimizeDeps: {
      exclude: ['@void/md', ...(isInRoot ? [] : ['devalue'])],
      include: [...(forFrameworks.optimizeDeps?.include ?? []), ...(isInRoot ? ['@void/md > devalue'] : [])],
      rolldownOptions: { plugins: [markdownScanPlugin(root)] },
    },
  }
  if (kind === 'import') return common
  if (kind === 'void') {
    const client = { build: { rolldownOptions: { input: { 'md-client': VOID_CLIENT_ENTRY } } } }
    return { ...common, environments: env.command === 'build' ? { client } : {} }
  }

  if (env.command === 'build') checkBase(user.base ?? '/', options.site)
  // A build needs some input. The real entries are emitted later, once the pages have been read.
  const input = { empty: generated.define('empty', ['export {}']) }
  // Pages are compiled and rendered inside our hooks, which Rolldown would report as a slow plugin. The check's
  // newer name, `bundlerTimings`, is unknown to Vite 8.0.
  const checks = { pluginTimings: false }
  const build: UserConfig['environments'] = {
    ...(options.server && { [SERVER_ENVIRONMENT]: serverEnvironment(user, input) }),
    client: { build: { cssCodeSplit: true, rolldownOptions: { input, checks } } },
    ssr: {
      build: {
        write: false,
        emitAssets: true,
        cssCodeSplit: true,
        minify: false,
        // The source map gives the line of a layout or component at which an error was thrown.
        sourcemap: 'hidden',
        manifest: false,
        rolldownOptions: {
          input,
          checks,
          output: { format: 'es', entryFileNames: '[name]-[hash].mjs', chunkFileNames: '[name]-[hash].mjs' },
        },
      },
    },
  }
  return {
    ...common,
    appType: 'custom',
    optimizeDeps: { ...common.optimizeDeps, entries: [escapePath(SCAN_ENTRY)] },
    environments: env.command === 'build' ? build : {},
  }
}

function checkBase(base: string, site: string | undefined): void {
  if (base === '' || base.startsWith('.')) {
    throw new Error(
      `A site needs to know where it is served, and \`base\` is "${base}". Use "/" or a path such as "/docs/".`,
    )
  }
  const pathOf = (url: string): string => new URL(url, 'http://localhost').pathname.replace(/\/?$/, '/')
  if (site && pathOf(site) !== '/' && pathOf(site) !== pathOf(base)) {
    throw new Error(
      `The option "site" has the path ${pathOf(site)}, but links follow Vite's \`base\`. Set that to "${pathOf(site)}".`,
    )
  }
}

async function flattenPlugins(option: PluginOption): Promise<Plugin[]> {
  const plugin = await option
  if (Array.isArray(plugin)) return (await Promise.all(Array.from(plugin, flattenPlugins))).flat()
  return plugin ? [plugin as Plugin] : []
}

/** Refuses the settings that would break a site, or delete its sources. */
export function checkViteConfig(project: Project): void {
  const { kind, config, vite } = project
  if (kind !== 'site') return
  const fault = config.building ? buildFault(project) : devFault(project)
  if (fault) throw plainError(fault)
  if (config.building && (vite.environments.client ?? vite).build.manifest)
    vite.logger.warn(
      "build.manifest lists a site's scripts only: its pages link their stylesheets and files by themselves.",
    )
}

function devFault({ vite }: Project): string | undefined {
  if (!vite.experimental.bundledDev) return undefined
  return 'A site cannot be served with experimental.bundledDev, since it has no entry to bundle. Turn that option off.'
}

function buildFault({ config, vite }: Project): string | undefined {
  const { chunkImportMap, rolldownOptions } = (vite.environments.client ?? vite).build
  const { output } = rolldownOptions
  const fault = outDirFault(config)
  if (fault)
    return `build.outDir is ${config.outDir}, which ${fault}, and a build would empty it. Choose a folder of its own.`
  if (config.hasServer && !ownsServerDir(config))
    return `The option "server" would replace ${serverDirOf(config)}, which holds other files. Move them, or choose another build.outDir.`
  if (!isInside(config.outDir, resolve(config.outDir, config.assetsDir)))
    return `build.assetsDir is "${config.assetsDir}", which is outside build.outDir.`
  if (chunkImportMap)
    return 'A site cannot be built with build.chunkImportMap, since its pages get no import map. Turn that option off.'
  const isOutDir = (dir: string): boolean => realPath(resolve(config.root, dir)) === realPath(config.outDir)
  if (Array.isArray(output) ? output.length > 1 : output?.dir !== undefined && !isOutDir(output.dir))
    return 'A site has one output, in build.outDir. Remove the others, and `dir`, from build.rolldownOptions.output.'
  return undefined
}
