// All that a docs page does in the browser. Each part only adds to what works without it.
import { markCurrentSection, revealTarget } from './reading.ts'
import { loadRest } from './sidebar-rest.ts'
import { BANNER_KEY, remember, SCHEME_KEY } from './storage.ts'

const root = document.documentElement.dataset
const all = <Found extends HTMLElement>(selector: string): NodeListOf<Found> =>
  document.querySelectorAll(selector)

interface SearchElement extends HTMLElement {
  open(): void
}
let search: SearchElement | undefined

async function openSearch(): Promise<void> {
  const [button] = all('.vd-search')
  if (!button) return
  await import('@void/md/search')
  if (!search) {
    const { scope = '', scopeLabel = '' } = button.dataset
    search = document.body.appendChild(document.createElement('void-search')) as SearchElement
    search.className = 'vd-dialog'
    search.setAttribute('scope', scope)
    search.setAttribute('scope-label', scopeLabel)
  }
  search.open()
}

function showScheme(): void {
  for (const button of all<HTMLButtonElement>('.vd-scheme button'))
    button.ariaPressed = String(button.value === (root.theme ?? 'system'))
}

async function copyPage(button: HTMLElement): Promise<void> {
  const label = button.lastChild!
  const { url = '', done = '', text = label.textContent ?? '' } = button.dataset
  // Safari allows a write to the clipboard only during the click, so the write starts now, with a promise of the text.
  const markdown = fetch(url).then(
    async (response) => new Blob([await response.text()], { type: 'text/plain' }),
  )
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': markdown })])
  button.dataset.text = text
  label.textContent = done
  setTimeout(() => (label.textContent = text), 2000)
}

function closeMenus(except?: Element): void {
  for (const menu of all<HTMLDetailsElement>('.vd-menu[open]')) {
    if (except && menu.contains(except)) continue
    if (!except && menu.contains(document.activeElement)) (menu.firstChild as HTMLElement).focus()
    menu.open = false
  }
}

addEventListener('click', (event) => {
  const target = event.target as Element
  const on = <Found extends HTMLElement>(selector: string, act: (found: Found) => unknown): void => {
    const found = target.closest<Found>(selector)
    if (found) act(found)
  }
  closeMenus(target)
  on('.vd-search', openSearch)
  on('.vd-copy-page', copyPage)
  on('.vd-more', (link) => {
    event.preventDefault()
    void loadRest(link as HTMLAnchorElement, true)
  })
  on<HTMLButtonElement>('.vd-scheme button', ({ value }) => {
    if (value === 'system') delete root.theme
    else root.theme = value
    remember(SCHEME_KEY, value)
    showScheme()
  })
  on('.vd-banner button', () => {
    root.dismissed = ''
    remember(BANNER_KEY, all('script[data-banner]')[0]?.dataset.banner ?? '')
  })
})

addEventListener('keydown', (event) => {
  const { key, ctrlKey, metaKey, code } = event
  const target = event.composedPath()[0] as HTMLElement
  const isTyping = target.isContentEditable || target.matches?.('input,textarea,select')
  // The physical key counts only on a keyboard without Latin letters, where `key` is never "k".
  const isK = /^[ -~]$/.test(key) ? key === 'k' : code === 'KeyK'
  if (key === 'Escape') {
    closeMenus()
    if (target.matches?.('.vd-tooltip')) target.blur()
  }
  if (
    !event.defaultPrevented &&
    all('.vd-search')[0] &&
    (ctrlKey || metaKey ? isK : key === '/' && !isTyping)
  ) {
    event.preventDefault()
    void openSearch()
  }
})

// The drawer covers the page, so it closes when the focus leaves it.
addEventListener('focusin', ({ target }) => {
  const [drawer] = all('#vd-drawer:popover-open')
  if (drawer && !(target as Element).closest('#vd-drawer,[popovertarget]')) drawer.hidePopover()
  closeMenus(target as Element)
})

document.addEventListener(
  'toggle',
  ({ target }) => {
    const rest = (target as Element).querySelector<HTMLAnchorElement>(':scope[open]>ul>:only-child>.vd-more')
    if (rest) void loadRest(rest, false)
  },
  true,
)

for (const type of ['storage', 'pageshow']) addEventListener(type, showScheme)
addEventListener('hashchange', revealTarget)
addEventListener('scroll', markCurrentSection, { passive: true })
showScheme()
revealTarget()
markCurrentSection()
