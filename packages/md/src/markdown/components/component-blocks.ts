import type { RuleBlock, StateBlock, Token } from 'markdown-exit'
import { attributeOf, tagNameAt, type Tag } from '../../html/tag.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import { countLineBreaks, escapeRegExp, matchAt } from '../../util/text.ts'
import { linesUpWithContent, parseToClosingLine } from '../core/open-blocks.ts'
import { createComponentUse } from '../core/names.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { firstCharacter, indentOf, inlineToken, INTERRUPTS, lineStart, type Rule } from '../core/rule.ts'
import { keepEndOfLine, onlyTagsFollow, parseComponentTag, restOfLine } from '../core/tag-lines.ts'
import { readProps, type LocatedTag } from './props.ts'

const REST_OF_LINE_IS_BLANK = /[ \t]*(?:\n|$)/y

/** Parses a component, or a `<template slot>` inside one, that is alone on its lines. */
export const componentBlocks: Rule = (md) => {
  // This rule comes before the one for tables, since a prop can hold a `|`.
  const unlessCode: RuleBlock = (state, line, ...rest) =>
    (indentOf(state, line) < 4 || linesUpWithContent(state, line)) && componentBlock(state, line, ...rest)
  md.block.ruler.before('table', 'component_block', unlessCode, INTERRUPTS)
}

export const componentBlock: RuleBlock = (state, line, endLine, silent) => {
  if (firstCharacter(state, line) !== '<') return false
  const page = pageOf(state)
  const start = lineStart(state, line)
  const name = tagNameAt(state.src, start) ?? ''
  const mayBeSlot = name === 'template' && /^(?!:|template$)./.test(page.openBlocks.at(-1)?.marker ?? '')
  if (state.src[start + 1] === '/' || !(mayBeSlot || isComponentAt(state.src, start, page))) return false

  const at = page.at(line)
  const { text, tag, end } = readElement(state, line, endLine) ?? failUnended(name, at)
  if (mayBeSlot && slotName(tag) === undefined) return false
  const isAlone = (offset: number): boolean => matchAt(REST_OF_LINE_IS_BLANK, text, offset) !== null
  // In MDX, a tag whose children are blocks may share its line with other tags.
  const endsLine = (offset: number): boolean =>
    isAlone(offset) || (page.source.isMdx && onlyTagsFollow(text, offset))
  const lastLine = end === undefined ? 0 : text.lastIndexOf('\n', text.lastIndexOf('<', end - 1)) + 1
  const closesOnOwnLine =
    end === undefined ||
    (lastLine > tag.end &&
      endsLine(end) &&
      (page.source.isMdx
        ? onlyTagsFollow(text, lastLine)
        : text.slice(lastLine, text.lastIndexOf('<', end - 1)).trim() === ''))
  const holdsBlocks = !tag.selfClosing && endsLine(tag.end) && closesOnOwnLine
  if (!holdsBlocks && page.names.stockTag(name)?.isInline) return false
  if (!holdsBlocks && !isAlone(end ?? failUnclosed(tag, at))) return false
  if (silent) return true

  const kind = mayBeSlot ? 'slot' : 'tag'
  const open = mayBeSlot && !holdsBlocks ? undefined : state.push(`${kind}_open`, '', 1)
  const contentLine = line + countLineBreaks(text, 0, tag.end)
  let asText: Token | undefined
  if (holdsBlocks) {
    const sharesLine = !isAlone(tag.end)
    if (sharesLine) keepEndOfLine(state, contentLine, restOfLine(text, tag.end))
    if (!parseToClosingLine(state, name, sharesLine ? contentLine : contentLine + 1, endLine, true))
      failUnclosed(tag, at)
  } else {
    state.line = line + countLineBreaks(text, 0, end) + 1
    asText = inlineToken(text.slice(0, end), line, open?.level ?? state.level)
    const content = tag.selfClosing ? '' : text.slice(tag.end, text.lastIndexOf('<', (end ?? 0) - 1)).trim()
    if (!open) state.tokens.push(asText)
    else if (content) state.tokens.push(inlineToken(content, contentLine, state.level))
  }
  if (!open) return true
  open.map = [line, state.line]
  if (mayBeSlot) open.info = slotName(tag) ?? ''
  else open.meta = { tag, text, at, asText } satisfies BlockTag
  state.push(`${kind}_close`, '', -1)
  return true
}

