import {
  createComponent,
  createContext,
  Suspense,
  useContext,
  type Component,
  type Context,
  type JSX,
} from 'solid-js'
import type { RootContext, RootTree, Route } from '../../islands/renderer.ts'
import { createFrontmatterFallback, routeOf } from '../../islands/root-context.ts'
import type { Frontmatter } from '../../model/page.ts'
import type { Props } from '../../model/props.ts'

const RootKey = createContext<RootContext>()
/** The context that `useFrontmatter()` reads. Provide it where you render a page's components yourself. */
export const FrontmatterContext: Context<Frontmatter | undefined> = createContext<Frontmatter>()

const fallback = createFrontmatterFallback()
/** Sets what `useFrontmatter()` returns outside any `FrontmatterContext` provider. */
export const setFrontmatter: (value: Frontmatter) => void = fallback.set

/** Returns the frontmatter of the page that the component is in. */
export function useFrontmatter<T = Frontmatter>(): T {
  return (useContext(FrontmatterContext) ?? fallback.get()) as T
}

export function useRootContext(): RootContext | undefined {
  return useContext(RootKey)
}

export function useRoute(): Route {
  return routeOf(useRootContext())
}

/** Builds a root's tree. The renderer and the mounter must share it: Solid's hydration keys count components. */
export function createTree(
  { layers, slots, context }: RootTree,
  slot: (name: string, html: string) => JSX.Element,
): JSX.Element {
  const all = [
    { component: RootKey.Provider, props: { value: context } },
    { component: FrontmatterContext.Provider, props: { value: context.frontmatter } },
    { component: Suspense, props: {} },
    ...layers,
  ]
  const create = (depth: number): JSX.Element => {
    const layer = all[depth]!
    const props: Props = { ...layer.props }
    if (depth < all.length - 1) {
      Object.defineProperty(props, 'children', {
        enumerable: true,
        configurable: true,
        get: () => create(depth + 1),
      })
    } else {
      for (const [name, html] of Object.entries(slots))
        props[name === 'default' ? 'children' : name] = slot(name, html)
    }
    return createComponent(layer.component as Component<Props>, props)
  }
  return create(0)
}
