import type { Location } from '../../model/diagnostic.ts'
import { printFence } from '../../util/text.ts'
import type { SourceText } from '../core/page-state.ts'

/** Changes a line of a page or of a file that it includes. */
export type EditLine = (text: string, at: Location) => string

/** A source's Markdown, with each snippet and include line replaced by what it stands for. */
export function expandSource(
  { file, text, lines: numbers, insertions, omitted }: SourceText,
  edit: EditLine,
): string {
  const lines = text.split('\n').flatMap((line, index, all) => {
    const insertion = insertions.get(index)
    if (!insertion && omitted.has(index)) return []
    if (!insertion) return edit(line, { file, line: numbers?.[index] ?? index + 1 })
    // `prefix` holds the markers of the lists and quotes that the line is in, such as `> - `.
    const prefix = line.slice(0, line.indexOf('<'))
    const indent = prefix.replace(/[^>\s]/g, ' ')
    const isInclude = 'insertions' in insertion
    const [first, ...rest] = (
      isInclude ? expandSource(insertion, edit) : printFence(insertion.content, insertion.info)
    ).split('\n')
    const inserted = [prefix + first, ...rest.map((part) => (part ? indent + part : indent.trimEnd()))]
    // A blank line keeps an included paragraph apart from the one next to it.
    const gap = (neighbour = ''): string[] =>
      isInclude && /[^>\s]/.test(neighbour) ? [indent.trimEnd()] : []
    return [...(prefix === indent ? gap(all[index - 1]) : []), ...inserted, ...gap(all[index + 1])]
  })
  return lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
}
