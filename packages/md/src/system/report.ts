// Sorts diagnostics and formats them for a terminal.
import { posix } from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import { readText } from './read.ts'

const FRAME_WIDTH = 120
/** How many diagnostics of one kind a report shows, since a site can have thousands. */
const MAX_PER_KIND = 20
const LINK_CODES = ['dead-link', 'dead-anchor', 'missing-image']

/** Sorts by file and line, and drops repeats: a fault in a partial or a layout is found once for each page. */
export function sortDiagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>()
  return mergeByOrigin(diagnostics)
    .toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
    .filter(({ code, message, file, line }) => {
      const key = code === 'unknown-language' ? message : `${file}:${line}:${message}`
      return !seen.has(key) && seen.add(key)
    })
}

/** Merges the errors that one line of a module threw for several pages into one error at that line. */
function mergeByOrigin(diagnostics: Diagnostic[]): Diagnostic[] {
  const groups = new Map<unknown, [Diagnostic, number]>()
  for (const diagnostic of diagnostics) {
    const key = diagnostic.origin ? JSON.stringify([diagnostic.origin, diagnostic.hint]) : diagnostic
    const [first = diagnostic, pages = 0] = groups.get(key) ?? []
    groups.set(key, [first, pages + 1])
  }
  return Array.from(groups.values(), ([first, pages]) => {
    if (pages === 1 || !first.origin) return first
    const { file, line } = first.origin
    return { ...first, file, line, message: `${first.message} (on ${pages} pages)`, origin: undefined }
  })
}

export function codeFrame({ file, line }: Diagnostic): string {
  let lines: string[]
  try {
    lines = readText(file).replace(/\n$/, '').split('\n')
  } catch {
    return ''
  }
  const first = Math.max(1, line - 1)
  return lines
    .slice(first - 1, line + 1)
    .map((text, index) => {
      const number = String(first + index).padStart(String(line + 1).length)
      const shown = text.length > FRAME_WIDTH ? `${text.slice(0, FRAME_WIDTH)}…` : text
      return `${first + index === line ? '>' : ' '} ${number} | ${shown}`.trimEnd()
    })
    .join('\n')
}

export function formatDiagnostic(diagnostic: Diagnostic, root: string): string {
  const { severity, code, message, file, line, hint } = diagnostic
  const heading = `${posix.relative(root, file)}:${line}: ${severity}: ${message.replaceAll(`${root}/`, '')} [${code}]`
  return [heading, codeFrame(diagnostic), hint?.replaceAll(`${root}/`, '')]
    .filter(Boolean)
    .join('\n')
    .replaceAll('\n', '\n  ')
}

/** Groups diagnostics by kind. Errors come last, so that they are still on the screen when the output ends. */
export function formatReport(diagnostics: Diagnostic[], root: string): string {
  const kinds = new Map<string, Diagnostic[]>()
  const severities = ['note', 'warning', 'error']
  for (const diagnostic of diagnostics.toSorted(
    (a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity),
  )) {
    const { code, severity } = diagnostic
    const kind = LINK_CODES.includes(code)
      ? 'dead links and missing files'
      : `${severity}s of the kind [${code}]`
    const group = kinds.get(kind) ?? []
    kinds.set(kind, group)
    group.push(diagnostic)
  }
  const blocks = [...kinds].flatMap(([kind, group]) => [
    ...group.slice(0, MAX_PER_KIND).map((diagnostic) => formatDiagnostic(diagnostic, root)),
    ...(group.length > MAX_PER_KIND
      ? [
          `${group.length} ${kind} in all, of which ${MAX_PER_KIND} are shown. \`void-md check\` lists every one.`,
        ]
      : []),
  ])
  return blocks.map((block) => `${block}\n`).join('\n')
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
