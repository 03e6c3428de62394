// The tabs of a code group are radio buttons, and work without this script. It keeps groups with the same labels,
// or the same `data-sync`, in step, and remembers the choice. Minified and gzipped, it must stay within 600 bytes.
const TAB = '.code-tab>input'
const restored = new WeakSet<Element>()

const tabs = (): HTMLInputElement[] => [...document.querySelectorAll<HTMLInputElement>(TAB)]

function storageKey(tab: HTMLInputElement): string {
  const group = tab.closest<HTMLElement>('.code-group')!
  return `void-md-tabs:${
    group.dataset.sync ??
    [...group.querySelectorAll<HTMLInputElement>(`:scope>${TAB}`)].map(({ value }) => value).sort()
  }`
}

function restore(): void {
  for (const tab of tabs()) {
    if (restored.has(tab)) continue
    restored.add(tab)
    try {
      if (localStorage[storageKey(tab)] === tab.value) tab.checked = true
    } catch {
      // Storage is blocked: the first tab stays.
    }
  }
}

addEventListener('change', (event) => {
  const chosen = event.target as HTMLInputElement
  if (!chosen.matches(TAB)) return
  const key = storageKey(chosen)
  const { top } = chosen.getBoundingClientRect()
  for (const tab of tabs()) {
    if (tab.name !== chosen.name && tab.value === chosen.value && storageKey(tab) === key) tab.checked = true
  }
  // Keep the chosen tab where it is on screen, although groups above it may have changed their height.
  scrollBy({ top: chosen.getBoundingClientRect().top - top, behavior: 'instant' })
  try {
    localStorage[key] = chosen.value
  } catch {
    // Storage is blocked: the choice lasts for this page.
  }
})

restore()
// An imported document, or an island's children, can arrive at any time.
new MutationObserver(restore).observe(document, { childList: true, subtree: true })
