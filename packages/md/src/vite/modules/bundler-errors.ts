// Turns what Vite and the bundler throw into diagnostics.
import { existsSync, readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { withoutDemoNames, writtenIn } from '../../model/demo-id.ts'
import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import { normalizePath } from '../../system/paths.ts'
import { locateImport, unresolvedImport } from './import-faults.ts'
import { withoutQuery } from './module-id.ts'

const UNRESOLVED_IMPORT = /(?:failed to resolve import|could not resolve) ["'](.+?)["'] (?:from "(.+?)"|in)/i

/** Matches the lines of a code frame, such as `> 3 | code` and `  |  ^`, and a line with a file's path above them. */
const CODE_FRAME = /(?:\n(?:\/|\w:).*)?(?:\n>? *\d* *\|.*){2,}/g
/** The line that a code frame points at. In a single-file component, `loc` may count from the `<script>` tag. */
const MARKED_LINE = /^>? *(\d+) *\|.*\n *\|\s*\^/m

/** The properties that Vite, Rolldown, their plugins and our own code put on an error. */
interface BuildError {
  message?: string
  diagnostic?: Diagnostic
  errors?: unknown
  id?: string
  loc?: { file?: string; line?: number }
}

/** Makes an error for a fault that has no place of its own. It is reported at the Vite config. */
export function projectError(root: string, code: DiagnosticCode<'error'>, message: string): Diagnostic {
  const config = readdirSync(root).find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name))
  return createDiagnostic('error', code, message, { file: `${root}/${config ?? 'package.json'}`, line: 1 })
}

export function diagnoseBuildError(
  thrown: unknown,
  root: string,
  code: DiagnosticCode<'error'>,
): Diagnostic[] {
  const { message, diagnostic, errors, id, loc }: BuildError = Object(thrown)
  if (diagnostic) return [diagnostic]
  if (Array.isArray(errors) && errors.length > 0)
    return errors.flatMap((error) => diagnoseBuildError(error, root, code))

  // The bundler's code frame is cut out of the message, since the report prints its own.
  const text = stripVTControlCharacters(String(message ?? thrown)).replace(/\n\s*╭─[^]*?─╯/g, '')
  const unplaced = projectError(root, code, withoutDemoNames(text.replace(CODE_FRAME, '')).trim())
  const findSource = (id: unknown): string | undefined => {
    const file = typeof id === 'string' && normalizePath(resolve(root, writtenIn(withoutQuery(id))))
    return file && existsSync(file) ? file : undefined
  }
  const file = findSource(loc?.file) ?? findSource(id)
  const [, specifier, importer = file] = UNRESOLVED_IMPORT.exec(text) ?? []
  const source = findSource(importer)
  if (specifier && source)
    return [{ ...unresolvedImport(specifier, locateImport(source, specifier)).diagnostic, code }]
  const line = Number(MARKED_LINE.exec(text)?.[1] ?? loc?.line ?? 1)
  return [file ? { ...unplaced, file, line } : unplaced]
}
