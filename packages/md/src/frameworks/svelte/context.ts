import { createRawSnippet, getContext, setContext, type Snippet } from 'svelte'
import { slotElement } from '../../islands/marker.ts'
import type { Layer, RootContext, RootTree, Route } from '../../islands/renderer.ts'
import { embeddedContext, routeOf } from '../../islands/root-context.ts'
import type { Frontmatter } from '../../model/page.ts'
import type { Props } from '../../model/props.ts'
import { mapValues } from '../../util/records.ts'

/** A compiled Svelte component or snippet. `target` is Svelte's renderer during SSR, and a node in the browser. */
export type Block = (target: unknown, props?: Props) => unknown

const RootKey = Symbol.for('void-md.root')
/** The context key under which `useFrontmatter()` looks for the frontmatter. */
export const FrontmatterContext: symbol = Symbol.for('void-md.frontmatter')

/** Provides frontmatter to the calling component and its children. Call it while the component initialises. */
export function setFrontmatter(value: Frontmatter): void {
  setContext(FrontmatterContext, value)
}

/** Returns the frontmatter of the page that the component is in. Call it while the component initialises. */
export function useFrontmatter<T = Frontmatter>(): T {
  return (getContext(FrontmatterContext) ?? embeddedContext().frontmatter) as T
}

export function useRootContext(): RootContext | undefined {
  return getContext(RootKey)
}

export function useRoute(): Route {
  return routeOf(useRootContext())
}

export function createContextMap(context: RootContext): Map<symbol, unknown> {
  return new Map<symbol, unknown>([
    [RootKey, context],
    [FrontmatterContext, context.frontmatter],
  ])
}

export function rawBlock(html: string, setup?: (element: Element) => void | (() => void)): Block {
  return createRawSnippet(() => ({ render: () => html, setup })) satisfies Snippet as Block
}

/** Props that serve both `{@render children()}` and `<slot />`. */
export function slotProps(blocks: Record<string, Block>): Props {
  const $$slots: Record<string, true> = {}
  const props: Props = { $$slots }
  for (const [name, block] of Object.entries(blocks)) {
    $$slots[name] = true
    props[name === 'default' ? 'children' : name] = block
  }
  return props
}

/** Nests the layers, and returns the outermost. The renderer and the mounter must build the same tree. */
export function createTree({ layers, slots }: RootTree): Layer {
  let inner = slotProps(mapValues(slots, (html, name) => rawBlock(slotElement(name, html))))
  let outermost: Layer = { component: undefined, props: {} }
  for (const { component, props } of layers.toReversed()) {
    const given = { ...props, ...inner }
    outermost = { component, props: given }
    inner = slotProps({ default: (target) => (component as Block)(target, given) })
  }
  return outermost
}
