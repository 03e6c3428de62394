import type { RuleBlock, StateBlock } from 'markdown-exit'
import { endOfContent, nextTag, parseTag, tagNameAt, type Tag } from '../../html/tag.ts'
import { lineCounter } from '../../util/text.ts'
import { findBlockClosedBy, isLeavingOpenBlock } from '../core/open-blocks.ts'
import { pageOf } from '../core/page-state.ts'
import {
  firstCharacter,
  indentOf,
  inlineToken,
  installedRule,
  lineStart,
  lineText,
  type Rule,
} from '../core/rule.ts'
import { parseComponentTag } from '../core/tag-lines.ts'
import { includeLine } from '../rules/includes.ts'
import { componentBlock, elementEnd, failUnclosed, isComponentAt } from './component-blocks.ts'

/** The HTML blocks that CommonMark ends at their closing tag, and not at a blank line. */
const SELF_ENDING = /^<(?:[!?]|(?:script|pre|style|textarea)(?:[\s>]|$))/i
const OPAQUE_EDGE = /(<!--|<(?:script|style|textarea|pre)\b)|-->|<\/(?:script|style|textarea|pre)>/gi

/**
 * Replaces the rule for raw HTML by one whose blocks can hold components and includes, and end at the closing line of
 * the container or component around them.
 */
export const htmlBlocks: Rule = (md) => {
  const plainBlock = installedRule(md.block.ruler, 'html_block')
  const htmlBlock: RuleBlock = (state, line, endLine, silent) => {
    if (firstCharacter(state, line) !== '<') return false
    // In MDX, Markdown goes on inside HTML. Only a comment is a block of its own.
    if (pageOf(state).source.isMdx && !lineText(state, line).startsWith('<!--')) return false
    // <Header> and <Table> are components here, although CommonMark knows those names.
    if (isComponentAt(state.src, lineStart(state, line), pageOf(state))) return false
    const endsItself = SELF_ENDING.test(lineText(state, line))
    if (!plainBlock(state, line, endsItself ? endLine : line + 1, silent)) return false
    if (silent) return true
    state.tokens.pop()
    if (endsItself) pushHtml(state, line, state.line)
    else parseToBlankLine(state, line, endLine)
    return true
  }
  md.block.ruler.at('html_block', htmlBlock, { alt: ['paragraph', 'reference', 'blockquote'] })
}

function parseToBlankLine(state: StateBlock, start: number, endLine: number): void {
  let from = start
  let line = start
  let isOpaque = false
  while (line < endLine && !state.isEmpty(line) && indentOf(state, line) >= 0 && !isLeavingOpenBlock(state)) {
    if (line > start && !isOpaque) {
      if (findBlockClosedBy(state, line)) break
      const embedded = [componentBlock, includeLine].find((rule) => rule(state, line, endLine, true))
      if (embedded) {
        pushHtml(state, from, line)
        embedded(state, line, endLine, false)
        from = line = state.line
        continue
      }
    }
    for (const [, opening] of lineText(state, line).matchAll(OPAQUE_EDGE)) isOpaque = opening !== undefined
    line++
  }
  pushHtml(state, from, line)
  state.line = line
}

/** Adds the lines as HTML tokens. A component that shares its line with HTML is cut out and parsed as inline text. */
function pushHtml(state: StateBlock, from: number, to: number): void {
  const page = pageOf(state)
  const html = state.getLines(from, to, state.blkIndent, true)
  const lineAt = lineCounter(html, from)
  const isComponent = (name: string): boolean =>
    page.names.isComponent(name) || page.names.stockTag(name) !== undefined
  const parse = (text: string, start: number): Tag | undefined =>
    (isComponent(tagNameAt(text, start) ?? '') ? parseComponentTag : parseTag)(text, start)
  let copied = 0
  const pushUpTo = (end: number): void => {
    if (end === copied) return
    const token = state.push('html_block', '', 0)
    token.content = html.slice(copied, end)
    token.map = [lineAt(copied), to]
  }

  let tag =
    !page.names.isEmpty || (page.names.syntax.tags && /<[A-Z]/.test(html))
      ? nextTag(html, 0, { parse })
      : undefined
  while (tag) {
    if (isComponent(tag.name) && isComponentAt(html, tag.start, page)) {
      const end = (!tag.closing && elementEnd(html, tag)) || failUnclosed(tag, page.at(lineAt(tag.start)))
      pushUpTo(tag.start)
      const inline = inlineToken(html.slice(tag.start, end), lineAt(tag.start), state.level)
      state.tokens.push(Object.assign(inline, { meta: { amongHtml: true } }))
      copied = end
    }
    tag = nextTag(html, Math.max(copied, endOfContent(html, tag)), { parse })
  }
  pushUpTo(html.length)
}
