// Works out every change of a run before making any, so that an error leaves the files untouched.
import { existsSync, rmSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { InputError } from './diagnostics.ts'
import { replaceFile } from './files.ts'
import type { Module, Reader } from './model.ts'
import { planOrphanFiles, type Orphan } from './stored/orphans.ts'
import { SOURCE_SUFFIX, type StoredPage, type Zone } from './stored/page.ts'
import { readPages } from './stored/read-pages.ts'
import { compose } from './write/compose.ts'
import { generatePages, type ModuleWithPage } from './write/sections.ts'

/** `folder` (the sources) and `out` are relative to `root`, with forward slashes. Globs are relative to `folder`. */
export interface Settings {
  root: string
  folder: string
  out: string
  include: string[]
  exclude: string[]
}

export interface Plan {
  sources: number
  unchanged: number
  zones: number
  orphans: ReturnType<typeof planOrphanFiles>
  removed: string[]
  written: Array<{ file: string; text: string }>
}

const IGNORED_GLOBS = [
  '**/node_modules',
  '**/*.{test,spec,bench,test-d}.*',
  '**/{test,tests,__tests__,__mocks__}/**',
]

function listSources({ root, folder, include, exclude }: Settings): string[] {
  // Users may also write a glob relative to the working folder, such as `src/a/**`.
  const inside = (glob: string): string =>
    posix.normalize(glob).startsWith(`${folder}/`) ? posix.normalize(glob).slice(folder.length + 1) : glob
  const names = globSync(include.length > 0 ? include.map(inside) : '**', {
    cwd: resolve(root, folder),
    ignore: [...IGNORED_GLOBS, ...exclude.map(inside)],
  })
  return names
    .filter((name) => SOURCE_SUFFIX.test(name))
    .sort()
    .map((name) => posix.join(folder, name))
}

function titleOf(source: string, { folder }: Settings): string {
  return posix.relative(folder, source).replace(SOURCE_SUFFIX, '')
}

function assignPages(modules: Module[], settings: Settings): ModuleWithPage[] {
  const byFile = new Map<string, ModuleWithPage>()
  for (const module of modules.filter(({ items }) => items.length > 0)) {
    const title = titleOf(module.source, settings)
    const file = posix.join(settings.out, `${title}.md`)
    const other = byFile.get(file)?.source
    // Where `a.d.ts` stands beside `a.js`, the page comes from the declaration file, which has the types.
    if (other && /\.d\.[cm]?ts$/.test(other) && module.source.endsWith('js')) continue
    if (other)
      throw new InputError(
        'same-page',
        `This file and ${other} would both give ${file}. Leave one out with --exclude.`,
        module.source,
      )
    byFile.set(file, { ...module, file, title })
  }
  return [...byFile.values()]
}

export function makePlan(settings: Settings, read: Reader): Plan {
  const { root, out } = settings
  const sources = listSources(settings)
  const stored = readPages(root, out)
  const pages = generatePages(assignPages(read(sources), settings))
  const removed: string[] = []
  const written: Plan['written'] = []
  let keptZones = 0
  const orphans: Orphan[] = []
  const saveOrphans = ({ file: page, source, text }: StoredPage, zones: Zone[], withPage: boolean): void => {
    if (withPage) orphans.push({ text, line: 1, frontmatter: { kind: 'page', anchor: source, page, out } })
    for (const { anchor, ...zone } of zones)
      orphans.push({ ...zone, frontmatter: { kind: 'zone', anchor, page, out } })
  }

  const wanted = new Set(pages.map(({ file }) => file))
  const wasRead = new Set(sources)
  for (const old of stored.values()) {
    // Keep the page of a source that exists but was not read: it may be written by a run with other globs.
    if (wanted.has(old.file) || (!wasRead.has(old.source) && existsSync(resolve(root, old.source)))) continue
    // Generated frontmatter has four lines: two delimiters, `title` and `generated`.
    const hasUserFrontmatter =
      old.head.trim().split('\n').length > 4 || old.data.title !== titleOf(old.source, settings)
    saveOrphans(old, old.zones, old.isEdited || hasUserFrontmatter)
    removed.push(old.file)
  }
  // On a case-insensitive disk, the page of a source renamed from `A.ts` to `a.ts` seems to exist already.
  const leaving = new Set(removed.map((file) => file.toLowerCase()))
  for (const page of pages) {
    const old = stored.get(page.file)
    const isOldName =
      leaving.has(page.file.toLowerCase()) &&
      !globSync('*', { cwd: resolve(root, posix.dirname(page.file)) }).includes(posix.basename(page.file))
    if (!old && existsSync(resolve(root, page.file)) && !isOldName)
      throw new InputError(
        'not-generated',
        `The page of ${page.source} belongs here, but this file has no \`generated\` in its frontmatter. Move it away.`,
        page.file,
      )
    const { text, orphaned } = compose(page, old)
    if (old) saveOrphans(old, orphaned, old.isEdited)
    keptZones += (old?.zones.length ?? 0) - orphaned.length
    if (text !== old?.text) written.push({ file: page.file, text })
  }
  const counts = { sources: sources.length, unchanged: pages.length - written.length, zones: keptZones }
  return { ...counts, orphans: planOrphanFiles(root, orphans), removed, written }
}

/** Orphans are saved before any page changes, so that a run can be killed after any step without losing text. */
export function* applyPlan({ orphans, removed, written }: Plan, root: string): Generator<void> {
  for (const { file, content } of orphans) yield* replaceFile(resolve(root, file), content)
  for (const file of removed) yield rmSync(resolve(root, file))
  for (const { file, text } of written) yield* replaceFile(resolve(root, file), text)
}
