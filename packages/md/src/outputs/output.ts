import type { Diagnostic } from '../model/diagnostic.ts'
import type { RenderedPage } from '../render/page/render-page.ts'

export interface OutputSink {
  /** `path` is relative to the output folder. */
  write(path: string, content: string | Uint8Array): void
  report(diagnostic: Diagnostic): void
}

/** Files that an option derives from all the pages. The dev server runs it when one of them is asked for. */
export interface Output {
  /** Whether it may write this path of the output folder. */
  owns(path: string): boolean
  /** Such an output is also given the pages that are rendered on demand. */
  listsOnlyUrls?: boolean
  start(sink: OutputSink, pageCount: number): OutputRun | Promise<OutputRun>
}

export interface OutputRun {
  /** Called for each page but the 404 page, one at a time, in the order of their routes. Keep little of it. */
  add(page: RenderedPage): void | Promise<void>
  /** Always called, also after a page failed. */
  finish(): void | Promise<void>
}
