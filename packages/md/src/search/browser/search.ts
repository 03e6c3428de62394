import { DEFAULT_LABELS, SearchDialog, type SearchLabels } from './dialog.ts'

// Defines `<void-search>`. Layouts and islands also import this module during SSR, where there are no elements.
if (typeof customElements !== 'undefined' && !customElements.get('void-search')) {
  customElements.define(
    'void-search',
    class extends HTMLElement {
      static observedAttributes = [...Object.keys(DEFAULT_LABELS), 'scope', 'scope-label']
      readonly #dialog = new SearchDialog(this)

      connectedCallback(): void {
        addEventListener('keydown', this.#dialog.onShortcut)
      }

      disconnectedCallback(): void {
        removeEventListener('keydown', this.#dialog.onShortcut)
      }

      open(): void {
        this.#dialog.open()
      }

      attributeChangedCallback(
        name: keyof SearchLabels | 'scope' | 'scope-label',
        _old: string | null,
        value: string | null,
      ): void {
        if (name === 'scope' || name === 'scope-label')
          this.#dialog.setScope(this.getAttribute('scope'), this.getAttribute('scope-label'))
        else this.#dialog.setLabel(name, value ?? DEFAULT_LABELS[name])
      }
    },
  )
}
