// Turns the attributes of an HTML element inside a compound component into the props that React expects.
import type { ElementNode } from '../../islands/tree.ts'
import type { Props } from '../../model/props.ts'

/** React's names for the attributes that HTML writes in lower case. */
const CAMEL_CASE = `accessKey allowFullScreen autoCapitalize autoComplete autoFocus autoPlay cellPadding cellSpacing colSpan
  contentEditable crossOrigin dateTime encType enterKeyHint fetchPriority formAction formEncType formMethod formNoValidate
  formTarget hrefLang inputMode itemID itemProp itemRef itemScope itemType maxLength minLength noValidate playsInline
  popoverTarget popoverTargetAction readOnly referrerPolicy rowSpan spellCheck srcLang srcSet tabIndex useMap`

const NAMES = new Map([
  ...CAMEL_CASE.split(/\s+/).map((name) => [name.toLowerCase(), name] as const),
  ['class', 'className'],
  ['for', 'htmlFor'],
])
/** Given `value` or `checked`, React would control an `<input>`, and the reader could not change it. */
const FIELD_NAMES = new Map([
  ['value', 'defaultValue'],
  ['checked', 'defaultChecked'],
])
/** The SVG and form attributes that React wants in camel case. Others, such as `data-id`, keep their hyphen. */
const HYPHENATED =
  /^(?:stroke|fill|clip|stop|flood|font|text|marker|color|dominant|shape|vector|paint|pointer|accept|xlink|xmlns|xml)[-:]/
const DECLARATION = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g

function camelCase(name: string): string {
  return name.replace(/[-:]([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

export function reactProps({ tag, attributes }: ElementNode): Props {
  const props: Props = {}
  for (const [name, value] of Object.entries(attributes)) {
    const renamed = NAMES.get(name) ?? (tag === 'input' ? FIELD_NAMES.get(name) : undefined)
    props[renamed ?? (HYPHENATED.test(name) ? camelCase(name) : name)] =
      name === 'style' ? parseStyle(String(value)) : value
  }
  return props
}

/** React takes `style` only as an object, with its properties in camel case. */
function parseStyle(css: string): Props {
  return Object.fromEntries(
    Array.from(css.matchAll(DECLARATION), ([, name = '', value = '']) => [
      name.startsWith('--') ? name : camelCase(name),
      value.trim(),
    ]),
  )
}
