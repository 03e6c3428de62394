/** A fault that the user can repair, which is shown without a stack. */
export class CommandError extends Error {
  readonly exitCode: number = 1
}

/** The command line itself is wrong. */
export class UsageError extends CommandError {
  override readonly exitCode = 2
}
