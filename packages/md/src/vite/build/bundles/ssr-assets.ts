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
  readonly #byName = new Map<string, Rolldown.OutputAsset[]>()
  readonly #urls: RegExp | undefined
  readonly #taken: Rolldown.OutputBundle

  /** `taken` is the browser's bundle. */
  constructor(assets: Rolldown.OutputAsset[], taken: Rolldown.OutputBundle) {
    this.#taken = taken
    for (const asset of assets) {
      const name = encodePath(posix.basename(asset.fileName))
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), asset])
    }
    const suffixes = new Set(
      [...this.#byName.keys()].map((name) => escapeRegExp(posix.extname(name) || name)),
    )
    this.#urls =
      suffixes.size > 0
        ? new RegExp(`(?<=/)[^/\\s"<>]{0,300}?(?:${[...suffixes].join('|')})(?![\\w.-])`, 'g')
        : undefined
  }

  /** Notes the files that a text names. Where the browser's bundle has another file of that path, ours gets a new one. */
  publishFor(text: string): string {
    if (!this.#urls) return text
    return text.replace(this.#urls, (name: string, offset: number) => {
      const before = text.slice(Math.max(0, offset - 300), offset) + name
      const candidates = this.#byName.get(name) ?? []
      // `renderBuiltUrl` may have put it under any folder.
      const found =
        candidates.find(({ fileName }) => before.endsWith(`/${encodePath(fileName)}`)) ?? candidates[0]
      if (!found) return name
      const { fileName, source } = found
      const other = this.#taken[fileName]
      const clashes =
        other && (other.type === 'chunk' || !Buffer.from(other.source).equals(Buffer.from(source)))
      const path = clashes ? fileName.replace(/(?=\.[^./]*$)|$/, `-${hash(source).slice(0, 8)}`) : fileName
      if (!this.published.has(path)) {
        this.published.set(path, source)
        // A stylesheet that was imported for its URL names files of its own.
        if (path.endsWith('.css')) this.published.set(path, this.publishFor(Buffer.from(source).toString()))
      }
      return encodePath(posix.basename(path))
    })
  }
}
