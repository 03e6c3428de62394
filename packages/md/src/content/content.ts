import { setImmediate } from 'node:timers/promises'
import { hash } from '../cache/hash.ts'
import type { Store } from '../cache/store.ts'
import { createSiteHighlighter, type SiteHighlighter } from '../highlight/site-highlighter.ts'
import type { PageCompiler, PageSummary, ScannedPage } from '../markdown/compiler.ts'
import type { EditLine } from '../markdown/files/expand.ts'
import { inlineScriptTags } from '../markdown/inline-scripts.ts'
import { frontmatterLine } from '../markdown/preamble/preamble.ts'
import type { Location } from '../model/diagnostic.ts'
import { asText, fieldOf } from '../model/frontmatter.ts'
import type { CompiledPage, Feature } from '../model/page.ts'
import { valueAt } from '../model/props.ts'
import { localeOf } from '../routing/locales.ts'
import { listDemoLanguages } from '../routing/page-names.ts'
import type { RouteTable } from '../routing/routes.ts'
import { markdownOptionsOf, type ContentConfig } from './config.ts'
import { DemoIds } from './demo-ids.ts'
import type { SiteLocale } from './locales.ts'
import { PageCache } from './page-cache.ts'
import type { CheckFrontmatter } from './schema.ts'
import { readPage } from './source-pages.ts'

/** Highlighting starts on this many pages while the others are still being read. */
const HEAD_START_PAGES = 64

type CheckedPage = PageSummary & Partial<Pick<CompiledPage, 'diagnostics'>>

export interface SaltedStore {
  store: Store
  /** Covers all that a result depends on besides its own text and the files that it reads. */
  salt: string
}

export interface ContentSetup {
  pages?: SaltedStore
  blocks?: SaltedStore
  threads?: number
  /** Whether Mermaid is installed. */
  diagrams: boolean
}

/** The site's Markdown pages: compiled or taken from the cache, and checked against the schema. */
export class Content {
  /** Gives each page's locale. It is set before any page is compiled, but a page may be scanned without it. */
  routes: RouteTable | undefined
  readonly #config: ContentConfig
  readonly #setup: ContentSetup
  readonly #cache: PageCache | undefined
  readonly #highlighter: SiteHighlighter
  /** `survey` fills these two maps, so that a page is read only once. A source is dropped once it is compiled. */
  readonly #keys = new Map<string, string>()
  readonly #sources = new Map<string, string>()
  readonly #edited: string[] = []
  readonly #inlineScripts = new Map<string, string>()
  readonly #compilers = new Map<SiteLocale | undefined, Promise<PageCompiler>>()
  readonly #demoIds = new DemoIds()
  #checkFrontmatter: Promise<CheckFrontmatter> | undefined
  #stylesheet: Promise<string> | undefined

