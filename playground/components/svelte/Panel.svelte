<script lang="ts">
  import type { Snippet } from 'svelte'

  type Props = { title: string; open?: boolean; children: Snippet; footer: Snippet }
  let { title, open = false, children, footer }: Props = $props()
</script>

<section class="panel">
  <button aria-expanded={open} onclick={() => (open = !open)}>{title}</button>
  {#if open}<div>{@render children()}</div>{/if}
  <footer>{@render footer()}</footer>
</section>
