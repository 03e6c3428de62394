/** The plugin replaces these modules. Their files give the types, and an explanation where it has not. */
export function missingPlugin(name: string): never {
  throw new Error(`${name} exists only in code that Vite compiles with voidMarkdown() among its plugins.`)
}
