// On a prerendered page, the `file:` URL from `new URL('./a.svg', import.meta.url)` is replaced by that of the
// published file. The built server has neither the sources nor a way to publish them, so a build does both for it in
// advance.
import { posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseSync, type Plugin } from 'vite'
import { createDiagnostic, type Diagnostic, type Location } from '../../../model/diagnostic.ts'
import type { Site } from '../../../site/site.ts'
import { isMedia } from '../../../system/access.ts'
import { isFile } from '../../../system/paths.ts'
import { readText } from '../../../system/read.ts'
import { walk } from '../../../util/graph.ts'
import { countLineBreaks, matchAt } from '../../../util/text.ts'
import { editCode } from '../../modules/edit-code.ts'
import { quote } from '../../modules/literal.ts'
import { withoutQuery } from '../../modules/module-id.ts'

/** Matches the first argument of `new URL()`. A worker's script is left out, since only a browser loads that. */
const BEFORE_META =
  /(?<=(?<!Worker\(\s*)new\s+URL\(\s*)(?:(["'`])((?:(?!\$\{)[^"'`?#])+)([?#][^"'`]*)?\1|`[^`]*`|[\w$.]+)\s*,\s*$/
/** A full URL, a path from the root, a folder, or code: none of them is a file that a page would show. */
const NO_ASSET = /^(?:[a-z]+:|\/)|(?:[./]|\.[cm]?[jt]sx?|\.wasm)$/
const LOOK_BEHIND = 300
/** Stands for the two arguments of `new URL()` until the whole module graph is known. */
const PLACEHOLDER = /__VOID_MD_FILE_(\d+)__/g

interface Reference {
  /** The id of the module that names the file. */
  module: string
  /** The file's relative path. It is absent if the code computes it. */
  path: string | undefined
  /** The query and fragment after the path. */
  suffix: string
  /** The arguments as they were written, on one line. */
  code: string
}

export class FileUrls {
  /** The published URL for each `file:` URL that the server's code can now make. */
  readonly published = new Map<string, string>()
  readonly diagnostics: Diagnostic[] = []
  readonly #references: Reference[] = []
  #rendering = new Set<string>()

  /**
   * `components` are the modules that render pages. A file that only a loader names may be private, and is not
   * published.
   */
  plugin(components: string[]): Plugin {
    const references = this.#references
    const setRendering = (ids: string[]): void => void (this.#rendering = new Set(ids))
    return {
      name: 'void-md:server-file-urls',
      transform: {
        order: 'post',
        filter: { code: /import\.meta\.url/, id: { exclude: /\/node_modules\// } },
        handler: (code, module) =>
          editCode(code, (edited) => {
            for (const { start, end } of parseSync('module.js', code).module.importMetas) {
              const [before, , path, suffix = ''] =
                BEFORE_META.exec(code.slice(Math.max(0, start - LOOK_BEHIND), start)) ?? []
              if (!before || NO_ASSET.test(path ?? '') || !matchAt(/\.url\b/y, code, end)) continue
              const count = references.push({
                module,
                path,
                suffix,
                code: `${before.trim()} import.meta.url`,
              })
              edited.overwrite(start - before.length, end + '.url'.length, `__VOID_MD_FILE_${count - 1}__`)
            }
          }),
      },
      buildEnd() {
        const importsOf = (id: string): string[] => {
          const info = this.getModuleInfo(id)
          return info ? [...info.importedIds, ...info.dynamicallyImportedIds] : []
        }
        setRendering(walk(components, importsOf))
      },
    }
  }

  /** Publishes the files that the bundle names, and returns its code without the placeholders. */
  resolve(bundle: string, { links }: Site): string {
    return bundle.replace(PLACEHOLDER, (_, index: string) => {
      const { module, path = '', suffix, code } = this.#references[Number(index)] as Reference
      const isRendered = this.#rendering.has(module)
      // A loader may read a data file that the user puts beside the server.
      if (!isRendered && !isMedia(path)) return code
      const at = locate(withoutQuery(module), path || 'import.meta.url')
      const source = pathToFileURL(posix.join(posix.dirname(at.file), path)).href
      const url = isRendered && isMedia(path) ? links.replaceFileUrls(source, at) : source
      if (url !== source) {
        const standIn = `file:///void-md/${this.published.size}/${posix.basename(source)}`
        this.published.set(standIn, url)
        return quote(standIn + suffix)
      }
      const message = `The built server has no file at new URL(${code}).`
      const hint = "Import the file to get its URL: import url from './file.svg?url'."
      this.diagnostics.push(createDiagnostic('warning', 'file-url', message, at, hint))
      return code
    })
  }
}

function locate(file: string, path: string): Location {
  const source = isFile(file) ? readText(file) : ''
  return { file, line: 1 + countLineBreaks(source, 0, Math.max(0, source.indexOf(path))) }
}
