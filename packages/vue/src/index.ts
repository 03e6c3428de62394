import { addBase } from '@void/md/runtime/route'
import { useRoute } from '@void/md/runtime/vue/context'
import { defineComponent, h, type AnchorHTMLAttributes, type DefineSetupFnComponent } from 'vue'

export { FrontmatterContext, setFrontmatter, useFrontmatter } from '@void/md/runtime/vue/context'

/** Returns the current route as `path`, without the site's base. */
export function useRouter(): { path: string } {
  return { path: useRoute().path }
}

/** Returns the values of the current route's `[param]` and `[...rest]` segments. */
export function useParams<T = Record<string, string>>(): T {
  return useRoute().params as T
}

/** An `<a>` that adds the site's base to an `href` that starts with `/`. */
export const Link: DefineSetupFnComponent<AnchorHTMLAttributes & { href: string }> = defineComponent(
  (props: AnchorHTMLAttributes & { href: string }, { slots }) => {
    const route = useRoute()
    return () => h('a', { href: addBase(props.href, route) }, slots.default?.())
  },
  { name: 'Link', props: ['href'] },
)
