// The entry point `@void/md/compile`: Markdown to HTML, without Vite, routes or a framework.
import { resolve } from 'node:path'
import { BUILT_IN } from './frameworks/built-in.ts'
import { createPageCompiler } from './markdown/compiler.ts'
import { markdownOptionTypes, type MarkdownOptions } from './markdown/core/options.ts'
import { componentId, flatten, importedValue, type Island } from './markdown/flatten.ts'
import { inlineScriptTags } from './markdown/inline-scripts.ts'
import { UNNAMED_FILE } from './markdown/preamble/preamble.ts'
import { splitNotes, type Diagnostic } from './model/diagnostic.ts'
import type { PageMetadata } from './model/page.ts'
import { isFile, normalizePath } from './system/paths.ts'
import { decodeText } from './system/read.ts'
import { optionType, validateOptions } from './util/validate.ts'

export type { ShikiOptions } from './highlight/blocks/types.ts'
export { MarkdownError, type Diagnostic } from './model/diagnostic.ts'
export type { Island } from './markdown/flatten.ts'
export { extractScript, type PageScript } from './markdown/preamble/preamble.ts'
export type { Labels, MarkdownOptions, SiteComponent, Slugify } from './markdown/core/options.ts'
export type { Frontmatter, Heading, PageMetadata } from './model/page.ts'

/** A page's Markdown: a string, or a file's bytes in UTF-8, or in UTF-16 with a byte-order mark. */
export type MarkdownSource = string | Uint8Array

/** The options that differ from page to page. */
export interface PageOptions {
  /**
   * The source's path, absolute or from `root`. Messages name it, and relative paths start from it. Default: `page.md`.
   */
  file?: string
}

/** The options of `compile()` and `extractMetadata()`. */
export interface CompileOptions extends MarkdownOptions, PageOptions {}

/** A compiled page: its HTML, its metadata, and what was reported about it. */
export interface CompileResult extends PageMetadata {
  /** The page's content, followed by the inline scripts that its copy buttons and tabs need. */
  html: string
  /** The components that hydrate in the browser, in the order of their markers in `html`. */
  islands: Island[]
  /** The code of the page's `<script>` that runs in the browser, without its component imports. `''` if none. */
  clientCode: string
  /** The absolute paths of the other files that the page read. */
  dependencies: string[]
  /** The page's warnings. An error is not listed: it rejects the promise with a `MarkdownError`. */
  diagnostics: Diagnostic[]
  /** Hints about things that the author may not have meant. The output may still be right. */
  notes: Diagnostic[]
}

/** Compiles any number of pages with the same options. `createCompiler()` makes one. */
export interface Compiler {
  /** Turns one page into HTML. Rejects with a `MarkdownError` if the page has an error. */
  compile(source: MarkdownSource, page?: PageOptions): Promise<CompileResult>
  /** Returns a page's frontmatter, title and headings, without highlighting or rendering it. */
  extractMetadata(source: MarkdownSource, page?: PageOptions): PageMetadata
}

const pageOptionTypes = { file: optionType.string }

/** Creates a compiler for many pages. It is faster than `compile()` for each, since it loads each grammar once. */
export function createCompiler(options: MarkdownOptions = {}): Compiler {
  validateOptions(options, markdownOptionTypes)
  const root = normalizePath(resolve(options.root ?? ''))
  const suffixes = BUILT_IN.flatMap((framework) => framework.extensions)
  const allowsScripts = options.html !== false
  // `html: false` leaves out the inline scripts, and without its script the copy button would do nothing.
  const compiler = createPageCompiler(
    { ...options, root, copyButton: options.copyButton ?? allowsScripts },
    { demoLanguages: [...new Set(suffixes)].map((suffix) => suffix.slice(1)) },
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
        idOf: (component) => componentId(component, root, suffixes),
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
        dependencies: dependencies.filter(isFile),
        ...splitNotes(diagnostics),
      }
    },
    extractMetadata(source, pageOptions = {}) {
      const { frontmatter, title, headings } = compiler.scanSync(...open(source, pageOptions))
      return { frontmatter, title, headings }
    },
  }
}

/** Turns one page of Markdown into HTML. Rejects with a `MarkdownError` if the page has an error. */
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
