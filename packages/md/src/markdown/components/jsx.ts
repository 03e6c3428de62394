// Writes the JSX of an HTML element as HTML.
import { decodeHTMLStrict } from 'entities/decode'
import { escapeContent, escapeHtml, SPELLS_BOOLEANS } from '../../html/escape.ts'
import type { Attribute, Tag } from '../../html/tag.ts'
import { isVoidElement } from '../../html/void-elements.ts'
import { findClosingBrace } from '../../js/extent.ts'
import type { Location } from '../../model/diagnostic.ts'
import { isRecord } from '../../util/records.ts'
import { countLineBreaks, lineCounter, matchAt } from '../../util/text.ts'
import type { PageState } from '../core/page-state.ts'
import { parseJsxTag } from '../core/tag-lines.ts'
import { printExpression, resolveExpression, warnOfExpression } from './jsx-values.ts'
import { locatedAttributes, type LocatedTag } from './props.ts'

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['defaultValue', 'value'],
  ['defaultChecked', 'checked'],
  ['httpEquiv', 'http-equiv'],
])
/** The props that a JSX runtime keeps to itself, and does not write as attributes. */
const RUNTIME_PROP = /^(?:key|ref|suppress(?:Hydration|ContentEditable)Warning)$/
/**
 * The camelCase props whose attribute has hyphens, such as `strokeWidth`. Others keep their spelling: HTML ignores
 * letter case, and SVG has names such as `viewBox`.
 */
const HYPHENATED =
  /^(?:stroke|fill|stop|flood|font|text(?!Length)|marker(?=Start|Mid|End)|color|dominant|shape|vector|paint|pointer|letter|word|alignment|baseline|accept|clip(?!PathUnits))[A-Z]/
const NAMESPACED = /^(xlink|xmlns|xml)([A-Z])/
const UNITLESS =
  /^(?:--.*|aspectRatio|columns|columnCount|flex(?:Grow|Shrink)?|fontWeight|grid(?:Area|(?:Column|Row)(?:Start|End)?)|(?:Webkit)?[lL]ineClamp|lineHeight|\w*[oO]pacity|order|orphans|scale|strokeWidth|tabSize|widows|zIndex|zoom)$/
const TAG_OR_BRACE = /<[a-z/>]|\{/gi

function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

function printStyle(style: Record<string, unknown>): string {
  const declarations = Object.entries(style).flatMap(([name, value]) => {
    if (typeof value !== 'string' && typeof value !== 'number') return []
    const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(name) ? 'px' : ''
    return `${name.startsWith('--') ? name : hyphenate(name)}: ${value}${unit}`
  })
  return declarations.join('; ')
}

/** Whether an attribute gives the value of a `<textarea>` or a `<select>`. In HTML, that value is in their content. */
export function setsContent({ name: element }: Tag, { name }: Attribute): boolean {
  return /^(?:textarea|select)$/.test(element) && /^(?:defaultValue|value)$/.test(name)
}

/**
 * Prints one JSX tag as HTML. Its line breaks are kept, so that later diagnostics have the right line. `selected` holds
 * the values of the `<select>` that was printed last.
 */
function printJsxTag(written: LocatedTag, page: PageState, selected: string[]): string {
  const { tag, text } = written
  const { name, closing, selfClosing } = tag
  const breaks = (from: number, to: number): string => '\n'.repeat(countLineBreaks(text, from, to))
  if (name === '' || (closing && isVoidElement(name))) return ''
  if (name === 'select') selected.length = 0
  if (closing) return `</${name}>`

  let html = `<${name}`
  let position = tag.start
  let content = ''
  let optionValue =
    name === 'option' ? decodeHTMLStrict(matchAt(/[^<]*/y, text, tag.end)?.[0] ?? '').trim() : undefined
  for (const given of locatedAttributes(written)) {
    const { name: key, value, braced, start, at } = given
    html += breaks(position, start)
    position = start
    if (key.startsWith('{')) {
      warnOfExpression(key.replace(/^\{|\}$/g, ''), at, page)
      continue
    }
    if (/[{}"'<]/.test(key) || RUNTIME_PROP.test(key)) continue
    const attribute =
      RENAMED.get(key) ??
      (HYPHENATED.test(key)
        ? hyphenate(key)
        : key.replace(NAMESPACED, (_, space, letter) => `${space}:${letter.toLowerCase()}`))
    let [read]: unknown[] =
      value === null ? [true] : braced ? resolveExpression(value, at, page) : [decodeHTMLStrict(value)]
    if (key === 'style' && isRecord(read)) read = printStyle(read)
    if (name === 'option' && key === 'value') optionValue = String(read)
    if (setsContent(tag, given)) {
      const values = [read ?? []].flat().map(String)
      if (name === 'select') selected.push(...values)
      else content = escapeHtml(values.join('')).replaceAll('\n', '&#10;')
    } else if (typeof read === 'object' && read !== null) warnOfExpression(value ?? '', at, page)
    else if (typeof read === 'boolean' && !SPELLS_BOOLEANS.test(key)) html += read ? ` ${attribute}` : ''
    else if (read !== undefined && read !== null)
      html += ` ${attribute}="${escapeHtml(String(read)).replaceAll('\n', '&#10;')}"`
  }
  if (optionValue !== undefined && selected.includes(optionValue)) html += ' selected'
  return `${html}${breaks(position, tag.end)}>${content}${selfClosing && !isVoidElement(name) ? `</${name}>` : ''}`
}

/** Prints JSX that holds no Markdown, such as an `<svg>` or a `<style>`, as HTML. `at` is where `text` starts. */
export function printJsx(text: string, at: Location, page: PageState): string {
  const lineAt = lineCounter(text, at.line)
  let html = ''
  let copied = 0
  let rawElement = ''
  const selected: string[] = []
  for (
    let found = matchAt(TAG_OR_BRACE, text, 0);
    found;
    found = matchAt(TAG_OR_BRACE, text, Math.max(copied, found.index + 1))
  ) {
    const { index } = found
    const here = { file: at.file, line: lineAt(index) }
    const tag = found[0] === '{' ? undefined : parseJsxTag(text, index)
    const end = tag?.end ?? (found[0] === '{' ? findClosingBrace(text, index) + 1 : 0)
    const before = text.slice(copied, index)
    // In a `<style>` or `<script>` that is written as in HTML, a brace or `<` belongs to that code, and is not JSX.
    const isPasted = rawElement !== '' && (tag ? tag.name !== rawElement : before.trim() !== '')
    if (end === 0 || isPasted) continue
    if (tag) {
      html += before + printJsxTag({ tag, text, at: here }, page, selected)
      rawElement = /^(?:style|script)$/.test(tag.name) && !tag.closing && !tag.selfClosing ? tag.name : ''
    } else {
      const value = printExpression(text.slice(index + 1, end - 1), here, page)
      html += before + (rawElement ? escapeContent(rawElement, value) : escapeHtml(value))
    }
    copied = end
  }
  return html + text.slice(copied)
}
