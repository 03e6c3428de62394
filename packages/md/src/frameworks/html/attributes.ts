// Writes the attributes of html`…` that hold a `${…}` value, and refuses values that escaping cannot make safe.
import { escapeHtml, SPELLS_BOOLEANS } from '../../html/escape.ts'
import { isRecord } from '../../util/records.ts'
import { isHtml, textOfObject } from './markup.ts'

const NAME = /^[^\s"'<>/=\0]+$/
/** The browser runs the value of an event handler or of `srcdoc`, even if it is escaped. */
const RUNS_ITS_VALUE = /^(?:on.+|srcdoc)$/i
const TAKES_A_URL = /^(?:href|src|action|formaction|data|xlink:href)$/i

/**
 * Writes an attribute with its leading space, or `''` if its value leaves it out. `pieces` are the fixed text around
 * the values: `class="a ${x} b"` has the pieces `'a '` and `' b'`.
 */
export function renderAttribute(name: string, pieces: string[], values: unknown[]): string {
  if (values.length === 1 && pieces.join('') === '') {
    const [value] = values
    if (value === null || value === undefined) return ''
    if (typeof value === 'boolean')
      return SPELLS_BOOLEANS.test(name) ? ` ${name}="${value}"` : value ? ` ${name}` : ''
  }
  if (RUNS_ITS_VALUE.test(name))
    throw new TypeError(
      `html\`…\` cannot put a value into "${name}", which the browser runs. Put it into a data- attribute, and read it from there.`,
    )
  const html = pieces.reduce(
    (before, piece, index) => before + escapeHtml(attributeText(values[index - 1], name)) + piece,
  )
  // Remove spaces and control characters first: browsers skip them, and would run `java\tscript:` too.
  // oxlint-disable-next-line no-control-regex
  if (TAKES_A_URL.test(name) && /^javascript:/i.test(html.replace(/[\0- ]|&#13;/g, '')))
    throw new TypeError(`html\`…\` refuses a javascript: URL in "${name}".`)
  return ` ${name}="${html}"`
}

/** Writes each key of an object as an attribute, for `<a ${{ href, hidden }}>`. */
export function renderSpread(attributes: unknown): string {
  if (attributes === null || attributes === undefined || attributes === false || attributes === '') return ''
  if (!isRecord(attributes) || isHtml(attributes))
    throw new TypeError(
      'Among the attributes of a tag, html`…` takes an object, such as ${{ hidden: true }}. For one attribute, write hidden=${true}.',
    )
  let html = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (!NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot be the name of an attribute.`)
    html += renderAttribute(name, ['', ''], [value])
  }
  return html
}

/** A value's text in an attribute, unescaped. A list is joined by spaces, without its empty items, for `class`. */
function attributeText(value: unknown, name: string): string {
  if (value === null || value === undefined || typeof value === 'boolean') return ''
  if (Array.isArray(value))
    return value
      .map((item) => attributeText(item, name))
      .filter(Boolean)
      .join(' ')
  if (isHtml(value) || typeof value === 'function' || value instanceof Promise)
    throw new TypeError(`The attribute "${name}" takes text, not a template, a function or a promise.`)
  return typeof value === 'object' ? textOfObject(value) : String(value)
}
