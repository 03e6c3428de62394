import { flagOf } from '../model/frontmatter.ts'
import type { Frontmatter } from '../model/page.ts'
import type { ContentOptions } from './config.ts'

/** Whether only compiling can tell if a page is a draft. It spares a site from parsing every page to find out. */
export function mayBeDraft(source: string, { transform, schema }: ContentOptions): boolean {
  return Boolean(transform || schema) || /draft["']?\s*[:=]/i.test(source)
}

export function isDraft(frontmatter: Frontmatter): boolean {
  return flagOf(frontmatter, 'draft') === true
}
