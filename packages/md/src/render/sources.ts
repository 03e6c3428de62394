import type { Location } from '../model/diagnostic.ts'
import type { CompiledPage, Feature, Fragment, ImageSizeHole, UrlHole } from '../model/page.ts'
import type { PageMarks } from '../model/visibility.ts'
import type { RouteTable } from '../routing/routes.ts'
import type { RenderConfig } from './config.ts'
import type { ModuleHost, ModuleIds } from './modules.ts'

/** All that rendering reads from a site. Disk access stays behind this interface, since the built server has none. */
export interface RenderSources {
  config: RenderConfig
  routes: Pick<RouteTable, 'layouts' | 'byFile'>
  /** The `data` from the extension's `read()`, which the frame gets as its prop `site`. */
  frameData?: unknown
  /** What extensions say about the visibility of pages, by route. */
  marks?: ReadonlyMap<string, PageMarks>
  hasPage(path: string): Promise<boolean>
  /** Whether search engines may index the page with this route. */
  isIndexed(path: string): Promise<boolean>
  ids: ModuleIds
  host: ModuleHost
  content: {
    compile(file: string): Promise<CompiledPage>
    /** Where a key of a Markdown page's frontmatter is set. */
    locate(file: string, key: string): Location
    /** The CSS with the colours of highlighted code. */
    stylesheet(): Promise<string>
    /** The `<script>` tags that a page with these features ends with. */
    scriptsFor(features: Feature[]): string
  }
  assets: {
    textUrl(name: string, text: string): string
    /** The URL of the script that mounts islands. */
    loaderUrl(): string
  }
  links: {
    /** Does the asynchronous work for the URLs in a body, so that `url` and `size` can be synchronous. */
    prepare(body: Fragment): Promise<void>
    /** The URL for a hole in the page with the route `pagePath`. */
    url(hole: UrlHole, pagePath: string): string
    /** The attributes for an image's size and `srcset`. `inTree` is set for an image inside a compound component. */
    size(hole: ImageSizeHole, inTree: boolean): string
    imageSize(url: string, from: string): { width: number; height: number } | undefined
    /** The file behind a hole, if it is a script or stylesheet that goes through the bundler. */
    bundledFile(hole: UrlHole): string | undefined
    /** Publishes the files whose `file:` URLs a component wrote, and replaces those URLs. */
    replaceFileUrls(html: string, at: Location): string
  }
}
