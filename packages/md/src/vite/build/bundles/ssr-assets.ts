import { posix } from 'node:path'
import type { Rolldown } from 'vite'
import { hash } from '../../../cache/hash.ts'
import { escapeRegExp } from '../../../util/text.ts'
import { encodePath } from '../../../util/url.ts'

/** The files that the server's modules import. One is published only once something that is published names it. */
export class SsrAssets {
  /** By path in the output folder. */
  readonly published = new Map<string, string | Uint8Array>()
  /** By the last part of its URL. */
  readonly #byName = new Map<string, Array<{ path: string; asset: Rolldown.OutputAsset }>>()
  readonly #urls: RegExp | undefined
  readonly #taken: Rolldown.OutputBundle

  /** `taken` is the browser's bundle. */
  constructor(assets: Rolldown.OutputAsset[], taken: Rolldown.OutputBundle) {
    this.#taken = taken
    for (const asset of assets) {
      const path = asset.fileName
      const name = encodePath(posix.basename(path))
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), { path, asset }])
    }
    const endings = new Set([...this.#byName.keys()].map((name) => escapeRegExp(posix.extname(name) || name)))
    this.#urls =
      endings.size > 0
        ? new RegExp(`(?<=/)[^/\\s"<>]{0,300}?(?:${[...endings].join('|')})(?![\\w.-])`, 'g')
        : undefined
  }

  /** Notes the files that a text names. Where the browser's bundle has another file of that path, ours gets a new one. */
  publishFor(text: string): string {
    if (!this.#urls) return text
    return text.replace(this.#urls, (name: string, offset: number) => {
      const before = text.slice(Math.max(0, offset - 300), offset) + name
      const candidates = this.#byName.get(name) ?? []
      // `renderBuiltUrl` may have put it under any folder.
      const found = candidates.find(({ path }) => before.endsWith(`/${encodePath(path)}`)) ?? candidates[0]
      if (!found) return name
      const { source } = found.asset
      const other = this.#taken[found.path]
      const clashes =
        other !== undefined &&
        (other.type === 'chunk' || !Buffer.from(other.source).equals(Buffer.from(source)))
      const path = clashes
        ? found.path.replace(/(?=\.[^./]*$)|$/, `-${hash(source).slice(0, 8)}`)
        : found.path
      if (!this.published.has(path)) {
        this.published.set(path, source)
        // A stylesheet that was imported for its URL names files of its own.
        if (path.endsWith('.css')) this.published.set(path, this.publishFor(Buffer.from(source).toString()))
      }
      return encodePath(posix.basename(path))
    })
  }
}
