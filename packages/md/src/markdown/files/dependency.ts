// Reads the other files that a page needs, such as snippets and includes, and records them as its dependencies.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { fail, type Location } from '../../model/diagnostic.ts'
import { LIMITS } from '../../model/limits.ts'
import { isSecret } from '../../system/access.ts'
import { findFile, foldersBeside, normalizePath, realPath } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { suggest } from '../../util/nearest.ts'
import type { PageState } from '../core/page-state.ts'
import type { Settings } from '../core/settings.ts'

/** The places at which the path in a snippet or include line is looked for, in order. */
export function placesOf(path: string, at: Location, { root }: Pick<Settings, 'root'>): string[] {
  const portable = path.replaceAll('\\', '/')
  const folders = portable.startsWith('@/') ? [root] : foldersBeside(at.file)
  return folders.map((folder) => normalizePath(resolve(folder, portable.replace(/^@\//, ''))))
}

/**
 * The file at the first place that has one, or else the first place. The places before that file become dependencies,
 * since a file that is created at one of them changes the page.
 */
export function findDependency(places: string[], page?: PageState): string {
  for (const place of places) {
    const file = findFile(place)
    if (file) return file
    page?.dependencies.add(place)
  }
  return places[0] ?? ''
}

/** Resolves the path in a snippet or include line. */
export function resolveDependency(path: string, at: Location, page: PageState): string {
  return findDependency(placesOf(path, at, page.settings), page)
}

/** Reads a file that a page asks for at `at`, if the host allows it. */
export function readDependency(file: string, at: Location, page: PageState): string {
  // Access is checked before existence, so that no message reveals which files exist outside the project.
  if (isSecret(file)) {
    const hint =
      'Keys, files of secrets and .git are never shown. Copy the harmless part to a file such as .env.example.'
    fail('file-refused', `Reading ${file} is not allowed.`, at, hint)
  }
  if (!page.settings.canRead(realPath(file))) {
    const hint = 'A page may read only the files of its project, after following symbolic links.'
    fail('file-refused', `Reading ${file} is not allowed.`, at, hint)
  }
  return readTrustedDependency(file, at, page)
}

/** Reads a file without checking access, for a path that the site's options name and no page chose. */
export function readTrustedDependency(file: string, at: Location, page: PageState): string {
  // The file is registered before it is read, so that creating a missing file compiles the page again.
  page.dependencies.add(file)
  const stats = existsSync(file) ? statSync(file) : undefined
  if (!stats?.isFile()) {
    const problem = stats ? 'is not a file' : 'does not exist'
    fail('missing-file', `${file} ${problem}.`, at, describeFolder(file, page.settings))
  }
  page.size += stats.size
  checkSize(page.size, at)
  let text: string
  try {
    text = readText(file)
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    fail('unreadable-file', `${file} cannot be read: ${error.message}`, at)
  }
  page.settings.onRead(file, text)
  return text
}

export function checkSize(size: number, at: Location): void {
  if (size <= LIMITS.sourceLength) return
  const message = `The page, with the files that it reads, is longer than ${LIMITS.sourceLength} characters.`
  fail('limit', message, at, 'Split it into several pages.')
}

function describeFolder(file: string, settings: Settings): string {
  const folder = dirname(file)
  try {
    const names = readdirSync(folder).filter(
      (name) => !name.startsWith('.') && settings.canRead(realPath(join(folder, name))),
    )
    return suggest(basename(file), names.sort(), 'files in its folder')
  } catch {
    return `There is no folder ${folder} to look in.`
  }
}
