// The Vite environment that bundles the server. Unlike the SSR bundle, which leaves packages to Node because those of
// prerendered pages may be native, the server's bundle has every package inside.
import { dirname, posix, resolve } from 'node:path'
import type { EnvironmentOptions, Plugin, UserConfig } from 'vite'
import type { Framework } from '../../../islands/framework.ts'
import { normalizePath } from '../../../system/paths.ts'
import { withSafeNames } from '../bundles/output-options.ts'

export const SERVER_ENVIRONMENT = 'voidMdServer'

/** `input` is a placeholder, which `oneFilePlugin` replaces once the pages are known. */
export function serverEnvironment({ ssr }: UserConfig, input: Record<string, string>): EnvironmentOptions {
  return {
    consumer: 'server',
    // The conditions `node` and `workerd` are left out, since the bundle must run on both.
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

/** Bundles `entry` into one file, whatever output options the user has set. The file will be written to `folder`. */
export function oneFilePlugin(entry: string, folder: string, frameworks: Framework[]): Plugin {
  const portable = new Map(frameworks.flatMap(({ portableModules = {} }) => Object.entries(portableModules)))
  return {
    name: 'void-md:server-file',
    options(options) {
      // Frameworks read `NODE_ENV` even on hosts without `process`. The rest of `process.env` is left to the host.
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
      // Imported assets must get the same names as in the SSR bundle, from which they are published.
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
