import {
  flushSync,
  hydrate as hydrateComponent,
  mount as mountComponent,
  unmount,
  type Component,
} from 'svelte'
import type { Mounter } from '../../islands/renderer.ts'
import { withProviders } from '../../islands/root-context.ts'
import { createContextMap, createTree } from './context.ts'

const mount: Mounter = async (component, { element, props, hydrate, ...rest }) => {
  const tree = createTree(await withProviders({ ...rest, layers: [{ component, props }] }))
  // Svelte reads its ids from comments in the SSR HTML, so it needs no `idPrefix` here.
  const instance = (hydrate ? hydrateComponent : mountComponent)(tree.component as Component, {
    target: element,
    props: tree.props,
    context: createContextMap(rest.context),
  })
  flushSync()
  return () => void unmount(instance)
}

export default mount
