import { posix, resolve } from 'node:path'
import type { Token } from 'markdown-exit'
import { MarkdownError, type Diagnostic } from '../model/diagnostic.ts'
import { fieldOf } from '../model/frontmatter.ts'
import type { CompiledPage, PageMetadata } from '../model/page.ts'
import { normalizePath } from '../system/paths.ts'
import { normalizeText } from '../system/read.ts'
import { countLineBreaks, detached, matchAt } from '../util/text.ts'
import { assemble } from './assemble.ts'
import { requestPageEnd } from './components/page-end.ts'
import type { MarkdownOptions } from './core/options.ts'
import { createEnv, PageState, type Env, type Mode } from './core/page-state.ts'
import { resolveSettings, type CompilerHost } from './core/settings.ts'
import { checkSize } from './files/dependency.ts'
import { expandSource, type EditLine } from './files/expand.ts'
import { createParser } from './parser.ts'
import { extractClientCode } from './preamble/client-code.ts'
import { parseFrontmatter } from './preamble/frontmatter.ts'
import { splitPreamble, type PageScript } from './preamble/preamble.ts'
import { highlightFences } from './rules/fences.ts'
import { slugAnchorsWithinPage } from './rules/headings/anchors.ts'
import { findRawTitle } from './rules/headings/raw-headings.ts'

export interface ScannedPage extends PageMetadata {
  dependencies: string[]
}

/** What navigation needs of a page. */
export type PageSummary = Omit<ScannedPage, 'headings'>

/** Compiles the pages of one site. Pages share no state, so any number of them may be in progress at once. */
export interface PageCompiler {
  compile(source: string, file: string): Promise<CompiledPage>
  /** Like `compile`, but leaves code plain. It is for a caller that needs only the page's modules, and no grammars. */
  compileUncolored(source: string, file: string): Promise<CompiledPage>
  /** The same metadata as `compile` gives, without highlighting or rendering. */
  scan(source: string, file: string): Promise<ScannedPage>
  /** Like `scan`, but without the headings, so that most pages need not be parsed. */
  summarize(source: string, file: string): Promise<PageSummary>
  /** Like `scan`, but synchronous. It throws if the option `transform` returns a promise. */
  scanSync(source: string, file: string): ScannedPage
  /** The page's Markdown without frontmatter and script, with snippets and includes filled in. */
  expand(source: string, file: string, editLine?: EditLine): Promise<string>
}

/** An h1 at the very top, without links, tags or expressions. The rest of the page cannot change such a title. */
const OPENING_HEADING = /\n*# [^\n[<{]*\n/y

/** MDX can set frontmatter anywhere in a page, so a page that may do so is parsed whole. */
const FRONTMATTER_EXPORT = /\bexport\s+\w+\s+frontmatter\b/m

interface ParsedPage {
  page: PageState
  env: Env
  tokens: Token[]
  script: PageScript | undefined
}

