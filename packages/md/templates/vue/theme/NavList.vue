<script setup lang="ts">
import { withBase, type NavNode } from '@void/md/nav'

defineProps<{ nodes: NavNode[]; current: string }>()
</script>

<template>
  <ul>
    <li v-for="{ title, path, children } in nodes" :key="path ?? title">
      <a
        v-if="path"
        :href="withBase(path)"
        :aria-current="path === current ? 'page' : undefined"
        >{{ title }}</a
      >
      <span v-else>{{ title }}</span>
      <NavList v-if="children.length > 0" :nodes="children" :current="current" />
    </li>
  </ul>
</template>
