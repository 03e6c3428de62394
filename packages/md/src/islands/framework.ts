/**
 * All that the core needs to know of a framework. `Module` is a module's id: an absolute path, or a specifier
 * that can be imported from the project.
 */
export interface Framework<Module = string> {
  /** In lower case, as messages show it. */
  name: string
  /** The endings of its components' files, each with its dot: `['.tsx', '.jsx']`. */
  extensions: string[]
  /** The module whose default export is its `Renderer`. */
  renderer: Module
  /** The module whose default export is its `Mounter`. Without one, its components are always static. */
  mounter?: Module
  /** The module that its files get for `@void/md`: `useFrontmatter`, `setFrontmatter` and `FrontmatterContext`. */
  hooks: Module
  /** The module that exports `defineDocument`. Without one, an imported `.md` file is a string of HTML. */
  document?: Module
  /** The module whose default export is its `Composer`. Without one, every tag is a root of its own. */
  composer?: Module
  /** The user's module that sets up each root, from the project's root. */
  app?: string
  /** The packages that these modules import in the browser. Vite's scanner would find them too late. */
  prebundle?: string[]
  /** For the server of the option `server`: modules that need Node or a browser, and those that do the same anywhere. */
  portableModules?: Record<string, string>
  /** In dev, a module that must run before any component. */
  preamble?: Module
  /** The files that are this framework's. Needed where the extension does not tell, as with two that use JSX. */
  include?: FilePattern
  exclude?: FilePattern
}

/** Globs from the project's root, or regular expressions. */
export type FilePattern = ReadonlyArray<string | RegExp> | string | RegExp | null

/** The package that a bare specifier is in. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

/** The packages that a framework is made of. */
export function packagesOf({ prebundle = [] }: Framework): string[] {
  return prebundle.map(packageNameOf)
}
