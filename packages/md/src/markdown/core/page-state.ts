import type { MarkdownExit, Token } from 'markdown-exit'
import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import { createDiagnostic, type Diagnostic, type Location } from '../../model/diagnostic.ts'
import { LIMITS } from '../../model/limits.ts'
import type { Feature, Frontmatter, Heading, PropValue } from '../../model/page.ts'
import { countLineBreaks } from '../../util/text.ts'
import { isMdxPath } from '../../util/url.ts'
import { UNNAMED_FILE } from '../preamble/preamble.ts'
import { Marks } from './marks.ts'
import { PageNames } from './names.ts'
import type { Settings } from './settings.ts'

/** The text of the page itself, or of one included file. */
export interface SourceText {
  file: string
  text: string
  isMdx: boolean
  /** In MDX: what its expressions can read, from `export const` and from the tag that includes it. */
  constants: Map<string, PropValue>
  /** The lines of `text` that are code or comments, and no part of the page. */
  omitted: Set<number>
  /** Added to the `map` of this source's tokens. No two sources overlap, so a line of `map` also tells its file. */
  offset: number
  /** The file's line for each line of `text`, where they differ. */
  lines?: number[]
  /** What its snippet and include lines stand for, by line of `text`. */
  insertions: Map<number, SourceText | Token>
  /** The names of all closing tags in `text`. Computed on first use. */
  closedTags?: Set<string>
  /** How many calls of `searchForEnd` have failed in this source. */
  unendedSearches: number
  /** The offset of the last `:::` that ends a line. Computed on first use. */
  lastClosingMarker?: number
  /** For each line, how many lines of colons from there on close a container that was opened before it. */
  spareClosingLines?: number[]
}

/** A container or component whose closing line has not been reached. */
export interface OpenBlock {
  /** The container's colons, or the tag's name. */
  marker: string
  /** The `level` of the tokens directly inside it. */
  level: number
  /** The least indentation that its content may have: that of the list item around it, if there is one. */
  floor: number
  /** The greatest indentation that its content is known to stand at. */
  indent: number
  /** Set once it is clear where the block ends. `wasTight` is the parser's `state.tight` before the closing line. */
  end?: { line: number; closed: boolean; wasTight?: boolean }
}

/**
 * What a page is parsed for. `compile` makes HTML, and `expand` Markdown with its includes filled in. `scan` reads the
 * metadata, and `outline` does so without includes. `detached` is a plugin's own call of `md.render()`, whose result
 * must be plain HTML.
 */
export type Mode = 'compile' | 'expand' | 'scan' | 'outline' | 'detached'

/** All that the rules know and learn about one page. It travels in markdown-exit's `env`. */
export class PageState {
  readonly md: PageParser
  readonly settings: Settings
  readonly file: string
  readonly mode: Mode
  readonly root: SourceText
  readonly sources: SourceText[]
  /** The source that is being parsed. */
  source: SourceText
  /** The line on which the inline text that is being parsed starts, numbered as in a token's `map`. */
  inlineLine = 0
  /** The source of the frontmatter and the script. */
  readonly preamble: string
  frontmatter: Frontmatter = {}
  headings: Heading[] = []
  /** The blocks whose headings in raw HTML stay out of the outline. */
  readonly unlistedBlocks = new Set<Token>()
  /**
   * The texts that stock tags have asked ids for. After the headings get their ids, each text is replaced by its id.
   */
  tagIds: string[] = []
  firstDiagram: Location | undefined
  readonly names: PageNames = new PageNames(() => this.source.file)
  /** MDX's imports that name nothing, such as those of stylesheets. They run in the browser. */
  readonly bareImports: Array<Location & { source: string }> = []
  readonly openBlocks: OpenBlock[] = []
  /** Set while MDX parses blocks at their own indentation. `floor` is that of the list item around them, or 0. */
  indentedBlock: Pick<OpenBlock, 'level' | 'floor'> | undefined
  /** The files that tags among text are including, the outermost first. */
  readonly inlineIncludes: string[] = []
  /** The places of inline tokens, which have no `map`. */
  readonly locations = new Map<Token, Location>()
  /** The `map` of each definition of a link or a footnote. */
  readonly definitions: Array<[number, number]> = []
  readonly features = new Set<Feature>()
  readonly marks = new Marks()
  readonly diagnostics: Diagnostic[] = []
  dependencies = new Set<string>()
  /** The size of the page and of the files that it has read so far, which `checkSize` limits. */
  size: number

