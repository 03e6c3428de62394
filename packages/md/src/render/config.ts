import type { UrlStyle } from '../islands/route.ts'
import type { ComponentImport } from '../model/page.ts'
import { localeOf, type Locale } from '../routing/locales.ts'
import type { ParsedRule } from '../routing/redirect-rules.ts'
import type { Head, HeadList } from './head/parse.ts'

export interface RenderOptions {
  /** Tags and attributes for the `<head>`, `<html>` and `<body>` of every page. A page's own head overrides them. */
  head?: Head | HeadList
  /**
   * The site's origin, such as `https://example.org`. Setting it adds `sitemap.xml`, canonical links and Open Graph
   * tags. Default: none.
   */
  site?: string
  /** Builds a search index of the pages. Needs the package `pagefind`. Default: `false`. */
  search?: boolean
  /**
   * Gives each built page a content security policy that allows the site's own files and inline code. An object allows
   * more sources by directive: `{ 'img-src': ['https://example.org'] }`. Default: `false`.
   */
  csp?: boolean | Record<string, string[]>
  /** Also builds a server, which renders the pages that export `prerender = false` on demand. Default: `false`. */
  server?: boolean
}

export type FrameSlot = ComponentImport & { strategy: string | null }

/** A stylesheet of a frame. Every page links it, unless `classes` or `when` limits it. */
export interface FrameStylesheet {
  /** The stylesheet's absolute path, with forward slashes. */
  file: string
  /** Links it only from the pages whose content has an element with one of these classes. */
  classes?: readonly string[]
  /** Links it only from the pages whose content, as HTML, matches this. */
  when?: RegExp
}

/** The frame: the layout that an extension puts around all others. Paths are absolute, with forward slashes. */
export interface FrameConfig {
  /** The file of the frame's component. */
  module: string
  /** The values of the frontmatter key `layout` that the frame handles, unless the site has a layout of that name. */
  layouts?: string[]
  /** The file of a module that runs in the browser on every page with the frame. */
  script?: string
  /** Stylesheets that come after all others. */
  stylesheets?: FrameStylesheet[]
  slots?: Record<string, FrameSlot>
}

export interface RenderConfig extends UrlStyle {
  frame?: FrameConfig
  options: RenderOptions & { html?: boolean; llms?: boolean; labels?: Record<string, string | undefined> }
  locales: ReadonlyArray<Locale & { labels: Record<string, string | undefined> }>
  redirects: readonly ParsedRule[]
  pagesDir: string
  /** The URL of a script, stylesheet or other asset, by its path in the output folder. It may be on another origin. */
  assetUrl(name: string): string
  building: boolean
  hasServer: boolean
  /** The feed that every page's head links to. `path` is relative to the base. */
  feed?: { title: string; path: string }
}

/** The labels that replace the English defaults on the page with this route. */
export function labelsAt(
  path: string,
  { locales, options }: RenderConfig,
): Record<string, string | undefined> {
  return localeOf(path, locales)?.labels ?? options.labels ?? {}
}
