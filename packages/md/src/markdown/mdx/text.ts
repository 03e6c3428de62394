import type { StateInline } from 'markdown-exit'
import { findClosingBrace } from '../../js/extent.ts'
import { matchAt } from '../../util/text.ts'
import { printExpression } from '../components/jsx-values.ts'
import { printJsx } from '../components/jsx.ts'
import { inlineLocation } from '../core/locations.ts'
import { pageOf } from '../core/page-state.ts'
import { parseJsxTag } from '../core/tag-lines.ts'
import { pushAttributeList } from '../rules/attributes.ts'
import { endOfOpaque, hasChosenOption } from './blocks.ts'

/** `{#id}`, `{.class}` and `{key=value}` are Markdown's attribute lists, not JavaScript. */
const ATTRIBUTE_LIST = /\{ ?(?:[#.][\p{L}\p{N}_!@-]|[a-z][\w:-]*=(?![=>]))/iuy
/** A comment that holds only `#id`, which is how Docusaurus sets the id of a heading. */
const ID_COMMENT = /^\s*\/\*\s*(#[\w-]+)\s*\*\/\s*$/
const TEX = /(\$\$?)(?!\s)(?=[^$]*\{)(?=[^$]*[\\^_])[^$`]+(?<!\s)\1(?!\d)/y

export function expression(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state
  const page = pageOf(state)
  if (matchAt(ATTRIBUTE_LIST, src, pos)) return false
  const end = page.searchForEnd(() => findClosingBrace(src, pos) + 1 || undefined)
  if (end === undefined || end > posMax) return false
  const code = src.slice(pos + 1, end - 1)
  const id = end === src.length ? ID_COMMENT.exec(code)?.[1] : undefined
  if (!silent && id) pushAttributeList(state, `{${id}}`, true)
  else if (!silent)
    state.push('text_special', '', 0).content = printExpression(code, inlineLocation(state), page)
  state.pos = end
  return true
}

/**
 * The inline rule that keeps TeX as text where the option `math` is off, so that its braces are not read as
 * expressions.
 */
export function formula(state: StateInline, silent: boolean): boolean {
  const text = matchAt(TEX, state.src, state.pos)?.[0]
  if (!text || state.pos + text.length > state.posMax) return false
  if (!silent) {
    state.push('text_special', '', 0).content = text
    const message = 'This looks like TeX, and is shown as it is written.'
    pageOf(state).note('other-syntax', message, inlineLocation(state), 'Set the option `math`.')
  }
  state.pos += text.length
  return true
}

export function htmlTag(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  const tag = parseJsxTag(src, pos)
  if (!tag) return false
  const page = pageOf(state)
  const at = inlineLocation(state)
  const isWhole = (/^(?:svg|style|script)$/.test(tag.name) && !tag.closing) || hasChosenOption(tag)
  const end = (isWhole && endOfOpaque(src, tag)) || tag.end
  if (end > state.posMax) return false
  if (/^[A-Z]/.test(tag.name) && !silent) {
    // The rule for components has passed over this tag, so it is never closed: a placeholder such as `<TOKEN>`.
    state.push('text_special', '', 0).content = src.slice(pos, end)
    const message = `<${tag.name}> is never closed, so it is shown as text.`
    page.note('other-syntax', message, at, 'Put it in backticks, or close it.')
  } else if (!silent) {
    state.push('html_inline', '', 0).content = printJsx(src.slice(pos, end), at, page)
    if (tag.name === 'a' && !tag.selfClosing) state.linkLevel += tag.closing ? -1 : 1
  }
  state.pos = end
  return true
}
