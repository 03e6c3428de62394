import type { Fragment, Frontmatter } from '../model/page.ts'
import type { Props } from '../model/props.ts'

/** The route of the page that is being shown, as `useRoute()` gives it. */
export interface Route {
  /** The page's path, such as `/guide/setup`: decoded, and without the base or a trailing slash. */
  path: string
  /** The parameters of a dynamic route: `{ tag: 'news' }` for `tags/[tag].md`. */
  params: Record<string, string>
  /** Vite's `base`, which starts and ends with a slash. */
  base: string
  /** Whether the URLs of the site's pages end with a slash. */
  trailingSlash: boolean
  /** With `trailingSlash: 'folders'`: the routes of the index pages, whose URLs alone end with a slash. */
  folders?: string[]
}

/** What the hooks give to components. */
export interface PageContext {
  /** The page's route. It is absent for a `.md` file that an ordinary app imports. */
  route?: Route
  frontmatter: Frontmatter
}

/** The value that an adapter provides, as its framework's context, to all components of a root. */
export interface RootContext extends PageContext {
  /** Set only while static HTML is rendered. Each method returns the key of a placeholder, to be filled in later. */
  host?: {
    island(component: ComponentRef, strategy: string, props: Props): string
    document(document: DocumentRef): string
  }
}

/** A loaded component, with what is needed to render it and to mount it. */
export interface ComponentRef {
  /** The component's path from the project's root, without its suffix. Pages show it as `data-island`. */
  id: string
  /** The name of the component's framework. */
  framework: string
  renderer: Renderer
  /** The component itself. It is undefined when every use is an `only` island, whose module never runs in SSR. */
  component: unknown
  /** The module that mounts the component in the browser. It is absent if the framework has no mounter. */
  entry?: string
}

/** An imported `.md` file, as SSR sees it. */
export interface DocumentRef {
  body: Fragment
  components: Record<string, ComponentRef>
  frontmatter: Frontmatter
  values: Props
  /** The browser modules that it needs besides its islands. */
  scripts: string[]
}

/** One of the nested components of a root: a provider, a layout, the page or an island. */
export interface Layer {
  component: unknown
  props: Props
}

/** What the roots of one page share. */
export interface PageScope {
  values: Map<string, unknown>
  /** The functions that `AppRoot.head()` was given. It is absent in the browser. */
  collectors?: Array<() => string | Promise<string>>
}

/** Runs the user's `app` module with these arguments, and gives the layers that go around all others. */
export type SetUpRoot = (...own: unknown[]) => Promise<Layer[]>

/** What a root's framework needs for its tree, in SSR and in the browser alike. */
export type RootTree = Pick<Root, 'layers' | 'slots' | 'context'>

/** HTML that belongs at the end of another element of the page. */
export interface Portal {
  /** A CSS selector. */
  target: string
  html: string
}

/** One tree of components that a framework renders by itself: layouts, a static component or an island. */
export interface Root {
  /** The nested components, outermost first. Each is the children of the one before. */
  layers: Layer[]
  /** HTML for the innermost layer, by the slot's name. Children are the slot `default`. */
  slots: Record<string, string>
  context: RootContext
  idPrefix: string
  page: PageScope
  setUp?: SetUpRoot
}

/** The HTML that a `Renderer` has made of a root. */
export interface Rendered {
  html: string
  /** Tags for the document's `<head>`. Equal strings are written once. */
  head: string[]
  portals?: Portal[]
  /** The tags that name no component and so have rendered nothing. Each error's stack leads to the tag's file. */
  unresolved?: Array<{ tag: string; trace: Error }>
}

/** Renders a framework's components to HTML. An adapter's `server` module exports one as its default. */
export interface Renderer {
  render(root: Root): Promise<Rendered>
  /** Makes the component that a `with { island }` import gives to one of this framework's files. */
  island(component: ComponentRef, strategy: string): unknown
  /** A component that puts `PAGE_TAG` around its children. */
  pageWrapper: unknown
  /** The part of a loader's data that a layout or page should get. Default: all. */
  acceptedProps?(component: unknown, data: Props): Props
}

/** What a `Mounter` gets besides the component: the island's element, its props and its children's HTML. */
export interface Mounting {
  element: HTMLElement
  props: Props
  slots: Record<string, string>
  context: RootContext
  idPrefix: string
  /** Whether the element holds the component's HTML from SSR. If not, the component is rendered afresh. */
  hydrate: boolean
  setUp?: SetUpRoot
}

/** Removes a mounted island from the page. */
export type Unmount = () => void

/** Starts an island in the browser, and resolves once it is live. An adapter's `client` module exports one. */
export type Mounter = (component: unknown, mounting: Mounting) => Promise<Unmount>
