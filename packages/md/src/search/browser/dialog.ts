import { SEARCH_LABELS, SEARCH_LABELS_ID } from '../../model/search-labels.ts'
import { prepareSearch, search, type SearchHit } from './query.ts'
import { SEARCH_STYLES } from './styles.ts'

const pageLabels: typeof SEARCH_LABELS = {
  ...SEARCH_LABELS,
  ...JSON.parse(globalThis.document?.getElementById(SEARCH_LABELS_ID)?.textContent ?? '{}'),
}

export const DEFAULT_LABELS = {
  label: pageLabels.search,
  placeholder: pageLabels.searchPlaceholder,
  'close-label': pageLabels.searchClose,
  'loading-label': pageLabels.searchLoading,
  'results-label': pageLabels.searchResults,
  'empty-label': pageLabels.searchEmpty,
  'error-label': pageLabels.searchError,
}

/**
 * The attributes of `<void-search>` that set its texts. Each defaults to the matching key of the option `labels`. In
 * `results-label`, `{count}` stands for the number of pages, and in `empty-label`, `{query}` for what was typed.
 */
export type SearchLabels = typeof DEFAULT_LABELS

const TYPING_PAUSE_MS = 80

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value)
  created.append(...children)
  return created
}

function option(
  { url, title, excerpt, section }: SearchHit & { section?: string },
  kind: 'page' | 'section',
): HTMLAnchorElement {
  const text = element('span', { class: 'excerpt', dir: 'auto' })
  text.innerHTML = excerpt
  const attributes = { href: url, role: 'option', tabindex: '-1', class: kind, part: 'result' }
  const place = section ? [element('span', { class: 'place' }, section)] : []
  return element('a', attributes, ...place, element('span', { class: 'title' }, title), text)
}

