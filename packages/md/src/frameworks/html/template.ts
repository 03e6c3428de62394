import { renderAttribute, renderSpread } from './attributes.ts'
import { appendChild, appendPart, htmlOf, isHtml, type Html, type Part } from './markup.ts'
import { parseTemplateStrings, type Step } from './parse.ts'

/** A template's strings are the same object on every call, so each is parsed once. */
const parsed = new WeakMap<TemplateStringsArray, Step[]>()

/** A template tag for HTML. Each value is escaped for its position, and may be a list or another template. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  if (!Array.isArray(strings?.raw))
    throw new TypeError('html is a tag for templates: write html`…`, not html(…).')
  const steps = parsed.get(strings) ?? parseTemplateStrings(strings)
  parsed.set(strings, steps)
  const parts = Array.of<Part>()
  let next = 0
  for (const step of steps) {
    if (step.type === 'fixed') appendPart(parts, step.html)
    else if (step.type === 'child') appendChild(parts, values[next++])
    else if (step.type === 'code') appendChild(parts, checkCode(values[next++], step.element))
    else if (step.type === 'name') appendPart(parts, checkNamePart(values[next++]))
    else if (step.type === 'spread') appendPart(parts, renderSpread(values[next++]))
    else {
      const own = values.slice(next, (next += step.pieces.length - 1))
      appendPart(parts, renderAttribute(step.name, step.pieces, own))
    }
  }
  return htmlOf(parts)
}

function checkCode(value: unknown, element: string): unknown {
  if (isHtml(value) || typeof value === 'number') return value
  throw new TypeError(
    `html\`…\` cannot escape text inside <${element}>. Put it into a data- attribute, or pass code of your own as unsafeHtml(code).`,
  )
}

function checkNamePart(value: unknown): string {
  if (Number.isInteger(value)) return String(value)
  throw new TypeError(
    'In the name of a tag, html`…` takes only a whole number, as in <h${depth}>. For a less-than sign, write &lt;.',
  )
}
