import { createApp, createSSRApp } from 'vue'
import { MARKER } from '../../client/islands/slots.ts'
import { mounterWithApp, type AppModule } from '../../islands/app.ts'
import type { Mounter, Mounting, Unmount } from '../../islands/renderer.ts'
import { createRootApp } from './context.ts'

/** Vue keeps one hydration cursor in each `<Teleport>` target, so islands that teleport hydrate one at a time. */
let teleporting: Promise<unknown> = Promise.resolve()

const mount: Mounter = (component, mounting) => {
  if (!mounting.hydrate || !hasTeleport(mounting.element)) return start(component, mounting)
  const portals = [...document.querySelectorAll(`template[data-portal="${mounting.idPrefix}"]`)]
  // Mount afresh if the teleported HTML is missing: SSR found no target for it, or an earlier mount used it up.
  if (portals.length === 0) return start(component, { ...mounting, hydrate: false })
  const started = teleporting.then(() => start(component, mounting, portals))
  teleporting = started.catch(() => {})
  return started
}

function hasTeleport(element: Element): boolean {
  const comments = document.createTreeWalker(element, NodeFilter.SHOW_COMMENT)
  for (let node = comments.nextNode(); node; node = comments.nextNode())
    if (node.nodeValue === 'teleport start' && node.parentElement?.closest(MARKER) === element) return true
  return false
}

async function start(
  component: unknown,
  { element, props, hydrate, ...rest }: Mounting,
  portals: Element[] = [],
): Promise<Unmount> {
  const errors: unknown[] = []
  let live = false
  let onResolve: (() => void) | undefined
  const resolved = new Promise<void>((resolve) => (onResolve = resolve))
  const onError = (error: unknown): boolean => {
    if (!live) errors.push(error)
    return live
  }
  const app = await createRootApp(
    hydrate ? createSSRApp : createApp,
    { ...rest, layers: [{ component, props }] },
    { onError, onResolve },
  )
  for (const portal of portals) {
    // Vue expects teleported nodes at the start of the target. Point its cursor, `_lpa`, at this island's nodes.
    Object.assign(portal.parentNode ?? {}, { _lpa: portal.nextSibling })
    portal.remove()
  }
  app.mount(element)
  await resolved
  if (errors.length > 0) {
    app.unmount()
    throw errors[0]
  }
  live = true
  return () => app.unmount()
}

/** Kept for the first release of @void/vue, which passes in the `app` module itself. */
export function createMounter(app?: AppModule): Mounter {
  return app ? mounterWithApp(mount, app) : mount
}

export default mount
