import { escapeHtml } from '../../html/escape.ts'

/** What may stand in a `${…}` between tags. A function is called when the page is rendered, and can use the hooks. */
export type Child =
  | Html
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Iterable<Child>
  | PromiseLike<unknown>
  | (() => Child)

/** Finished HTML, or a child that cannot be written until the page is rendered. */
export type Part = string | PromiseLike<unknown> | (() => Child)

// Not a class of this module, since a package of components may bring a second copy of it.
const PARTS: unique symbol = Symbol.for('void-md.html')

/** Markup, which a template puts in as it is, where it would escape a string. */
export interface Html {
  readonly [PARTS]: Part[]
  /** Throws if it holds a promise, a function or an island, which only a page can render. */
  toString(): string
}

export function htmlOf(parts: Part[]): Html {
  return {
    [PARTS]: parts,
    toString() {
      if (parts.every((part) => typeof part === 'string')) return parts.join('')
      throw new TypeError(
        'This template holds a promise, a function or an island, so it cannot be made a string. Put it into another html`…` as it is.',
      )
    },
  }
}

export function isHtml(value: unknown): value is Html {
  return typeof value === 'object' && value !== null && PARTS in value
}

/** Marks a string as HTML, so that it is not escaped. Never give it text that you do not trust. */
export function unsafeHtml(html: string): Html {
  return htmlOf([html])
}

/** Adds a child to `parts`, as escaped text unless it is markup. */
export function appendChild(parts: Part[], child: unknown): void {
  if (child === null || child === undefined || typeof child === 'boolean') return
  if (isHtml(child)) for (const part of child[PARTS]) appendPart(parts, part)
  else if (typeof child === 'function') parts.push(child as () => Child)
  else if (typeof child !== 'object') appendPart(parts, escapeHtml(String(child)))
  else if (Symbol.iterator in child) for (const item of child as Iterable<unknown>) appendChild(parts, item)
  else if ('then' in child) {
    const promise = Promise.resolve(child as PromiseLike<unknown>)
    // It is awaited only in its turn, and must not end the process if it fails sooner.
    promise.catch(() => {})
    parts.push(promise)
  } else appendPart(parts, escapeHtml(textOfObject(child)))
}

export function appendPart(parts: Part[], part: Part): void {
  const last = parts.at(-1)
  if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part
  else parts.push(part)
}

/** A `URL` has a text of its own. `[object Object]` is never what was meant. */
export function textOfObject(value: object): string {
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString)
    return String(value)
  throw new TypeError(
    `html\`…\` cannot show an object as text. Its keys are: ${Object.keys(value).join(', ')}.`,
  )
}
