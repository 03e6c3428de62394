import type { FenceInfo } from './types.ts'

const SPECIAL = /[&<]/

export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}

export function isMarked({ markedLines }: FenceInfo, line: number): boolean {
  return markedLines.some(([from, to]) => from <= line && line <= to)
}

/** Turns coloured lines, with a line break between each two, into `code > span.line`. */
export function wrapLines(lines: string, info: FenceInfo): string {
  const { markedLines, lineNumbers } = info
  if (markedLines.length === 0 && typeof lineNumbers !== 'number') {
    return `<code><span class="line">${lines.replaceAll('\n', '</span>\n<span class="line">')}</span></code>`
  }
  const wrapped = lines.split('\n').map((line, index) => {
    const classes = isMarked(info, index + 1) ? 'line highlighted' : 'line'
    const number = typeof lineNumbers === 'number' ? ` data-line="${lineNumbers + index}"` : ''
    return `<span class="${classes}"${number}>${line}</span>`
  })
  return `<code>${wrapped.join('\n')}</code>`
}
