// Selects parts of a file for a snippet or an include: a `#region`, or a range of lines.
import { fail, type Location } from '../../model/diagnostic.ts'
import { countLineBreaks } from '../../util/text.ts'

/** A line of a file, and its number there. */
export interface Line {
  text: string
  number: number
}

const REGION_MARKER =
  /^(?:(?:\/\/|\{?\/\*+|<!--|--|\(\*|[#;%']|::|REM\b)\s*#|#pragma\s+|#|(?:\/\/|#) (?=(?:end)?region(?: +\S+)?$))(end)?region\b(.*)$/i
const COMMENT_END = /(?:-->|\*\/\}?|\*\))$/

/** The lines of a file from the offset `start` on. */
export function toLines(text: string, start = 0): Line[] {
  const firstNumber = countLineBreaks(text, 0, start) + 1
  return text
    .slice(start)
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({ text: line, number: firstNumber + index }))
}

function regionMarker({ text }: Line): { name: string; isEnd: boolean } | undefined {
  const [marker, end, rest = ''] = REGION_MARKER.exec(text.trim()) ?? []
  return marker ? { name: rest.replace(COMMENT_END, '').trim(), isEnd: end !== undefined } : undefined
}

export function regionNames(lines: Line[]): string[] {
  const markers = lines.map(regionMarker)
  return [...new Set(markers.flatMap((marker) => (marker?.name && !marker.isEnd ? marker.name : [])))]
}

export function withoutRegionMarkers(lines: Line[]): Line[] {
  return lines.filter((line) => !regionMarker(line))
}

/** The lines of every region of that name. An end without a name closes the innermost region. */
export function selectRegion(lines: Line[], name: string, file: string): Line[] {
  const open: Array<{ name: string; line: number }> = []
  const selected: Line[] = []
  let start: Location | undefined
  for (const line of lines) {
    const marker = regionMarker(line)
    if (!marker) {
      if (start) selected.push(line)
      continue
    }
    const named = marker.isEnd ? open.findLastIndex((region) => region.name === marker.name) : -1
    if (marker.isEnd) open.splice(named, 1)
    else open.push({ name: marker.name, line: line.number })
    const region = open.find((candidate) => candidate.name === name)
    start = region && { file, line: region.line }
  }
  if (start) fail('unclosed-region', `The region "${name}" has no #endregion.`, start)
  return selected
}

/** The lines `from` to `to`, both included. A missing end stands for the end of the file. */
export function selectRange(lines: Line[], from: number, to: number | undefined, at: Location): Line[] {
  const count = lines.at(-1)?.number ?? 0
  const [first, last] = [from, to ?? count]
  if (first < 1 || first > last || last > count) {
    fail('missing-lines', `There are no lines ${first} to ${last}: the file has lines 1 to ${count}.`, at)
  }
  return lines.filter(({ number }) => number >= first && number <= last)
}

/** Removes the indentation that all lines share. */
export function dedent(lines: Line[]): Line[] {
  let shared: string | undefined
  for (const { text } of lines) {
    const width = text.search(/\S/)
    if (width < 0) continue
    shared ??= text.slice(0, width)
    while (!text.startsWith(shared)) shared = shared.slice(0, -1)
  }
  return lines.map(({ text, number }) => ({ text: text.slice(shared?.length), number }))
}
