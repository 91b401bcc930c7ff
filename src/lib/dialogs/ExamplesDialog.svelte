<script lang="ts">
  import { EXAMPLES } from '../examples.ts';
  import type { Playground } from '../playground.svelte.ts';
  import Dialog from './Dialog.svelte';

  const { playground, onclose }: { playground: Playground; onclose: () => void } = $props();
  let dialog: Dialog;

  function open({ title, files }: (typeof EXAMPLES)[number]): void {
    playground.open({ title, files });
    dialog.close();
  }
</script>

<Dialog bind:this={dialog} title="Examples" {onclose}>
  <ul>
    {#each EXAMPLES as example (example.title)}
      <li class="row">
        <button class="choice" onclick={() => open(example)}>
          <b>{example.title}</b><small>{example.description}</small>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>
