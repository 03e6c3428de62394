// What the plugins of `@void/react`, `@void/vue`, `@void/svelte` and `@void/solid` are built from.
import type { Plugin } from 'vite'
import type { Framework } from '../islands/framework.ts'
import { optionType, validateOptions, type OptionTypes } from '../util/validate.ts'
import { BUILT_IN } from './built-in.ts'
import { adaptedFrameworks, filePatternType, frameworkPlugin } from './plugins.ts'

/** The options that say which files are a framework's components. */
export type FileOptions = Pick<Framework, 'include' | 'exclude'>

/** The options that every adapter takes: which files are its components, and the module that sets up each root. */
export type AdapterOptions = FileOptions & Pick<Framework, 'app'>

/** Throws for an unknown or ill-typed option. `types` describes the options that the adapter adds of its own. */
export function checkAdapterOptions(options: AdapterOptions, types: OptionTypes): void {
  validateOptions(options, {
    ...types,
    include: filePatternType,
    exclude: filePatternType,
    app: optionType.string,
  })
}

/** The plugin for a built-in framework. Its renderer and mounter are `server.js` and `client.js` by `pluginUrl`. */
export function adapterPlugin(
  pluginUrl: string,
  { framework: name, ...overrides }: AdapterOptions & { framework: string; preamble?: string },
): Plugin {
  const builtIn = BUILT_IN.find((framework) => framework.name === name)
  if (!builtIn) throw new TypeError(`"${name}" is no built-in framework. Describe it with frameworkPlugin().`)
  const { plugins: _plugins, starter: _starter, ...descriptor } = builtIn
  return frameworkPlugin({
    ...descriptor,
    ...overrides,
    package: `@void/${name}`,
    renderer: new URL('server.js', pluginUrl),
    mounter: new URL('client.js', pluginUrl),
  })
}

/** The frameworks whose adapter is among these plugins. `framework` repeats `name`, for released adapters. */
export function adaptersIn(plugins: readonly Plugin[]): Array<Framework & { framework: string }> {
  return adaptedFrameworks(plugins).map((adapted) => ({ ...adapted, framework: adapted.name }))
}
