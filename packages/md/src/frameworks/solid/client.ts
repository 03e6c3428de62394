import { sharedConfig, type JSX } from 'solid-js'
import { hydrate as hydrateRoot, render } from 'solid-js/web'
import { ownSlots } from '../../client/islands/slots.ts'
import type { Mounter } from '../../islands/renderer.ts'
import { withProviders } from '../../islands/root-context.ts'
import { createTree } from './context.ts'

const mount: Mounter = async (component, { element, props, idPrefix, hydrate, ...rest }) => {
  const root = await withProviders({ ...rest, layers: [{ component, props }] })
  const rendered = ownSlots(element)
  const slot = (name: string, html: string): Element =>
    rendered.find((candidate) => candidate.dataset.slot === name) ?? createSlot(name, html)
  const tree = (): JSX.Element => createTree(root, slot)
  if (!hydrate) return render(tree, element)

  // Solid expects one root a page: it stops hydrating for good at the first event, and each root replaces the registry
  // of SSR nodes, which an earlier root that is suspended still needs. Undo both.
  const page = globalThis as { _$HY?: { done?: boolean } }
  if (page._$HY) page._$HY.done = false
  sharedConfig.done = false
  const unclaimed = sharedConfig.registry
  const dispose = hydrateRoot(tree, element, { renderId: idPrefix })
  unclaimed?.forEach((node, key) => key.startsWith(idPrefix) || sharedConfig.registry?.set(key, node))
  return dispose
}

function createSlot(name: string, html: string): Element {
  const slot = document.createElement('void-slot')
  slot.dataset.slot = name
  slot.innerHTML = html
  return slot
}

export default mount