export function createPageCompiler(options: MarkdownOptions = {}, host: CompilerHost = {}): PageCompiler {
  const settings = resolveSettings(options, host)
  const md = createParser(settings, options.markdown)

  function transform(source: string, file: string): unknown {
    return options.transform?.(normalizeText(source), absolute(file))
  }

  function absolute(file: string): string {
    return normalizePath(resolve(settings.root, file))
  }

  function parse(source: unknown, path: string, mode: Mode): ParsedPage {
    if (typeof source !== 'string')
      throw new TypeError(`The source of ${path} must be a string, also after "transform".`)
    const file = absolute(path)
    checkSize(source.length, { file, line: 1 })
    const text = normalizeText(source)
    const { frontmatter, script, end, diagnostics } = splitPreamble(text, file, settings.html)
    const page = new PageState(md, mode, file, text, end)
    page.frontmatter = parseFrontmatter(frontmatter, file)
    page.diagnostics.push(...diagnostics)
    if (settings.html) {
      page.names.syntax = settings.syntax
      page.names.siteWide = settings.components
    }
    page.names.addImports(script?.imports ?? [])
    const env = createEnv(page)
    try {
      return { page, env, script, tokens: md.parse(page.root.text, env) }
    } catch (error) {
      throw withDependencies(error, page)
    }
  }

  async function load(source: string, file: string, mode: Mode): Promise<ParsedPage> {
    return parse(options.transform ? ((await transform(source, file)) ?? source) : source, file, mode)
  }

  function collectMetadata({ page, tokens }: ParsedPage): ScannedPage {
    const { frontmatter, headings, dependencies } = page
    const written = fieldOf(frontmatter, 'title')
    const title =
      (typeof written === 'string' && written) ||
      (findRawTitle(tokens) ?? headings.find(({ depth }) => depth === 1)?.text ?? '')
    return { frontmatter, title, headings, dependencies: [...dependencies] }
  }

  async function summarize(source: string, file: string): Promise<PageSummary> {
    const scan = async (text: string): Promise<PageSummary> => {
      const { frontmatter, title, dependencies } = collectMetadata(await load(text, file, 'scan'))
      return { frontmatter, title: detached(title), dependencies }
    }
    if (options.transform || options.markdown || FRONTMATTER_EXPORT.test(source)) return scan(source)
    const text = normalizeText(source)
    const preamble = splitPreamble(text, absolute(file), settings.html)
    const frontmatter = parseFrontmatter(preamble.frontmatter, absolute(file))
    const title = fieldOf(frontmatter, 'title')
    if (title && typeof title === 'string') return { frontmatter, title, dependencies: [] }
    const [heading] = matchAt(OPENING_HEADING, text, preamble.end) ?? []
    return scan(heading ? text.slice(0, preamble.end + heading.length) : text)
  }

  async function compile(source: string, file: string, highlights: boolean): Promise<CompiledPage> {
    const parsed = await load(source, file, 'compile')
    const { page, env, tokens, script } = parsed
    const metadata = collectMetadata(parsed)
    try {
      if (highlights) await highlightFences(tokens, page)
      const assembled = assemble(md.renderer.render(tokens, md.options, env), page)
      if (settings.slugify === 'vitepress') slugAnchorsWithinPage(assembled)
      for (const { name, ...at } of page.names.unusedIslands())
        page.warn('unused-island', `The island ${name} is imported, but the page has no <${name}>.`, at)
      return {
        ...metadata,
        ...assembled,
        components: page.names.orderedComponents(),
        values: [...page.names.values.values()],
        ...withBareImports(script ? extractClientCode(script, page.names.used) : '', script?.line, page),
        clientLang: script?.lang ?? 'js',
        features: [...page.features].sort(),
        ...(page.firstDiagram && { firstDiagram: page.firstDiagram }),
        diagnostics: inReadingOrder(page),
      }
    } catch (error) {
      throw withDependencies(error, page)
    }
  }

  return {
    compile: (source, file) => compile(source, file, true),
    compileUncolored: (source, file) => compile(source, file, false),
    summarize,
    scan: async (source, file) => collectMetadata(await load(source, file, 'scan')),
    scanSync(source, file) {
      const text = transform(source, file) ?? source
      if (text instanceof Promise)
        throw new TypeError('extractMetadata() cannot wait for an asynchronous "transform".')
      return collectMetadata(parse(text, file, 'scan'))
    },
    async expand(source, file, editLine = (text) => text) {
      const { page } = await load(source, file, 'expand')
      const end = settings.html ? requestPageEnd(page)?.markdown() : undefined
      return `${expandSource(page.root, editLine)}${end ? `\n\n${end}` : ''}\n`
    },
  }
}

function withDependencies(error: unknown, page: PageState): unknown {
  if (error instanceof MarkdownError) error.dependencies = [...page.dependencies]
  return error
}

/** Sorts the diagnostics by file and line. Those of a file that is included twice are listed once. */
function inReadingOrder({ diagnostics, sources }: PageState): Diagnostic[] {
  const files = [...new Set(sources.map(({ file }) => file))]
  const distinct = new Map(
    diagnostics.map((entry) => [`${entry.file}:${entry.line}:${entry.message}`, entry]),
  )
  return [...distinct.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line,
  )
}

/** Appends MDX's `import './a.css'` lines to the client code. Each of the page's own keeps its line, for errors. */
function withBareImports(
  code: string,
  firstLine: number | undefined,
  { file, bareImports }: PageState,
): Pick<CompiledPage, 'clientCode' | 'clientCodeLine'> {
  const clientCodeLine = firstLine ?? 1
  let clientCode = code
  for (const { source, ...at } of bareImports) {
    const isMoved = at.file !== file && source.startsWith('.')
    const path = isMoved
      ? `./${posix.relative(posix.dirname(file), posix.join(posix.dirname(at.file), source))}`
      : source
    const gap = at.file === file ? at.line - clientCodeLine - countLineBreaks(clientCode) : 1
    clientCode += `${'\n'.repeat(Math.max(gap, clientCode ? 1 : 0))}import ${JSON.stringify(path)}`
  }
  return { clientCode, clientCodeLine }
}
