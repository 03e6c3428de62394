import { isFolderRoute, type UrlStyle } from '../islands/route.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { nameOf } from '../util/path.ts'
import { stripLocale, type Locale } from './locales.ts'
import { parsePageName, type ComponentSuffixes, type PageName } from './page-names.ts'

export interface PageFile {
  file: string
  /** The route, where `[param]` and `[...rest]` stand as they are. */
  pattern: string
  kind: PageName['kind']
  /** The route that its file's name gives, before the option `route`. */
  filePattern: string
  /** The keys of its frontmatter that the option `route` has read. */
  routeKeys?: string[]
  dynamic: boolean
  /** Whether its file is a folder's `index` or `README`. */
  isIndex?: boolean
  /** Its `.server.ts` companion. */
  loaderFile?: string
  /** Set for a page that an extension supplies, because the site has none for that route. */
  isFallback?: boolean
}

export const NOT_FOUND_PATH = '/404'
export const ERROR_PATH = '/500'

const LOADER_SUFFIX = /\.server\.[jt]s$/i
const TEST_FILE = /\.(?:test|spec)\.[^/]*$/
const NAMED_LAYOUT = /(?:^|\/)_layouts\/[^/]+$/
const GROUP = /^\([^()]+\)$/

/** A whole segment of a route: `[name]` or `[...name]`. */
export const PARAMETER = /^\[(\.\.\.)?([^[\]]+)\]$/

export function hasPrivateName(name: string): boolean {
  return /(?:^|\/)[_.]/.test(name)
}

/** The route of a path under the pages folder, given without its suffix. */
export function routePath(stem: string): string {
  // Only a folder can be a group.
  const segments = stem
    .split('/')
    .filter((segment, index, all) => segment && !(index < all.length - 1 && GROUP.test(segment)))
  if (segments.at(-1) === 'index') segments.pop()
  return `/${segments.join('/')}`.normalize()
}

/** The file that a route is written to, relative to the output folder. */
export function outputFile(path: string, trailingSlash: boolean): string {
  if (path === '/') return 'index.html'
  return path.slice(1) + (trailingSlash && path !== NOT_FOUND_PATH ? '/index.html' : '.html')
}

/** The files that a static host tries for a path, relative to the output folder: `a`, `a.html` and `a/index.html`. */
export function filesForPath(path: string): string[] {
  return [path.slice(1), outputFile(path, false), outputFile(path, true)]
}

/** Whether this is the 404 page of the site or of a locale. */
export function isNotFoundPage(path: string, locales: readonly Locale[]): boolean {
  return stripLocale(path, locales) === NOT_FOUND_PATH
}

/** Whether this is a 404 or 500 page, which no list of pages includes. Only a site with a server has a 500 page. */
export function isStatusPage(
  path: string,
  { locales, hasServer }: Pick<PagesFolder, 'locales' | 'hasServer'>,
): boolean {
  return isNotFoundPage(path, locales) || (hasServer && stripLocale(path, locales) === ERROR_PATH)
}

/** Like `outputFile`, but a locale's 404 page is always `404.html`, which is where hosts look for it. */
export function pageFile(path: string, urls: UrlStyle & { locales: readonly Locale[] }): string {
  return outputFile(path, isFolderRoute(path, urls) && !isNotFoundPage(path, urls.locales))
}

/** The file of a page's Markdown copy, which lies beside its HTML. */
export function markdownCopyFile(path: string, urls: UrlStyle): string {
  return outputFile(path, isFolderRoute(path, urls)).replace(/html$/, 'md')
}

/** What the option `route` has made of a page. */
export type RouteOverride = Pick<PageFile, 'pattern' | 'routeKeys'>

export interface PagesFolder {
  locales: readonly Locale[]
  /** The option `server`. */
  hasServer: boolean
  /** Whether the file with this path under the pages folder is left out of the site. */
  isExcluded(name: string): boolean
  /** Extensions' component files by route, each used only if the site has no page with that route. */
  fallbackPages?: Record<string, string>
  pagesDir: string
  componentSuffixes: ComponentSuffixes
}

/** Sorts the files of the pages folder into pages, layouts and `.server.ts` files, and gives each page its route. */
export class RouteTable {
  /** Sorted by route. */
  readonly pages: PageFile[] = []
  /** By the absolute path without its suffix: `…/docs/layout` or `…/_layouts/post`. */
  readonly layouts = new Map<string, string>()
  /** Problems that the table's maker found in the folder, and adds here. The table finds clashing names itself. */
  readonly folderFaults: Diagnostic[] = []
  readonly #clashes: Diagnostic[] = []
  /** The pages that were left out as drafts. */
  readonly drafts: PageFile[] = []
  /** Every file that could be a page, with the drafts and those whose route is taken. */
  readonly candidates: PageFile[] = []
  readonly locales: readonly Locale[]
  readonly hasServer: boolean
  readonly #overrides: ReadonlyMap<string, RouteOverride>
  readonly #byFilePattern = new Map<string, PageFile>()
  readonly #folder: PagesFolder
  readonly #names: string[]
  readonly #byFile = new Map<string, PageFile>()
  readonly #byPattern = new Map<string, PageFile>()