/**
 * The `meta` of a `tag_open` token. The tag is resolved only after all blocks are parsed, since an import may follow
 * it.
 */
export interface BlockTag extends LocatedTag {
  /** The whole element as an inline token, if its children are text and not blocks. */
  asText?: Token
}

/**
 * Whether the tag at `start` is a component. An imported name always is. A tag that an extension defines, and in MDX
 * any capitalised tag, is one only if it closes itself or the file has a closing tag of that name.
 */
export function isComponentAt(text: string, start: number, page: PageState): boolean {
  const name = tagNameAt(text, start) ?? ''
  if (page.names.isComponent(name)) return true
  const isJsx = page.source.isMdx && /^(?:[A-Z][\w$]*|[\w$]+(?:\.[A-Z][\w$]*)+)$/.test(name)
  if (!isJsx && !page.names.stockTag(name)) return false
  page.source.closedTags ??= new Set(
    Array.from(page.source.text.matchAll(/<\/([\w$.]+)\s*>/g), ([, closed = '']) => closed),
  )
  return page.source.closedTags.has(name) || (parseComponentTag(text, start)?.selfClosing ?? false)
}

/**
 * Reads the opening tag on a line, and the element's end if it comes before a blank line or a fence. It looks at one
 * line, then two, then four: taking the rest of the page for each element would need quadratic time.
 */
function readElement(
  state: StateBlock,
  line: number,
  endLine: number,
): { text: string; tag: Tag; end?: number } | undefined {
  for (let count = 1; ; count *= 2) {
    const last = Math.min(line + count, endLine)
    const text = state.getLines(line, last, state.sCount[line] ?? 0, false).trimStart()
    const tag = parseComponentTag(text, 0)
    if (tag) {
      const stop = matchAt(/\n[ \t]*(?:\n|```|~~~)/g, text, tag.end)?.index
      const end = elementEnd(text.slice(0, stop), tag)
      if (end !== undefined) return { text, tag, end }
      if (stop !== undefined || last === endLine) return { text, tag }
    }
    if (last === endLine) return undefined
  }
}

/** The offset after the closing tag that matches `tag`. Code spans and comments are passed over. */
export function elementEnd(text: string, tag: Tag): number | undefined {
  if (tag.selfClosing) return tag.end
  const pattern = new RegExp(
    `(\`+).{1,500}?\\1|<!--.{0,500}?-->|\\\\<|(</?${escapeRegExp(tag.name)})(?=[\\s/>])`,
    'g',
  )
  let depth = 1
  let offset = tag.end
  while (depth > 0) {
    const found = matchAt(pattern, text, offset)
    if (!found) return undefined
    offset = found.index + found[0].length
    if (!found[2]) continue
    const inner = parseComponentTag(text, found.index)
    if (!inner) return undefined
    if (!inner.selfClosing) depth += inner.closing ? -1 : 1
    offset = inner.end
  }
  return offset
}

export function slotName(tag: Tag): string | undefined {
  return (tag.name === 'template' && !tag.closing && attributeOf(tag, 'slot')?.value) || undefined
}

/** Puts the component's name, props and island strategy into the token's `meta`. */
export function describeComponent(token: Token, written: LocatedTag, page: PageState): void {
  const { at, tag } = written
  const { name, strategy: imported } = page.names.useComponent(tag.name, at)
  const { props, strategy = imported } = readProps(written, page)

  token.info = tag.name
  token.meta = createComponentUse(name, strategy, props, at)
}

export function failUnended(name: string, at: Location): never {
  return fail('unclosed-tag', `The tag <${name} has no end.`, at, 'Look for a missing quote, brace or ">".')
}

export function failUnclosed({ name, closing }: Pick<Tag, 'name' | 'closing'>, at: Location): never {
  const hint = `Write <${name} /> or <${name}>…</${name}>. Around several blocks, each tag needs a line of its own.`
  const message = closing ? `</${name}> closes nothing here.` : `<${name}> is never closed.`
  return fail('unclosed-component', message, at, hint)
}
