<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { RunState } from '../run/session.svelte.ts';

  const { state, onrun, onstop }: { state: RunState; onrun: () => void; onstop: () => void } = $props();
</script>

<button class="primary" title="Run (Ctrl+Enter or ⌘Enter)" onclick={() => onrun()}>
  <Play fill="currentColor" />Run
</button>
<button
  data-testid="stop"
  class="icon"
  title="Stop"
  aria-label="Stop"
  disabled={state === 'idle' || state === 'stopped'}
  onclick={onstop}
>
  <Square fill="currentColor" />
</button>
