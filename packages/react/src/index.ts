import { useRoute } from '@void/md/runtime/react/context'
import { addBase } from '@void/md/runtime/route'
import { createElement, type ComponentProps, type ReactNode } from 'react'

export { FrontmatterContext, setFrontmatter, useFrontmatter } from '@void/md/runtime/react/context'

/** Returns the current route as `path`, without the site's base. */
export function useRouter(): { path: string } {
  return { path: useRoute().path }
}

/** Returns the values of the current route's `[param]` and `[...rest]` segments. */
export function useParams<T = Record<string, string>>(): T {
  return useRoute().params as T
}

/** An `<a>` that adds the site's base to an `href` that starts with `/`. */
export function Link(props: ComponentProps<'a'> & { href: string }): ReactNode {
  return createElement('a', { ...props, href: addBase(props.href, useRoute()) })
}
