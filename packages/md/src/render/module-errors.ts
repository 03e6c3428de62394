import { createDiagnostic, MarkdownError, reasonOf, type Location } from '../model/diagnostic.ts'
import type { Exports, ModuleHost } from './modules.ts'

const BROWSER_GLOBAL =
  /\b(window|document|navigator|location|self|localStorage|sessionStorage|matchMedia|HTMLElement) is not defined/

/** Imports a user's module for SSR. If that fails, the error names the module as `name`, and is reported at `at`. */
export async function importModule(
  host: ModuleHost,
  id: string,
  name: string,
  at: Location,
): Promise<Exports> {
  try {
    return await host.import(id)
  } catch (error) {
    throw error instanceof MarkdownError
      ? error
      : componentError(error, `${name} failed to load`, at, host.locateError(error))
  }
}

/** Wraps what a user's module threw during SSR. `at` is where the page uses the module, `thrownAt` where it threw. */
export function componentError(
  error: unknown,
  what: string,
  at: Location & { hint?: string },
  thrownAt?: Location,
): MarkdownError {
  const reason = reasonOf(error)
  const hint = BROWSER_GLOBAL.test(reason)
    ? "The server has no browser globals. Read them in an effect, or import the component with { island: 'only' }."
    : at.hint
  const hints = hint ? [hint] : []
  // The line of a tag or an import is the best place to report. Line 1 only stands for a whole page or layout.
  const isExact = at.line > 1
  const place = isExact ? at : (thrownAt ?? at)
  if (isExact && thrownAt) hints.push(`It was thrown at ${thrownAt.file}:${thrownAt.line}.`)
  const origin = thrownAt && { ...thrownAt, message: reason }
  const message = `${what}: ${reason}`
  const diagnostic = createDiagnostic('error', 'component-error', message, place, hints.join(' '))
  return new MarkdownError({ ...diagnostic, origin }, { cause: error })
}
