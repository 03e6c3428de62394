import {
  camelize,
  createSSRApp,
  defineComponent,
  h,
  type App,
  type Component,
  type ComponentOptions,
  type SetupContext,
} from 'vue'
import { renderToString, type SSRContext } from 'vue/server-renderer'
import { rendererWithApp, type AppModule } from '../../islands/app.ts'
import { deferIsland, DEFERRED_TAG, PAGE_TAG, PART_TAG } from '../../islands/placeholders.ts'
import type { Rendered, Renderer } from '../../islands/renderer.ts'
import { createRootApp, useRootContext } from './context.ts'

/**
 * In production, Vue gives no sign of a tag that it cannot resolve. It makes a component whose type is the tag's name,
 * and no public hook runs for that. So this watches the cache in which Vue looks up the props of every component's
 * type.
 */
function collectUnresolved(app: App): NonNullable<Rendered['unresolved']> {
  const unresolved: NonNullable<Rendered['unresolved']> = []
  const { propsCache } = app._context as { propsCache?: WeakMap<object, unknown> }
  if (!propsCache) return unresolved
  const get = propsCache.get.bind(propsCache)
  propsCache.get = (type: object | string) => {
    if (typeof type !== 'string') return get(type)
    unresolved.push({ tag: type, trace: new Error(type) })
    return undefined
  }
  return unresolved
}

const renderer: Renderer = {
  async render(root) {
    // Collect errors to throw them here, since in production Vue only logs what a component throws.
    const errors: unknown[] = []
    const onError = (error: unknown): false => {
      errors.push(error)
      return false
    }
    const app = await createRootApp(createSSRApp, root, { onError })
    const unresolved = collectUnresolved(app)
    const ssr: SSRContext = {}
    const html = await renderToString(app, ssr).catch(onError)
    if (errors.length > 0 || html === false) throw errors[0]
    const portals = Object.entries(ssr.teleports ?? {}).map(([target, inner]) => ({ target, html: inner }))
    return { html, head: [], portals, unresolved }
  },

  pageWrapper: (_: unknown, { slots }: SetupContext) => h(PAGE_TAG, slots.default?.()),

  island: (component, strategy) =>
    defineComponent({
      inheritAttrs: false,
      setup(_, { attrs, slots }) {
        const from = { context: useRootContext(), framework: 'vue' }
        const key = deferIsland(from, component, strategy, { ...attrs })
        if (!key) return () => h(component.component as Component, attrs, slots)
        const names = Object.keys(slots).filter((name) => !name.startsWith('_'))
        return () =>
          h(
            DEFERRED_TAG,
            { 'data-key': key },
            names.map((name) => h(PART_TAG, { 'data-slot': name }, slots[name]?.({}))),
          )
      },
    }),

  // Vue would write undeclared props into the HTML as attributes.
  acceptedProps(component, data) {
    const declared: string[] | object = (component as ComponentOptions).props ?? []
    const names = (Array.isArray(declared) ? declared : Object.keys(declared)).map(camelize)
    return Object.fromEntries(Object.entries(data).filter(([name]) => names.includes(camelize(name))))
  },
}

/** Kept for the first release of @void/vue, which passes in the `app` module itself. */
export function createRenderer(app?: AppModule): Renderer {
  return app ? rendererWithApp(renderer, app) : renderer
}

export default renderer
