import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { posix } from 'node:path'
import { OutputFolder } from './output-folder.ts'
import { isInside, listFolder, realPath } from './paths.ts'
import { isRunning } from './process.ts'

/** Vite keeps it when it empties a folder, for those who deploy by pushing that folder. */
const KEPT = '.git'

/** A new version of a folder. It is written beside the old one, which it replaces only once it is whole. */
export class StagedFolder {
  /** Where to write. It is as deep as the target, so that relative paths in source maps stay right. */
  readonly path: string
  readonly files: OutputFolder
  readonly #target: string
  readonly #replacesAll: boolean
  readonly #started = Date.now()

  /** Without `replacesAll`, files that the new version lacks are kept. */
  constructor(target: string, replacesAll: boolean) {
    this.#target = realPath(target)
    this.#replacesAll = replacesAll
    const beside = `${posix.dirname(this.#target)}/.${posix.basename(this.#target)}-void-md-`
    const inside = `${this.#target}/.void-md-`
    for (const prefix of [beside, inside]) this.#recover(prefix)
    try {
      mkdirSync((this.path = `${beside}${process.pid}`), { recursive: true })
    } catch {
      // The target may be the one folder that can be written to, as with a container's volume.
      mkdirSync((this.path = `${inside}${process.pid}`), { recursive: true })
    }
    this.files = new OutputFolder(this.path)
  }

  /** Copies all that is in `folder`, following links. That folder may hold the target, which is left out. */
  copyIn(folder: string, prefix = ''): void {
    for (const entry of readdirSync(`${folder}/${prefix}`)) {
      const name = prefix + entry
      const from = `${folder}/${name}`
      if (!statSync(from).isDirectory()) this.files.copy(name, from)
      else if (![this.#target, realPath(this.path)].includes(realPath(from))) this.copyIn(folder, `${name}/`)
    }
  }

  /** Afterwards `path` leads to the target, for those who were told to write there. */
  publish(): void {
    if (!existsSync(this.#target)) renameSync(this.path, this.#target)
    else if (!this.#replacesAll || !this.#swap()) this.#merge()
    rmSync(this.path, { recursive: true, force: true })
    try {
      if (!isInside(this.#target, this.path)) symlinkSync(this.#target, this.path, 'junction')
    } catch {
      // Not every disk has links.
    }
  }

  close(): void {
    rmSync(this.path, { recursive: true, force: true })
  }

  /** False where the target cannot be moved, as when it is a mount point, or in use on Windows. */
  #swap(): boolean {
    const old = `${this.path}-old`
    // Other plugins write straight into the target while a build runs.
    for (const name of filesIn(this.#target, this.path)) {
      const file = `${this.#target}/${name}`
      const isNew = (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= this.#started
      if (isNew && !existsSync(`${this.path}/${name}`)) this.files.copy(name, file)
    }
    chmodSync(this.path, statSync(this.#target).mode)
    try {
      renameSync(this.#target, old)
    } catch {
      return false
    }
    try {
      renameSync(this.path, this.#target)
    } finally {
      this.#retire(old)
    }
    return true
  }

  /** File by file, and pages last, so that whatever a page links is there before it is. */
  #merge(): void {
    const names = filesIn(this.path)
    const fresh = new Set(names)
    const stale = this.#replacesAll ? filesIn(this.#target, this.path).filter((name) => !fresh.has(name)) : []
    const target = new OutputFolder(this.#target)
    for (const name of names.sort((a, b) => Number(a.endsWith('.html')) - Number(b.endsWith('.html')))) {
      // A rename replaces a file in one step but cannot cross disks, so the file is first copied beside its target.
      target.copy(`${name}.${process.pid}`, `${this.path}/${name}`)
      renameSync(`${this.#target}/${name}.${process.pid}`, `${this.#target}/${name}`)
    }
    for (const name of stale) rmSync(`${this.#target}/${name}`)
  }

  /** Deletes an old version, or puts it back if no new one took its place. */
  #retire(old: string): void {
    if (!existsSync(this.#target)) return renameSync(old, this.#target)
    if (existsSync(`${old}/${KEPT}`) && !existsSync(`${this.#target}/${KEPT}`))
      renameSync(`${old}/${KEPT}`, `${this.#target}/${KEPT}`)
    rmSync(old, { recursive: true, force: true })
  }

  /** Clears up after builds that were killed. */
  #recover(prefix: string): void {
    const folder = posix.dirname(prefix)
    for (const name of listFolder(folder)) {
      const path = `${folder}/${name}`
      const [, pid, isOld] =
        (path.startsWith(prefix) && /^(\d+)(-old)?$/.exec(path.slice(prefix.length))) || []
      // In a container, every build may have the same process id.
      if (!pid || (Number(pid) !== process.pid && isRunning(Number(pid)))) continue
      if (isOld) this.#retire(path)
      else rmSync(path, { recursive: true, force: true })
    }
  }
}

/** Relative paths, without those in `.git` and in the folder `except`. */
function filesIn(folder: string, except?: string, prefix = ''): string[] {
  return readdirSync(`${folder}/${prefix}`, { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name
    if (name === KEPT || `${folder}/${name}` === except) return []
    return entry.isDirectory() ? filesIn(folder, except, `${name}/`) : name
  })
}
