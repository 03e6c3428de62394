// Finds where JavaScript ends, in a text that goes on as Markdown or HTML.
import { matchAt } from '../util/text.ts'
import { readTokens, tokenize, type NestedToken } from './tokens.ts'

/** Braces with no string, comment, regex, JSX or other brace inside, such as `{50}`. Their end needs no parser. */
const PLAIN_BRACES = /\{[^{}"'`/<]*\}/y
/** In MDX, a statement may end only before a blank line, another statement, a `:::` line or the end of the file. */
const STATEMENT_BREAK = /(?=\n[ \t]*(?:\n|:::|$)|\n(?:import|export)\b|$)/g
const SPACE_TO_BREAK = new RegExp(String.raw`[^\S\n]*${STATEMENT_BREAK.source}`, 'y')
/** After a semicolon, a tag on the next line belongs to the page, although JavaScript could read it as JSX. */
const SPACE_TO_TAG = /[ \t]*\n[ \t]*</y
const BEFORE_ATTRIBUTES = /\s*with\s*(?=\{)/y

/** The offset of the brace that closes the one at `start`, or -1. */
export function findClosingBrace(text: string, start: number): number {
  const plain = matchAt(PLAIN_BRACES, text, start)
  if (plain) return start + plain[0].length - 1
  if (!text.includes('}', start)) return -1
  const { last } = readTokens(text.slice(start), 'braces', ({ openBraces }) => openBraces === 0)
  return last ? start + last.start : -1
}

/** The offset after the `import` or `export` that starts at `start` in MDX. Nothing, if it leaves a bracket open. */
export function findStatementEnd(text: string, start: number): number | undefined {
  const code = text.slice(start)
  const isLast = ({ type, depth, end }: NestedToken): boolean =>
    depth <= 0 &&
    Boolean(matchAt(SPACE_TO_BREAK, code, end) ?? (type === ';' && matchAt(SPACE_TO_TAG, code, end)))
  const { last } = readTokens(code, 'module', isLast)
  return last && start + last.end
}

/** The first offset at which the statement at `start` could end, whatever it leaves open. */
export function findStatementBreak(text: string, start: number): number {
  return matchAt(STATEMENT_BREAK, text, start)?.index ?? text.length
}

/** The offset after the specifier and any attributes of the import at the start of `code`, if it has a specifier. */
export function findImportEnd(code: string): number | undefined {
  const { last } = readTokens(code, 'module', ({ type, depth }) => type === 'string' && depth === 0)
  const keyword = last && matchAt(BEFORE_ATTRIBUTES, code, last.end)?.[0]
  return (keyword && findClosingBrace(code, last.end + keyword.length) + 1) || last?.end
}

/** Whether the code between two braces is blank or only comments. `// a` needs a line break after it to count. */
export function isOnlyComments(code: string): boolean {
  return /^\s*(?:\/[/*]|$)/.test(code) && tokenize(`${code}}`)[0]?.start === code.length
}
