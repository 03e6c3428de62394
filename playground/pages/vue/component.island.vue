<script setup lang="ts">
import { useRouter } from '@void/vue'
import Counter from '../../components/vue/Counter.vue' with { island: 'visible' }

const { path } = useRouter()
</script>

<template>
  <h1>A component page</h1>
  <p>
    This is <code>component.island.vue</code>, served at <code>{{ path }}</code>. It is static HTML, all but
    its island.
  </p>
  <Counter label="Clicks" />
</template>
