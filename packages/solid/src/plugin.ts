import {
  adapterPlugin,
  adaptersFor,
  adaptersIn,
  checkAdapterOptions,
  optionType,
  type AdapterOptions,
} from '@void/md/adapter'
import type { Plugin, PluginOption, Rolldown } from 'vite'
import solid, { type Options } from 'vite-plugin-solid'

/** The options of `voidSolid()`. */
export interface VoidSolidOptions extends AdapterOptions {
  /** The options for `vite-plugin-solid`, except that `ssr` is always on. Default: none. */
  solid?: Partial<Options>
}

/** Adds Solid components to `voidMarkdown()`. It includes `vite-plugin-solid`, so do not add that too. */
export function voidSolid(options: VoidSolidOptions = {}): PluginOption[] {
  checkAdapterOptions(options, { solid: optionType.object() })
  const { solid: solidOptions, ...common } = options
  return [
    adapterPlugin(import.meta.url, { ...common, framework: 'solid' }),
    ownFilesOnly(solid({ ...solidOptions, ssr: true })),
  ]
}

/** Limits the plugin to Solid's files, since it would compile the JSX of other frameworks too. */
function ownFilesOnly(plugin: Plugin): Plugin {
  const transform = plugin.transform as Extract<Rolldown.Plugin['transform'], Function>
  return {
    ...plugin,
    transform(code, id, ...rest) {
      const { plugins, root } = this.environment.getTopLevelConfig()
      const file = id.replace(/\?.*/, '')
      // JSX in `node_modules` is taken for Solid's, since other frameworks' libraries are published compiled.
      const isForeign =
        /\.[jt]sx$/i.test(file) &&
        !file.includes('/node_modules/') &&
        adaptersFor(file, adaptersIn(plugins), root).some(({ name }) => name !== 'solid')
      return isForeign ? undefined : transform.call(this, code, id, ...(rest as [never]))
    },
  }
}
