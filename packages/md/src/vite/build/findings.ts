import { existsSync, readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { writtenIn } from '../../model/demo-id.ts'
import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import { normalizePath } from '../../system/paths.ts'
import { locateImport, unresolvedImport } from '../modules/import-faults.ts'
import { withoutQuery } from '../modules/module-id.ts'

/** What Vite, Rolldown, their plugins and we ourselves put on an error. */
interface BuildError {
  message?: string
  diagnostic?: Diagnostic
  errors?: unknown
  id?: string
  loc?: { file?: string; line?: number }
}

/** A fault with no place of its own is reported at the Vite config. */
export function projectError(root: string, code: DiagnosticCode<'error'>, message: string): Diagnostic {
  const config = readdirSync(root).find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name))
  return createDiagnostic('error', code, message, { file: `${root}/${config ?? 'package.json'}`, line: 1 })
}

/** Whatever a config or the bundler threw, as diagnostics. */
export function diagnoseBuildError(
  thrown: unknown,
  root: string,
  code: DiagnosticCode<'error'>,
): Diagnostic[] {
  const { message, diagnostic, errors, id, loc }: BuildError = Object(thrown)
  if (diagnostic) return [diagnostic]
  if (Array.isArray(errors) && errors.length > 0)
    return errors.flatMap((error) => diagnoseBuildError(error, root, code))

  // The bundler draws a code frame into its message, and the report has its own.
  const text = stripVTControlCharacters(String(message ?? thrown)).replace(/\n\s*╭─[^]*?─╯/g, '')
  const finding = projectError(root, code, text.trim())
  const file = [loc?.file, id]
    .flatMap((path) => (typeof path === 'string' ? resolve(root, writtenIn(withoutQuery(path))) : []))
    .find((path) => existsSync(path))
  const unresolved = /(?:failed to resolve import|could not resolve) ["'](.+?)["'] (?:from "(.+?)"|in)/i.exec(
    text,
  )
  if (unresolved) {
    const [, specifier = '', importer = file] = unresolved
    const source = importer && normalizePath(resolve(root, writtenIn(withoutQuery(importer))))
    if (source && existsSync(source))
      return [{ ...unresolvedImport(specifier, locateImport(source, specifier)).diagnostic, code }]
  }
  return [file ? { ...finding, file: normalizePath(file), line: loc?.line ?? 1 } : finding]
}
