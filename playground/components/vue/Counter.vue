<script setup lang="ts">
import { ref } from 'vue'

const { start = 0 } = defineProps<{ label: string; start?: number }>()
const count = ref(start)
</script>

<template>
  <button class="counter" @click="count++">{{ label }}: {{ count }}</button>
</template>