/** The button and dialog of `<void-search>`. A shadow root hides them from a framework that hydrates the element. */
export class SearchDialog {
  readonly #labels = { ...DEFAULT_LABELS }
  readonly #triggerText = element('span', { class: 'label' })
  readonly #trigger = element(
    'button',
    { type: 'button', part: 'button', 'aria-haspopup': 'dialog', 'aria-keyshortcuts': 'Control+K Meta+K' },
    element('span', { class: 'icon' }),
    this.#triggerText,
    element('kbd', { 'data-keys': /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K' }),
  )
  // Not type="search", where Escape would clear the text and leave the dialog open.
  readonly #input = element('input', {
    part: 'input',
    role: 'combobox',
    'aria-controls': 'results',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  })
  readonly #close = element('button', { type: 'button', class: 'close' })
  readonly #scopeCheckbox = element('input', { type: 'checkbox' })
  readonly #scopeText = element('span')
  readonly #scope = element('label', { class: 'scope', hidden: '' }, this.#scopeCheckbox, this.#scopeText)
  readonly #list = element('div', { id: 'results', role: 'listbox', tabindex: '-1', hidden: '' })
  readonly #status = element('p', { role: 'status' })
  readonly #dialog = element(
    'dialog',
    { part: 'dialog' },
    element('div', { class: 'field' }, element('span', { class: 'icon' }), this.#input, this.#close),
    this.#scope,
    this.#list,
    this.#status,
  )
  #options: HTMLAnchorElement[] = []
  #selected = 0
  #prepared: Promise<void> | undefined
  /** Settles once the list shows the results for the current text of the field. */
  #updated: Promise<void> | undefined
  #latestQuery = 0

  constructor(host: HTMLElement) {
    const root = host.attachShadow({ mode: 'open' })
    // Use a constructed stylesheet, since a strict content security policy would block a <style> element.
    const styles = new CSSStyleSheet()
    styles.replaceSync(SEARCH_STYLES)
    root.adoptedStyleSheets = [styles]
    root.append(this.#trigger, this.#dialog)
    this.#showLabels()

    this.#trigger.addEventListener('click', () => this.open())
    this.#close.addEventListener('click', () => this.#dialog.close())
    for (const field of [this.#input, this.#scopeCheckbox])
      field.addEventListener('input', () => (this.#updated = this.#update()))
    this.#input.addEventListener('keydown', (event) => this.#onKey(event))
    // Close on a press on the backdrop, which is the only place where the dialog itself is the target.
    this.#dialog.addEventListener('mousedown', (event) => {
      if (event.target !== this.#dialog) return
      event.preventDefault()
      this.#dialog.close()
    })
    // Close on a click, since a result on this page loads no new page. With a modifier it opens elsewhere.
    this.#list.addEventListener('click', ({ ctrlKey, metaKey, shiftKey }) => {
      if (!ctrlKey && !metaKey && !shiftKey) this.#dialog.close()
    })
  }

  /** Handles Ctrl+K and ⌘K. A layout may have one element for each screen size: the first visible one responds. */
  readonly onShortcut = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.defaultPrevented) return
    // Go by the key's position (`code`) only on a keyboard without Latin letters.
    const isK = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK'
    if (!isK || this.#trigger.getClientRects().length === 0) return
    event.preventDefault()
    if (this.#dialog.open) this.#dialog.close()
    else this.open()
  }

  setLabel(name: keyof SearchLabels, text: string): void {
    this.#labels[name] = text
    this.#showLabels()
  }

  #showLabels(): void {
    const { label, placeholder, 'close-label': close } = this.#labels
    for (const named of [this.#trigger, this.#dialog, this.#input, this.#list])
      named.setAttribute('aria-label', label)
    this.#triggerText.textContent = label
    this.#input.placeholder = placeholder
    this.#close.textContent = close
  }

  /** Shows a checkbox that limits the search to the pages with this scope. */
  setScope(scope: string | null, label: string | null): void {
    this.#scope.hidden = !scope
    this.#scopeCheckbox.value = scope ?? ''
    this.#scopeText.textContent = label ?? scope
  }

  open(): void {
    this.#dialog.showModal()
    this.#input.select()
    // In dev, preparing ends Pagefind's worker, which would fail any work from the last time that the dialog was open.
    this.#prepared = Promise.all([this.#prepared, this.#updated])
      .then(prepareSearch)
      .catch((error: unknown) => this.#fail(error))
    if (this.#input.value) this.#updated = this.#update()
  }

  async #update(): Promise<void> {
    const query = this.#input.value.trim()
    const number = ++this.#latestQuery
    const isLatest = (): boolean => number === this.#latestQuery
    if (!query) return this.#show([], '')
    if (this.#options.length === 0) this.#status.textContent = this.#labels['loading-label']
    await Promise.all([this.#prepared, new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS))])
    if (!isLatest()) return
    try {
      const results = await search(query, {
        scope: this.#scopeCheckbox.checked ? this.#scopeCheckbox.value : undefined,
      })
      if (!isLatest()) return
      const status = this.#labels[results.length > 0 ? 'results-label' : 'empty-label']
      this.#show(
        results.flatMap((page) => [
          option(page, 'page'),
          ...page.sections.map((hit) => option(hit, 'section')),
        ]),
        status.replace(/\{(count|query)\}/g, (_, name) =>
          name === 'count' ? String(results.length) : query,
        ),
      )
    } catch (error) {
      if (isLatest()) this.#fail(error)
    }
  }

  #fail(error: unknown): void {
    console.error('Search failed. Is the option `search` on?', error)
    this.#show([], this.#labels['error-label'])
  }

  #show(options: HTMLAnchorElement[], status: string): void {
    options.forEach((link, index) => {
      link.id = `result-${index}`
      link.addEventListener('mousemove', () => this.#select(index))
    })
    this.#options = options
    this.#list.replaceChildren(...options)
    this.#list.hidden = options.length === 0
    this.#list.scrollTop = 0
    this.#status.textContent = status
    this.#input.setAttribute('aria-expanded', String(options.length > 0))
    this.#select(0)
  }

  #select(index: number): void {
    this.#options[this.#selected]?.removeAttribute('aria-selected')
    this.#selected = index
    const link = this.#options[index]
    link?.setAttribute('aria-selected', 'true')
    if (link) this.#input.setAttribute('aria-activedescendant', link.id)
    else this.#input.removeAttribute('aria-activedescendant')
  }

  async #onKey(event: KeyboardEvent): Promise<void> {
    // Leave the keys to an input method while it composes a word. Safari signals that only by the key code 229.
    if (event.isComposing || event.keyCode === 229) return
    const { length } = this.#options
    if (event.key === 'Enter') {
      event.preventDefault()
      await this.#updated
      if (this.#dialog.open) this.#options[this.#selected]?.click()
    } else if (length > 0 && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
      event.preventDefault()
      this.#select((this.#selected + (event.key === 'ArrowDown' ? 1 : length - 1)) % length)
      this.#options[this.#selected]?.scrollIntoView({ block: 'nearest' })
    }
  }
}
