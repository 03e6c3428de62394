import {
  checkSchema,
  createDiagnostic,
  fail,
  nearest,
  type Diagnostic,
  type KeyPath,
  type Location,
} from '@void/md/extension'
import { SETTINGS_SCHEMA } from './schema.ts'

/** Throws for the first wrong value. Returns a note for each key that nothing reads. */
export function checkSettings(settings: unknown, locate: (path: KeyPath) => Location): Diagnostic[] {
  return checkSchema(settings, SETTINGS_SCHEMA).map((problem) => {
    const subject = problem.name ? `The setting "${problem.name}"` : 'The settings'
    const at = locate(problem.path)
    if (problem.kind !== 'unknown-key') {
      const fault = problem.kind === 'missing-key' ? `needs "${problem.key}".` : problem.message
      fail('invalid-setting', `${subject} ${fault}`, at)
    }
    const match = nearest(String(problem.path.at(-1)), problem.known)
    const hint = match && `Did you mean "${match}"?`
    return createDiagnostic('note', 'setting-ignored', `${subject} has no effect here.`, at, hint)
  })
}
