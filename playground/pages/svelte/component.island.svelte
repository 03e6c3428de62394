<script lang="ts">
  import { useRouter } from '@void/svelte'
  import Counter from '../../components/svelte/Counter.svelte' with { island: 'visible' }

  const { path } = useRouter()
</script>

<h1>A component page</h1>
<p>This is <code>component.island.svelte</code>, served at <code>{path}</code>. It is static HTML, all but its island.</p>
<Counter label="Clicks" />
