import type { UrlStyle } from '../islands/route.ts'
import type { RenderOptions } from '../render/config.ts'

/** The value of the option `feed`, which writes an Atom feed of the pages that have a `date`. */
export interface FeedOptions {
  /** The route whose dated pages are the entries, such as `/blog`. The feed is written to `feed.xml` under it. */
  path: string
  /** The name that feed readers show. */
  title: string
  /** The feed's subtitle. */
  description?: string
  /** The author of the entries whose frontmatter names none. Default: the feed's title. */
  author?: string
}

export interface OutputOptions extends Pick<RenderOptions, 'site' | 'search'> {
  /** Writes an Atom feed of the dated pages under one route. It needs the option `site`. Default: no feed. */
  feed?: FeedOptions
  /** Writes `llms.txt`, `llms-full.txt` and each page's Markdown, for language models. Default: `false`. */
  llms?: boolean
}

export interface OutputConfig extends UrlStyle {
  options: OutputOptions
  root: string
  packageFolders: string[]
}
