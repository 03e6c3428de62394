import react, { type Options } from '@vitejs/plugin-react'
import { adapterPlugin, checkAdapterOptions, optionType, type AdapterOptions } from '@void/md/adapter'
import { transformWithOxc, type Plugin, type PluginOption } from 'vite'

/** The options of `voidReact()`. */
export interface VoidReactOptions extends AdapterOptions {
  /** The options for `@vitejs/plugin-react`. Default: none. */
  react?: Options
}

/** Adds React components to `voidMarkdown()`. It includes `@vitejs/plugin-react`, so do not add that too. */
export function voidReact(options: VoidReactOptions = {}): PluginOption[] {
  checkAdapterOptions(options, { react: optionType.object() })
  const { react: reactOptions, ...common } = options
  const preamble = '@vitejs/plugin-react/preamble'
  return [
    adapterPlugin(import.meta.url, { ...common, framework: 'react', preamble }),
    styledIds(),
    react(reactOptions),
  ]
}

/**
 * styled-components numbers its components as their modules load. SSR loads the modules of all pages, and a browser
 * those of one, so class names would differ. This plugin gives each component an id derived from its file.
 */
function styledIds(): Plugin {
  return {
    name: 'void-md:styled-ids',
    enforce: 'pre',
    transform: {
      filter: {
        id: { include: /\.m?[jt]sx?$/, exclude: /\/node_modules\// },
        code: /["']styled-components["']/,
      },
      async handler(code, id) {
        const styledComponents = { displayName: false, minify: false }
        const { code: edited, map } = await transformWithOxc(code, id, {
          jsx: 'preserve',
          plugins: { styledComponents },
        })
        return { code: edited, map }
      },
    },
  }
}
