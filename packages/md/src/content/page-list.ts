import { isDeepStrictEqual } from 'node:util'
import type { PageSummary, ScannedPage } from '../markdown/compiler.ts'
import { MarkdownError } from '../model/diagnostic.ts'
import type { MdPage } from '../model/page.ts'
import { visibilityOf, type PageMarks } from '../model/visibility.ts'
import { isStatusPage, type RouteTable } from '../routing/routes.ts'
import type { Content } from './content.ts'

type ListEntry = ScannedPage & { isBroken?: true }

/** The metadata behind `@void/md/pages` and extensions, kept until a file that it came from changes. */
export class PageList {
  readonly #content: Content
  readonly #scanned = new Map<string, ListEntry>()
  readonly #summaries = new Map<string, PageSummary>()
  /** The earlier summaries of changed pages, kept until `summariesVersion` has compared them with the new ones. */
  readonly #outdated = new Map<string, PageSummary>()
  #version = Promise.resolve(0)

  constructor(content: Content) {
    this.#content = content
  }

  async pages(routes: RouteTable, marks?: ReadonlyMap<string, PageMarks>): Promise<MdPage[]> {
    const pages: MdPage[] = []
    for (const { file, pattern, kind, dynamic } of routes.pages) {
      if (kind !== 'markdown' || dynamic || isStatusPage(pattern, routes)) continue
      const { title, frontmatter, headings, isBroken } = await this.metadata(file)
      if (!isBroken && visibilityOf(frontmatter, marks?.get(pattern)).isListed)
        pages.push({ path: pattern, title, frontmatter, headings })
    }
    return pages
  }

  /** Drops the pages that came from this file or read it. Returns whether there were any. */
  forget(changed: string): boolean {
    const stale = [...this.#scanned, ...this.#summaries]
      .filter(([file, page]) => file === changed || page.dependencies.includes(changed))
      .map(([file]) => file)
    this.forgetAll(stale)
    return stale.length > 0
  }

  forgetAll(pages: Iterable<string>): void {
    for (const file of pages) {
      const summary = this.#summaries.get(file)
      if (summary && !this.#outdated.has(file)) this.#outdated.set(file, summary)
      this.#summaries.delete(file)
      this.#scanned.delete(file)
    }
  }

  /** A number that grows whenever a page's title or frontmatter has changed. Other edits leave it as it is. */
  summariesVersion(): Promise<number> {
    const outdated = [...this.#outdated]
    this.#outdated.clear()
    if (outdated.length === 0) return this.#version
    return (this.#version = this.#version.then(async (version) => {
      for (const [file, before] of outdated) {
        const now = await this.summary(file).catch(() => undefined)
        if (!isDeepStrictEqual([now?.title, now?.frontmatter], [before.title, before.frontmatter]))
          return version + 1
      }
      return version
    }))
  }

  dependencies(): string[] {
    return [...this.#scanned.values(), ...this.#summaries.values()].flatMap((page) => page.dependencies)
  }

  async metadata(file: string): Promise<ListEntry> {
    const page = this.#scanned.get(file) ?? (await this.#content.scan(file).catch(brokenPage))
    this.#scanned.set(file, page)
    return page
  }

  async summary(file: string): Promise<PageSummary> {
    const page = this.#summaries.get(file) ?? (await this.#content.summarize(file).catch(brokenPage))
    this.#summaries.set(file, page)
    return page
  }
}

/** Stands in for a broken page, so that the lists of pages still work. Its error is reported when it is rendered. */
function brokenPage(error: unknown): ListEntry {
  if (!(error instanceof MarkdownError)) throw error
  return { title: '', frontmatter: {}, headings: [], dependencies: error.dependencies, isBroken: true }
}
