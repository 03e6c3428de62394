/** Selects island markers: the elements in which islands are mounted. */
export const MARKER = '[data-entry]'

/** The elements that hold an island's children, rendered or in a template. Those of nested islands are left out. */
export function ownSlots(marker: Element): HTMLElement[] {
  return [...marker.querySelectorAll<HTMLElement>('void-slot,template[data-slot]')].filter(
    (slot) => slot.closest(MARKER) === marker,
  )
}
