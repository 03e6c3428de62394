/**
 * All that the core needs to know of a framework. `Module` is a module's id: an absolute path, or a specifier
 * that can be imported from the project.
 */
export interface Framework<Module = string> {
  /** The framework's name in lower case, as messages show it. */
  name: string
  /** The suffixes of the framework's component files, each with its dot: `['.tsx', '.jsx']`. */
  extensions: string[]
  /** The module whose default export is the `Renderer`, which turns components into HTML. */
  renderer: Module
  /** The module whose default export is the `Mounter`. Without one, the framework's components are always static. */
  mounter?: Module
  /** The module that components get for `@void/md`. It exports `useFrontmatter`, `setFrontmatter` and `FrontmatterContext`. */
  hooks: Module
  /** The module that exports `defineDocument`. Without one, an imported `.md` file is a string of HTML. */
  document?: Module
  /** The module whose default export is the `Composer`. Without one, every tag is a root of its own. */
  composer?: Module
  /** The path, from the project's root, of the user's module that wraps each layout and island in providers. */
  app?: string
  /** The packages that the modules above import in the browser. Vite would find them late, and reload the page. */
  prebundle?: string[]
  /** Aliases for the built server, from a module that needs Node or a browser to one that runs anywhere. */
  portableModules?: Record<string, string>
  /** In dev, a module that must run before any component. */
  preamble?: Module
  /** The files that belong to this framework. Set it when two frameworks share a suffix, such as `.tsx`. */
  include?: FilePattern
  /** The files that do not belong to this framework, although their suffix or `include` fits. */
  exclude?: FilePattern
}

/** Globs from the project's root, or regular expressions. */
export type FilePattern = ReadonlyArray<string | RegExp> | string | RegExp | null

/** The package that a bare specifier is in. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

/** The names of the npm packages that a framework runs on. */
export function packagesOf({ prebundle = [] }: Framework): string[] {
  return prebundle.map(packageNameOf)
}
