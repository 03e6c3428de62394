import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { markdownOptionTypes, type MarkdownOptions } from '../markdown/core/options.ts'
import type { ExtensionSyntax } from '../markdown/core/syntax.ts'
import type { Location } from '../model/diagnostic.ts'
import { localeOf } from '../routing/locales.ts'
import type { PagesFolder } from '../routing/routes.ts'
import { normalizePath } from '../system/paths.ts'
import type { SiteLocale } from './locales.ts'
import type { RouteOption } from './route-option.ts'
import type { SourcePages } from './source-pages.ts'

/** One validator for every page, or validators by glob under the pages folder. */
export type SchemaOption = StandardSchemaV1 | Record<string, StandardSchemaV1>

export interface ImageOptions {
  /** In pixels. No image is enlarged. Default: `[480, 800, 1200, 1600, 2400]`. */
  widths?: number[]
  /** Default: `['webp']`. */
  formats?: Array<'webp' | 'avif'>
  /** From 1 to 100. Default: 80 for WebP and 60 for AVIF. */
  quality?: number
  /** The attribute `sizes`: how wide your layout shows an image. Default: its own width, or the screen's if that is less. */
  sizes?: string
}

export interface ContentOptions extends Omit<MarkdownOptions, 'root'> {
  /** Checks frontmatter, and fills in its defaults. */
  schema?: SchemaOption
  /** Globs under the pages folder, of files that are no pages. */
  exclude?: string | string[]
  /** Gives local images in Markdown a `srcset` of smaller files. Needs the package `sharp`. Default: `false`. */
  images?: boolean | ImageOptions
  /** Gives a page's path, or nothing to keep the one that its file's name gives. */
  route?: RouteOption
}

/** Paths are absolute and normalised. */
export interface ContentConfig extends PagesFolder, SourcePages {
  options: ContentOptions
  locales: readonly SiteLocale[]
  /** Where the config has this text; else its first line. */
  locateOption(text: string): Location
  /** What extensions add to the language. */
  syntax: ExtensionSyntax
  /** Where optional packages are looked for after `root`. */
  packageFolders: string[]
  building: boolean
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
