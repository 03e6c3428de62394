import { posix } from 'node:path'
import type { Rolldown } from 'vite'
import { walk } from '../../../util/graph.ts'
import { chunkName } from '../../modules/generated.ts'
import { withoutQuery } from '../../modules/module-id.ts'

interface Chunk {
  imports: string[]
  dynamicImports: string[]
  /** The chunk's stylesheets and other assets. */
  files: string[]
  exports: string[]
}

/** The entries of one build, and what the bundler made of them. */
export class Bundle {
  readonly #references = new Map<string, string>()
  readonly #entries = new Map<string, string>()
  readonly #chunks = new Map<string, Chunk>()

  get ids(): string[] {
    return [...this.#references.keys()]
  }

  get entryFiles(): string[] {
    return [...this.#entries.values()]
  }

  /** Makes each module an entry of its own, so that a page gets the code and CSS of just what it uses. */
  emit(context: Rolldown.PluginContext, ids: Iterable<string>): void {
    const names = new Set<string>()
    for (const id of [...new Set(ids)].sort()) {
      const wanted = chunkName(id) ?? posix.parse(withoutQuery(id)).name.replace(/[^\w-]+/g, '_')
      // Before Vite 8.4, two entries of the same name got the same reference, and so the same code.
      let name = wanted
      for (let number = 2; names.has(name.toLowerCase()); number++) name = `${wanted}-${number}`
      names.add(name.toLowerCase())
      this.#references.set(id, context.emitFile({ type: 'chunk', id, name, preserveSignature: 'strict' }))
    }
  }

  readNames(context: Rolldown.PluginContext): void {
    for (const [id, reference] of this.#references) this.#entries.set(id, context.getFileName(reference))
  }

  /** Reads the result, and removes the empty entry that the config had to name before the pages were known. */
  read(output: Rolldown.OutputBundle): void {
    for (const chunk of Object.values(output)) {
      if (chunk.type !== 'chunk') continue
      const { fileName, imports, dynamicImports, exports, viteMetadata, facadeModuleId } = chunk
      if (facadeModuleId && chunkName(facadeModuleId.slice(1)) === 'empty') removeFiles(output, [fileName])
      else
        this.#chunks.set(fileName, {
          imports: [...imports],
          dynamicImports: [...dynamicImports],
          files: [...(viteMetadata?.importedCss ?? []), ...(viteMetadata?.importedAssets ?? [])],
          exports: [...exports],
        })
    }
  }

  fileOf(id: string): string {
    const file = this.#entries.get(id)
    if (!file) throw new Error(`${id} is not in the bundle. Did a file change during the build?`)
    return file
  }

  hasExport(id: string, name: string): boolean {
    return this.#chunks.get(this.fileOf(id))?.exports.includes(name) ?? false
  }

  /** These chunks and all that they import, directly or not. Each comes after the chunks that it imports. */
  closure(files: string[], withDynamic: boolean): string[] {
    return walk(files, (file) => {
      const chunk = this.#chunks.get(file)
      return chunk && [...chunk.imports, ...(withDynamic ? chunk.dynamicImports : [])]
    })
  }

  filesOf(chunks: string[]): string[] {
    return chunks.flatMap((file) => this.#chunks.get(file)?.files ?? [])
  }
}

/** Removes files from a bundle, along with what other plugins have made of them, such as `a.js.map` and `a.js.br`. */
export function removeFiles(output: Rolldown.OutputBundle, files: string[]): void {
  const removed = new Set(files)
  for (const name of Object.keys(output)) {
    const source = name.replace(/(?:\.map)?(?:\.(?:gz|br|zst|zstd))?$/, '')
    if (removed.has(name) || removed.has(source)) delete output[name]
  }
}
