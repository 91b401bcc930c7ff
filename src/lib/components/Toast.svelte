<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Notice } from '../playground.svelte.ts';

  let { notice = $bindable() }: { notice: Notice | undefined } = $props();

  const SHOWN_MILLISECONDS = 8000;

  $effect(() => {
    if (!notice || notice.stays) return;
    const timer = setTimeout(() => (notice = undefined), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  function undo(): void {
    notice?.undo?.();
    notice = undefined;
  }
</script>

{#if notice}
  <div class="row" role="alert">
    <span>{notice.text}</span>
    {#if notice.undo}<button class="outlined" onclick={undo}>Undo</button>{/if}
    <button class="icon" aria-label="Dismiss" onclick={() => (notice = undefined)}><X /></button>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: auto 12px 24px;
    z-index: 10;
    width: fit-content;
    margin: auto;
    padding: 6px 8px 6px 16px;
    border: 1px solid var(--accent);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: 0 8px 28px #0003;
  }
</style>
