import type { Attributes } from '../html/escape.ts'
import type { ComponentRef } from '../islands/renderer.ts'
import { fail, type Location } from '../model/diagnostic.ts'
import type { CompiledPage, ComponentImport, PageImport } from '../model/page.ts'

export type Exports = Record<string, unknown>

/** The value of an export that only running its module would give. */
export const UNKNOWN: unique symbol = Symbol('unknown')

/** Where a component is, and what renders and mounts it. The strings are module ids. */
export interface ComponentModule {
  /** The marker's `data-island`. */
  id: string
  framework: string
  exportName: string
  /** The properties that lead from that export to the component. */
  members?: string[]
  module: string
  renderer: string
  /** Absent where the framework has no mounter. */
  entry?: string
  /** Absent where the framework cannot render several tags as one tree. */
  composer?: string
}

/** The ids of the modules that pages are made of. The same in dev and in a build. */
export interface ModuleIds {
  component(imported: ComponentImport): Promise<ComponentModule>
  /** The component that renders trees of these, which are all of one module. */
  compound(members: Record<string, ComponentModule>): ComponentModule
  /** A module whose default export is the namespace of an imported JSON file or image. */
  value(imported: PageImport): Promise<string>
  /** The default export of a layout or a component page. */
  file(file: string): ComponentModule
  clientScript(file: string, page: CompiledPage): string
  /** A module that only imports this script or stylesheet. */
  running(file: string): string
  readonly diagrams: string
  readonly search: string
  readonly theme: string
}

/** Runs and serves those modules: from the dev server, or from the bundles. */
export interface ModuleHost {
  import(id: string): Promise<Exports>
  /** Where a user's module exports the first of these names that it has; else its first line. */
  locateExport(file: string, ...names: string[]): Location
  /** What a user's module exports, as far as its source tells: a boolean, or `UNKNOWN`. Nothing after an `export *`. */
  readExports?(file: string): Exports | undefined
  /** The innermost place in the user's own source that an error's stack passes through. */
  locateError(error: unknown): Location | undefined
  /** The attributes of a `<link>` for each stylesheet that these modules import. */
  stylesheets(ssrIds: string[], clientIds: string[]): Attributes[]
  url(clientId: string): string
  /** The URLs of a browser module and of all that it imports. */
  preloads(clientId: string): string[]
  /** Scripts that come before all others. `hasModules` tells whether the page has any others. */
  firstScripts(hasModules: boolean): string[]
  /** Lets other plugins edit a page's HTML, from which the prose has been left out. Absent if none wants to. */
  transformShell?(html: string, page: { path: string; file: string }): Promise<string>
}

/** The module that mounts a component. `at` is where it is asked to run in the browser. */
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
