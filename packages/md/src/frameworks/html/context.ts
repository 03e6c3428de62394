import type { RootContext } from '../../islands/renderer.ts'
import { routeOf } from '../../islands/root-context.ts'
import { addBase } from '../../islands/route.ts'
import type { Frontmatter } from '../../model/page.ts'
import type { Child, Html } from './markup.ts'
import { html } from './template.ts'

/** Set only while a component's function runs. Pages render concurrently, so it must not last across an `await`. */
let current: RootContext | undefined

let provided: Frontmatter | undefined

/** Exists so that every framework has the same exports. Html components have no providers: use `setFrontmatter`. */
export const FrontmatterContext: unknown = Symbol.for('void-md.frontmatter')

/** For code that calls html components itself: sets what `useFrontmatter()` returns while no page is rendering. */
export function setFrontmatter(value: Frontmatter): void {
  provided = value
}

export function withContext<Result>(context: RootContext, run: () => Result): Result {
  const outer = current
  current = context
  try {
    return run()
  } finally {
    current = outer
  }
}

export function useRootContext(): RootContext {
  if (current) return current
  throw new Error(
    'A hook of @void/md/html was called while no html component was rendering. Call it before the first `await`, ' +
      'or put the component that calls it into the template as a function: ${() => Footer()}.',
  )
}

/** Returns the frontmatter of the page being rendered. Call it before the component's first `await`. */
export function useFrontmatter<T = Frontmatter>(): T {
  return (current?.frontmatter ?? provided ?? useRootContext().frontmatter) as T
}

/** Returns the current route as `path`, without the site's base. Call it before the component's first `await`. */
export function useRouter(): { path: string } {
  return { path: routeOf(useRootContext()).path }
}

/** Returns the values of the route's `[param]` and `[...rest]` segments. Call it before the first `await`. */
export function useParams<T = Record<string, string>>(): T {
  return routeOf(useRootContext()).params as T
}

/** An `<a>` that adds the site's base to an `href` that starts with `/`. Its other props become attributes. */
export function Link({
  href,
  children,
  ...attributes
}: {
  href: string
  children?: Child
  [name: string]: unknown
}): Html {
  return html`${() => html`<a href=${addBase(href, routeOf(useRootContext()))} ${attributes}>${children}</a>`}`
}
