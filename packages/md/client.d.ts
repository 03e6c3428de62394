declare module '*.md' {
  import type { Frontmatter, Heading } from '@void/md'

  export const frontmatter: Frontmatter
  export const headings: Heading[]
  export const title: string

  /** A component of the importing file's framework. `any` is the one type that all four accept as a tag. */
  // oxlint-disable-next-line typescript/no-explicit-any
  const Document: any
  export default Document
}
