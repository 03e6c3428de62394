import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import type { Rolldown } from 'vite'
import { extractScript } from '../../markdown/preamble/preamble.ts'
import { ownFile } from '../../system/own-file.ts'
import { isFile, normalizePath } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { quote } from '../modules/literal.ts'
import type { BrowserImport } from './browser-imports.ts'

/**
 * Vite's dependency scanner starts only from a script that exists, so it is given this file, whose code we replace. The
 * file cannot be in our `dist/`, because the scanner skips every folder that has the name of `build.outDir`.
 */
export const SCAN_ENTRY: string = ownFile('../bin.js')

const PROJECT_MARKDOWN = /^(?!.*[\\/]node_modules[\\/]).*\.(?:md|markdown)$/i

/** Shows Vite's dependency scanner a site's browser code. A package that Vite found later would reload the page. */
export function siteScanPlugin(findImports: () => Promise<BrowserImport[]>): Rolldown.Plugin {
  let imports: BrowserImport[] = []
  return {
    name: 'void-md:scan-site',
    load: {
      filter: { id: /[\\/]bin\.js$/ },
      async handler(id) {
        if (normalizePath(id) !== SCAN_ENTRY) return undefined
        imports = await findImports()
        // Each import is written as its index, so that `resolveId` can resolve it from its own importer.
        return imports.map((_, index) => `import 'void-md-scan:${index}'`).join('\n')
      },
    },
    resolveId: {
      filter: { id: /^void-md-scan:/ },
      async handler(id) {
        const { source, importer } = imports[Number(id.split(':')[1])] as BrowserImport
        // Vite's scanner does not follow an import by absolute path, so such a path is made relative.
        const resolving = isAbsolute(source)
          ? this.resolve(`./${basename(source)}`, source)
          : this.resolve(source, importer)
        const resolved = await resolving.catch(() => null)
        return resolved && !resolved.external ? resolved : { id, external: true }
      },
    },
  }
}

/** Lets the scanner follow an imported `.md` file to what its script imports. */
export function markdownScanPlugin(root: string): Rolldown.Plugin {
  return {
    name: 'void-md:scan-markdown',
    resolveId: {
      filter: { id: /^(?:[./]|[a-z]:).*\.(?:md|markdown)$/i },
      handler(source, importer = root) {
        const file = [resolve(dirname(importer), source), join(root, source)].find(isFile)
        return file && PROJECT_MARKDOWN.test(file) ? file : undefined
      },
    },
    load: {
      filter: { id: PROJECT_MARKDOWN },
      handler: (id) => ({ code: readPageScript(id), moduleType: 'ts' }),
    },
  }
}

function readPageScript(file: string): string {
  try {
    const source = readText(file)
    const script = /<script/i.test(source) && extractScript(source, file)
    if (!script) return ''
    // The imports are repeated without names, since TypeScript would drop those that only the Markdown uses.
    return [...script.imports.map(({ source: name }) => `import ${quote(name)};`), script.code].join('\n')
  } catch {
    return '' // The fault is reported when the page is requested.
  }
}
