import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, posix, relative, sep } from 'node:path'

/** Gives a path forward slashes, on Windows too. All paths are kept and compared in this form. */
export function normalizePath(path: string): string {
  return sep === '/' ? path : path.replaceAll('\\', '/')
}

export function isInside(folder: string, file: string): boolean {
  const path = normalizePath(relative(folder, file))
  return path !== '..' && !path.startsWith('../') && !isAbsolute(path)
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    return false
  }
}

/** The path with its symbolic links followed, as far as it exists. The rest is kept as it is written. */
export function realPath(path: string): string {
  const missing: string[] = []
  while (!existsSync(path) && dirname(path) !== path) {
    missing.push(basename(path))
    path = dirname(path)
  }
  return normalizePath(join(realpathSync.native(path), missing.reverse().join('/')))
}

/** The file at a path, also where the disk spells its accents in another Unicode form, as macOS writes them. */
export function findFile(path: string): string | undefined {
  const found = findSpellingOnDisk(path)
  return found && isFile(found) ? found : undefined
}

function findSpellingOnDisk(path: string): string | undefined {
  if (path.normalize('NFC') === path.normalize('NFD') || existsSync(path)) return path
  const folder = findSpellingOnDisk(dirname(path))
  const name = folder && listFolder(folder).find((entry) => entry.normalize() === basename(path).normalize())
  return name && `${folder}/${name}`
}

/**
 * Whether the last `depth` names of an existing path are spelled as on disk. macOS and Windows also find `Logo.svg` for
 * `logo.svg`, and Windows finds `a\b.svg`, but the host that serves the site will not.
 */
export function isSpelledAsOnDisk(path: string, depth: number): boolean {
  if (depth === 0) return true
  const [folder, name] = [posix.dirname(path), posix.basename(path)]
  const otherCase = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase()
  // A folder can be long, so it is listed only where the disk may ignore letter case.
  const isExact =
    !existsSync(`${folder}/${otherCase}`) ||
    listFolder(folder).some((entry) => entry.normalize() === name.normalize())
  return isExact && isSpelledAsOnDisk(folder, depth - 1)
}

/** The folders that a relative path in a file may start from: the file's own, then that of its link's target. */
export function foldersBeside(file: string): string[] {
  return [...new Set([dirname(file), dirname(realPath(file))])]
}

/** The names in a folder, or none if it cannot be read. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/** The first of `names` that exists in `folder` or, failing that, in the nearest folder above it. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  const found = names.map((name) => join(folder, name)).find((path) => existsSync(path))
  return found ?? (dirname(folder) === folder ? undefined : findUp(dirname(folder), ...names))
}
