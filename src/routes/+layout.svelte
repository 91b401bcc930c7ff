<script lang="ts">
  import type { Snippet } from 'svelte';
  import '../lib/theme.css';

  const { children }: { children: Snippet } = $props();
</script>

{@render children()}
