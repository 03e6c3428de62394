import type { BuiltIn } from '../../frameworks/built-in.ts'
import { suggest } from '../../util/nearest.ts'
import { UsageError } from '../command/errors.ts'
import type { ExistingPages } from './existing-pages.ts'

const TEMPLATES = ['docs', 'plain'] as const
export type TemplateName = (typeof TEMPLATES)[number]

/** What `init` is to write. */
export interface SitePlan {
  template: TemplateName
  framework: BuiltIn | undefined
  /** The pages that the folder has already. If there are any, no sample pages are written. */
  existing: ExistingPages | undefined
}

export function chooseTemplate(given = 'docs'): TemplateName {
  const template = TEMPLATES.find((name) => name === given.toLowerCase())
  if (template) return template
  throw new UsageError(`There is no template "${given}". ${suggest(given, [...TEMPLATES], 'templates')}`)
}

/** Our packages that the site needs, without their scope. */
export function listOwnPackages({ template, framework }: SitePlan): string[] {
  return ['md', ...(template === 'docs' ? ['docs'] : []), ...(framework ? [framework.name] : [])]
}
