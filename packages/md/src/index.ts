// In a component, the plugin replaces this module with the one for that component's framework.
import { createFrontmatterFallback } from './islands/root-context.ts'
import type { Frontmatter } from './model/page.ts'

export type { AppRoot } from './islands/app.ts'
export type { Frontmatter, Heading, MdPage } from './model/page.ts'

const fallback = createFrontmatterFallback()

/** The frontmatter of the page being shown. */
export function useFrontmatter<T = Frontmatter>(): T {
  return fallback.get() as T
}

/**
 * For a host that provides the frontmatter itself. Where a framework provides values by a call, call it while a
 * component is set up, for that component's children. Where it has provider elements, it holds outside all of them.
 */
export const setFrontmatter: (value: Frontmatter) => void = fallback.set

/** The framework's own handle: a context or a key. The adapters export it typed. */
export const FrontmatterContext: unknown = Symbol.for('void-md.frontmatter')
