import { addBase } from '@void/md/runtime/route'
import { useRoute } from '@void/md/runtime/solid/context'
import { createComponent, mergeProps, type Accessor, type ComponentProps, type JSX } from 'solid-js'
import { Dynamic } from 'solid-js/web'

export { FrontmatterContext, setFrontmatter, useFrontmatter } from '@void/md/runtime/solid/context'

/** Returns the current route as `path`, without the site's base. */
export function useRouter(): { path: Accessor<string> } {
  const { path } = useRoute()
  return { path: () => path }
}

/** Returns the values of the current route's `[param]` and `[...rest]` segments. */
export function useParams<T = Record<string, string>>(): T {
  return useRoute().params as T
}

/** An `<a>` that adds the site's base to an `href` that starts with `/`. */
export function Link(props: ComponentProps<'a'> & { href: string }): JSX.Element {
  const route = useRoute()
  const anchor = mergeProps(props, {
    component: 'a' as const,
    get href() {
      return addBase(props.href, route)
    },
  })
  return createComponent(Dynamic<'a'>, anchor)
}
