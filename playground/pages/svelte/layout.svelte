<script lang="ts">
  import { Link, useRouter } from '@void/svelte'
  import type { Snippet } from 'svelte'
  import { menuFor } from '../../theme/menu.ts'
  import '../../theme/playground.css'

  const { children }: { children: Snippet } = $props()
  const menu = menuFor(useRouter().path)
</script>

<header class="site-header">
  <Link class="site-title" href="/">@void/md <small>Svelte layout</small></Link>
  <button class="scheme-switch" type="button">
    <span class="to-dark">Switch to the dark theme</span>
    <span class="to-light">Switch to the light theme</span>
  </button>
  <button class="menu-button" type="button" popovertarget="site-menu" aria-label="Menu"></button>
</header>
<div class="site-body">
  <nav class="sidebar" id="site-menu" popover="auto" aria-label="Pages">
    <ul>
      {#each menu as section}
        <li>
          <span>{section.title}</span>
          <ul>
            {#each section.links as { title, href, current }}
              <li><a {href} aria-current={current}>{title}</a></li>
            {/each}
          </ul>
        </li>
      {/each}
    </ul>
  </nav>
  <main class="site-main void-md">{@render children()}</main>
</div>
