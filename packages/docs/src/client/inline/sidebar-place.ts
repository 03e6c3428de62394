// Runs right after the sidebar's HTML, and restores its scroll position and open groups before the first paint.
import { recall, remember } from '../storage.ts'

const drawer = document.querySelector<HTMLElement>('#vd-drawer')!
const key = `void-docs-sidebar-${drawer.dataset.sidebar}`
/** The sidebar's groups, without those whose entries are still to be fetched. */
const groups = (): NodeListOf<HTMLDetailsElement> =>
  drawer.querySelectorAll('[data-id]:not(:has(>ul>:only-child>.vd-more))')
const current = drawer.querySelector('[aria-current=page]')
const [top = 0, open = {}]: [number?, Record<string, boolean>?] = JSON.parse(
  recall(key, 'sessionStorage') ?? '[]',
)

function showCurrent(): void {
  const y = (current?.getBoundingClientRect().top ?? NaN) - drawer.getBoundingClientRect().top
  if (y < 0 || y > drawer.clientHeight - 32) drawer.scrollTop += y - drawer.clientHeight / 2
}

for (const group of groups())
  if (!group.parentNode!.contains(current)) group.open = open[group.dataset.id!] ?? group.open
drawer.scrollTop = top
showCurrent()
drawer.addEventListener('toggle', showCurrent)
addEventListener('pagehide', () => {
  for (const group of groups()) open[group.dataset.id!] = group.open
  remember(key, JSON.stringify([drawer.scrollTop, open]), 'sessionStorage')
})
