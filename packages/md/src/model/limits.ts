/** Far above real use. Past them a page is refused, where it would otherwise exhaust time or memory. */
export const LIMITS = {
  /** Characters in a page, with all that it includes. */
  sourceLength: 10_000_000,
  /** Blocks or components within each other. A list and its item count as two. */
  nesting: 100,
  /** Includes in a page, at any depth. */
  includes: 1000,
  /** Braces, tags and statements in an MDX file that never end. Each is searched for to the end of the file, and later ones are text. */
  unendedSearches: 200,
  /** Values in the frontmatter, with aliases expanded. */
  frontmatterValues: 100_000,
} as const
