import { readFileSync } from 'node:fs'
import { findImports, findImportsInMarkdown } from '../../js/imports.ts'
import { createDiagnostic, MarkdownError, type Location } from '../../model/diagnostic.ts'
import { isFile } from '../../system/paths.ts'
import { countLineBreaks } from '../../util/text.ts'
import { isMarkdownPath } from '../../util/url.ts'

/** The line at which a file imports `specifier`, or else its first line. */
export function locateImport(file: string, specifier: string): Location {
  const text = isFile(file) ? readFileSync(file, 'utf8') : ''
  const imports = isMarkdownPath(file) ? findImportsInMarkdown(text) : findImports(text)
  const offset = imports.find((found) => found.specifier === specifier)?.start ?? 0
  return { file, line: countLineBreaks(text, 0, offset) + 1 }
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
