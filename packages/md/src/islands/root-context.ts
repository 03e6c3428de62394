import type { Frontmatter } from '../model/page.ts'
import { deserialize } from '../model/serialize.ts'
import type { PageContext, Root, RootContext, Route } from './renderer.ts'
import { baseUrl } from './route.ts'

/** The id of the JSON that carries a page's context to the browser. */
export const CONTEXT_ID = 'void-md-context'

/** The context that the server left in this page, for code that runs outside any of our roots. */
export function embeddedContext(): PageContext {
  const json = globalThis.document?.getElementById(CONTEXT_ID)?.textContent
  return json ? (deserialize(json) as unknown as PageContext) : { frontmatter: {} }
}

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

/** For frameworks whose context is set by an element alone: what `useFrontmatter()` gives outside a provider. */
export function createFrontmatterFallback(): { get(): Frontmatter; set(value: Frontmatter): void } {
  let fallback: Frontmatter | undefined
  return {
    get: () => (fallback ??= embeddedContext().frontmatter),
    set: (value) => {
      fallback = value
    },
  }
}

/** The root inside the providers of the user's `app` module. `own` is what that gets before the `AppRoot`. */
export async function withProviders<Tree extends Pick<Root, 'layers' | 'setUp'>>(
  root: Tree,
  ...own: unknown[]
): Promise<Tree> {
  return root.setUp ? { ...root, layers: [...(await root.setUp(...own)), ...root.layers] } : root
}
