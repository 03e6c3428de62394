<script lang="ts">
  import { withBase, type NavNode } from '@void/md/nav'

  const { nodes, current }: { nodes: NavNode[]; current: string } = $props()
</script>

{#snippet list(items: NavNode[])}
  <ul>
    {#each items as { title, path, children }}
      <li>
        {#if path}
          <a href={withBase(path)} aria-current={path === current ? 'page' : undefined}>{title}</a>
        {:else}
          <span>{title}</span>
        {/if}
        {#if children.length > 0}
          {@render list(children)}
        {/if}
      </li>
    {/each}
  </ul>
{/snippet}

{@render list(nodes)}
