import { dirname, resolve } from 'node:path'
import type { Environment, Plugin } from 'vite'
import { withSafeNames, withSeparateSheets } from './bundles/output-options.ts'
import type { SiteBuild } from './site-build.ts'

/** Controls how a site's SSR and browser bundles are split and named, and collects their stylesheets. */
export function outputPlugin(buildIn: (environment: Environment) => SiteBuild | undefined): Plugin {
  const sideOf = (environment: Environment): SiteBuild['ssr'] | undefined =>
    buildIn(environment)?.sideOf(environment.name)
  return {
    name: 'void-md:output',
    apply: 'build',
    outputOptions(given) {
      const side = sideOf(this.environment)
      if (!side) return undefined
      const { root } = this.environment.config
      const withSheets = (options: typeof given): typeof given =>
        withSafeNames(withSeparateSheets(options, (id) => side.sheets.nameChunk(id, root)))
      if (this.environment.name === 'client')
        return withSheets({ ...given, dir: buildIn(this.environment)?.staged?.path ?? given.dir })
      // The user's code splitting is meant for the browser, so the SSR bundle ignores it.
      return withSheets({
        ...given,
        manualChunks: undefined,
        advancedChunks: undefined,
        codeSplitting: undefined,
        sourcemapPathTransform: (source, map) => resolve(dirname(map), source),
      })
    },
    buildEnd(error) {
      const side = sideOf(this.environment)
      const known = buildIn(this.environment)?.ssr.sheets.texts
      if (!error) side?.sheets.readModules(this, side.bundle.ids, (sheet) => known?.has(sheet) ?? false)
    },
    renderChunk: {
      order: 'post',
      handler(_code, chunk) {
        sideOf(this.environment)?.sheets.noteChunk(chunk)
      },
    },
    generateBundle: {
      order: 'pre',
      handler(_options, bundle) {
        const side = sideOf(this.environment)
        side?.bundle.readNames(this)
        side?.sheets.readOutput(bundle, (id) => side.bundle.fileOf(id))
        if (this.environment.name === 'client') buildIn(this.environment)?.emitStylesheets(this)
      },
    },
  }
}
