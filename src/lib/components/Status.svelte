<script lang="ts">
  import type { Session } from '../run/session.svelte.ts';

  const { session }: { session: Session } = $props();

  const text = $derived.by(() => {
    const { state, progress, lastBuild } = session;
    const errors = lastBuild?.result.diagnostics.filter(({ severity }) => severity === 'error').length ?? 0;
    return {
      idle: 'Ready',
      compiling: progress === undefined ? 'Compiling' : 'Loading libraries',
      running: 'Running',
      ran: `Built in ${Math.round(lastBuild?.milliseconds ?? 0)} ms`,
      failed: errors === 0 ? 'Failed' : `${errors} ${errors === 1 ? 'error' : 'errors'}`,
      stopped: 'Stopped',
    }[state];
  });
</script>

<span data-testid="status" data-state={session.state} role="status">{text}</span>

<style>
  span {
    display: flex;
    align-items: center;
    gap: 7px;
    margin-left: auto;
    padding: 0 12px;
    color: var(--muted);
    font-size: 13px;
    white-space: nowrap;
  }

  span::before {
    content: '';
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--light, var(--muted));
  }

  [data-state='compiling'],
  [data-state='running'] {
    --light: var(--accent);
  }

  [data-state='ran'] {
    --light: var(--success);
  }

  [data-state='failed'] {
    --light: var(--error);
  }
</style>
