// Merges a page's generated text with the keep zones and the frontmatter of its stored version.
import { parseDocument, stringify } from 'yaml'
import { digest, fingerprint } from '../stored/fingerprint.ts'
import { anchorMarker, hashMarker, PARTS, SEEDED, wrapInZone } from '../stored/markers.ts'
import { checkZones, detectLineEnd, type StoredPage, type Zone } from '../stored/page.ts'
import type { GeneratedPage } from './sections.ts'

const NOTICE = '<!-- void-api writes this page. Put your own text into a keep zone, where it stays. -->'

/** Returns the page's new text, and the zones that have no place in it because their anchor is gone. */
export function compose(
  page: GeneratedPage,
  old: StoredPage | undefined,
): { text: string; orphaned: Zone[] } {
  const lineEnd = detectLineEnd(old?.text ?? '')
  const withLineEnds = (text: string): string => text.replace(/\r?\n/g, lineEnd)
  const generated = [NOTICE]
  const blocks = [NOTICE]
  const zones: string[] = []
  const orphaned = new Set(old?.zones)
  const keep = (text: string): void => {
    blocks.push(text)
    zones.push(text)
  }
  for (const [index, { anchor, parts, seed }] of page.sections.entries()) {
    const own = old?.zones.filter((zone) => zone.anchor === (index === 0 ? old.source : anchor)) ?? []
    const markers = index === 0 ? '' : [anchorMarker(anchor), ...(seed ? [SEEDED] : [])].join('\n')
    for (const name of PARTS) {
      const text = name === 'anchor' ? markers : parts[name]
      if (text) generated.push(text)
      if (text) blocks.push(withLineEnds(text))
      if (name === 'description' && seed && !old?.seeded.has(anchor)) keep(withLineEnds(wrapInZone(seed)))
      for (const zone of own) if (zone.after === name && orphaned.delete(zone)) keep(zone.text)
    }
  }

  const plain = generated.join('\n\n')
  // If the generated text is the same as last time, keep the stored page, so as not to undo a formatter's work.
  if (old && old.generatedHash === digest(plain) && old.source === page.source && !old.isEdited)
    return { text: old.text, orphaned: [] }
  const head =
    old?.source === page.source ? old.head.trimEnd() : withLineEnds(`---\n${writeFrontmatter(page, old)}---`)
  const text =
    [head, hashMarker(`${digest(plain)}.${fingerprint(plain)}`), ...blocks].join(lineEnd + lineEnd) + lineEnd
  checkZones(text, page.file, zones)
  return { text, orphaned: [...orphaned] }
}

/** A page keeps its frontmatter when its source is renamed from `a.js` to `a.ts`: only `generated` changes. */
function writeFrontmatter({ title, source }: GeneratedPage, old: StoredPage | undefined): string {
  if (!old) return stringify({ title, generated: source }, { lineWidth: 0 })
  const document = parseDocument(old.head.replace(/^.*\r?\n|---\s*$/g, ''))
  document.set('generated', source)
  return document.toString({ lineWidth: 0 })
}
