import { flagOf } from '../model/frontmatter.ts'
import type { Frontmatter } from '../model/page.ts'
import type { ContentOptions } from './config.ts'

/** A cheap test that rules out most pages as drafts, so that a site need not parse every page to find them. */
export function mayBeDraft(source: string, { transform, schema }: ContentOptions): boolean {
  return Boolean(transform || schema) || /draft["']?\s*[:=]/i.test(source)
}

export function isDraft(frontmatter: Frontmatter): boolean {
  return flagOf(frontmatter, 'draft') === true
}
