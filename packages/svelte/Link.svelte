<svelte:options runes />

<script>
  import { addBase } from '@void/md/runtime/route'
  import { useRoute } from '@void/md/runtime/svelte/context'

  let { href, children, ...attributes } = $props()
  const route = useRoute()
</script>

<a href={addBase(href, route)} {...attributes}>{@render children?.()}</a>
