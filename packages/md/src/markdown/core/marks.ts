import type { Location } from '../../model/diagnostic.ts'
import type { ComponentUse } from '../../model/page.ts'

export type Mark =
  /**
   * Where the HTML that follows was written. `raw` HTML has the author's line breaks, so lines can be counted in it.
   */
  | { type: 'location'; at: Location; raw: boolean; untrusted?: boolean }
  /** HTML that a rule made and that holds no URL, so it need not be searched for tags. */
  | { type: 'html'; html: string }
  | { type: 'component'; use: ComponentUse; empty: boolean }
  | { type: 'slot'; name: string }
  /** Closes the last component or slot. */
  | { type: 'end' }

/**
 * Render rules can return only strings. So a rule stores anything else, such as a component, here, and writes a mark
 * into its HTML. `assemble` splits the HTML at those marks.
 */
export class Marks {
  readonly #marks: Mark[] = []
  // A page's source has no NUL, but a decoded URL or TeX can make one. The random part keeps a page from forging a
  // mark.
  readonly #delimiter = `\0${Math.random().toString(36).slice(2, 10)}\0`

  add(mark: Mark): string {
    return `${this.#delimiter}${this.#marks.push(mark) - 1}${this.#delimiter}`
  }

  split(html: string): Array<string | Mark> {
    return html
      .split(this.#delimiter)
      .map((part, index) => (index % 2 ? (this.#marks[Number(part)] ?? '') : part.replaceAll('\0', '\uFFFD')))
  }
}
