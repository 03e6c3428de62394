// The value that html`…` returns, and how the values between its tags are added to it.
import { escapeHtml } from '../../html/escape.ts'

/**
 * A value that html`…` accepts between tags. Text is escaped, `Html` is inserted as it is, a list is joined and a
 * promise is awaited. Booleans, `null` and `undefined` show nothing. A function is called as the page renders, and can
 * use hooks.
 */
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

/** A piece of an `Html` value: finished HTML, or a promise or function that is resolved when the page renders. */
export type Part = string | PromiseLike<unknown> | (() => Child)

// A global symbol marks `Html`, and not a class, since a package of components may bring its own copy of this module.
const PARTS: unique symbol = Symbol.for('void-md.html')

/** Markup, as html`…` and `unsafeHtml()` return it. Unlike a string, it is not escaped when put into a template. */
export interface Html {
  readonly [PARTS]: Part[]
  /** Returns the markup. Throws if it holds a promise, a function or an island, which only a page can render. */
  toString(): string
}

/**
 * Make `parts` with `Array.of()`. If many arrays of one literal outlive a garbage collection, V8 puts all its later
 * ones into the old generation, where they keep finished pages alive: a build then takes 40% more memory.
 */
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

/**
 * Marks a string as HTML, so that html`…` inserts it without escaping. Any script in the string will run in the
 * reader's browser, so never pass text that you do not trust.
 */
export function unsafeHtml(html: string): Html {
  return htmlOf(Array.of(html))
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
    // The renderer awaits the parts in order. If this one fails sooner, Node must not exit on an unhandled rejection.
    promise.catch(() => {})
    parts.push(promise)
  } else appendPart(parts, escapeHtml(textOfObject(child)))
}

export function appendPart(parts: Part[], part: Part): void {
  const last = parts.at(-1)
  if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part
  else parts.push(part)
}

/** The text of an object that has its own `toString`, such as a `URL`. Throws rather than show `[object Object]`. */
export function textOfObject(value: object): string {
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString)
    return String(value)
  throw new TypeError(
    `html\`…\` cannot show an object as text. Its keys are: ${Object.keys(value).join(', ')}.`,
  )
}
