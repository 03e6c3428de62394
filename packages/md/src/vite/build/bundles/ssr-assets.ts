import { posix } from 'node:path'
import type { Rolldown } from 'vite'
import { hash } from '../../../cache/hash.ts'
import { escapeRegExp } from '../../../util/text.ts'
import { encodePath } from '../../../util/url.ts'

/** The assets that the SSR bundle imports. An asset is published only once a published text holds its URL. */
export class SsrAssets {
  /** The contents of the assets to publish, by path in the output folder. */
  readonly published = new Map<string, string | Uint8Array>()
  /** The assets, by the last segment of their URL. */
  readonly #byName = new Map<string, Rolldown.OutputAsset[]>()
  readonly #urls: RegExp | undefined
  readonly #browserBundle: Rolldown.OutputBundle

  constructor(assets: Rolldown.OutputAsset[], browserBundle: Rolldown.OutputBundle) {
    this.#browserBundle = browserBundle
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

  /**
   * Publishes the assets that `text` names. An asset whose path the browser's bundle uses for another file is renamed,
   * and the returned text has the new name.
   */
  publishFor(text: string): string {
    if (!this.#urls) return text
    return text.replace(this.#urls, (name: string, offset: number) => {
      const before = text.slice(Math.max(0, offset - 300), offset) + name
      const candidates = this.#byName.get(name) ?? []
      // Vite's `renderBuiltUrl` may have put the asset's URL under any folder, so the name alone is enough.
      const found =
        candidates.find(({ fileName }) => before.endsWith(`/${encodePath(fileName)}`)) ?? candidates[0]
      if (!found) return name
      const { fileName, source } = found
      const other = this.#browserBundle[fileName]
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
