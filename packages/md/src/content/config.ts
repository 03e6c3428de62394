import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { markdownOptionTypes, type MarkdownOptions } from '../markdown/core/options.ts'
import type { ExtensionSyntax } from '../markdown/core/syntax.ts'
import type { Location } from '../model/diagnostic.ts'
import type { DraftRules } from '../model/visibility.ts'
import { localeOf } from '../routing/locales.ts'
import type { PagesFolder } from '../routing/routes.ts'
import { normalizePath } from '../system/paths.ts'
import type { SiteLocale } from './locales.ts'
import type { RouteOption } from './route-option.ts'
import type { SourcePages } from './source-pages.ts'

/** The option `schema`: one Standard Schema validator for every page, or validators by glob under the pages folder. */
export type SchemaOption = StandardSchemaV1 | Record<string, StandardSchemaV1>

/** How the option `images` of `voidMarkdown()` resizes local images. */
export interface ImageOptions {
  /** The widths to make, in pixels. No image is enlarged. Default: `[480, 800, 1200, 1600, 2400]`. */
  widths?: number[]
  /** The formats to make. AVIF is offered in a `<picture>`, since not every browser reads it. Default: `['webp']`. */
  formats?: Array<'webp' | 'avif'>
  /** The encoder's quality, from 1 to 100. Default: 80 for WebP and 60 for AVIF. */
  quality?: number
  /** The `sizes` attribute: how wide your layout shows images. Default: the image's width, at most the screen's. */
  sizes?: string
}

export interface ContentOptions extends Omit<MarkdownOptions, 'root'> {
  /**
   * Validates each Markdown page's frontmatter, and fills in defaults. Takes a Standard Schema validator, such as one
   * of Zod, or an object of validators by glob under the pages folder. Default: no validation.
   */
  schema?: SchemaOption
  /** Files and folders that are not pages, as globs under the pages folder, such as `'notes/**'`. Default: none. */
  exclude?: string | string[]
  /** Gives local images in Markdown a `srcset` of smaller files. Needs the package `sharp`. Default: `false`. */
  images?: boolean | ImageOptions
  /** Returns a page's route, such as `/guide/setup`, or nothing to keep the default: the route of its file's name. */
  route?: RouteOption
}

/** Paths are absolute, with forward slashes. */
export interface ContentConfig extends PagesFolder, SourcePages, DraftRules {
  options: ContentOptions
  locales: readonly SiteLocale[]
  /** The place in Vite's config where this text stands, or else the config's first line. */
  locateOption(text: string): Location
  /** What extensions add to Markdown. */
  syntax: ExtensionSyntax
  /** Where optional packages are looked for after `root`. */
  packageFolders: string[]
  building: boolean
  /** Set with `trailingSlash: 'folders'`. Each reading of the routes replaces it with those of the index pages. */
  folders?: string[]
  root: string
  outDir: string
  publicDir: string | undefined
  /** Whether a page may read or publish this real path. */
  canRead(file: string): boolean
}

/** The options that a compiled page depends on. */
export function markdownOptionsOf(
  { options, root, pagesDir, locales }: ContentConfig,
  locale = localeOf('/', locales),
): MarkdownOptions {
  const { glossary } = options
  const places = glossary ? [resolve(root, glossary), resolve(pagesDir, glossary)] : []
  return {
    ...Object.fromEntries(Object.entries(options).filter(([key]) => key in markdownOptionTypes)),
    root,
    labels: locale?.labels ?? options.labels,
    glossary: places.map(normalizePath).find((file) => existsSync(file)) ?? glossary,
  }
}
