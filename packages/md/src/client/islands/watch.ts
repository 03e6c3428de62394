import type { PageContext, Unmount } from '../../islands/renderer.ts'
import { MARKER, ownSlots } from './slots.ts'
import { whenDue } from './strategies.ts'

export type MountIsland = (
  marker: HTMLElement,
  slots: Record<string, string>,
  context?: PageContext,
) => Promise<Unmount>
export type LoadIsland = () => Promise<{ default: MountIsland }>

/**
 * Mounts each island under `root` when its strategy says so, including islands that are added later. A marker is
 * skipped if `findLoader` returns undefined for it. Returns a function that unmounts them all.
 */
export function watchIslands(
  root: Element,
  findLoader: (entry: string) => LoadIsland | undefined,
  context?: PageContext,
): Unmount {
  const stops = new Map<HTMLElement, Unmount>()

  async function start(marker: HTMLElement, load: LoadIsland): Promise<void> {
    // Save the HTML before nested islands hydrate, so that children which are hidden and shown again start afresh.
    const html = marker.innerHTML
    const holders = ownSlots(marker)
    const slots = Object.fromEntries(holders.map((slot) => [slot.dataset.slot, slot.innerHTML]))
    let unmount: Unmount | undefined
    const stop = (): void => {
      stops.delete(marker)
      if (!unmount) return
      unmount()
      delete marker.dataset.hydrated
      // Restore the HTML, since the framework around this island may insert the same element again later.
      marker.innerHTML = html
    }
    stops.set(marker, stop)
    try {
      await whenDue(marker)
      if (stops.get(marker) !== stop) return
      const module = await load()
      if (stops.get(marker) !== stop) return
      for (const holder of holders) if (holder.localName === 'template') holder.remove()
      try {
        unmount = await module.default(marker, slots, context)
      } catch (error) {
        marker.innerHTML = html
        throw error
      }
      marker.dataset.hydrated = 'true'
    } catch (error) {
      console.error(`The island ${marker.dataset.island} failed.`, error)
    }
  }

  function scan(): void {
    for (const [marker, stop] of stops) if (!root.contains(marker)) stop()
    for (const marker of root.querySelectorAll<HTMLElement>(MARKER)) {
      const load = !stops.has(marker) && findLoader(marker.dataset.entry ?? '')
      if (load) void start(marker, load)
    }
  }

  const observer = new MutationObserver(scan)
  observer.observe(root, { childList: true, subtree: true })
  scan()
  return () => {
    observer.disconnect()
    // Unmount in a microtask, since a framework may be unable to unmount one root while it updates another.
    for (const stop of stops.values()) queueMicrotask(stop)
  }
}
