import {
  h,
  inject,
  onErrorCaptured,
  provide,
  Suspense,
  type App,
  type Component,
  type InjectionKey,
  type VNode,
} from 'vue'
import type { Root, RootContext, Route } from '../../islands/renderer.ts'
import { embeddedContext, routeOf, withProviders } from '../../islands/root-context.ts'
import type { Frontmatter } from '../../model/page.ts'
import { mapValues } from '../../util/records.ts'

export const RootKey: InjectionKey<RootContext | undefined> = Symbol.for('void-md.root')
/** The injection key under which `useFrontmatter()` looks for the frontmatter. */
export const FrontmatterContext: InjectionKey<Frontmatter> = Symbol.for('void-md.frontmatter')

/** Provides frontmatter to the calling component's children. Call it in `setup`. */
export function setFrontmatter(value: Frontmatter): void {
  provide(FrontmatterContext, value)
}

/** Returns the frontmatter of the page that the component is in. Call it in `setup`. */
export function useFrontmatter<T = Frontmatter>(): T {
  return inject(FrontmatterContext, () => embeddedContext().frontmatter, true) as T
}

export function useRootContext(): RootContext | undefined {
  return inject(RootKey, undefined)
}

export function useRoute(): Route {
  return routeOf(useRootContext())
}

function opaqueSlot(name: string, innerHTML: string): VNode {
  if (import.meta.env.SSR) return h('void-slot', { 'data-slot': name, innerHTML })
  // Hydration sets each prop of a custom element again, so `innerHTML` as a prop would replace the SSR nodes.
  const onVnodeBeforeMount = ({ el }: VNode): void => {
    if (el && !el.firstChild) el.innerHTML = innerHTML
  }
  return h('void-slot', { key: name, 'data-slot': name, onVnodeBeforeMount })
}

/** Builds a root's app, for the renderer and the mounter alike. `onError` returns false for an error it handled. */
export async function createRootApp(
  create: (root: Component) => App,
  root: Omit<Root, 'page'>,
  events: { onError(error: unknown): boolean; onResolve?(): void },
): Promise<App> {
  const { slots, context, idPrefix } = root
  let inner = mapValues(slots, (html, name) => () => opaqueSlot(name, html))
  const app = create({
    setup() {
      provide(RootKey, context)
      setFrontmatter(context.frontmatter)
      onErrorCaptured(events.onError)
      return () => h(Suspense, { onResolve: events.onResolve }, inner)
    },
  })
  app.config.idPrefix = idPrefix
  for (const { component, props } of (await withProviders(root, app)).layers.toReversed()) {
    const children = inner
    inner = { default: () => h(component as Component, props, children) }
  }
  return app
}
