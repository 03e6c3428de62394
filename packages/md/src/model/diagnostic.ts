import type { DiagnosticCode, Severity } from './diagnostic-codes.ts'

/** A line of a file that an author edits. */
export interface Location {
  file: string
  /** Counted from 1. */
  line: number
}

/** An error, a warning or a note about a site, with the file and line that its author must look at. */
export interface Diagnostic extends Location {
  /**
   * An error stops the build. A warning means that the output is wrong, and stops a `strict` build. A note is for
   * what may be intended: `void-md check` lists it, and it fails nothing.
   */
  severity: Severity
  /** The kind of fault, such as `dead-link`. The manual lists ours, and an extension may have its own. */
  code: string
  message: string
  /** What the author can do about it. */
  hint?: string
  /** The line of a module that threw, and its message. Diagnostics with the same origin are reported once. */
  origin?: Location & { message: string }
  /** The frontmatter key that is missing. The diagnostic is dropped if a schema gives that key a default. */
  frontmatterPath?: Array<string | number>
}

/** Makes a diagnostic with a code from the catalogue, in a severity that the catalogue allows for that code. */
export function createDiagnostic<S extends Severity>(
  severity: S,
  code: DiagnosticCode<S>,
  message: string,
  { file, line }: Location,
  hint?: string,
): Diagnostic {
  return { severity, code, message, file, line, ...(hint && { hint }) }
}

/** Throws the `MarkdownError` that stops a page, or a whole site, from being built. */
export function fail(code: DiagnosticCode<'error'>, message: string, at: Location, hint?: string): never {
  throw new MarkdownError(createDiagnostic('error', code, message, at, hint))
}

/** A fault in an author's file that stops its page from being built. */
export class MarkdownError extends Error {
  override readonly name = 'MarkdownError'
  readonly diagnostic: Diagnostic
  readonly code: string
  readonly file: string
  readonly line: number
  /** The files read, or asked for, up to the fault: a change to one of them may repair the page. */
  dependencies: string[] = []

  constructor(fault: Omit<Diagnostic, 'severity'>, options?: ErrorOptions) {
    super(`${fault.file}:${fault.line}: ${fault.message}${fault.hint ? `\n${fault.hint}` : ''}`, options)
    this.diagnostic = { severity: 'error', ...fault }
    this.code = fault.code
    this.file = fault.file
    this.line = fault.line
  }
}

/** An error with several faults behind it. */
export class ManyErrors extends MarkdownError {
  readonly all: Diagnostic[]

  constructor(first: Diagnostic, others: Diagnostic[]) {
    super(first)
    this.all = [first, ...others]
  }
}

/** The diagnostics of whatever rendering `file` threw. */
export function toDiagnostics(error: unknown, file: string): Diagnostic[] {
  if (error instanceof ManyErrors) return error.all
  if (error instanceof MarkdownError) return [error.diagnostic]
  return [createDiagnostic('error', 'page-failed', reasonOf(error), { file, line: 1 })]
}

/** Takes the notes apart from the errors and warnings. */
export function splitNotes(all: Diagnostic[]): { diagnostics: Diagnostic[]; notes: Diagnostic[] } {
  return {
    diagnostics: all.filter(({ severity }) => severity !== 'note'),
    notes: all.filter(({ severity }) => severity === 'note'),
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** An error that is printed as its message alone, since a stack through our code tells an author nothing. */
export function plainError(message: string): Error {
  return asPlainError(new Error(message), message)
}

export function asPlainError(error: Error, message: string): Error {
  error.stack = message
  // Vite prints errors with Node's `inspect`, which would list every property that a plugin hook adds.
  return Object.defineProperty(error, Symbol.for('nodejs.util.inspect.custom'), { value: () => message })
}
