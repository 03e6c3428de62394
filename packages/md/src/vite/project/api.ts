import type { SiteReport } from '../../site/write/write-site.ts'

/** The `api` property of the Vite plugin named `void-md`, through which other plugins and tools talk to it. */
export interface VoidMarkdownApi {
  /** For the Void framework: the code of each Markdown page's client script, by the page's component id. */
  getClientScripts(): Map<string, string>
  /** For the Void framework: the id of the browser module that runs the pages' client scripts. */
  clientEntryId: string
  /**
   * Set this before a site is built to receive the build's diagnostics. The build then prints no report of them and
   * does not fail for them. It is unset by default.
   */
  onResult?(result: SiteReport): void
}
