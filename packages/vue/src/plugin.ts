import vue, { type Options } from '@vitejs/plugin-vue'
import { adapterPlugin, checkAdapterOptions, optionType, type AdapterOptions } from '@void/md/adapter'
import type { Plugin, PluginOption } from 'vite'

/** The options of `voidVue()`. */
export interface VoidVueOptions extends AdapterOptions {
  /** The options for `@vitejs/plugin-vue`. Default: none. */
  vue?: Options
}

/** Adds Vue components to `voidMarkdown()`. It includes `@vitejs/plugin-vue`, so do not add that too. */
export function voidVue(options: VoidVueOptions = {}): PluginOption[] {
  checkAdapterOptions(options, { vue: optionType.object() })
  const { vue: vueOptions, ...common } = options
  return [
    adapterPlugin(import.meta.url, { ...common, framework: 'vue' }),
    withSsrSourceMaps(vue(withCustomElements(vueOptions))),
  ]
}

/** Declares `<void-search>` a custom element. Vue would otherwise take it for a component that it cannot find. */
function withCustomElements(options: Options = {}): Options {
  const compilerOptions = options.template?.compilerOptions
  const isCustomElement = (tag: string): boolean =>
    tag === 'void-search' || Boolean(compilerOptions?.isCustomElement?.(tag))
  return {
    ...options,
    template: { ...options.template, compilerOptions: { ...compilerOptions, isCustomElement } },
  }
}

/** Vue's plugin reads only the top-level `build.sourcemap`, but the SSR bundle needs maps to locate errors. */
function withSsrSourceMaps(plugin: ReturnType<typeof vue>): Plugin[] {
  const follow: Plugin = {
    name: 'void-md:vue-maps',
    apply: 'build',
    buildStart() {
      if (plugin.api) plugin.api.options.sourceMap = Boolean(this.environment.config.build.sourcemap)
    },
  }
  return [follow, plugin]
}
