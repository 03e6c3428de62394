import type * as Pagefind from 'pagefind'
import { hash } from '../../cache/hash.ts'
import { createDiagnostic } from '../../model/diagnostic.ts'
import type { Output, OutputSink } from '../../outputs/output.ts'
import { ownFile } from '../../system/own-file.ts'
import { importOptional } from '../../system/packages.ts'
import { readText } from '../../system/read.ts'
import { detached } from '../../util/text.ts'
import { spellableWords, titleWordsFile } from '../spelling.ts'
import { IndexPart, type IndexCache } from './index-part.ts'
import { indexedHtml, indexLanguage, languageFault } from './indexed-page.ts'

const FOLDER = 'pagefind/'
/** Pagefind needs a quarter of a megabyte for each page of an index, so a larger site has several, made in turn. */
const MOST_PAGES_IN_ONE = 2000
const PAGES_IN_A_PART = 1500
/** Pagefind's script and WebAssembly. Only the first part's copies are published, and they search all parts. */
const ENGINE_FILE = /\.js$|^wasm\./

export interface SearchSetup {
  /** Where Pagefind is looked for. */
  folders: string[]
  cache: IndexCache | undefined
  /** Whether pages have probably changed. Indexing then starts at once, without waiting to look in the cache. */
  expectsChanges: boolean
}

/** A Pagefind index of the pages' own content, one for each language. */
export function search({ folders, cache, expectsChanges }: SearchSetup): Output {
  return {
    owns: (path) => path.startsWith(FOLDER),
    async start(sink, pageCount) {
      const pagefind = await importOptional<typeof Pagefind>('pagefind', ...folders)
      if (!pagefind)
        throw new Error(
          'The option `search` needs the package "pagefind". Install it: npm install -D pagefind',
        )
      const length = pageCount > MOST_PAGES_IN_ONE ? Math.ceil(pageCount / PAGES_IN_A_PART) : 1
      const parts = Array.from({ length }, () => ({
        index: new IndexPart(pagefind, cache),
        languages: new Set<string>(),
      }))
      if (parts.length === 1 && (expectsChanges || !cache)) await parts[0]?.index.start()
      const titleWords = new Map<string, Set<string>>()
      return {
        add(page) {
          if (!page.visibility.inSearch || page.search === false) return
          const { file, url } = page
          const lang = indexLanguage(page).toLowerCase()
          // A page's URL decides its part, so that an edit changes one part. But the first page of each language goes
          // into the first part, from which browsers start.
          const part =
            parts[titleWords.has(lang) ? Number.parseInt(hash(url).slice(0, 8), 16) % parts.length : 0]
          const words = titleWords.get(lang) ?? new Set()
          titleWords.set(lang, words)
          for (const word of spellableWords(page.title)) if (!words.has(word)) words.add(detached(word))
          languageFault(page).forEach(sink.report)
          part?.languages.add(lang)
          part?.index.add({ url, html: indexedHtml(page), onError: refusalReporter(sink, file) })
        },
        async finish() {
          for (const [lang, words] of titleWords) sink.write(titleWordsFile(lang), JSON.stringify([...words]))
          for (const [number, { index }] of parts.entries()) {
            const folder = parts.length > 1 ? `${FOLDER}${number + 1}/` : FOLDER
            for (const [path, content] of await index.finish())
              if (number === 0 || !ENGINE_FILE.test(path)) sink.write(folder + path, content)
          }
          const languagesByPart = parts.map(({ languages }) => [...languages])
          if (parts.length > 1) writeJoiner(sink, languagesByPart)
        },
      }
    },
  }
}

/** This is a function of its own, since a closure made beside the page would keep the whole page in memory. */
function refusalReporter(sink: OutputSink, file: string): (reason: string) => void {
  return (reason) => {
    const message = `The page is not in the search index: ${reason}`
    sink.report(createDiagnostic('warning', 'search', message, { file, line: 1 }))
  }
}

/** Writes a `pagefind.js` that has the exports of Pagefind's own, and searches all parts of the index. */
function writeJoiner(sink: OutputSink, languages: string[][]): void {
  // The site gets the module without its source map, so the comment that names the map must go.
  const parts = readText(ownFile('search/browser/parts.js')).replace(/^\/\/# sourceMappingURL=.*/m, '')
  sink.write(`${FOLDER}parts.js`, parts)
  sink.write(
    `${FOLDER}pagefind.js`,
    `import * as first from './1/pagefind.js'
import { joinParts } from './parts.js'
export const { init, options, search, debouncedSearch, preload, filters, mergeIndex, destroy, createInstance } =
  joinParts(first, ${JSON.stringify(languages)}, import.meta.url)
`,
  )
}
