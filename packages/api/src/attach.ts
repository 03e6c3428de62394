// `void-api orphans --attach`: moves a keep zone that was saved as an orphan back into a page.
import { existsSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { InputError } from './diagnostics.ts'
import { fromRoot, readUtf8, replaceFile } from './files.ts'
import { splitFrontmatter } from './stored/frontmatter.ts'
import { ORPHANS_FOLDER } from './stored/orphans.ts'
import { checkZones, detectLineEnd } from './stored/page.ts'
import { readPages } from './stored/read-pages.ts'

/** Appends the orphan's zone to the section of `anchor`, deletes the orphan, and returns the page's path. */
export function* attach(root: string, given: string, anchor: string, out?: string): Generator<void, string> {
  const file = [given, `${ORPHANS_FOLDER}/${given}`]
    .map((path) => fromRoot(root, path))
    .find((path) => existsSync(resolve(root, path)))
  if (!file)
    throw new InputError('missing-file', 'There is no such orphan. `void-api orphans` lists them.', given)
  const text = readUtf8(root, file)
  const { head, data } = splitFrontmatter(text, file)
  const zone = text.slice(head.length).trim()
  if (data.kind !== 'zone')
    throw new InputError(
      'not-a-zone',
      'This is no zone that was saved. From a whole page, copy what you need into a zone, and delete the file.',
      file,
    )
  const folder = out ?? String(data.out)
  const page = [...readPages(root, folder).values()].find(({ sectionEnds }) => sectionEnds.has(anchor))
  if (!page)
    throw new InputError(
      'missing-anchor',
      `No page in ${folder} has the anchor "${anchor}". Write it as in the page, such as "src/queue.ts#Queue.push".`,
      file,
    )

  const [end, lineEnd] = [page.sectionEnds.get(anchor), detectLineEnd(page.text)]
  const pieces = [page.text.slice(0, end).trimEnd(), zone, page.text.slice(end)]
  const edited = pieces.filter(Boolean).join(lineEnd + lineEnd) + (pieces[2] ? '' : lineEnd)
  // A run that was killed before it deleted the orphan may have added the zone already. Do not add it twice.
  if (!page.zones.some((other) => other.anchor === anchor && other.text === zone)) {
    checkZones(edited, page.file, [...page.zones.map((other) => other.text), zone])
    yield* replaceFile(resolve(root, page.file), edited)
  }
  rmSync(resolve(root, file))
  return page.file
}
