import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { DiagnosticCode } from '../model/diagnostic-codes.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import type { UrlHole } from '../model/page.ts'
import { matchPattern } from '../routing/dynamic-routes.ts'
import type { RouteTable } from '../routing/routes.ts'
import { listFolder } from '../system/paths.ts'
import { nearest } from '../util/nearest.ts'
import { detached } from '../util/text.ts'
import { isMarkdownPath, parseLocalUrl } from '../util/url.ts'
import type { LinkConfig } from './config.ts'
import { findWrittenFile, type Destination } from './url-resolver.ts'

interface PageLink {
  hole: UrlHole
  /** The route that the link leads to. */
  path: string
  anchor: string
}

const DRAFT_HINT = 'That page is a draft, or only for some readers, so a build leaves it out.'

/** Collects where the links of pages lead, and says which of them are dead. */
export class LinkCheck {
  readonly #routes: RouteTable
  readonly #ignored: Array<(url: string) => boolean>
  /** In dev, drafts have routes, so every link is kept until it is known whether it leads to a draft. */
  readonly #hasDraftRoutes: boolean
  readonly #anchors = new Map<string, ReadonlySet<string>>()
  readonly #drafts = new Set<string>()
  readonly #pageLinks: PageLink[] = []
  /** The URLs that load a missing file, by the path at which the file was looked for. */
  readonly #missingFiles = new Map<string, UrlHole[]>()
  readonly #found: Diagnostic[] = []

  constructor({ options, building }: LinkConfig, routes: RouteTable) {
    this.#routes = routes
    this.#hasDraftRoutes = !building
    this.#ignored = (options.ignoreLinks ?? []).map((pattern) =>
      typeof pattern === 'string'
        ? picomatch(pattern, { dot: true })
        : (url: string) => url.search(pattern) >= 0,
    )
  }

  add(diagnostic: Diagnostic): void {
    this.#found.push(diagnostic)
  }

  addLink(hole: UrlHole, path: string, anchor: string): void {
    if (anchor || this.#hasDraftRoutes) this.#pageLinks.push({ hole, path, anchor })
  }

  addMissing(hole: UrlHole, { file, path: route }: Destination & { type: 'missing' }): void {
    const { path } = parseLocalUrl(hole.url)
    if (this.isIgnored(path, route)) return
    if (hole.optional) {
      const message = `${path} is no page or file of this site, so it stays as written, without the base.`
      return this.add(createDiagnostic('note', 'foreign-target', message, hole))
    }
    const hint = (): string | undefined => {
      const { pages, drafts } = this.#routes
      if (drafts.some((draft) => draft.file === file || draft.pattern === route)) return DRAFT_HINT
      const inside =
        route && pages.find(({ pattern, dynamic }) => !dynamic && pattern.startsWith(`${route}/`))
      if (inside)
        return `That folder has no index page. Add an index.md to it, or link to a page such as ${inside.pattern}.`
      if (route && pages.some((page) => page.dynamic && matchPattern(page, route)))
        return 'A dynamic route fits it, but its getPrerenderPaths() does not list it.'
      if (isMarkdownPath(file) && findWrittenFile(file, path))
        return 'That file is no page: it is outside the pages folder or excluded, or its path has a name that starts with _ or a dot.'
      const patterns = pages.map((page) => page.pattern)
      return didYouMean(nearest(route ?? path, patterns) ?? similarFile(path, file))
    }
    if (hole.role === 'link') return this.add(deadLink(hole, hint))
    const uses = this.#missingFiles.get(file || path) ?? []
    this.#missingFiles.set(file || path, uses)
    uses.push(hole)
  }

  /** Notes the ids in a page. Links to a page that was never added are not checked for their anchors. */
  addPage(path: string, anchors: string[]): void {
    this.#anchors.set(path, new Set(detached(anchors)))
  }

  addDraft(path: string): void {
    this.#drafts.add(path)
  }

  /** The linked routes whose pages have not been added, each with the anchors that links expect it to have. */
  unknownPages(): Map<string, string[]> {
    const unknown = new Map<string, string[]>()
    for (const { path, anchor } of this.#pageLinks) {
      if (this.#anchors.has(path)) continue
      const anchors = unknown.get(path) ?? []
      if (anchor) anchors.push(anchor)
      unknown.set(path, anchors)
    }
    return unknown
  }

  diagnostics(): Diagnostic[] {
    return [
      ...this.#found,
      ...Array.from(this.#missingFiles, ([file, uses]) => missingFile(file, uses)),
      ...this.#pageLinks.flatMap((link) => this.#checkPageLink(link) ?? []),
    ]
  }

  #checkPageLink({ hole, path, anchor }: PageLink): Diagnostic | undefined {
    if (this.#drafts.has(path))
      return this.isIgnored(parseLocalUrl(hole.url).path, path) ? undefined : deadLink(hole, () => DRAFT_HINT)
    const ids = this.#anchors.get(path)
    const written = hole.url.slice(hole.url.indexOf('#') + 1)
    // Browsers also try the fragment without decoding it, and scroll to `#top` even if no element has that id.
    if (!anchor || !ids || ids.has(anchor) || ids.has(written) || anchor.toLowerCase() === 'top')
      return undefined
    if (this.isIgnored(`${path}#${anchor}`, path)) return undefined
    return warning('dead-anchor', `${path} has no anchor #${anchor}.`, hole, () => {
      const anchors = Array.from(ids, (id) => `#${id}`)
      return didYouMean(nearest(`#${anchor}`, anchors))
    })
  }

  isIgnored(...urls: Array<string | undefined>): boolean {
    return this.#ignored.some((matches) => urls.some((url) => url && matches(url)))
  }
}

function deadLink(hole: UrlHole, hint: () => string | undefined): Diagnostic {
  const message = `The link ${parseLocalUrl(hole.url).path} leads to no page or file.`
  return warning('dead-link', message, hole, hint)
}

/** One warning for all the uses of a file, at the first of them by file and line. */
function missingFile(file: string, uses: UrlHole[]): Diagnostic {
  const first = uses.reduce((a, b) => ((a.file === b.file ? b.line < a.line : b.file < a.file) ? b : a))
  const { path } = parseLocalUrl(first.url)
  const places = new Set(uses.map((use) => `${use.file}:${use.line}`)).size
  const message = `The file ${path} does not exist.${places > 1 ? ` It is used in ${places} places.` : ''}`
  return warning('missing-image', message, first, () => didYouMean(similarFile(path, file)))
}

/** Corrects the `path` of a URL, which was looked for at `file`. */
function similarFile(path: string, file: string): string | undefined {
  if (path.includes('\\')) return path.replaceAll('\\', '/')
  const others = listFolder(posix.dirname(file)).filter((entry) => !entry.startsWith('.'))
  const name = nearest(posix.basename(path), others)
  return name && path.replace(/[^/]*$/, () => name)
}

/** The hint is worked out only when it is shown, since a site may have thousands of dead links. */
function warning(
  code: DiagnosticCode<'warning'>,
  message: string,
  at: UrlHole,
  hint: () => string | undefined,
): Diagnostic {
  return {
    ...createDiagnostic('warning', code, message, at),
    get hint() {
      return hint()
    },
  }
}

function didYouMean(match: string | undefined): string | undefined {
  return match && `Did you mean ${match}?`
}
