import type { StateBlock } from 'markdown-exit'
import { hasBlockTag } from '../../html/elements.ts'
import { tagNameAt, type Tag } from '../../html/tag.ts'
import { findClosingBrace, isOnlyComments } from '../../js/extent.ts'
import { countLineBreaks, matchAt } from '../../util/text.ts'
import { elementEnd, isComponentAt } from '../components/component-blocks.ts'
import { setsContent } from '../components/jsx.ts'
import { findBlockClosedBy } from '../core/open-blocks.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { atOwnIndentation, firstCharacter, indentOf, inlineToken, lineStart, lineText } from '../core/rule.ts'
import { keepEndOfLine, onlyTagsFollow, parseJsxTag, restOfLine, skipSpace } from '../core/tag-lines.ts'

/** Elements that hold no Markdown. Each is read whole, up to its closing tag. */
const OPAQUE = /^(?:svg|math|style|script|pre|textarea)$/
const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/

/** The block rule that parses an indented line as if it were not indented, since MDX has no indented code blocks. */
export function indentedBlocks(state: StateBlock, line: number, endLine: number): boolean {
  if (indentOf(state, line) < 4) {
    lineUpFence(state, line, endLine)
    return false
  }
  const page = pageOf(state)
  const outer = page.indentedBlock
  if (outer?.level !== state.level) page.indentedBlock = { level: state.level, floor: state.blkIndent }
  atOwnIndentation(state, line, () => state.md.block.tokenize(state, line, endLine))
  page.indentedBlock = outer
  return true
}

/**
 * Evens out the indentation of a fence's lines. Markdown would end the fence at a line that is indented less than its
 * opening one, and would miss a closing line that is indented four spaces more.
 */
function lineUpFence(state: StateBlock, line: number, endLine: number): void {
  const [marker] = FENCE.exec(lineText(state, line)) ?? []
  for (let last = line + 1; marker && last < endLine; last++) {
    const text = lineText(state, last)
    if (!text.startsWith(marker) || !/^(?:`+|~+)$/.test(text)) continue
    for (let next = line + 1; next < last; next++)
      state.sCount[next] = Math.max(state.sCount[next] ?? 0, state.blkIndent)
    state.sCount[last] = state.blkIndent
    return
  }
}

/** The block rule for a line that holds only HTML tags. The lines after it are Markdown again. */
export function tagLine(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const page = pageOf(state)
  const start = lineStart(state, line)
  if (state.src[start] !== '<' || isComponentAt(state.src, start, page)) return false
  const found = readLines(state, line, endLine, (text) => endOfTags(text, page))
  if (!found || found.end === 0) return false
  const { text, end } = found
  // A line of inline elements stays in the paragraph that it is part of.
  if (silent) return hasBlockTag(text.slice(0, end))

  const last = line + countLineBreaks(text, 0, end)
  const token = state.push('html_block', '', 0)
  // The JSX is printed later, since its attributes may read constants that are exported further down.
  Object.assign(token, { content: text.slice(0, end), map: [line, last + 1], meta: { isJsx: true } })
  const rest = restOfLine(text, end)
  state.line = last + 1
  if (rest) {
    keepEndOfLine(state, last, rest)
    state.line = last
    // The parser demands that a rule consume a line, so the component after the tags is parsed within this call.
    if (last === line) state.md.block.tokenize(state, line, endLine)
  }
  return true
}

/**
 * The offset after the HTML tags that `text` starts with. Gives 0 if prose follows them on their line, and nothing if a
 * tag goes on past the end of `text`.
 */
function endOfTags(text: string, page: PageState): number | undefined {
  let end = 0
  for (
    let start = 0;
    text[start] === '<' && !isComponentAt(text, start, page);
    start = skipSpace(text, end)
  ) {
    const tag = parseJsxTag(text, start)
    if (!tag) return /^[a-z][\w.-]*$/.test(tagNameAt(text, start) ?? '') ? undefined : 0
    if (/^[A-Z]/.test(tag.name)) return 0
    const after =
      (OPAQUE.test(tag.name) && !tag.closing) || hasChosenOption(tag) ? endOfOpaque(text, tag) : tag.end
    if (after === undefined) return undefined
    end = after
  }
  return onlyTagsFollow(text, end) && !startsWithWholeComponent(text, end) ? end : 0
}

/** Whether an element opens and closes on the rest of the line. `<div><Card /></div>` is left to the inline rules. */
function startsWithWholeComponent(text: string, offset: number): boolean {
  const rest = restOfLine(text, offset)
  const tag = parseJsxTag(rest, 0)
  return tag !== undefined && !tag.closing && elementEnd(rest, tag) !== undefined
}

/** A `<select>` with a value is printed whole, since the value decides which of its options is `selected`. */
export function hasChosenOption(tag: Tag): boolean {
  return tag.name === 'select' && tag.attributes.some((attribute) => setsContent(tag, attribute))
}

export function endOfOpaque(text: string, tag: Tag): number | undefined {
  if (tag.selfClosing || tag.name === 'svg') return elementEnd(text, tag)
  const closing = matchAt(new RegExp(`</${tag.name}\\s*>`, 'g'), text, tag.end)
  return closing ? closing.index + closing[0].length : undefined
}

/**
 * The block rule for an expression that is alone on its lines, and is a comment or spans several lines. The inline rule
 * reads any other expression, as part of its paragraph.
 */
export function expressionLines(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  if (firstCharacter(state, line) !== '{') return false
  const { text = '', end = 0 } =
    readLines(state, line, endLine, (lines) => findClosingBrace(lines, 0) + 1 || undefined) ?? {}
  const isEmpty = isOnlyComments(text.slice(1, end - 1))
  const hasBlankLine = /\n[ \t]*\n/.test(text.slice(0, end))
  const isBlock = hasBlankLine || (!silent && (isEmpty || text.slice(0, end).includes('\n')))
  if (end === 0 || restOfLine(text, end) || !isBlock) return false
  const last = line + countLineBreaks(text, 0, end)
  // A stray `{` in a container must not pair with a `}` after the container's end. A comment may hold such a line.
  for (let next = line + 1; !isEmpty && next < last; next++)
    if (findBlockClosedBy(state, next)?.marker.startsWith(':')) return false
  if (silent) return true
  state.line = last + 1
  if (isEmpty)
    for (let omitted = line; omitted < state.line; omitted++) pageOf(state).source.omitted.add(omitted)
  else {
    state.push('paragraph_open', 'p', 1).map = [line, state.line]
    state.tokens.push(inlineToken(text.slice(0, end), line, state.level))
    state.push('paragraph_close', 'p', -1)
  }
  return true
}

/** Gives `findEnd` twice as many lines each time, until it finds an end. */
function readLines(
  state: StateBlock,
  line: number,
  endLine: number,
  findEnd: (text: string) => number | undefined,
): { text: string; end: number } | undefined {
  return pageOf(state).searchForEnd(() => {
    for (let count = 1; ; count *= 2) {
      const last = Math.min(line + count, endLine)
      const text = state.getLines(line, last, state.sCount[line] ?? 0, false).trimStart()
      const end = findEnd(text)
      if (end !== undefined) return { text, end }
      if (last === endLine) return undefined
    }
  })
}
