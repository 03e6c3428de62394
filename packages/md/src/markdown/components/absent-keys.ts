// Warns of an expression that reads a key which the page's frontmatter lacks, and so silently gives nothing.
import { createDiagnostic, type Location } from '../../model/diagnostic.ts'
import type { PropValue } from '../../model/page.ts'
import { itemsOf, valueAt } from '../../model/props.ts'
import { nearest } from '../../util/nearest.ts'
import type { PageState } from '../core/page-state.ts'

interface Expression {
  code: string
  value: PropValue
  at: Location
  /** Whether the value is read only as the page is rendered, when a schema has added its defaults. */
  seesDefaults?: boolean
}

export function warnOfAbsentKeys({ code, value, at, seesDefaults }: Expression, page: PageState): void {
  if (code.includes('?.')) return
  for (const path of frontmatterPaths(value)) {
    if (valueAt(page.frontmatter, path) !== undefined) continue
    const message = `The frontmatter has no key "${path.join('.')}", so {${code.trim()}} gives nothing for it.`
    const warning = createDiagnostic('warning', 'missing-key', message, at, hintFor(path, page))
    page.diagnostics.push(seesDefaults ? { ...warning, frontmatterPath: path } : warning)
  }
}

function frontmatterPaths(value: PropValue): Array<Array<string | number>> {
  if ('from' in value) return value.from === 'frontmatter' ? [value.path] : []
  return itemsOf(value).flatMap(frontmatterPaths)
}

function hintFor(path: Array<string | number>, { frontmatter }: PageState): string {
  const key = String(path.at(-1))
  if (/-\d+$/.test(key)) return 'Nothing is computed here: a hyphen is part of the key.'
  const match = nearest(key, Object.keys(valueAt(frontmatter, path.slice(0, -1)) ?? {}))
  return match ? `Did you mean "${match}"?` : 'If the key is optional, write frontmatter?.key.'
}
