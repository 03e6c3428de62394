<script lang="ts">
  import { neighbours, tree, withBase } from '@void/md/nav'
  import { useRouter } from '@void/svelte'
  import type { Snippet } from 'svelte'
  import NavList from '../theme/NavList.svelte'
  import { outlineOf } from '../theme/outline.ts'
  import { site } from '../theme/site.ts'
  import '../theme/site.css'

  const { children }: { children: Snippet } = $props()
  const { path } = useRouter()
  const { prev, next } = neighbours(path)
  const outline = outlineOf(path)
</script>

<a class="skip-link" href="#main-content">Skip to content</a>
<header class="site-header">
  <a class="site-title" href={withBase('/')}>
    <img src={withBase('/favicon.svg')} alt="" width="28" height="28" />
    {site.title}
  </a>
  <button class="scheme-switch" type="button">
    <span class="to-dark">Switch to the dark theme</span>
    <span class="to-light">Switch to the light theme</span>
  </button>
  <button class="menu-button" type="button" popovertarget="site-menu" aria-label="Menu"></button>
</header>
<div class="site-body">
  <nav class="sidebar" id="site-menu" popover="auto" aria-label="Pages">
    <NavList nodes={tree} current={path} />
  </nav>
  <main class="site-main" id="main-content">
    <article class="void-md">{@render children()}</article>
    <nav class="pager" aria-label="Previous and next page">
      {#if prev}
        <a href={withBase(prev.path)} rel="prev"><small>Previous</small>{prev.title}</a>
      {/if}
      {#if next}
        <a href={withBase(next.path)} rel="next"><small>Next</small>{next.title}</a>
      {/if}
    </nav>
  </main>
  {#if outline.length > 0}
    <nav class="page-outline" aria-label="On this page">
      <p>On this page</p>
      <ul>
        {#each outline as { depth, slug, text }}
          <li data-depth={depth}><a href="#{slug}">{text}</a></li>
        {/each}
      </ul>
    </nav>
  {/if}
</div>
