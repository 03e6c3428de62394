import type { Location } from '../model/diagnostic.ts'
import type { CompiledPage, Feature, Fragment, ImageSizeHole, UrlHole } from '../model/page.ts'
import { RouteTable } from '../routing/routes.ts'
import type { RenderConfig } from './config.ts'
import type { ModuleHost, ModuleIds } from './modules.ts'

/** All that rendering a page draws on. Whatever needs a disk is behind this interface. */
export interface RenderSources {
  config: RenderConfig
  routes: Pick<RouteTable, 'layouts' | 'byFile'>
  /** The frame's prop `site`. */
  frameData?: unknown
  hasPage(path: string): Promise<boolean>
  ids: ModuleIds
  host: ModuleHost
  content: {
    compile(file: string): Promise<CompiledPage>
    /** Where a key of a Markdown page's frontmatter is set. */
    locate(file: string, key: string): Location
    /** The colours of highlighted code. */
    stylesheet(): Promise<string>
    /** The `<script>` tags that a page with these features ends with. */
    scriptsFor(features: Feature[]): string
  }
  assets: {
    textUrl(name: string, text: string): string
    /** The script that mounts islands. */
    loaderUrl(): string
  }
  links: {
    /** Finds out what `url` must know about the URLs in a body. */
    prepare(body: Fragment): Promise<void>
    /** The URL for a hole in the page with the route `pagePath`. */
    url(hole: UrlHole, pagePath: string): string
    /** The attributes for the size of an image, and its `srcset`. */
    size(hole: ImageSizeHole, inTree: boolean): string
    imageSize(url: string, from: string): { width: number; height: number } | undefined
    /** The file behind a hole, if it is a script or stylesheet that goes through the bundler. */
    bundledFile(hole: UrlHole): string | undefined
    replaceFileUrls(html: string, at: Location): string
  }
}
