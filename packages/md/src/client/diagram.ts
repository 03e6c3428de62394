import type { Mermaid } from 'mermaid'

const PREFERS_DARK = '(prefers-color-scheme: dark)'

/** Decides as the theme's CSS does: a scheme set on an element around the diagram overrides the system's. */
function isDark(diagram: Element): boolean {
  const chosen = diagram.closest('[data-theme="light"], [data-theme="dark"], .dark')
  return chosen ? !chosen.matches('[data-theme="light"]') : matchMedia(PREFERS_DARK).matches
}

/** Draws each diagram once it is near the screen, and again when the colour scheme changes. */
export function drawDiagrams(load: () => Promise<Mermaid>): void {
  /** The diagrams that were scrolled to, and the theme that each was last drawn in. */
  const themes = new Map<HTMLElement, string | undefined>()
  let mermaid: Promise<Mermaid> | undefined
  // Mermaid's configuration is global, so one diagram is drawn at a time.
  let queue = Promise.resolve()

  async function draw(diagram: HTMLElement): Promise<void> {
    const source = diagram.querySelector<HTMLElement>('.diagram-source')
    const theme = isDark(diagram) ? 'dark' : 'default'
    if (!diagram.isConnected) themes.delete(diagram)
    if (!source || !diagram.isConnected || themes.get(diagram) === theme) return
    themes.set(diagram, theme)
    try {
      const library = await (mermaid ??= load())
      library.initialize({ startOnLoad: false, securityLevel: 'strict', suppressErrorRendering: true, theme })
      const { svg } = await library.render(
        `diagram-${Math.random().toString(36).slice(2)}`,
        source.textContent ?? '',
      )
      diagram.querySelector(':scope > svg')?.remove()
      source.insertAdjacentHTML('beforebegin', svg)
      source.hidden = true
      diagram.dataset.state = 'drawn'
    } catch (error) {
      themes.delete(diagram)
      diagram.querySelector(':scope > svg')?.remove()
      source.hidden = false
      diagram.dataset.state = 'failed'
      console.error('A diagram could not be drawn, so its source is shown.', error)
    }
  }

  function enqueue(diagram: HTMLElement): void {
    queue = queue.then(() => draw(diagram))
  }

  const nearScreen = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting) continue
        nearScreen.unobserve(target)
        enqueue(target as HTMLElement)
      }
    },
    { rootMargin: '200px' },
  )

  // Setting `data-state` also keeps a second call of `drawDiagrams` from drawing the same diagram.
  function watchNew(): void {
    for (const diagram of document.querySelectorAll<HTMLElement>('figure.diagram:not([data-state])')) {
      diagram.dataset.state = 'waiting'
      nearScreen.observe(diagram)
    }
  }

  const redraw = (): void => themes.forEach((_, diagram) => enqueue(diagram))
  matchMedia(PREFERS_DARK).addEventListener('change', redraw)
  new MutationObserver(redraw).observe(document, { subtree: true, attributeFilter: ['class', 'data-theme'] })
  new MutationObserver(watchNew).observe(document, { subtree: true, childList: true })
  watchNew()
}
