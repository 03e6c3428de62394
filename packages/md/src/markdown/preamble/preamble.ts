import { parseTag, type Tag } from '../../html/tag.ts'
import { createDiagnostic, fail, type Diagnostic, type Location } from '../../model/diagnostic.ts'
import { normalizeText } from '../../system/read.ts'
import { countLineBreaks, matchAt } from '../../util/text.ts'
import { findFrontmatter, type FrontmatterBlock } from './frontmatter-block.ts'
import { findKeyLine } from './frontmatter.ts'
import { parseImports, type ImportBinding, type ImportStatement } from './imports.ts'

/** The `<script>` at the top of a page, which imports its components and runs in the browser. */
export interface PageScript {
  /** All that stands between the tags. */
  code: string
  /** The line that `code` starts on: that of the opening tag's `>`. */
  line: number
  /** The script's language, from its `lang` attribute. Default: `'js'`. */
  lang: 'js' | 'ts'
  /** Each name that the script imports. */
  imports: ImportBinding[]
  /** The script's import statements, with their offsets in `code`. */
  statements: ImportStatement[]
}

/** What may come before a page's content: its frontmatter and its script. */
export interface Preamble {
  frontmatter?: FrontmatterBlock
  script?: PageScript
  /** The offset at which the content starts. */
  end: number
  diagnostics: Diagnostic[]
}

/** The file name that messages use when the caller has given a source without one. */
export const UNNAMED_FILE = 'page.md'

const BLANK_LINES = /(?:[ \t]*\n)*/y
const SCRIPT_START = / {0,3}(?=<script[\s>])/iy
const SCRIPT_END = /<\/script\s*>[ \t]*/gi

/**
 * Finds the frontmatter and the script, which may come in either order, and parses no Markdown. `text` must have been
 * through `normalizeText`.
 */
export function splitPreamble(text: string, file: string, allowScript = true): Preamble {
  const preamble: Preamble = { end: 0, diagnostics: [] }
  let line = 1
  for (;;) {
    const start = preamble.end + (matchAt(BLANK_LINES, text, preamble.end)?.[0].length ?? 0)
    const at = { file, line: line + countLineBreaks(text, preamble.end, start) }
    const end =
      takeFrontmatter(preamble, text, start, at) ??
      (allowScript ? takeScript(preamble, text, start, at) : undefined)
    if (end === undefined) return preamble
    line = at.line + countLineBreaks(text, start, end)
    preamble.end = end
  }
}

function takeFrontmatter(preamble: Preamble, text: string, start: number, at: Location): number | undefined {
  const found = preamble.frontmatter ? undefined : findFrontmatter(text, start, at)
  if (found) preamble.frontmatter = found.block
  return found?.end
}

function takeScript(preamble: Preamble, text: string, start: number, at: Location): number | undefined {
  const indent = matchAt(SCRIPT_START, text, start)
  const tag = indent && parseTag(text, start + indent[0].length)
  if (!tag) return undefined
  const lang = preamble.script ? undefined : scriptLanguage(tag)
  if (!lang && !isSetupScript(tag)) return undefined

  const closing = matchAt(SCRIPT_END, text, tag.end)
  if (!closing) fail('unclosed-script', '<script> is never closed.', at)
  if (lang) {
    const code = text.slice(tag.end, closing.index)
    const line = at.line + countLineBreaks(text, start, tag.end)
    const statements = parseImports(code, at.file, line)
    const imports = statements.flatMap(({ bindings }) => bindings)
    preamble.script = { code, line, lang, statements, imports }
  } else {
    preamble.diagnostics.push(setupScriptWarning(at))
  }
  return closing.index + closing[0].length
}

/** The page script has no attribute but `lang`. A script with another, such as `src` or `type`, is plain HTML. */
function scriptLanguage({ attributes }: Tag): PageScript['lang'] | undefined {
  const [first, second] = attributes
  if (!first) return 'js'
  return !second && first.name === 'lang' && (first.value === 'ts' || first.value === 'js')
    ? first.value
    : undefined
}

export function isSetupScript(tag: Tag): boolean {
  return tag.attributes.some(({ name }) => name === 'setup')
}

export function setupScriptWarning(at: Location): Diagnostic {
  const message = '<script setup> is left out: a page is prose, not a component.'
  const hint = 'Import components in a plain <script> at the top of the page.'
  return createDiagnostic('warning', 'script-setup', message, at, hint)
}

/** The page script and its imports, or `undefined` if the page has none. */
export function extractScript(source: string, file = UNNAMED_FILE): PageScript | undefined {
  return splitPreamble(normalizeText(source), file).script
}

/** The line of a key in valid frontmatter. For a missing key: that of its parent, or of the opening line. */
export function frontmatterLine(source: string, path: readonly PropertyKey[]): number {
  const { frontmatter } = splitPreamble(normalizeText(source), UNNAMED_FILE)
  return frontmatter ? findKeyLine(frontmatter, path) : 1
}
