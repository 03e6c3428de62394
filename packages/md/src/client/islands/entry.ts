import type { Mounter } from '../../islands/renderer.ts'
import { embeddedContext } from '../../islands/root-context.ts'
import { deserialize } from '../../model/serialize.ts'
import type { MountIsland } from './watch.ts'

/** The default export of the module that the loader imports for an island. */
export function islandEntry(mount: Mounter, component: unknown): MountIsland {
  return (element, slots, context) => {
    const { props = '{}', prefix } = element.dataset
    return mount(component, {
      element,
      props: deserialize(props),
      slots,
      context: context ?? embeddedContext(),
      idPrefix: prefix ?? `c${Math.random().toString(36).slice(2, 8)}-`,
      hydrate: prefix !== undefined,
    })
  }
}
