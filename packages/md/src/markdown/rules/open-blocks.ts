import { fail } from '../../shared/diagnostic.ts'
import type { RuleBlock, StateBlock } from 'markdown-exit'
import { LIMITS } from '../../shared/limits.ts'
import { pageOf, type OpenBlock } from '../parsing/page-state.ts'
import {
  atOwnIndentation,
  firstCharacter,
  indentOf,
  installedRule,
  INTERRUPTS,
  lineStart,
  lineText,
  type Rule,
} from '../parsing/rule.ts'
import { keepEndOfLine, onlyTagsFollow, restOfLine } from '../parsing/tag-lines.ts'

const CLOSING_TAG = /^<\/([^\s>]+)\s*>/

/**
 * Blocks with a closing line: containers and components. That line is found by parsing, not by looking ahead, so
 * they nest, and a marker inside a fence or a comment closes nothing.
 */
export const openBlocks: Rule = {
  name: 'open-blocks',
  install(md) {
    md.block.ruler.before('table', 'open_block_end', endOpenBlock, INTERRUPTS)
    for (const name of ['lheading', 'paragraph'])
      md.block.ruler.at(name, upToClosingLine(installedRule(md.block.ruler, name)))
    md.block.ruler.before('fence', 'outdented_code', keepCodeInFence)
  },
}

/** Text takes a line that is indented by four columns or more for its own, and asks no other rule about it. */
function upToClosingLine(readText: RuleBlock): RuleBlock {
  return (state, line, endLine, silent) => {
    const { openBlocks: open, source } = pageOf(state.env)
    if (open.length === 0 && !source.isMdx) return readText(state, line, endLine, silent)
    const interrupters = state.md.block.ruler.getRules('paragraph')
    for (let next = line + 1; next < endLine && !state.isEmpty(next); next++) {
      if (indentOf(state, next) < 4) {
        const isUnderline = /^(?:=+|-+)$/.test(lineText(state, next))
        if (isUnderline || interrupters.some((rule) => rule(state, next, endLine, true))) break
      } else {
        const startsBlock = (): boolean => interrupters.some((rule) => rule(state, next, endLine, true))
        if (findBlockClosedBy(state, next) || (source.isMdx && atOwnIndentation(state, next, startsBlock)))
          return readText(state, line, next, silent)
      }
    }
    return readText(state, line, endLine, silent)
  }
}

/** A fence ends at a line that is indented less than its block. Among indented children, such lines count as lined up. */
function keepCodeInFence(state: StateBlock, line: number, endLine: number): boolean {
  const block = pageOf(state.env).openBlocks.at(-1)
  if (block?.level !== state.level || state.blkIndent === block.floor) return false
  const [marker] = /^(?:`{3,}(?!.*`)|~{3,})/.exec(lineText(state, line)) ?? []
  for (let next = line + 1; marker && next < endLine; next++) {
    if (state.isEmpty(next)) continue
    if (indentOf(state, next) < 0) {
      if ((state.sCount[next] ?? 0) < block.floor || findBlockClosedBy(state, next)) break
      state.sCount[next] = state.blkIndent
    }
    const text = lineText(state, next)
    if (text.startsWith(marker) && /^(?:`+|~+)$/.test(text) && indentOf(state, next) < 4) break
  }
  return false
}

/** Whether a line stands directly in a container or component, and no further in than content before it. Then it is no code. */
export function linesUpWithContent(state: StateBlock, line: number): boolean {
  const block = pageOf(state.env).openBlocks.at(-1)
  return block?.level === state.level && (state.sCount[line] ?? 0) <= block.indent
}

/** Runs before every block. From a closing line on, it skips to the end of each block that is open in the block. */
function endOpenBlock(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const page = pageOf(state.env)
  if (state.level > LIMITS.nesting) {
    fail('limit', `Blocks are nested more than ${LIMITS.nesting} deep.`, page.at(line))
  }
  if (page.openBlocks.length === 0) return false
  if (!isLeavingOpenBlock(state)) {
    const block = findBlockClosedBy(state, line)
    if (!block) return false
    if (!silent) close(page.openBlocks, block, line)
  }
  if (!silent) state.line = endLine
  return true
}

export function isLeavingOpenBlock(state: StateBlock): boolean {
  return pageOf(state.env).openBlocks.at(-1)?.end !== undefined
}

export function findBlockClosedBy(state: StateBlock, line: number): OpenBlock | undefined {
  const first = firstCharacter(state, line)
  if (first !== ':' && first !== '<') return undefined
  const open = pageOf(state.env).openBlocks
  const text = lineText(state, line)
  const [closing = '', name] = CLOSING_TAG.exec(text) ?? []
  const endsLine =
    closing === text || (pageOf(state.env).source.isMdx && onlyTagsFollow(text, closing.length))
  if (name && endsLine) return open.findLast(({ marker }) => marker === name)
  if (!/^:{3,}$/.test(text) || (indentOf(state, line) >= 4 && !linesUpWithContent(state, line)))
    return undefined
  return (
    open.findLast(({ marker }) => marker === text) ?? open.findLast(({ marker }) => text.startsWith(marker))
  )
}

/** Blocks inside the one that closes end with it. */
function close(open: OpenBlock[], block: OpenBlock, line: number): void {
  for (const inner of open.slice(open.indexOf(block))) inner.end = { line, closed: inner === block }
}

/**
 * Parses the lines from `from` to the block's closing line, and leaves `state.line` after it. With `mayIndent`,
 * the content may stand at any indentation. Returns whether there was a closing line.
 */
export function parseToClosingLine(
  state: StateBlock,
  marker: string,
  from: number,
  endLine: number,
  mayIndent = false,
): boolean {
  const open = pageOf(state.env).openBlocks
  const { blkIndent, parentType, level } = state
  // Where a component's children stand is only a matter of layout, so it binds nothing inside them.
  const outer = open.at(-1)
  const floor = outer?.level === level - 1 ? outer.floor : blkIndent
  const block: OpenBlock = { marker, level, floor, indent: blkIndent }
  const firstToken = state.tokens.length
  open.push(block)
  state.parentType = 'open_block'
  state.line = from
  while (!block.end) {
    const line = (state.line = Math.min(state.skipEmptyLines(state.line), endLine))
    if (line === endLine) break
    const closed = findBlockClosedBy(state, line)
    if (closed) close(open, closed, line)
    const indent = state.sCount[line] ?? 0
    if (closed || indent < floor) break
    state.blkIndent = mayIndent ? indent : Math.min(indent, blkIndent)
    block.indent = Math.max(block.indent, state.blkIndent)
    state.md.block.tokenize(state, line, endLine)
    state.blkIndent = blkIndent
  }
  open.pop()
  state.parentType = parentType
  if (!block.end) return false

  const { line, closed } = block.end
  // Lists that were open at the closing line took the skipped lines for theirs.
  for (const { map } of state.tokens.slice(firstToken)) if (map && map[1] > line) map[1] = line
  const text = state.src.slice(lineStart(state, line), state.eMarks[line])
  const moreTags = closed && text.startsWith('<') ? restOfLine(text, text.indexOf('>') + 1) : ''
  if (moreTags) keepEndOfLine(state, line, moreTags)
  state.line = closed && !moreTags ? line + 1 : line
  return closed
}
