import type { UrlStyle } from '../islands/route.ts'
import type { RenderOptions } from '../render/config.ts'

export interface FeedOptions {
  /** The route whose dated pages are the entries. The feed is `feed.xml` under it. */
  path: string
  title: string
  description?: string
  /** Default: the title. */
  author?: string
}

export interface OutputOptions extends Pick<RenderOptions, 'site' | 'search'> {
  /** Writes an Atom feed. Needs `site`. */
  feed?: FeedOptions
  /** Writes `llms.txt`, `llms-full.txt` and each page's Markdown. Default: `false`. */
  llms?: boolean
}

export interface OutputConfig extends UrlStyle {
  options: OutputOptions
  root: string
  packageFolders: string[]
}
