import {
  createContext,
  createElement,
  memo,
  useContext,
  type ComponentType,
  type Context,
  type ReactNode,
} from 'react'
import type { RootContext, RootTree, Route } from '../../islands/renderer.ts'
import { createFrontmatterFallback, routeOf } from '../../islands/root-context.ts'
import type { Frontmatter } from '../../model/page.ts'
import type { Props } from '../../model/props.ts'

export const RootKey: Context<RootContext | undefined> = createContext<RootContext | undefined>(undefined)
/** The context that `useFrontmatter()` reads. Provide it where you render a page's components yourself. */
export const FrontmatterContext: Context<Frontmatter | undefined> = createContext<Frontmatter | undefined>(
  undefined,
)

const fallback = createFrontmatterFallback()
/** Sets what `useFrontmatter()` returns outside any `FrontmatterContext` provider. */
export const setFrontmatter: (value: Frontmatter) => void = fallback.set

/** Returns the frontmatter of the page that the component is in. */
export function useFrontmatter<T = Frontmatter>(): T {
  return (useContext(FrontmatterContext) ?? fallback.get()) as T
}

export function useRoute(): Route {
  return routeOf(useContext(RootKey))
}

// Memoised, since React sets innerHTML again for each new object, which would destroy the islands inside.
const Slot = memo(({ name, html }: { name: string; html: string }) =>
  createElement('void-slot', {
    'data-slot': name,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: html },
  }),
)

/** Builds a root's elements. The renderer and the mounter both use this, so that hydration finds the same tree. */
export function createTree({ layers, slots, context }: RootTree): ReactNode {
  let inner: Props = {}
  for (const [name, html] of Object.entries(slots))
    inner[name === 'default' ? 'children' : name] = createElement(Slot, { name, html })
  for (const { component, props } of layers.toReversed()) {
    inner = { children: createElement(component as ComponentType<Props>, { ...props, ...inner }) }
  }
  return createElement(
    RootKey,
    { value: context },
    createElement(FrontmatterContext, { value: context.frontmatter, ...inner }),
  )
}