  constructor(config: ContentConfig, setup: ContentSetup) {
    this.#config = config
    this.#setup = setup
    this.#cache = setup.pages && new PageCache(setup.pages.store, config.canRead)
    this.#highlighter = createSiteHighlighter(config.options.shiki ?? {}, {
      store: setup.blocks?.store,
      salt: setup.blocks?.salt ?? '',
      threads: setup.threads,
    })
  }

  /** Reads every page, passes its source to `inspect`, and starts highlighting the pages that the cache lacks. */
  async survey(files: string[], inspect: (file: string, source: string) => void): Promise<void> {
    const uncached: string[] = []
    let hasHeadStart = false
    for (const file of files) {
      let source: string
      try {
        source = readPage(file, this.#config)
      } catch {
        continue // The error is reported when the page is compiled.
      }
      const key = this.#key(file, source)
      this.#keys.set(file, key)
      if (!this.#cache?.knows(`compile:${key}`)) {
        if (this.#cache) this.#edited.push(file)
        uncached.push(source)
        this.#sources.set(file, source)
      }
      inspect(file, source)
      if (hasHeadStart || uncached.length < HEAD_START_PAGES) continue
      hasHeadStart = true
      this.#highlighter.prepare(uncached.splice(0))
      // A worker thread starts only after this thread has returned to its event loop.
      await setImmediate()
    }
    this.#highlighter.prepare(uncached)
  }

  /** Whether `survey` found a page that is missing from the cache. Drafts do not count: a build never compiles them. */
  get hasEdits(): boolean {
    return this.#edited.some((file) => this.routes?.byFile(file))
  }

  async compile(file: string): Promise<CompiledPage> {
    const locale = this.#localeOf(file)
    const page = await this.#result(
      'compile',
      file,
      (compiler, source) => compiler.compile(source, file),
      locale,
    )
    return this.#config.building ? page : { ...page, components: this.#demoIds.keep(file, page.components) }
  }

  /** Compiles a page to learn its modules. An uncached page is not highlighted, to avoid waiting for Shiki. */
  async compileForModules(file: string): Promise<CompiledPage> {
    const source = this.#sources.get(file)
    if (source === undefined) return this.compile(file)
    return (await this.#loadCompiler(this.#localeOf(file))).compileUncolored(source, file)
  }

  /** A page's title, frontmatter and headings, without running Shiki. */
  scan(file: string): Promise<ScannedPage> {
    return this.#result('scan', file, (compiler, source) => compiler.scan(source, file))
  }

  summarize(file: string): Promise<PageSummary> {
    return this.#result('summary', file, (compiler, source) => compiler.summarize(source, file))
  }

  /** The page's Markdown with snippets and includes filled in. */
  async expand(file: string, editLine: EditLine): Promise<string> {
    return (await this.#loadCompiler()).expand(readPage(file, this.#config), file, editLine)
  }

  locate(file: string, key: string): Location {
    return { file, line: frontmatterLine(readPage(file, this.#config), [key]) }
  }

  stylesheet(): Promise<string> {
    return (this.#stylesheet ??= this.#highlighter.stylesheet())
  }

  scriptsFor(features: Feature[]): string {
    const tags = this.#inlineScripts.get(features.join()) ?? inlineScriptTags(features)
    this.#inlineScripts.set(features.join(), tags)
    return tags
  }

  /** Compilers hold the syntax of extensions, so they must be made anew when an extension changes. */
  forgetCompilers(): void {
    this.#compilers.clear()
  }

  /** Ends the highlighting threads. Later pages are highlighted in the main thread. */
  endThreads(): Promise<void> {
    return this.#highlighter.close()
  }

  async #result<T extends CheckedPage>(
    kind: string,
    file: string,
    make: (compiler: PageCompiler, source: string) => Promise<T>,
    locale?: SiteLocale,
  ): Promise<T> {
    const cache = this.#cache
    const surveyedKey = this.#keys.get(file)
    let result = surveyedKey ? cache?.get<T & { locale?: string }>(`${kind}:${surveyedKey}`) : undefined
    // A result for another locale is stale: the option `route` has moved the page, and its labels differ.
    if (!result || result.locale !== locale?.prefix) {
      const kept = this.#sources.get(file)
      const source = kept ?? readPage(file, this.#config)
      if (kind === 'compile') this.#sources.delete(file)
      result = { ...(await make(await this.#loadCompiler(locale), source)), locale: locale?.prefix }
      // Whether highlighting stalls depends on timing, so such a result is not cached and the next build tries again.
      if (!result.diagnostics?.some(({ code }) => code === 'highlight-stalled'))
        cache?.set(`${kind}:${kept === undefined ? this.#key(file, source) : surveyedKey}`, result)
    }
    return this.#withSchema(result, file)
  }

  async #withSchema<T extends CheckedPage>(page: T, file: string): Promise<T> {
    const { options, pagesDir } = this.#config
    const { schema } = options
    if (!schema) return page
    const check = await (this.#checkFrontmatter ??= import('./schema.ts').then((module) =>
      module.createSchemaCheck(schema),
    ))
    const frontmatter = await check(page.frontmatter, file, file.slice(pagesDir.length + 1))
    const diagnostics = page.diagnostics?.filter(
      ({ frontmatterPath }) => !frontmatterPath || valueAt(frontmatter, frontmatterPath) === undefined,
    )
    return { ...page, diagnostics, frontmatter, title: asText(fieldOf(frontmatter, 'title')) || page.title }
  }

  #localeOf(file: string): SiteLocale | undefined {
    return localeOf(this.routes?.byFile(file)?.pattern ?? '/', this.#config.locales)
  }

  #key(file: string, source: string): string {
    return hash(this.#setup.pages?.salt ?? '', file, source)
  }

  /** The compiler is loaded on first use, since a build that finds every page in the cache needs no parser. */
  #loadCompiler(locale?: SiteLocale): Promise<PageCompiler> {
    const compiler =
      this.#compilers.get(locale) ??
      import('../markdown/compiler.ts').then(({ createPageCompiler }) =>
        createPageCompiler(markdownOptionsOf(this.#config, locale), {
          highlighter: this.#highlighter,
          canRead: this.#config.canRead,
          diagrams: this.#setup.diagrams,
          demoLanguages: listDemoLanguages(this.#config.componentSuffixes),
          pagesDir: this.#config.pagesDir,
          filesAreFixed: this.#config.building,
          scrollRegions: true,
          responsiveImages: Boolean(this.#config.options.images),
          syntax: this.#config.syntax,
          packageFolders: this.#config.packageFolders,
          onRead: (file, text) => this.#cache?.noteRead(file, text),
        }),
      )
    this.#compilers.set(locale, compiler)
    return compiler
  }
}
