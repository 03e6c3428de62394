import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { posix } from 'node:path'
import { OutputFolder } from './output-folder.ts'
import { isInside, listFolder, realPath } from './paths.ts'
import { isRunning } from './process.ts'
import { rename } from './rename.ts'

/** Like Vite, we keep `.git` when we empty the output folder: the folder may be a checkout that is pushed to deploy. */
const KEPT = '.git'

/** A new version of a folder. It is written beside the old version, and replaces that only once it is complete. */
export class StagedFolder {
  /** The staging folder. It lies as deep as the target, so that relative paths in source maps stay right. */
  readonly path: string
  readonly files: OutputFolder
  readonly #target: string
  readonly #replacesAll: boolean
  readonly #started = Date.now()

  /** Unless `replacesAll` is set, the target keeps the files that the new version lacks. */
  constructor(target: string, replacesAll: boolean) {
    this.#target = realPath(target)
    this.#replacesAll = replacesAll
    const beside = `${posix.dirname(this.#target)}/.${posix.basename(this.#target)}-void-md-`
    const inside = `${this.#target}/.void-md-`
    for (const prefix of [beside, inside]) this.#recover(prefix)
    try {
      mkdirSync((this.path = `${beside}${process.pid}`), { recursive: true })
    } catch {
      // The target may be the only writable folder, as with a container's volume, so the files are staged inside it.
      mkdirSync((this.path = `${inside}${process.pid}`), { recursive: true })
    }
    this.files = new OutputFolder(this.path)
  }

  /** Copies the contents of `folder`, following symbolic links. If the target lies in `folder`, it is left out. */
  copyIn(folder: string, prefix = ''): void {
    for (const entry of readdirSync(`${folder}/${prefix}`)) {
      const name = prefix + entry
      const from = `${folder}/${name}`
      if (!statSync(from).isDirectory()) this.files.copy(name, from)
      else if (![this.#target, realPath(this.path)].includes(realPath(from))) this.copyIn(folder, `${name}/`)
    }
  }

  /** Replaces the target. `path` then becomes a link to it, for plugins that were given `path` as the output folder. */
  publish(): void {
    if (!existsSync(this.#target)) rename(this.path, this.#target)
    else if (!this.#replacesAll || !this.#swap()) this.#merge()
    rmSync(this.path, { recursive: true, force: true })
    try {
      if (!isInside(this.#target, this.path)) symlinkSync(this.#target, this.path, 'junction')
    } catch {
      // Some file systems have no symbolic links. The site is published all the same.
    }
  }

  close(): void {
    rmSync(this.path, { recursive: true, force: true })
  }

  /** Swaps the two folders. Returns false if the target cannot be moved, being a mount point or in use on Windows. */
  #swap(): boolean {
    const old = `${this.path}-old`
    // Other plugins may have written straight into the target during the build, and their files must be kept.
    for (const name of listFiles(this.#target, this.path)) {
      const file = `${this.#target}/${name}`
      const isNew = (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= this.#started
      if (isNew && !existsSync(`${this.path}/${name}`)) this.files.copy(name, file)
    }
    chmodSync(this.path, statSync(this.#target).mode)
    try {
      rename(this.#target, old)
    } catch {
      return false
    }
    try {
      rename(this.path, this.#target)
    } finally {
      this.#retire(old)
    }
    return true
  }

  /** Moves the files over one by one. Pages go last, so that no page links to a file that is not there yet. */
  #merge(): void {
    const names = listFiles(this.path)
    const fresh = new Set(names)
    const stale = this.#replacesAll
      ? listFiles(this.#target, this.path).filter((name) => !fresh.has(name))
      : []
    const target = new OutputFolder(this.#target)
    for (const name of names.sort((a, b) => Number(a.endsWith('.html')) - Number(b.endsWith('.html')))) {
      // A rename replaces a file in one step but cannot cross disks, so the file is first copied beside its target.
      target.copy(`${name}.${process.pid}`, `${this.path}/${name}`)
      rename(`${this.#target}/${name}.${process.pid}`, `${this.#target}/${name}`)
    }
    for (const name of stale) rmSync(`${this.#target}/${name}`)
  }

  /** Deletes the old version of the target, or puts it back if no new version took its place. */
  #retire(old: string): void {
    if (!existsSync(this.#target)) return rename(old, this.#target)
    if (existsSync(`${old}/${KEPT}`) && !existsSync(`${this.#target}/${KEPT}`))
      rename(`${old}/${KEPT}`, `${this.#target}/${KEPT}`)
    rmSync(old, { recursive: true, force: true })
  }

  /** Clears up after builds that were killed. */
  #recover(prefix: string): void {
    const folder = posix.dirname(prefix)
    for (const name of listFolder(folder)) {
      const path = `${folder}/${name}`
      const [, pid, isOld] =
        (path.startsWith(prefix) && /^(\d+)(-old)?$/.exec(path.slice(prefix.length))) || []
      // A folder with our own process id is stale too, since in a container every build may get the same id.
      if (!pid || (Number(pid) !== process.pid && isRunning(Number(pid)))) continue
      if (isOld) this.#retire(path)
      else rmSync(path, { recursive: true, force: true })
    }
  }
}

/** Lists the files under `folder` by relative path, without those in `.git` and in the folder `except`. */
function listFiles(folder: string, except?: string, prefix = ''): string[] {
  return readdirSync(`${folder}/${prefix}`, { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name
    if (name === KEPT || `${folder}/${name}` === except) return []
    return entry.isDirectory() ? listFiles(folder, except, `${name}/`) : name
  })
}
