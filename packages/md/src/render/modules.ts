// How rendering names and loads modules. The dev server, a build and the built server each implement this.
import type { Attributes } from '../html/escape.ts'
import type { ComponentRef } from '../islands/renderer.ts'
import { fail, type Location } from '../model/diagnostic.ts'
import type { CompiledPage, ComponentImport, PageImport } from '../model/page.ts'

export type Exports = Record<string, unknown>

/** Stands for the value of an export that cannot be read from the source without running the module. */
export const UNKNOWN: unique symbol = Symbol('unknown')

/** The modules of one component. `module`, `renderer`, `entry` and `composer` are module ids. */
export interface ComponentModule {
  /** The marker's `data-island`. */
  id: string
  framework: string
  exportName: string
  /** The properties that lead from that export to the component. */
  members?: string[]
  module: string
  renderer: string
  /** The browser module that mounts the component. Absent if the framework cannot run in the browser. */
  entry?: string
  /** The module that renders a compound component. Absent if the framework cannot render several tags as one tree. */
  composer?: string
}

/** The ids of the modules that pages are made of. The same in dev and in a build. */
export interface ModuleIds {
  component(imported: ComponentImport): Promise<ComponentModule>
  /** The generated component that renders a tree of these components, which all come from one module. */
  compound(members: Record<string, ComponentModule>): ComponentModule
  /** A module whose default export is the namespace of an imported JSON file or image. */
  value(imported: PageImport): Promise<string>
  /** The component that a layout, a frame or a component page exports as its default. */
  file(file: string): ComponentModule
  clientScript(file: string, page: CompiledPage): string
  /** A module that only imports this script or stylesheet. */
  importOnly(file: string): string
  readonly diagrams: string
  readonly search: string
  readonly theme: string
}

/** Runs modules for SSR and gives the URLs of browser modules, from the dev server or from a build's bundles. */
export interface ModuleHost {
  import(id: string): Promise<Exports>
  /** Where a user's module exports the first of these names that it has; else its first line. */
  locateExport(file: string, ...names: string[]): Location
  /** Reads a module's exports without running it. Each is a boolean or `UNKNOWN`. An `export *` gives `undefined`. */
  readExports?(file: string): Exports | undefined
  /** The innermost place in the user's own source that an error's stack passes through. */
  locateError(error: unknown): Location | undefined
  /** The attributes of a `<link>` for each stylesheet that these modules import. */
  stylesheets(ssrIds: string[], clientIds: string[]): Attributes[]
  url(clientId: string): string
  /** The URLs of a browser module and of all that it imports. */
  preloads(clientId: string): string[]
  /** The URLs of scripts that must load first. `hasModules` tells whether the page has module scripts of its own. */
  firstScripts(hasModules: boolean): string[]
  /** Runs other plugins' `transformIndexHtml` on a page without its prose. Absent if no plugin has that hook. */
  transformShell?(html: string, page: { path: string; file: string }): Promise<string>
}

/** Returns the module that mounts a component in the browser, or fails at `at` if its framework has none. */
export function requireBrowserEntry(
  { id, framework, entry }: Pick<ComponentRef, 'id' | 'framework' | 'entry'>,
  at: Location,
): string {
  if (entry) return entry
  fail(
    'static-only',
    `${id} cannot run in the browser, since ${framework} components are rendered only on the server.`,
    at,
    'Import it without `island`, in a page of a site. For behaviour, put an island or a <script> inside it.',
  )
}
