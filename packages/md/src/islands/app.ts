// Runs the module that an adapter's option `app` names, for each root, in SSR and in the browser.
import type { Props } from '../model/props.ts'
import type { Layer, Mounter, PageScope, Renderer, SetUpRoot } from './renderer.ts'

/** What an `app` module can do to a root: a layout, a static component or an island. */
export interface AppRoot {
  /** Puts a provider component around the root. The provider of the first call is the outermost. */
  wrap(component: unknown, props?: Props): void
  /** Adds HTML to the page's head. `collect` is called after the whole page has been rendered, and only in SSR. */
  head(collect: () => string | Promise<string>): void
  /** Gives a value that all roots of a page share, such as a store. `create` runs once for each page and key. */
  perPage<Value>(key: string, create: () => Value): Value
}

/** The default export of an `app` module. It gets the framework's own app object, if any, and then the `AppRoot`. */
export type AppModule = (...args: unknown[]) => unknown

function bind(app: AppModule, { values, collectors }: PageScope): SetUpRoot {
  return async (...own) => {
    if (typeof app !== 'function')
      throw new TypeError('The default export of an `app` module must be a function.')
    const layers: Layer[] = []
    const root: AppRoot = {
      wrap: (component, props = {}) => void layers.push({ component, props }),
      head: (collect) => void collectors?.push(collect),
      perPage<Value>(key: string, create: () => Value) {
        if (!values.has(key)) values.set(key, create())
        return values.get(key) as Value
      },
    }
    await app(...own, root)
    return layers
  }
}

export function rendererWithApp(renderer: Renderer, app: AppModule): Renderer {
  return { ...renderer, render: (root) => renderer.render({ ...root, setUp: bind(app, root.page) }) }
}

export function mounterWithApp(mount: Mounter, app: AppModule): Mounter {
  const setUp = bind(app, { values: new Map() })
  return (component, mounting) => mount(component, { ...mounting, setUp })
}
