// Pages that are no file. Each has a name under the pages folder, and is then treated like any other.
import type { Diagnostic, Location } from '../model/diagnostic.ts'
import type { Frontmatter } from '../model/page.ts'
import { readText } from '../system/read.ts'

export interface SourcePage {
  /** With forward slashes, and a Markdown ending. A file with the same route wins. */
  name: string
  text: string
  /** Where to edit what is on a line of `text`. */
  origin(line: number): Location
}

/** It is told of the Markdown files, since one of them may stand in for a page. */
export type PageSource = (files: Array<{ file: string; frontmatter: Frontmatter }>) => SourcePage[]

export interface SourcePages {
  pageSources: PageSource[]
  /** By the path that each would have. It is filled as the routes are read. */
  sourcePages: Map<string, SourcePage>
}

export function readPage(file: string, { sourcePages }: SourcePages): string {
  return sourcePages.get(file)?.text ?? readText(file)
}

export function atOrigins(diagnostics: Diagnostic[], { sourcePages }: SourcePages): Diagnostic[] {
  return diagnostics.map((found) => {
    const origin = sourcePages.get(found.file)?.origin(found.line)
    // A copy would work out the hint, which takes long and is shown for only a few.
    return origin ? { ...found, ...origin } : found
  })
}
