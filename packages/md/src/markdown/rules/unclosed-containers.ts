// These functions decide where a container ends that has no closing line of its own.
import type { StateBlock, Token } from 'markdown-exit'
import { pageOf } from '../parsing/page-state.ts'
import { lineText, tokenAt } from '../parsing/rule.ts'

/** From this many open blocks on, containers are taken to be piling up. */
const PILE = 10

/**
 * In VitePress one line of colons closes a container and those inside it. So a container that has been parsed to no
 * closing line is ended with the first inner one that has such a line, and the tokens after that are moved out of it.
 * `first` is the index of its opening token, and its closing token is the last. Returns whether there was such a one.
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
 * Each container that stays open holds the rest of the page until that is parsed, so many would pass the limit on
 * nesting. In a pile, the one around a container that has just been closed ends at once if no closing line is spare.
 */
export function stopPilingUp(state: StateBlock, closingLine: string): void {
  const { openBlocks, source } = pageOf(state.env)
  const outer = openBlocks.at(-1)
  if (openBlocks.length < PILE || !outer || !closingLine.startsWith(outer.marker)) return
  source.spareClosingLines ??= countSpareClosingLines(state.src)
  if (!source.spareClosingLines[state.line]) outer.end ??= { line: state.line, closed: false }
}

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

/** With no closing line left in the text, a container ends at the next one, so that they do not pile up. */
export function lastLineOf(state: StateBlock, line: number, endLine: number): number {
  const page = pageOf(state.env)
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
