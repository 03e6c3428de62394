import { useRoute } from '@void/md/runtime/react/context'
import { addBase } from '@void/md/runtime/route'
import { createElement, type ComponentProps, type ReactNode } from 'react'

export { FrontmatterContext, setFrontmatter, useFrontmatter } from '@void/md/runtime/react/context'

/** `path` is the current route, without base. */
export function useRouter(): { path: string } {
  return { path: useRoute().path }
}

/** The values of the route's `[param]` and `[...rest]` segments. */
export function useParams<T = Record<string, string>>(): T {
  return useRoute().params as T
}

/** An `<a>` that adds the base to an `href` that starts with `/`. */
export function Link(props: ComponentProps<'a'> & { href: string }): ReactNode {
  return createElement('a', { ...props, href: addBase(props.href, useRoute()) })
}
