<script setup lang="ts">
import { Link, useRouter } from '@void/vue'
import { menuFor } from '../../theme/menu.ts'
import '../../theme/playground.css'

const menu = menuFor(useRouter().path)
</script>

<template>
  <header class="site-header">
    <Link class="site-title" href="/">@void/md <small>Vue layout</small></Link>
    <button class="scheme-switch" type="button">
      <span class="to-dark">Switch to the dark theme</span>
      <span class="to-light">Switch to the light theme</span>
    </button>
    <button class="menu-button" type="button" popovertarget="site-menu" aria-label="Menu"></button>
  </header>
  <div class="site-body">
    <nav class="sidebar" id="site-menu" popover="auto" aria-label="Pages">
      <ul>
        <li v-for="section in menu" :key="section.title">
          <span>{{ section.title }}</span>
          <ul>
            <li v-for="{ title, href, current } in section.links" :key="href">
              <a :href="href" :aria-current="current">{{ title }}</a>
            </li>
          </ul>
        </li>
      </ul>
    </nav>
    <main class="site-main void-md"><slot /></main>
  </div>
</template>
