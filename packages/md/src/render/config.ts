import type { UrlStyle } from '../islands/route.ts'
import type { ComponentImport } from '../model/page.ts'
import { localeOf, type Locale } from '../routing/locales.ts'
import type { ParsedRule } from '../routing/redirect-rules.ts'
import type { Head, HeadList } from './head/parse.ts'

export interface RenderOptions {
  /** For every page. */
  head?: Head | HeadList
  /** The site's origin. It adds `sitemap.xml`, canonical links and Open Graph tags. */
  site?: string
  /** Builds a search index. Needs the package `pagefind`. Default: `false`. */
  search?: boolean
  /** Gives each built page a content security policy. An object adds sources by directive. Default: `false`. */
  csp?: boolean | Record<string, string[]>
  /** Also builds a server, for the pages that export `prerender = false`. Default: `false`. */
  server?: boolean
}

export type FrameSlot = ComponentImport & { strategy: string | null }

/** A stylesheet of a frame. Every page links it, unless `classes` or `when` limits it. */
export interface FrameStylesheet {
  /** Its absolute path, with forward slashes. */
  file: string
  /** Links it only from the pages whose content has an element with one of these classes. */
  classes?: readonly string[]
  /** Links it only from the pages whose content, as HTML, matches this. */
  when?: RegExp
}

/** Paths are absolute and normalised. */
export interface FrameConfig {
  /** A component's file. */
  module: string
  /** The values of `layout` that it takes for itself, unless the site has a layout of that name. */
  layouts?: string[]
  /** A module that runs in the browser. */
  script?: string
  /** Stylesheets that come after all others. */
  stylesheets?: FrameStylesheet[]
  slots?: Record<string, FrameSlot>
}

export interface RenderConfig extends UrlStyle {
  frame?: FrameConfig
  options: RenderOptions & { html?: boolean; labels?: Record<string, string | undefined> }
  locales: ReadonlyArray<Locale & { labels: Record<string, string | undefined> }>
  redirects: readonly ParsedRule[]
  pagesDir: string
  /** The URL of a script, stylesheet or other asset, by its path in the output folder. It may be on another origin. */
  assetUrl(name: string): string
  building: boolean
  /** The option `server`. */
  hasServer: boolean
  /** The feed that every head links to. `path` is relative to the base. */
  feed?: { title: string; path: string }
}

/** The words that differ from ours on the page with this route. */
export function labelsAt(
  path: string,
  { locales, options }: RenderConfig,
): Record<string, string | undefined> {
  return localeOf(path, locales)?.labels ?? options.labels ?? {}
}
