import type { StandardSchemaV1 } from '@standard-schema/spec'
import picomatch from 'picomatch'
import { frontmatterLine } from '../markdown/preamble/preamble.ts'
import { createDiagnostic, ManyErrors, type Diagnostic } from '../model/diagnostic.ts'
import type { Frontmatter } from '../model/page.ts'
import { readText } from '../system/read.ts'
import type { SchemaOption } from './config.ts'

/** Validates frontmatter and fills in defaults. Globs match `name`, the page's path under the pages folder. */
export type CheckFrontmatter = (frontmatter: Frontmatter, file: string, name: string) => Promise<Frontmatter>

export function createSchemaCheck(option: SchemaOption): CheckFrontmatter {
  const byGlob = '~standard' in option ? { '**': option as StandardSchemaV1 } : option
  const schemas = Object.entries(byGlob).map(([glob, schema]) => ({ matches: picomatch(glob), schema }))

  return async (written, file, name) => {
    let frontmatter = written
    for (const { matches, schema } of schemas) {
      if (!matches(name)) continue
      const result = await schema['~standard'].validate(frontmatter)
      const [first, ...others] = (result.issues ?? []).map((issue): Diagnostic => {
        const path = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step))
        const subject = path.length > 0 ? `Frontmatter key "${path.map(String).join('.')}"` : 'Frontmatter'
        const at = { file, line: frontmatterLine(readText(file), path) }
        return createDiagnostic('error', 'schema', `${subject}: ${issue.message}`, at)
      })
      if (first) throw new ManyErrors(first, others)
      // The result is merged in, because validators drop the keys that they do not know, such as `layout` and `draft`.
      if (!result.issues) frontmatter = { ...frontmatter, ...(result.value as Frontmatter) }
    }
    return frontmatter
  }
}