  /** `start` is the offset in `source` at which the content starts, after the frontmatter and the script. */
  constructor(md: PageParser, mode: Mode, file: string, source = '', start = 0) {
    this.md = md
    this.settings = md.settings
    this.file = file
    this.mode = mode
    this.preamble = source.slice(0, start)
    // Blank lines take the preamble's place, so that each token's line is its line in the file.
    const text = '\n'.repeat(countLineBreaks(this.preamble)) + source.slice(start)
    this.size = text.length
    this.source = this.root = createSource(file, text, 0)
    this.sources = [this.root]
  }

  get wantsMetadataOnly(): boolean {
    return this.mode === 'scan' || this.mode === 'outline'
  }

  addSource(file: string, lines: Array<{ text: string; number: number }>): SourceText {
    const last = this.sources.at(-1) ?? this.root
    const offset = last.offset + countLineBreaks(last.text) + 2
    const source = createSource(file, lines.map(({ text }) => text).join('\n'), offset)
    source.lines = lines.map(({ number }) => number)
    this.sources.push(source)
    return source
  }

  sourceOf(mapLine: number): SourceText {
    return this.sources.findLast(({ offset }) => offset <= mapLine) ?? this.root
  }

  /** The place of a line in a token's `map`. */
  locate(mapLine: number): Location {
    const { file, offset, lines } = this.sourceOf(mapLine)
    return { file, line: lines?.[mapLine - offset] ?? mapLine - offset + 1 }
  }

  /** The place of a line that a block rule is looking at. */
  at(line: number): Location {
    return this.locate(this.source.offset + line)
  }

  locationOf(token: Token): Location {
    return this.locations.get(token) ?? this.locate(token.map?.[0] ?? 0)
  }

  /**
   * Runs a search for the end of a tag, statement or expression. A search that fails has read to the end of the source,
   * so after too many failures none is run any more, which keeps the time linear.
   */
  searchForEnd<Found>(search: () => Found | undefined): Found | undefined {
    if (this.source.unendedSearches >= LIMITS.unendedSearches) return undefined
    const found = search()
    if (found === undefined) this.source.unendedSearches++
    return found
  }

  /** Reports that the page's output is wrong. */
  warn(code: DiagnosticCode<'warning'>, message: string, where: Location | Token, hint?: string): void {
    const at = 'nesting' in where ? this.locationOf(where) : where
    this.diagnostics.push(createDiagnostic('warning', code, message, at, hint))
  }

  /** Reports something that the author may have intended. */
  note(code: DiagnosticCode<'note'>, message: string, at: Location, hint?: string): void {
    this.diagnostics.push(createDiagnostic('note', code, message, at, hint))
  }
}

function createSource(file: string, text: string, offset: number): SourceText {
  return {
    file,
    text,
    isMdx: isMdxPath(file),
    constants: new Map(),
    omitted: new Set(),
    offset,
    insertions: new Map(),
    unendedSearches: 0,
  }
}

const PAGE = Symbol('page')

export type Env = Record<string | symbol, unknown>

export type PageParser = MarkdownExit & { settings: Settings }

export function createEnv(page: PageState): Env {
  return { [PAGE]: page }
}

/** The page that a parser's state belongs to. A plugin's own call of `md.render()` has none, and gets an empty one. */
export function pageOf({ env = {}, md }: { env?: Env; md: object }): PageState {
  return (env[PAGE] ??= new PageState(md as PageParser, 'detached', UNNAMED_FILE)) as PageState
}
