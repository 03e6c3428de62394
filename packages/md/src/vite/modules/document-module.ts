// Writes the JavaScript module that an imported `.md` file (a document) becomes, for SSR and for the browser.
import { documentEntry } from '../../frameworks/documents/document.ts'
import type { CompiledPage, Fragment, PageImport } from '../../model/page.ts'
import { ownFile } from '../../system/own-file.ts'
import { literal, quote } from './literal.ts'

const DOCUMENT_RUNTIME = ownFile('frameworks/documents/document.js')
const SSR_RUNTIME = ownFile('frameworks/documents/ssr.js')

export interface DocumentSource {
  page: CompiledPage
  /** The body with its URLs filled in. The URL of an asset is written as its index in `assets` between two `\0`. */
  body: Fragment
  /** Modules whose default export is a URL. */
  assets: string[]
  /** The JSON files and images that the page imports. The default export of `module` holds the exports of that file. */
  values: Array<PageImport & { module: string }>
  /** Browser modules to run when the document is shown. */
  scripts: string[]
  /** The module whose `defineDocument` makes the document a component. Without it, the default export is HTML. */
  definer: string | undefined
}

/** The fields that `ssrDocument` and `browserDocument` both take. They read the names that `emitModule` declares. */
function sharedFields({ body, assets, values }: DocumentSource): string {
  const named = values.map(
    ({ name, exportName }, index) =>
      `${quote(name)}: value${index}${exportName === '*' ? '' : `[${quote(exportName)}]`}`,
  )
  return `body: /* @__PURE__ */ withAssets(${literal(body)}, [${assets.map((_, index) => `asset${index}`).join(', ')}]), frontmatter, values: { ${named.join(', ')} }`
}

/** `made` is the expression that makes the document. */
function emitModule(
  { page, assets, values, definer }: DocumentSource,
  imports: string[],
  made: string,
): string {
  return [
    ...(definer ? [`import { defineDocument } from ${quote(definer)}`] : []),
    `import { withAssets } from ${quote(DOCUMENT_RUNTIME)}`,
    ...imports,
    ...assets.map((id, index) => `import asset${index} from ${quote(id)}`),
    ...values.map(({ module }, index) => `import value${index} from ${quote(module)}`),
    `export const frontmatter = ${literal(page.frontmatter)}`,
    `export const headings = ${literal(page.headings)}`,
    `export const title = ${literal(page.title)}`,
    `export default ${definer ? `/* @__PURE__ */ defineDocument(${made})` : `(${made}).html`}\n`,
  ].join('\n')
}

/** `components` gives, for each tag, a module whose default export is its `ComponentRef`. */
export function emitSsrModule(
  source: DocumentSource,
  components: Record<string, string>,
  extra: { file: string; namespace: string; hostScripts?: string },
): string {
  const entries = Object.entries(components)
  const imports = [
    `import { ssrDocument } from ${quote(SSR_RUNTIME)}`,
    ...entries.map(([, id], index) => `import component${index} from ${quote(id)}`),
  ]
  const refs = entries.map(([name], index) => `${quote(name)}: component${index}`).join(', ')
  const made = `await ssrDocument({ ${sharedFields(source)}, components: { ${refs} }, ...${literal({ ...extra, scripts: source.scripts })} })`
  return emitModule(source, imports, made)
}

/** `components` gives, for each tag, its marker's id and the module that mounts it. */
export function emitBrowserModule(
  source: DocumentSource,
  components: Record<string, { id: string; entry: string }>,
): string {
  const refs = Object.entries(components).map(
    ([name, { id, entry }]) =>
      `${quote(name)}: { id: ${quote(id)}, entry: ${quote(documentEntry(entry))}, load: () => import(${quote(entry)}) }`,
  )
  const scripts = source.scripts.map((id) => `() => import(${quote(id)})`)
  const imports = [`import { browserDocument } from ${quote(DOCUMENT_RUNTIME)}`]
  const made = `/* @__PURE__ */ browserDocument({ ${sharedFields(source)}, components: { ${refs.join(', ')} }, scripts: [${scripts.join(', ')}] })`
  return emitModule(source, imports, made)
}
