import { readFileSync } from 'node:fs'
import { createDiagnostic, MarkdownError, type Location } from '../../shared/diagnostic.ts'
import { countLineBreaks, escapeRegExp } from '../../shared/text.ts'
import { isFile } from '../../system/paths.ts'

/**
 * Where a file imports that specifier; else its first line. It searches the text, since the command line needs this
 * where Vite's parser may not be installed.
 */
export function locateImport(file: string, specifier: string): Location {
  const text = isFile(file) ? readFileSync(file, 'utf8') : ''
  const notCommentedOut = String.raw`(?<!^[ \t]*(?://|/?\*).*)`
  const statement = String.raw`\b(?:from|import)\s*(?:\(\s*)?["']${escapeRegExp(specifier)}["']`
  const offset = text.search(new RegExp(statement + notCommentedOut, 'm'))
  return { file, line: countLineBreaks(text, 0, Math.max(offset, 0)) + 1 }
}

export function unresolvedImport(specifier: string, at: Location): MarkdownError {
  let hint = specifier.startsWith('.')
    ? "A relative path starts from the importing file's folder."
    : 'Is the package installed, or the alias set?'
  if (/^void(?:\/|$)/.test(specifier))
    hint =
      'That is the Void framework. Without it, import defineHandler, defineHead and InferProps from @void/md/server.'
  return new MarkdownError(
    createDiagnostic('error', 'unresolved-import', `Cannot find "${specifier}".`, at, hint),
  )
}
