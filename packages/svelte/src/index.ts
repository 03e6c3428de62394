import { useRoute } from '@void/md/runtime/svelte/context'
import type { Component } from 'svelte'
import type { HTMLAnchorAttributes } from 'svelte/elements'
import Anchor from '../Link.svelte'

export { FrontmatterContext, setFrontmatter, useFrontmatter } from '@void/md/runtime/svelte/context'

/** Returns the current route as `path`, without the site's base. */
export function useRouter(): { path: string } {
  return { path: useRoute().path }
}

/** Returns the values of the current route's `[param]` and `[...rest]` segments. */
export function useParams<T = Record<string, string>>(): T {
  return useRoute().params as T
}

/** An `<a>` that adds the site's base to an `href` that starts with `/`. */
export const Link = Anchor as unknown as Component<HTMLAnchorAttributes & { href: string }>
