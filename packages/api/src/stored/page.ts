// Parses a page that an earlier run wrote, and that users may have edited since.
import { InputError } from '../diagnostics.ts'
import { lineAt } from '../files.ts'
import { fingerprint } from './fingerprint.ts'
import { splitFrontmatter } from './frontmatter.ts'
import { PARTS, scan, type PageToken, type PartName } from './markers.ts'

export const SOURCE_SUFFIX = /(?:\.d)?\.[cm]?[jt]sx?$/

/** A keep zone: the user's own text between `<!-- keep -->` and `<!-- /keep -->`. */
export interface Zone {
  /** The zone's text, including both markers. */
  text: string
  id: string | undefined
  anchor: string
  /** The part of the anchor's section that the zone follows. */
  after: PartName
  line: number
}

export interface StoredPage {
  file: string
  text: string
  source: string
  head: string
  data: Record<string, unknown>
  zones: Zone[]
  /** For each anchor, the offset at which its section ends. */
  sectionEnds: Map<string, number>
  /** The anchors whose `@preserve` has been used. */
  seeded: Set<string>
  /** The hash of the generated text, exactly as the earlier run wrote it. */
  generatedHash: string | undefined
  /** Whether a user has edited the page outside its zones. Formatting does not count. */
  isEdited: boolean
}

/** Returns undefined for a file that `void-api` did not generate. */
export function parsePage(text: string, file: string): StoredPage | undefined {
  if (!/^["']?generated["']?\s*:/m.test(text)) return undefined
  const { head, data } = splitFrontmatter(text, file)
  const source = data.generated
  if (typeof source !== 'string' || !SOURCE_SUFFIX.test(source)) return undefined

  const body = text.slice(head.length)
  const lineOf = ({ start }: PageToken): number => lineAt(text, head.length + start)
  const errorAt = (code: string, message: string, at: PageToken): InputError =>
    new InputError(code, message, file, lineOf(at))
  const zones: Zone[] = []
  const sectionEnds = new Map<string, number>()
  const seeded = new Set<string>()
  let [anchor, after]: [string, PartName] = [source, 'anchor']
  let open: Extract<PageToken, { type: 'keep' }> | undefined
  let [hash, outside, copied] = ['', '', 0]
  const leaveOut = (start: number, end: number): void => {
    outside += `${body.slice(copied, start)}\n\n`
    copied = end
  }
  for (const mark of scan(body)) {
    if (mark.type === 'keep') {
      if (open)
        throw errorAt(
          'nested-zone',
          `This zone is inside that of line ${lineOf(open)}. End that one with <!-- /keep -->.`,
          mark,
        )
      if (mark.id && zones.some(({ id }) => id === mark.id))
        throw errorAt('duplicate-zone', `Another zone of this page has the id "${mark.id}".`, mark)
      open = mark
    } else if (mark.type === 'end') {
      if (!open)
        throw errorAt(
          'unopened-zone',
          'This ends a zone, but none is open. Start it with <!-- keep -->.',
          mark,
        )
      zones.push({ text: body.slice(open.start, mark.end), id: open.id, anchor, after, line: lineOf(open) })
      leaveOut(open.start, mark.end)
      open = undefined
    } else if (open) continue
    else if (mark.type === 'block') after = partAfter(after, mark.part)
    else if (mark.type === 'seeded') seeded.add(anchor)
    else if (mark.type === 'hash' && !hash) {
      hash = mark.value
      leaveOut(mark.start, mark.end)
    } else if (mark.type === 'id') {
      sectionEnds.set(anchor, head.length + mark.start)
      ;[anchor, after] = [mark.value, 'anchor']
    }
  }
  if (open) throw errorAt('unclosed-zone', 'This zone is never closed. End it with <!-- /keep -->.', open)
  sectionEnds.set(anchor, text.length)
  const [generatedHash, storedFingerprint] = hash.split('.')
  const isEdited = fingerprint(outside + body.slice(copied)) !== storedFingerprint
  return { file, text, source, head, data, zones, sectionEnds, seeded, generatedHash, isEdited }
}

/**
 * Decides which part a block belongs to. Parts have a fixed order, so a block that looks like an earlier part (a fence
 * after the signature, say) starts the description, or continues the part before it.
 */
function partAfter(last: PartName, looksLike: PartName): PartName {
  if (PARTS.indexOf(looksLike) > PARTS.indexOf(last)) return looksLike
  return last === 'signature' || last === 'deprecation' ? 'description' : last
}

export function detectLineEnd(text: string): string {
  return /^.*\r\n/.test(text) ? '\r\n' : '\n'
}

/** Throws unless the new text of a page has exactly these zones. Text near a marker could turn it into code. */
export function checkZones(text: string, file: string, expected: string[]): void {
  const found = parsePage(text, file)?.zones.map((zone) => zone.text) ?? []
  if (JSON.stringify(found.sort()) !== JSON.stringify(expected.toSorted()))
    throw new InputError(
      'hidden-zone',
      'A zone could not be read back from this page. See that each marker is alone on its line, and not indented.',
      file,
    )
}
