import type { RuleBlock, StateBlock } from 'markdown-exit'
import { fail } from '../../model/diagnostic.ts'
import { LIMITS } from '../../model/limits.ts'
import { pageOf, type OpenBlock } from './page-state.ts'
import {
  atOwnIndentation,
  firstCharacter,
  indentOf,
  installedRule,
  INTERRUPTS,
  lineStart,
  lineText,
  type Rule,
} from './rule.ts'
import { keepEndOfLine, onlyTagsFollow, restOfLine } from './tag-lines.ts'

const CLOSING_TAG = /^<\/([^\s>]+)\s*>/

/**
 * Finds the closing line of an open block, which is a container (`:::`) or a component (`</Tabs>`) whose content is
 * being parsed. The line is found while parsing and not by looking ahead, so these blocks can nest, and a `:::` in a
 * code fence or a comment closes nothing.
 */
export const openBlocks: Rule = (md) => {
  md.block.ruler.before('table', 'open_block_end', endOpenBlock, INTERRUPTS)
  for (const name of ['lheading', 'paragraph'])
    md.block.ruler.at(name, upToClosingLine(installedRule(md.block.ruler, name)))
  md.block.ruler.before('fence', 'outdented_code', keepCodeInFence)
  // If a container's closing line is indented into the last list item, the parser counts it as a block of that item.
  // A blank line before it would then make the list loose, with a `<p>` in each item, so `state.tight` is put back.
  const tokenize = md.block.tokenize.bind(md.block)
  md.block.tokenize = (state, ...range) => {
    tokenize(state, ...range)
    const end = pageOf(state).openBlocks.at(-1)?.end
    if (end?.wasTight) state.tight = true
    // Only the innermost list is affected, and its call returns first.
    delete end?.wasTight
  }
}

/**
 * Wraps the rule for paragraphs or underlined headings. Those rules take any next line that is indented by four columns
 * or more, without asking other rules. The wrapper stops them at an indented closing line, or in MDX at an indented
 * block.
 */
function upToClosingLine(readText: RuleBlock): RuleBlock {
  return (state, line, endLine, silent) => {
    const { openBlocks: open, source } = pageOf(state)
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

/**
 * The parser ends a code fence at a line that is indented less than the block around it. In a component with indented
 * children, that would cut off code that starts at the margin, so this rule raises the recorded indentation of such
 * lines before the fence is read. It makes no token.
 */
function keepCodeInFence(state: StateBlock, line: number, endLine: number): boolean {
  const block = pageOf(state).openBlocks.at(-1)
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

/**
 * Whether a line is a direct child of an open block, and is indented no more than earlier children. It is then not
 * indented code.
 */
export function linesUpWithContent(state: StateBlock, line: number): boolean {
  const block = pageOf(state).openBlocks.at(-1)
  return block?.level === state.level && (state.sCount[line] ?? 0) <= block.indent
}

/**
 * The first block rule. At a closing line it marks the open block as ended. It then skips to `endLine` each time that
 * it is called, so that the lists and quotes inside that block end too, and `parseToClosingLine` gets control back.
 */
function endOpenBlock(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const page = pageOf(state)
  if (state.level > LIMITS.nesting) {
    fail('limit', `Blocks are nested more than ${LIMITS.nesting} deep.`, page.at(line))
  }
  if (page.openBlocks.length === 0) return false
  if (!isLeavingOpenBlock(state)) {
    const block = findBlockClosedBy(state, line)
    if (!block) return false
    if (!silent) close(page.openBlocks, block, line, state.tight && block.marker.startsWith(':'))
  }
  if (!silent) state.line = endLine
  return true
}

/** Whether the innermost open block has met its end, so that no more lines may be read into it. */
export function isLeavingOpenBlock(state: StateBlock): boolean {
  return pageOf(state).openBlocks.at(-1)?.end !== undefined
}

export function findBlockClosedBy(state: StateBlock, line: number): OpenBlock | undefined {
  const first = firstCharacter(state, line)
  if (first !== ':' && first !== '<') return undefined
  const open = pageOf(state).openBlocks
  const text = lineText(state, line)
  const [closing = '', name] = CLOSING_TAG.exec(text) ?? []
  const endsLine = closing === text || (pageOf(state).source.isMdx && onlyTagsFollow(text, closing.length))
  if (name && endsLine) return open.findLast(({ marker }) => marker === name)
  if (!/^:{3,}$/.test(text) || (indentOf(state, line) >= 4 && !linesUpWithContent(state, line)))
    return undefined
  return (
    open.findLast(({ marker }) => marker === text) ?? open.findLast(({ marker }) => text.startsWith(marker))
  )
}

/** Ends `block` at `line`, together with the blocks that are still open inside it. */
function close(open: OpenBlock[], block: OpenBlock, line: number, wasTight = false): void {
  for (const inner of open.slice(open.indexOf(block))) inner.end = { line, closed: inner === block, wasTight }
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
  const { openBlocks: open, indentedBlock } = pageOf(state)
  const { blkIndent, parentType, level } = state
  // `floor` is the least indentation that the content may have. A component's children may be indented at will, so a
  // block directly inside another open block inherits its floor.
  const floor = [open.at(-1), indentedBlock].find((outer) => outer?.level === level - 1)?.floor ?? blkIndent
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
  // A list that was open at the closing line has counted the lines that `endOpenBlock` skipped, so its `map` is cut.
  for (const { map } of state.tokens.slice(firstToken)) if (map && map[1] > line) map[1] = line
  const text = state.src.slice(lineStart(state, line), state.eMarks[line])
  const moreTags = closed && text.startsWith('<') ? restOfLine(text, text.indexOf('>') + 1) : ''
  if (moreTags) keepEndOfLine(state, line, moreTags)
  state.line = closed && !moreTags ? line + 1 : line
  return closed
}