  /** `names` are relative to `pagesDir`. A page whose file is among `drafts` gets no route. */
  constructor(
    folder: PagesFolder,
    names: string[],
    drafts: ReadonlySet<string> = new Set(),
    overrides: ReadonlyMap<string, RouteOverride> = new Map(),
  ) {
    const { pagesDir, componentSuffixes } = folder
    this.#folder = folder
    this.#names = names
    this.#overrides = overrides
    this.locales = folder.locales
    this.hasServer = folder.hasServer
    const excluded = new Set<string>()
    const loaderFiles = new Map<string, string>()
    const candidates: Array<PageName & { name: string }> = []
    for (const name of names) {
      const { stem = name, kind } = parsePageName(name, componentSuffixes) ?? {}
      const isComponent = kind !== undefined && kind !== 'markdown'
      if (isComponent && TEST_FILE.test(name)) continue
      const isPrivate = hasPrivateName(name)
      if (folder.isExcluded(name)) {
        excluded.add(stem)
        continue
      }
      if (isComponent && (NAMED_LAYOUT.test(stem) || (!isPrivate && nameOf(stem) === 'layout'))) {
        this.#addLayout(`${pagesDir}/${stem}`, `${pagesDir}/${name}`)
      } else if (isPrivate) continue
      else if (LOADER_SUFFIX.test(name))
        loaderFiles.set(name.replace(LOADER_SUFFIX, ''), `${pagesDir}/${name}`)
      else if (kind) candidates.push({ name, stem, kind })
    }

    const stems = new Set(candidates.map(({ stem }) => stem))
    for (const { name, stem, kind } of candidates) {
      const index = stem.replace(/(^|\/)readme$/i, '$1index')
      const routeStem = kind === 'markdown' && !stems.has(index) ? index : stem
      const filePattern = routePath(routeStem)
      const { pattern = filePattern, routeKeys } = overrides.get(`${pagesDir}/${name}`) ?? {}
      const page: PageFile = {
        file: `${pagesDir}/${name}`,
        pattern,
        filePattern,
        routeKeys,
        kind,
        dynamic: pattern.split('/').some((segment) => PARAMETER.test(segment)),
        isIndex: /(?:^|\/)index$/.test(routeStem),
        loaderFile: loaderFiles.get(stem),
      }
      this.candidates.push(page)
      if (drafts.has(page.file)) this.drafts.push(page)
      else this.#addPage(page)
    }
    for (const [pattern, file] of Object.entries(folder.fallbackPages ?? {}))
      if (this.pages.length > 0 && !this.#byPattern.has(pattern))
        this.#addPage({
          file,
          pattern,
          filePattern: pattern,
          kind: 'static',
          dynamic: false,
          isFallback: true,
        })
    this.pages.sort((a, b) => (a.pattern < b.pattern ? -1 : 1))

    for (const [stem, file] of loaderFiles) {
      if (stems.has(stem) || excluded.has(stem) || TEST_FILE.test(nameOf(file))) continue
      const message = 'No page has the name of this file, so it never runs.'
      this.#clashes.push(createDiagnostic('warning', 'unused-server-file', message, { file, line: 1 }))
    }
  }

  get diagnostics(): Diagnostic[] {
    return [...this.folderFaults, ...this.#clashes]
  }

  /** The same table, with these pages left out as drafts too. */
  without(files: string[]): RouteTable {
    const drafts = new Set([...this.drafts.map(({ file }) => file), ...files])
    const table = new RouteTable(this.#folder, this.#names, drafts, this.#overrides)
    table.folderFaults.push(...this.folderFaults)
    return table
  }

  byFile(file: string): PageFile | undefined {
    return this.#byFile.get(file.normalize())
  }

  byPattern(pattern: string): PageFile | undefined {
    return this.#byPattern.get(pattern)
  }

  byFilePattern(pattern: string): PageFile | undefined {
    return this.#byFilePattern.get(pattern)
  }

  #addPage(page: PageFile): void {
    const other = this.#byPattern.get(page.pattern)
    if (other) {
      this.#clashes.push(duplicateRoute(page.pattern, other.file, page.file))
      return
    }
    this.pages.push(page)
    this.#byFile.set(page.file.normalize(), page)
    this.#byPattern.set(page.pattern, page)
    this.#byFilePattern.set(page.filePattern, page)
  }

  #addLayout(stem: string, file: string): void {
    const other = this.layouts.get(stem)
    this.layouts.set(stem, file)
    if (!other) return
    const message = `${other} and ${file} are the same layout.`
    this.#clashes.push(
      createDiagnostic('error', 'duplicate-layout', message, { file, line: 1 }, 'Remove one of them.'),
    )
  }
}

export function duplicateRoute(path: string, first: string, second: string): Diagnostic {
  const message = `${first} and ${second} both have the route ${path}.`
  const hint = 'Rename or remove one of them.'
  return createDiagnostic('error', 'duplicate-route', message, { file: second, line: 1 }, hint)
}
