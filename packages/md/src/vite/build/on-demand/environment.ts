// The pages that are rendered on demand get a bundle of their own, with every package inside. That of the build leaves
// packages to Node, since those of prerendered pages may be native.
import { dirname, posix, resolve } from 'node:path'
import type { EnvironmentOptions, Plugin, UserConfig } from 'vite'
import type { Framework } from '../../../islands/framework.ts'
import { normalizePath } from '../../../system/paths.ts'
import { withSafeNames } from '../bundles/output-options.ts'

export const SERVER_ENVIRONMENT = 'voidMdServer'

/** `input` stands in until the pages are known. */
export function serverEnvironment({ ssr }: UserConfig, input: Record<string, string>): EnvironmentOptions {
  return {
    consumer: 'server',
    // Not `node` or `workerd`, since the bundle must run on both.
    resolve: {
      noExternal: true,
      external: Array.isArray(ssr?.external) ? ssr.external : [],
      conditions: ['worker', 'module', 'development|production'],
    },
    keepProcessEnv: true,
    build: {
      write: false,
      emitAssets: false,
      copyPublicDir: false,
      minify: false,
      sourcemap: true,
      manifest: false,
      rolldownOptions: { input, platform: 'neutral', checks: { pluginTimings: false } },
    },
  }
}

/** Makes one file of `entry`, whatever the user's options say of the browser's bundle. `folder` is where it will be. */
export function oneFilePlugin(entry: string, folder: string, frameworks: Framework[]): Plugin {
  const portable = new Map(frameworks.flatMap(({ portableModules = {} }) => Object.entries(portableModules)))
  return {
    name: 'void-md:server-file',
    options(options) {
      // The rest of `process.env` is left to the host, but frameworks read this where there is no `process`.
      const mode = this.environment.config.isProduction ? 'production' : 'development'
      const define = { ...options.transform?.define, 'process.env.NODE_ENV': JSON.stringify(mode) }
      return {
        ...options,
        input: { index: entry },
        preserveEntrySignatures: 'strict',
        transform: { ...options.transform, define },
      }
    },
    resolveId(source, importer, options) {
      const replacement = portable.get(source)
      return replacement ? this.resolve(replacement, importer, options) : undefined
    },
    outputOptions: (options) => ({
      // Imported files must get the names that they have in the build's own bundle.
      ...withSafeNames(options),
      format: 'es',
      comments: { jsdoc: false },
      entryFileNames: 'index.js',
      codeSplitting: false,
      manualChunks: undefined,
      advancedChunks: undefined,
      sourcemapExcludeSources: true,
      sourcemapPathTransform: (source, map) =>
        posix.relative(folder, normalizePath(resolve(dirname(map), source))),
    }),
  }
}
