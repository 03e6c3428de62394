// Pages that an extension generates. Each has a name under the pages folder but no file, and is treated like any other.
import type { Diagnostic, Location } from '../model/diagnostic.ts'
import type { Frontmatter } from '../model/page.ts'
import { readText } from '../system/read.ts'

/** A Markdown page that an extension generates, and that has no file. */
export interface SourcePage {
  /** The path that the page would have under the pages folder, such as `api/pets.md`. A file with its route wins. */
  name: string
  /** The page's Markdown, with any frontmatter. */
  text: string
  /** The file and line that a line of `text` was generated from. Diagnostics are reported there. */
  origin(line: number): Location
}

/** Generates pages. It gets the site's Markdown files, so that it can skip a page that one of them already covers. */
export type PageSource = (files: Array<{ file: string; frontmatter: Frontmatter }>) => SourcePage[]

export interface SourcePages {
  pageSources: PageSource[]
  /** The generated pages, by the absolute path that each would have. Reading the routes fills this map. */
  sourcePages: Map<string, SourcePage>
}

export function readPage(file: string, { sourcePages }: SourcePages): string {
  return sourcePages.get(file)?.text ?? readText(file)
}

/** Moves each diagnostic in a generated page to the file and line that the page was generated from. */
export function atOrigins(diagnostics: Diagnostic[], { sourcePages }: SourcePages): Diagnostic[] {
  return diagnostics.map((found) => {
    const origin = sourcePages.get(found.file)?.origin(found.line)
    // Other diagnostics are not copied: spreading one runs its `hint` getter, which is slow.
    return origin ? { ...found, ...origin } : found
  })
}
