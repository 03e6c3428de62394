export interface Diagnostic {
  severity: 'error' | 'warning'
  code: string
  message: string
  /** Relative to the working folder, with forward slashes. */
  file: string
  line: number
}

/** A mistake in a user's file. It stops the run before anything is written. */
export class InputError extends Error {
  readonly diagnostic: Diagnostic

  constructor(code: string, message: string, file: string, line = 1) {
    super(`${file}:${line}: ${message}`)
    this.diagnostic = { severity: 'error', code, message, file, line }
  }
}

export class UsageError extends Error {}
