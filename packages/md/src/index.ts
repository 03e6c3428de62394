// In a component, the plugin replaces this module with the one for that component's framework.
import { createFrontmatterFallback } from './islands/root-context.ts'
import type { Frontmatter } from './model/page.ts'

export type { AppRoot } from './islands/app.ts'
export type { Frontmatter, Heading, MdPage } from './model/page.ts'

const fallback = createFrontmatterFallback()

/** Gives the frontmatter of the page being shown, in a layout, a component or an island. `T` is not checked. */
export function useFrontmatter<T = Frontmatter>(): T {
  return fallback.get() as T
}

/**
 * Sets what `useFrontmatter()` gives, for an app that shows imported Markdown itself. In a framework that provides
 * context by a call, call it while a component is set up, and that component's children get the value. In a framework
 * with provider elements, the value holds wherever no provider is above.
 */
export const setFrontmatter: (value: Frontmatter) => void = fallback.set

/** The framework's context, or context key, behind `useFrontmatter()`. Each adapter exports it with its own type. */
export const FrontmatterContext: unknown = Symbol.for('void-md.frontmatter')
