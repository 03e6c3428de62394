// What a build tells its user at the end.
import { plainError, type Diagnostic } from '../../model/diagnostic.ts'
import { UNPORTABLE_NAME, type SiteReport } from '../../site/write/write-site.ts'
import { count, formatReport, sortDiagnostics } from '../../system/report.ts'
import type { Project } from '../project/project.ts'
import { diagnoseBuildError } from '../modules/bundler-errors.ts'

const FAILURE = 'SiteError'

/** Prints the diagnostics, and throws if they fail the build. */
export function reportDiagnostics(
  { vite: { logger }, config }: Project,
  { diagnostics, notes }: Omit<SiteReport, 'pages'>,
): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const warnings = count(diagnostics.length - errors.length, 'warning')
  const shown = [...diagnostics, ...notes.filter(({ code }) => code === UNPORTABLE_NAME)]
  if (shown.length > 0) logger[errors.length > 0 ? 'error' : 'warn'](`\n${formatReport(shown, config.root)}`)
  if (errors.length > 0) throw failure(`${count(errors.length, 'error')} and ${warnings}`, errors)
  if (config.options.strict && diagnostics.length > 0)
    throw failure(`${warnings}, and \`strict\` is on`, diagnostics)
}

/** Ends a failed build with a report and one line, in place of the bundler's error object. */
export function failBuild(project: Project, error: unknown): never {
  const reported = [error, ...((error as { errors?: unknown[] })?.errors ?? [])].find(
    (item) => item instanceof Error && item.name === FAILURE,
  )
  if (reported instanceof Error) throw plainError(reported.message)
  reportDiagnostics(project, {
    diagnostics: sortDiagnostics(diagnoseBuildError(error, project.config.root, 'build-failed')),
    notes: [],
  })
  throw error
}

/** The error that fails a build. It repeats the first diagnostic, for callers that do not see the printed report. */
function failure(reason: string, [first]: Diagnostic[]): Error {
  const message = `The site has ${reason}. The first is at ${first?.file}:${first?.line}: ${first?.message}`
  return Object.assign(plainError(message), { name: FAILURE })
}
