import type { Heading } from '@void/md'
import pages from '@void/md/pages'

/** The h2 and h3 headings of the page with that route. */
export function outlineOf(path: string): Heading[] {
  const headings = pages.find((page) => page.path === path)?.headings ?? []
  return headings.filter(({ depth }) => depth === 2 || depth === 3)
}
