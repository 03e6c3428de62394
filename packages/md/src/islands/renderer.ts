import type { Fragment, Frontmatter } from '../model/page.ts'
import type { Props } from '../model/props.ts'

export interface Route {
  /** Decoded, without base or trailing slash. */
  path: string
  params: Record<string, string>
  base: string
  trailingSlash: boolean
}

/** What the hooks give to components. */
export interface PageContext {
  /** Absent outside a site. */
  route?: Route
  frontmatter: Frontmatter
}

/** The value of a root's context. */
export interface RootContext extends PageContext {
  /** Only in static HTML on the server. Each method returns the key of a placeholder, to be filled in later. */
  host?: {
    island(component: ComponentRef, strategy: string, props: Props): string
    document(document: DocumentRef): string
  }
}

export interface ComponentRef {
  /** The marker's `data-island`. */
  id: string
  /** Its name. */
  framework: string
  renderer: Renderer
  /** Undefined where every use is `only`, since such a module may not run on the server. */
  component: unknown
  /** The module that mounts it in the browser, if its framework can. */
  entry?: string
}

/** An imported `.md` file, as the server sees it. */
export interface DocumentRef {
  body: Fragment
  components: Record<string, ComponentRef>
  frontmatter: Frontmatter
  values: Props
  /** The browser modules that it needs besides its islands. */
  scripts: string[]
}

export interface Layer {
  component: unknown
  props: Props
}

/** What the roots of one page share. */
export interface PageScope {
  values: Map<string, unknown>
  /** Absent in the browser. */
  collectors?: Array<() => string | Promise<string>>
}

/** Runs the user's `app` module with these arguments, and gives the layers that go around all others. */
export type SetUpRoot = (...own: unknown[]) => Promise<Layer[]>

/** What a root's framework needs for its tree, on the server and in the browser alike. */
export type RootTree = Pick<Root, 'layers' | 'slots' | 'context'>

/** HTML that belongs at the end of another element of the page. */
export interface Portal {
  /** A CSS selector. */
  target: string
  html: string
}

export interface Root {
  /** Outermost first; each is the children of the one before. */
  layers: Layer[]
  /** Opaque HTML for the innermost layer. */
  slots: Record<string, string>
  context: RootContext
  idPrefix: string
  page: PageScope
  setUp?: SetUpRoot
}

export interface Rendered {
  html: string
  /** Tags for the document's `<head>`. Equal strings are written once. */
  head: string[]
  portals?: Portal[]
}

/** A framework's part on the server. */
export interface Renderer {
  render(root: Root): Promise<Rendered>
  /** Makes the component that a `with { island }` import gives to one of this framework's files. */
  island(component: ComponentRef, strategy: string): unknown
  /** A component that puts `PAGE_TAG` around its children. */
  pageWrapper: unknown
  /** The part of a loader's data that a layout or page should get. Default: all. */
  acceptedProps?(component: unknown, data: Props): Props
}

export interface Mounting {
  element: HTMLElement
  props: Props
  slots: Record<string, string>
  context: RootContext
  idPrefix: string
  /** Whether the element holds the component's HTML from the server. */
  hydrate: boolean
  setUp?: SetUpRoot
}

export type Unmount = () => void

/** A framework's part in the browser. Resolves once the component is live. */
export type Mounter = (component: unknown, mounting: Mounting) => Promise<Unmount>
