// Selects parts of a file for a snippet or an include: a `#region`, or a range of lines.
import { fail, type Location } from '../../model/diagnostic.ts'
import { countLineBreaks } from '../../util/text.ts'

/** A line of a file, and its number there. */
export interface Line {
  text: string
  number: number
}

/** `#region` or `#endregion`, alone or in a comment. */
const REGION_MARKER =
  /^(?:(?:\/\/|\{?\/\*+|<!--|--|\(\*|[#;%']|::|REM\b)\s*#|#pragma\s+|#)(end)?region(?=$|\s|-->|\*)(.*)$/i
/** The spelling of JetBrains' editors, `// region name`. It must be in lower case, since it looks like any comment. */
const BARE_MARKER = /^(?:\/\/|#) (end)?region( +\S+)?$/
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

interface Marker {
  line: Line
  name: string
  isEnd: boolean
  isBare: boolean
}

interface Region {
  start: Marker
  end?: Marker
}

function readMarker(line: Line): Marker | undefined {
  const text = line.text.trim()
  const bare = BARE_MARKER.exec(text)
  const [marker, end, rest = ''] = bare ?? REGION_MARKER.exec(text) ?? []
  const name = rest.replace(COMMENT_END, '').trim()
  return marker ? { line, name, isEnd: end !== undefined, isBare: bare !== null } : undefined
}

/**
 * Pairs the markers of a file. An end without a name closes the innermost region. A start that nothing closes is not in
 * `markers`, since it may be a comment such as `# region eu-west`.
 */
function findRegions(lines: Line[]): { regions: Region[]; markers: Set<Line> } {
  const regions: Region[] = []
  const open: Region[] = []
  const markers = new Set<Line>()
  for (const marker of lines.flatMap((line) => readMarker(line) ?? [])) {
    if (!marker.isEnd) {
      const region = { start: marker }
      regions.push(region)
      open.push(region)
      continue
    }
    const named = marker.name ? open.findLastIndex(({ start }) => start.name === marker.name) : -1
    const [region] = open.splice(
      named < 0 ? open.findLastIndex(({ start }) => start.isBare === marker.isBare) : named,
      1,
    )
    markers.add(marker.line)
    if (!region) continue
    region.end = marker
    markers.add(region.start.line)
  }
  return { regions, markers }
}

export function regionNames(lines: Line[]): string[] {
  return [...new Set(findRegions(lines).regions.flatMap(({ start }) => start.name || []))]
}

/** Drops the markers from `selected`, which are some of the lines of `file`. */
export function withoutRegionMarkers(selected: Line[], file: Line[]): Line[] {
  const { markers } = findRegions(file)
  return selected.filter((line) => !markers.has(line))
}

/** The lines of every region of that name. */
export function selectRegion(lines: Line[], name: string, file: string): Line[] {
  const { regions, markers } = findRegions(lines)
  const firstNumber = lines[0]?.number ?? 1
  const selected = regions.flatMap(({ start, end }) => {
    if (start.name !== name) return []
    if (!end)
      fail('unclosed-region', `The region "${name}" has no #endregion.`, { file, line: start.line.number })
    return lines.slice(start.line.number - firstNumber, end.line.number - firstNumber)
  })
  return [...new Set(selected)].filter((line) => !markers.has(line))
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
