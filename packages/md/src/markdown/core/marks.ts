import type { Location } from '../../model/diagnostic.ts'
import type { ComponentUse } from '../../model/page.ts'

export type Mark =
  /** Where the HTML that follows was written. If it is `raw`, its line breaks are the author's. */
  | { type: 'location'; at: Location; raw: boolean; untrusted?: boolean }
  /** HTML of our own that holds no URL, and need not be looked through. */
  | { type: 'html'; html: string }
  | { type: 'component'; use: ComponentUse; empty: boolean }
  | { type: 'slot'; name: string }
  /** Closes the last component or slot. */
  | { type: 'end' }

/** Render rules can only return strings, so all else that they have to say travels as marks in the HTML. */
export class Marks {
  readonly #marks: Mark[] = []
  // Source holds no NUL, but a decoded URL or a TeX command can make one. The random part cannot be written.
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
