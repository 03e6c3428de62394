import { posix } from 'node:path'
import type { Rolldown } from 'vite'
import { hash } from '../../../cache/hash.ts'
import { walk } from '../../../util/graph.ts'
import { memoize } from '../../../util/memoize.ts'
import { resolvedId } from '../../modules/generated.ts'
import { withoutQuery } from '../../modules/module-id.ts'
import { isStylesheet } from '../../modules/stylesheet-id.ts'

/** Vite ends each CSS file with this comment, and removes it only in a later hook. */
const VITE_MARK = /\/\*\$vite\$:\d+\*\//

/**
 * The CSS of one bundle, module by module. The bundler joins all CSS of a chunk, so its order would depend on which
 * modules other pages share. To prevent that, each stylesheet is given a chunk of its own.
 */
export class BundleSheets {
  /** The CSS of each stylesheet by module id, once the chunks have been rendered. */
  readonly texts = new Map<string, string>()
  /** Every module of the build. */
  modules: string[] = []
  /** The stylesheets of each entry, in the order of their imports. */
  readonly #imported = new Map<string, string[]>()
  readonly #separated = new Set<string>()
  /**
   * The chunks by preliminary file name. They are noted as they are rendered, before Vite drops the CSS-only chunks.
   */
  readonly #chunks = new Map<string, { imports: string[]; sheets: string[]; css: string | undefined }>()
  readonly #entryChunks = new Map<string, string>()
  readonly #withDynamic: boolean

  /** `withDynamic` follows dynamic imports too. SSR needs that, while in the browser Vite loads their CSS itself. */
  constructor(withDynamic: boolean) {
    this.#withDynamic = withDynamic
  }

  /** Finds each entry's stylesheets. Each gets its own chunk, unless `isKnown` says that the SSR bundle has it. */
  readModules(context: Rolldown.PluginContext, entries: string[], isKnown: (sheet: string) => boolean): void {
    this.modules = [...context.getModuleIds()]
    const importsOf = memoize((id: string) => {
      const info = context.getModuleInfo(id)
      return [...(info?.importedIds ?? []), ...((this.#withDynamic && info?.dynamicallyImportedIds) || [])]
    })
    for (const entry of entries) {
      const sheets = walk([resolvedId(entry)], importsOf).filter(isStylesheet)
      this.#imported.set(entry, sheets)
      for (const sheet of sheets) if (!isKnown(sheet)) this.#separated.add(sheet)
    }
  }

  /** The name of the chunk that a module must have for itself, if any. */
  nameChunk(id: string, root: string): string | null {
    return this.#separated.has(id) ? `${sheetName(id)}-${hash(posix.relative(root, id)).slice(0, 6)}` : null
  }

  noteChunk({ fileName, imports, dynamicImports, moduleIds, viteMetadata }: Rolldown.RenderedChunk): void {
    const [css] = viteMetadata?.importedCss ?? []
    this.#chunks.set(fileName, {
      imports: [...imports, ...(this.#withDynamic ? dynamicImports : [])],
      sheets: moduleIds.filter(isStylesheet),
      css,
    })
  }

  readOutput(output: Rolldown.OutputBundle, fileOf: (entry: string) => string): void {
    for (const { sheets, css } of this.#chunks.values()) {
      const [sheet = ''] = sheets
      const asset = css && this.#separated.has(sheet) ? output[css] : undefined
      if (asset && asset.type === 'asset')
        this.texts.set(sheet, Buffer.from(asset.source).toString().replace(VITE_MARK, ''))
    }
    for (const entry of this.#imported.keys()) {
      const chunk = output[fileOf(entry)]
      if (chunk?.type === 'chunk') this.#entryChunks.set(entry, chunk.preliminaryFileName)
    }
  }

  /** The files in which the bundler has put the CSS. */
  files(): string[] {
    return [...this.#chunks.values()].flatMap(({ css }) => css ?? [])
  }

  /** Each entry with its stylesheets in order, without those that the bundler found to be unused there. */
  lists(): Array<[entry: string, sheets: string[]]> {
    return Array.from(this.#imported, ([entry, sheets]) => {
      const start = this.#entryChunks.get(entry)
      // An entry that holds only CSS may have been removed.
      if (!start) return [entry, sheets]
      const chunks = walk([start], (name) => this.#chunks.get(name)?.imports)
      const used = new Set(chunks.flatMap((name) => this.#chunks.get(name)?.sheets ?? []))
      return [entry, sheets.filter((sheet) => used.has(sheet))]
    })
  }
}

export function sheetName(id: string): string {
  const stem = posix.basename(withoutQuery(id)).replace(/\..*/, '')
  return stem.replace(/[^\w-]+/g, '_') || 'style'
}
