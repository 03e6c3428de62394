import type { Diagnostic } from '../model/diagnostic.ts'
import type { RenderedPage } from '../render/page/render-page.ts'

export interface OutputSink {
  /** `path` is relative to the output folder. */
  write(path: string, content: string | Uint8Array): void
  report(diagnostic: Diagnostic): void
}

/** Makes files from all the pages, such as the sitemap. The dev server runs an output when one of its files is asked for. */
export interface Output {
  /** Whether this path in the output folder is one that the output may write. */
  owns(path: string): boolean
  /** Set if the output needs no page's content. It is then also given the pages that are rendered on demand. */
  listsOnlyUrls?: boolean
  start(sink: OutputSink, pageCount: number): OutputRun | Promise<OutputRun>
}

export interface OutputRun {
  /** Called for each page but the 404 page, in the order of their routes. Keep little of a page: large sites have many. */
  add(page: RenderedPage): void | Promise<void>
  /** Always called, also after a page failed. */
  finish(): void | Promise<void>
}
