import { hash } from '../cache/hash.ts'
import type { Store } from '../cache/store.ts'
import { hasSecretName } from '../system/access.ts'
import { isFile, realPath } from '../system/paths.ts'
import { readText } from '../system/read.ts'

/** Takes the place of a hash for a file that a page looked for and did not find. */
const ABSENT = 'absent'

/**
 * Caches compiled pages. A result is valid while its source and every file that it looked for are unchanged. So a
 * lookup has two steps: the source's key gives the list of those files, and that key plus their hashes the result.
 */
export class PageCache {
  readonly #store: Store
  readonly #canRead: (file: string) => boolean
  /** The hash of each file. It is null if the file changed during the build, and nothing that read it is cached. */
  readonly #contents = new Map<string, string | null>()

  constructor(store: Store, canRead: (file: string) => boolean) {
    this.#store = store
    this.#canRead = canRead
  }

  /** Whether a page with this source was stored. `get` may still miss, if a file that the page read has changed. */
  knows(key: string): boolean {
    return this.#store.get(key) !== undefined
  }

  get<T>(key: string): T | undefined {
    const files = this.#store.get(key)
    const resultKey = files && this.#resultKey(key, JSON.parse(files))
    const result = resultKey && this.#store.get(resultKey)
    return result ? JSON.parse(result) : undefined
  }

  set(key: string, result: { dependencies: string[] }): void {
    const resultKey = this.#resultKey(key, result.dependencies)
    if (!resultKey) return
    this.#store.set(key, JSON.stringify(result.dependencies))
    this.#store.set(resultKey, JSON.stringify(result))
  }

  noteRead(file: string, text: string): void {
    const earlier = this.#contents.get(file)
    const content = hash(text)
    this.#contents.set(file, earlier === undefined || earlier === content ? content : null)
  }

  #resultKey(key: string, files: string[]): string | undefined {
    const contents = files.map((file) => this.#content(file))
    return contents.every((content) => content !== null)
      ? hash('result', key, ...files, ...contents)
      : undefined
  }

  #content(file: string): string | null {
    if (!this.#contents.has(file)) {
      if (!isFile(file)) return ABSENT
      try {
        // Only the name is checked for secrets. The content was checked when the page read it, and is only hashed here.
        if (this.#canRead(realPath(file)) && !hasSecretName(file)) this.noteRead(file, readText(file))
      } catch {
        // The error is reported when the page is compiled.
      }
    }
    return this.#contents.get(file) ?? null
  }
}
