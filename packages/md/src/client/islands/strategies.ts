/** The outermost descendants that have a box. Markers and slots are `display: contents`, and have none. */
function boxes(element: Element): Element[] {
  return [...element.children].flatMap((child) => {
    const { display } = getComputedStyle(child)
    return display === 'contents' ? boxes(child) : display === 'none' ? [] : child
  })
}

/** Resolves when the island's strategy says to mount it. */
export function whenDue(marker: HTMLElement): Promise<void> {
  const strategy = marker.dataset.hydrate ?? ''
  return new Promise((resolve) => {
    if (strategy === 'idle') {
      ;(window.requestIdleCallback ?? setTimeout)(() => resolve())
    } else if (strategy.startsWith('media:')) {
      const query = matchMedia(strategy.slice(6))
      if (query.matches) resolve()
      else query.addEventListener('change', () => resolve())
    } else if (strategy === 'visible') {
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return
        observer.disconnect()
        marker.removeAttribute('style')
        resolve()
      })
      const targets = boxes(marker)
      if (targets.length === 0) {
        // There is no child to observe, so give the marker a box. An empty one is positioned so that it takes no room.
        marker.style.cssText = marker.innerText ? 'display:revert' : 'display:revert;position:absolute'
        targets.push(marker)
      }
      for (const target of targets) observer.observe(target)
    } else {
      resolve()
    }
  })
}
