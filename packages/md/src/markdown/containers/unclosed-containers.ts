// These functions decide where a container ends that has no closing line of its own.
import type { StateBlock, Token } from 'markdown-exit'
import { pageOf } from '../core/page-state.ts'
import { lineText, tokenAt } from '../core/rule.ts'

/** Nobody nests this many blocks on purpose, so at this depth some containers must lack their closing lines. */
const SUSPICIOUS_DEPTH = 10

/**
 * In VitePress, one line of colons closes a container together with those inside it. To match that, this ends an
 * unclosed container where its first closed inner container ends, and moves the later tokens out of it. `first` is the
 * index of the container's opening token, and its closing token is the last. Returns whether it had such an inner one.
 */
export function endWithInnerContainer(tokens: Token[], first: number): boolean {
  const open = tokenAt(tokens, first)
  const close = tokenAt(tokens, tokens.length - 1)
  let inner = open
  for (let index = first + 1; index < tokens.length; index++) {
    const token = tokenAt(tokens, index)
    if (token.level !== open.level + 1) continue
    if (token.nesting === 1) inner = token
    if (token.nesting !== -1 || !token.markup.startsWith(open.markup)) continue
    const after = tokens.splice(index + 1).slice(0, -1)
    tokens.push(Object.assign(close, { markup: token.markup }))
    for (const moved of after) tokens.push(Object.assign(moved, { level: moved.level - 1 }))
    if (open.map && inner.map) open.map[1] = inner.map[1]
    return true
  }
  return false
}

/**
 * Called after each container. An unclosed container holds the rest of the page until that is parsed, so a page with
 * many of them would exceed the limit on nesting. When the nesting is already deep, this ends the parent container
 * here, unless a later line of colons is left over to close it.
 */
export function limitUnclosedNesting(state: StateBlock, closingLine: string): void {
  const { openBlocks, source } = pageOf(state)
  const outer = openBlocks.at(-1)
  if (openBlocks.length < SUSPICIOUS_DEPTH || !outer || !closingLine.startsWith(outer.marker)) return
  source.spareClosingLines ??= countSpareClosingLines(state.src)
  if (!source.spareClosingLines[state.line]) outer.end ??= { line: state.line, closed: false }
}

/** For each line, counts the lines of colons from there on that no later opening line is paired with. */
function countSpareClosingLines(text: string): number[] {
  const lines = text.split('\n')
  const counts = lines.map(() => 0)
  for (let line = lines.length - 1, count = 0; line >= 0; line--) {
    const [marker, name] = /^[\s>]*:{3,}\s*(\S)?/.exec(lines[line] ?? '') ?? []
    if (marker) count = Math.max(0, count + (name ? -1 : 1))
    counts[line] = count
  }
  return counts
}

/**
 * The line before which the container that opens on `line` must end. That is `endLine`, unless the rest of the text has
 * no closing line at all. Then it is the next opening line, so that unclosed containers do not nest ever deeper.
 */
export function findEndLimit(state: StateBlock, line: number, endLine: number): number {
  const page = pageOf(state)
  page.source.lastClosingMarker ??= [...state.src.matchAll(/:::[ \t]*$/gm)].at(-1)?.index ?? -1
  if (page.source.lastClosingMarker > (state.eMarks[line] ?? 0)) return endLine
  let next = line + 1
  let inFence = false
  for (; next < endLine; next++) {
    const text = lineText(state, next)
    if (/^(?:```|~~~)/.test(text)) inFence = !inFence
    else if (!inFence && text.startsWith(':::')) break
  }
  return next
}
