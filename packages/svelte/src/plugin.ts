import { svelte, type Options } from '@sveltejs/vite-plugin-svelte'
import { adapterPlugin, checkAdapterOptions, optionType, type AdapterOptions } from '@void/md/adapter'
import type { PluginOption } from 'vite'

/** The options of `voidSvelte()`. */
export interface VoidSvelteOptions extends AdapterOptions {
  /** The options for `@sveltejs/vite-plugin-svelte`. Default: none. */
  svelte?: Options
}

/** Adds Svelte components to `voidMarkdown()`. It includes `@sveltejs/vite-plugin-svelte`, so do not add that too. */
export function voidSvelte(options: VoidSvelteOptions = {}): PluginOption[] {
  checkAdapterOptions(options, { svelte: optionType.object() })
  const { svelte: svelteOptions, ...common } = options
  return [adapterPlugin(import.meta.url, { ...common, framework: 'svelte' }), svelte(svelteOptions)]
}
