import type { StateBlock } from 'markdown-exit'
import { isUnread, readExpression, splitConstant } from '../../js/expression.ts'
import { findImportEnd, findStatementBreak, findStatementEnd } from '../../js/extent.ts'
import type { Location } from '../../model/diagnostic.ts'
import { isRecord } from '../../util/records.ts'
import { countLineBreaks, matchAt } from '../../util/text.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { lineStart } from '../core/rule.ts'
import { constantAt } from '../files/mdx-scope.ts'
import { parseImports } from '../preamble/imports.ts'

/**
 * Tells a statement from prose that starts with "import" or "export". A parser cannot: it refuses prose and a statement
 * with a mistake alike, and the mistake must be reported.
 */
const STATEMENT_START =
  /import\s*(?:["']|(?:[\w$]+\s*,\s*)?(?:\{[^{}]*\}\s*|\*\s*as\s+[\w$]+\s+|[\w$]+\s+)from\s*["'])|export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*=|[{[])|(?:async\s+)?function\b|class\s+[A-Z]|default\s|[{*])/y

/** The block rule for an `import` or an `export` at the start of a line. */
export function readStatement(state: StateBlock, line: number): boolean {
  const start = lineStart(state, line)
  const isTopLevel = start === 0 || state.src[start - 1] === '\n'
  if (!isTopLevel || !matchAt(STATEMENT_START, state.src, start)) return false
  const page = pageOf(state)
  const end = page.searchForEnd(() => findStatementEnd(state.src, start))
  // A bracket that is never closed must not take the rest of the page with it.
  let code = state.src.slice(start, end ?? findStatementBreak(state.src, start)).trimEnd()
  const at = page.at(line)
  if (code.startsWith('export')) readExport(code, at, page)
  else {
    code = firstImport(code)
    const statements = parseImports(code, at.file, at.line)
    if (page.settings.html) {
      page.names.addImports(statements.flatMap(({ bindings }) => bindings))
      for (const { source, bindings } of statements)
        if (bindings.length === 0 && /^import\s*["']/.test(code)) page.bareImports.push({ source, ...at })
    }
  }
  state.line = line + countLineBreaks(code) + 1
  for (let omitted = line; omitted < state.line; omitted++) page.source.omitted.add(omitted)
  return true
}

/** Cuts the code after the line on which its first import ends, since prose may follow without a blank line. */
function firstImport(code: string): string {
  const lineEnd = code.indexOf('\n', findImportEnd(code) ?? code.length)
  return lineEnd < 0 ? code : code.slice(0, lineEnd)
}

function readExport(code: string, at: Location, page: PageState): void {
  const { name, expression = '' } = splitConstant(code) ?? {}
  const value = readExpression(
    expression,
    (first, path) => (first === 'frontmatter' ? { from: first, path } : constantAt(first, path, page)),
    page.frontmatter,
  )
  if (name === 'frontmatter' && page.source === page.root) return addFrontmatter(value, at, page)
  if (name && !isUnread(value)) return void page.source.constants.set(name, value)
  const hint =
    'Only `export const` of a literal has a value here. Put a component or a function into a file of its own, and import it.'
  page.warn('mdx-expression', 'This export is not evaluated, and is left out.', at, hint)
}

function addFrontmatter(read: ReturnType<typeof readExpression>, at: Location, page: PageState): void {
  if ('value' in read && isRecord(read.value))
    return void (page.frontmatter = { ...page.frontmatter, ...read.value })
  const message =
    'This `frontmatter` is not a plain object of literals, so none of its keys has an effect, not even `draft`.'
  page.warn(
    'mdx-expression',
    message,
    at,
    'Write its values as literals, or move them into a block of YAML at the top.',
  )
}
