<script lang="ts">
  const { label, start = 0 }: { label: string; start?: number } = $props()
  let clicks = $state(0)
</script>

<button class="counter" onclick={() => clicks++}>{label}: {start + clicks}</button>
