import type { Frontmatter } from '../model/page.ts'
import { deserialize } from '../model/serialize.ts'
import type { PageContext, Root, RootContext, Route } from './renderer.ts'
import { baseUrl } from './route.ts'

/** The id of the JSON that carries a page's context to the browser. */
export const CONTEXT_ID = 'void-md-context'

/** In dev, the global with this key wraps the context, to learn which keys of the frontmatter the page's code reads. */
export const WATCH_CONTEXT = 'voidMdWatchContext'

export type WatchingGlobal = { [WATCH_CONTEXT]?(context: PageContext): PageContext }

/** Reads the context that SSR wrote into the page as JSON, for code that runs outside any of our roots. */
export function embeddedContext(): PageContext {
  const json = globalThis.document?.getElementById(CONTEXT_ID)?.textContent
  const context = json ? (deserialize(json) as unknown as PageContext) : { frontmatter: {} }
  return (globalThis as WatchingGlobal)[WATCH_CONTEXT]?.(context) ?? context
}

/** The route in a root's context. Outside a site there is none, and the browser's location stands in for it. */
export function routeOf(context: RootContext | null | undefined): Route {
  const base = baseUrl()
  return (
    context?.route ?? {
      path: `/${globalThis.location?.pathname.slice(base.length) ?? ''}`,
      params: {},
      base,
      trailingSlash: false,
    }
  )
}

/** Holds what `useFrontmatter()` gives outside any provider, for frameworks in which only an element sets context. */
export function createFrontmatterFallback(): { get(): Frontmatter; set(value: Frontmatter): void } {
  let fallback: Frontmatter | undefined
  return {
    get: () => (fallback ??= embeddedContext().frontmatter),
    set: (value) => {
      fallback = value
    },
  }
}

/** Adds the providers of the user's `app` module around a root. The module gets `own`, and then the `AppRoot`. */
export async function withProviders<Tree extends Pick<Root, 'layers' | 'setUp'>>(
  root: Tree,
  ...own: unknown[]
): Promise<Tree> {
  return root.setUp ? { ...root, layers: [...(await root.setUp(...own)), ...root.layers] } : root
}
