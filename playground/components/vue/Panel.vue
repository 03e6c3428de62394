<script setup lang="ts">
import { ref } from 'vue'

const { open } = defineProps<{ title: string; open?: boolean }>()
const isOpen = ref(open)
</script>

<template>
  <section class="panel">
    <button :aria-expanded="isOpen" @click="isOpen = !isOpen">{{ title }}</button>
    <div v-if="isOpen"><slot /></div>
    <footer><slot name="footer" /></footer>
  </section>
</template>
