/** A page that exceeds one of these limits is refused, before it can exhaust time or memory. Real pages are far below. */
export const LIMITS = {
  /** Characters in a page, with all that it includes. */
  sourceLength: 10_000_000,
  /** Blocks or components within each other. A list and its item count as two. */
  nesting: 100,
  /** Includes in a page, at any depth. */
  includes: 1000,
  /** Unclosed braces, tags and statements in an MDX file. Each costs a search to the file's end, so any more are text. */
  unendedSearches: 200,
  /** Values in the frontmatter, with aliases expanded. */
  frontmatterValues: 100_000,
} as const
