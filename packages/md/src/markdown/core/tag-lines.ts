// Reads tags that may hold JavaScript, and the lines of MDX on which several of them open or close blocks.
import type { StateBlock } from 'markdown-exit'
import { parseTag, tagNameAt, type Tag } from '../../html/tag.ts'
import { findClosingBrace, isOnlyComments } from '../../js/extent.ts'
import { matchAt } from '../../util/text.ts'

/** Spaces, also as `{" "}`, which Prettier writes after a tag. */
const SPACES = /(?:[ \t]|\{(?:" "|' ')\})*/y

/** The offset at which the line goes on after spaces and comments in braces. */
export function skipSpace(text: string, offset: number): number {
  for (;;) {
    offset += matchAt(SPACES, text, offset)?.[0].length ?? 0
    const end = matchAt(/\{\s*\/\*.*?\*\//y, text, offset) ? findClosingBrace(text, offset) : -1
    if (end < 0 || !isOnlyComments(text.slice(offset + 1, end))) return offset
    offset = end + 1
  }
}

/** Reads a tag whose values may be JavaScript in braces. */
export function parseComponentTag(text: string, start: number): Tag | undefined {
  return parseTag(text, start, findClosingBrace)
}

/** Reads a tag as JSX. The fragment `<>` is a tag with an empty name. The autolink `<https://…>` is no tag. */
export function parseJsxTag(text: string, start: number): Tag | undefined {
  const fragment = matchAt(/<\/?>/y, text, start)?.[0]
  if (fragment)
    return {
      name: '',
      closing: fragment === '</>',
      selfClosing: false,
      attributes: [],
      start,
      end: start + fragment.length,
    }
  return /^[a-z][\w$.-]*$/i.test(tagNameAt(text, start) ?? '') ? parseComponentTag(text, start) : undefined
}

export function onlyTagsFollow(text: string, offset: number): boolean {
  for (let position = skipSpace(text, offset); position < text.length && text[position] !== '\n';) {
    const tag = parseJsxTag(text, position)
    if (!tag) return false
    position = skipSpace(text, tag.end)
  }
  return true
}

export function restOfLine(text: string, offset: number): string {
  return matchAt(/.*/y, text, skipSpace(text, offset))?.[0] ?? ''
}

/** Cuts a line down to `rest`, its last part, so that the block rules go on after the tags that have been read. */
export function keepEndOfLine(state: StateBlock, line: number, rest: string): void {
  state.bMarks[line] = (state.eMarks[line] ?? 0) - rest.length
  state.tShift[line] = 0
}
