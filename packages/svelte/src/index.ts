import { useRoute } from '@void/md/runtime/svelte/context'
import type { Component } from 'svelte'
import type { HTMLAnchorAttributes } from 'svelte/elements'
import Anchor from '../Link.svelte'

export { FrontmatterContext, setFrontmatter, useFrontmatter } from '@void/md/runtime/svelte/context'

/** `path` is the current route, without base. */
export function useRouter(): { path: string } {
  return { path: useRoute().path }
}

/** The values of the route's `[param]` and `[...rest]` segments. */
export function useParams<T = Record<string, string>>(): T {
  return useRoute().params as T
}

/** An `<a>` that adds the base to an `href` that starts with `/`. */
export const Link = Anchor as unknown as Component<HTMLAnchorAttributes & { href: string }>
