/** The plugin replaces the modules of this folder, which only give the types. Without the plugin, they throw this. */
export function missingPlugin(name: string): never {
  throw new Error(`${name} exists only in code that Vite compiles with voidMarkdown() among its plugins.`)
}
