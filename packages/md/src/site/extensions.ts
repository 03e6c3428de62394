// What an extension adds to a site, and how that joins the user's options.
import type { PageSource } from '../content/source-pages.ts'
import type { Attributes } from '../html/escape.ts'
import type { SiteComponent } from '../markdown/core/options.ts'
import type { ExtensionSyntax } from '../markdown/core/syntax.ts'
import type { Diagnostic, Location } from '../model/diagnostic.ts'
import type { PageMetadata } from '../model/page.ts'
import type { PageMarks } from '../model/visibility.ts'
import type { FrameConfig } from '../render/config.ts'
import { mergeHeads } from '../render/head/merge.ts'
import { toHeadLayer } from '../render/head/parse.ts'
import type { Locale } from '../routing/locales.ts'
import type { RedirectRule } from '../routing/redirect-rules.ts'
import type { VoidMarkdownOptions } from './options.ts'

/** Something that adds to a whole site, such as a theme. `extensionPlugin()` makes a Vite plugin of it. */
export interface Extension {
  /** The name that messages show, such as that of its package. */
  name: string
  /** Called as Vite starts, and returns what the extension adds. It may throw a `MarkdownError`. */
  setup(project: ExtensionProject): ExtensionParts
}

/** What an extension's `setup()` is told about the project. Paths are absolute, with forward slashes. */
export interface ExtensionProject {
  /** Vite's root folder. */
  root: string
  /** The folder of the site's pages. */
  pagesDir: string
  /** The options that the user gave to `voidMarkdown()`, without defaults. */
  options: VoidMarkdownOptions
  /** Whether Vite is building the site, as opposed to serving it. */
  isBuild: boolean
  /**
   * Whether a page may read this file. A file that holds a private key is refused, unless `mayQuoteKeys` says that
   * files of its kind show keys as examples.
   */
  canRead(file: string, mayQuoteKeys?: boolean): boolean
  /**
   * The place of an option in Vite's config. `text` is a property's name (`images`), a call (`voidDocs(`), a redirect's
   * source, or else any text outside comments. Gives the first line if the config has none of these.
   */
  locateOption(text: string): Location
}

/** What an extension adds to a site. Paths are absolute, with forward slashes. */
export interface ExtensionParts {
  /**
   * Defaults for the options that the user has not set. `components`, `head` and `images` are merged with the user's.
   */
  options?: Omit<VoidMarkdownOptions, 'pages' | 'redirects' | 'labels'>
  /** Redirects that are tried after the user's. `at` is where each is written. */
  redirects?: Array<RedirectRule & { at: Location }>
  /** Returns `true` for a file that is not a page. `name` is its path under the pages folder. */
  excludes?(name: string): boolean
  /** Frontmatter keys that limit a page to some readers. A build leaves out a page that has one, with a warning. */
  restrictingKeys?: string[]
  /** Tags and rules that the extension adds to Markdown. */
  syntax?: ExtensionSyntax
  /** A text that changes whenever `syntax` would give other results. With `syntax` but no key, pages are not cached. */
  cacheKey?: string
  /** A folder with a JSON file of labels for each language, `en.json` among them. */
  translations?: string
  /** The extension's own package folder. Optional packages such as `pagefind` are looked for from there too. */
  packageFolder?: string
  /** Fallback pages: component files by route, each used only if the site has no page with that route. */
  pages?: Record<string, string>
  /** Makes Markdown pages that have no file. */
  pageSource?: PageSource
  /** The layout that goes around all others. `slots` are components that it gets as props, already rendered. */
  frame?: Omit<FrameConfig, 'slots'> & { slots?: Record<string, SiteComponent & { at: Location }> }
  /**
   * In dev, `setup()` is called again when one of these files changes. The list may grow: it is read at each change.
   */
  watch?: string[]
  /** Called with the site's pages before any is rendered, and in dev again whenever they change. */
  read?(site: ExtensionSite): ExtensionState | Promise<ExtensionState>
}

/** A page as an extension's `read()` gets it. Only Markdown pages have a title and frontmatter here. */
export interface ListedPage extends Omit<PageMetadata, 'headings'> {
  /** The absolute path of its file. */
  file: string
  /** Its path under the pages folder without the file's suffix, such as `guide/index`. */
  name: string
  /** Its route, such as `/guide`, without Vite's `base`. */
  path: string
}

/** The site as an extension's `read()` gets it. */
export interface ExtensionSite {
  /** The published pages, apart from dynamic routes and the 404 and 500 pages. */
  pages: ListedPage[]
  /** The pages that a build leaves out. */
  drafts: Array<Pick<ListedPage, 'name' | 'path'>>
  /** The routes that the built server may render on demand, such as `/account` and `/users/[id]`. */
  onDemandRoutes: string[]
  /** The site's languages. It is empty without the option `locales`. */
  locales: readonly Locale[]
  /** The URL of a page's route, with the base and any trailing slash. */
  routeUrl(path: string): string
  /** The URL of a path that is not in `pages`, if a dynamic route, a redirect or a public file may answer it. */
  otherUrl(path: string): string | undefined
}

/** What an extension's `read()` returns. */
export interface ExtensionState {
  /** The frame gets this as its prop `site`. */
  data?: unknown
  /** The pages that count as `hidden` or `noindex` though their frontmatter does not say so, by route. */
  marks?: Map<string, PageMarks>
  /** More redirects. Each is dropped if a page, a public file or another redirect has its source. */
  redirects?: RedirectRule[]
  /** Problems to report with the site's own. */
  diagnostics?: Diagnostic[]
}

export function withDefaults(
  options: VoidMarkdownOptions,
  { options: defaults = {} }: ExtensionParts,
): VoidMarkdownOptions {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  const joined: VoidMarkdownOptions = { ...defaults, ...given }
  if (defaults.components) joined.components = { ...defaults.components, ...options.components }
  if (typeof defaults.images === 'object' && options.images)
    joined.images = { ...defaults.images, ...Object(options.images) }
  if (defaults.head && options.head) {
    const { tags, ...rest } = mergeHeads([toHeadLayer(defaults.head), toHeadLayer(options.head)])
    const lists: Record<string, Attributes[]> = {}
    for (const { tag, attrs, content } of tags) (lists[tag] ??= []).push({ ...attrs, innerHTML: content })
    joined.head = { ...rest, ...lists }
  }
  return joined
}
