import type { ContentConfig, ContentOptions } from '../content/config.ts'
import type { RenderConfig } from '../render/config.ts'

export interface LinkOptions {
  /** Links that the link check skips, as globs or regular expressions, such as `['/app/**']`. Default: none. */
  ignoreLinks?: Array<string | RegExp>
}

export interface LinkConfig
  extends Omit<ContentConfig, 'options'>, Omit<RenderConfig, 'options' | 'locales'> {
  options: LinkOptions & Pick<ContentOptions, 'html' | 'route' | 'images'>
  /** Where assets go in the output folder. */
  assetsDir: string
}
