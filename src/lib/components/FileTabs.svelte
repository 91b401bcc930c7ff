<script lang="ts">
  import type { Diagnostic } from '../../service/api.ts';
  import type { Workspace } from '../workspace.svelte.ts';

  const { workspace, diagnostics = [] }: { workspace: Workspace; diagnostics?: readonly Diagnostic[] } = $props();
</script>

<nav aria-label="Files">
  {#each workspace.fileNames as name (name)}
    {@const hasErrors = diagnostics.some(({ file, severity }) => file === name && severity === 'error')}
    <button class="tab" aria-current={name === workspace.activeFile} onclick={() => (workspace.activeFile = name)}>
      {name}
      {#if hasErrors}<span role="img" aria-label="has errors"></span>{/if}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    height: 100%;
    overflow-x: auto;
  }

  span {
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--error);
  }
</style>
