import type { FenceInfo, ShikiOptions } from '../blocks/types.ts'
import { DEFAULT_THEMES } from '../shiki/themes.ts'

const SPECIAL = /[&<]/
// Code is most of a documentation site's bytes, so quotes are left out where HTML allows.
const PLAIN_LINE = '<span class=line>'

export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}

/** The classes that the fence's options give to a line. */
export function classesOfLine(
  { markedLines, addedLines = [], removedLines = [] }: FenceInfo,
  line: number,
): string[] {
  const has = (ranges: FenceInfo['markedLines']): boolean =>
    ranges.some(([from, to]) => from <= line && line <= to)
  return [
    ...(has(markedLines) ? ['highlighted'] : []),
    ...(has(addedLines) ? ['diff', 'add'] : has(removedLines) ? ['diff', 'remove'] : []),
  ]
}

/** The classes of every `<pre>`: Shiki's own, which name the themes, and `github` for the default pair. */
export function themeClassNames({ themes = DEFAULT_THEMES }: ShikiOptions): string {
  const names = [themes.light, themes.dark].map((theme) => (typeof theme === 'string' ? theme : theme.name))
  const isDefault = names[0] === DEFAULT_THEMES.light && names[1] === DEFAULT_THEMES.dark
  return ['shiki', 'shiki-themes', ...names, isDefault && 'github'].filter(Boolean).join(' ')
}

export function renderPreTag(options: ShikiOptions): string {
  return `<pre class="${escapeText(themeClassNames(options)).replaceAll('"', '&quot;')}" tabindex=0>`
}

/** Wraps highlighted lines, which are joined by line breaks, in `code > span.line`. */
export function wrapLines(lines: string, info: FenceInfo): string {
  const { markedLines, lineNumbers } = info
  const wrapLine = (line: string, index: number): string => {
    const more = classesOfLine(info, index + 1)
    const classes = more.length > 0 ? `"line ${more.join(' ')}"` : 'line'
    const number = typeof lineNumbers === 'number' ? ` data-line=${lineNumbers + index}` : ''
    return `<span class=${classes}${number}>${line}</span>`
  }
  const code =
    markedLines.length === 0 && !info.addedLines && !info.removedLines && typeof lineNumbers !== 'number'
      ? `${PLAIN_LINE}${lines.replaceAll('\n', `</span>\n${PLAIN_LINE}`)}</span>`
      : lines.split('\n').map(wrapLine).join('\n')
  return `<code>${code}</code>`
}
