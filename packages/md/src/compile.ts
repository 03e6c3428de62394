import { resolve } from 'node:path'
import { BUILT_IN } from './frameworks/built-in.ts'
import { createPageCompiler } from './markdown/compiler.ts'
import { markdownOptionTypes, type MarkdownOptions } from './markdown/core/options.ts'
import { componentId, flatten, importedValue, type Island } from './markdown/flatten.ts'
import { inlineScriptTags } from './markdown/inline-scripts.ts'
import { UNNAMED_FILE } from './markdown/preamble/preamble.ts'
import { splitNotes, type Diagnostic } from './model/diagnostic.ts'
import type { PageMetadata } from './model/page.ts'
import { normalizePath } from './system/paths.ts'
import { decodeText } from './system/read.ts'
import { optionType, validateOptions } from './util/validate.ts'

export type { ShikiOptions } from './highlight/blocks/types.ts'
export { MarkdownError, type Diagnostic } from './model/diagnostic.ts'
export type { Island } from './markdown/flatten.ts'
export { extractScript, type PageScript } from './markdown/preamble/preamble.ts'
export type { Labels, MarkdownOptions, SiteComponent, Slugify } from './markdown/core/options.ts'
export type { Frontmatter, Heading, PageMetadata } from './model/page.ts'

/** Text, or a file's bytes in UTF-8 or in UTF-16 with a byte-order mark. */
export type MarkdownSource = string | Uint8Array

export interface PageOptions {
  /** Where the source is from, absolute or from `root`: for messages and relative paths. Default: `page.md`. */
  file?: string
}

export interface CompileOptions extends MarkdownOptions, PageOptions {}

export interface CompileResult extends PageMetadata {
  html: string
  /** In the order of their markers in `html`. */
  islands: Island[]
  /** The page script without its component imports, or `''`. */
  clientCode: string
  /** The absolute paths of the other files that the page read. */
  dependencies: string[]
  /** Warnings. An error rejects with a `MarkdownError`. */
  diagnostics: Diagnostic[]
  /** What may not be what the author meant. */
  notes: Diagnostic[]
}

export interface Compiler {
  compile(source: MarkdownSource, page?: PageOptions): Promise<CompileResult>
  extractMetadata(source: MarkdownSource, page?: PageOptions): PageMetadata
}

const pageOptionTypes = { file: optionType.string }

/** A compiler for many pages, which loads each grammar once. */
export function createCompiler(options: MarkdownOptions = {}): Compiler {
  validateOptions(options, markdownOptionTypes)
  const root = normalizePath(resolve(options.root ?? ''))
  const extensions = BUILT_IN.flatMap((framework) => framework.extensions)
  const allowsScripts = options.html !== false
  // Without its script, the button would do nothing.
  const compiler = createPageCompiler(
    { ...options, root, copyButton: options.copyButton ?? allowsScripts },
    { demoLanguages: [...new Set(extensions)].map((extension) => extension.slice(1)) },
  )

  function open(source: MarkdownSource, page: PageOptions): [text: string, file: string] {
    validateOptions(page, pageOptionTypes)
    const file = normalizePath(resolve(root, page.file ?? UNNAMED_FILE))
    return [source instanceof Uint8Array ? decodeText(source, file) : source, file]
  }

  return {
    async compile(source, pageOptions = {}) {
      const [text, file] = open(source, pageOptions)
      const page = await compiler.compile(text, file)
      const { html, islands, diagnostics } = flatten(page, file, {
        idOf: (component) => componentId(component, root, extensions),
        values: Object.fromEntries(page.values.map((value) => [value.name, importedValue(value, root)])),
      })
      const scripts = allowsScripts ? inlineScriptTags(page.features) : ''
      const { frontmatter, title, headings, clientCode, dependencies } = page
      return {
        html: html + scripts,
        frontmatter,
        title,
        headings,
        islands,
        clientCode,
        dependencies,
        ...splitNotes(diagnostics),
      }
    },
    extractMetadata(source, pageOptions = {}) {
      const { frontmatter, title, headings } = compiler.scanSync(...open(source, pageOptions))
      return { frontmatter, title, headings }
    },
  }
}

/** Turns one page into HTML. */
export async function compile(source: MarkdownSource, options: CompileOptions = {}): Promise<CompileResult> {
  const [compiler, page] = forOnePage(options)
  return compiler.compile(source, page)
}

/** The frontmatter, title and headings that `compile()` gives, without highlighting or rendering. */
export function extractMetadata(source: MarkdownSource, options: CompileOptions = {}): PageMetadata {
  const [compiler, page] = forOnePage(options)
  return compiler.extractMetadata(source, page)
}

function forOnePage(options: CompileOptions): [Compiler, PageOptions] {
  validateOptions(options, { ...markdownOptionTypes, ...pageOptionTypes })
  const { file, ...shared } = options
  return [createCompiler(shared), { file }]
}
