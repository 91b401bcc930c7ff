<script lang="ts">
  import { onMount } from 'svelte';
  import type { Diagnostic, Position } from '../../service/api.ts';
  import { Editor } from '../editor/editor.ts';

  interface Props {
    file: string;
    text: string;
    /** Undefined while those that are known belong to an older text. The marks then move along with the edits. */
    diagnostics?: readonly Diagnostic[];
    vimKeys?: boolean;
    onedit?: (file: string, text: string) => void;
  }

  const { file, text, diagnostics, vimKeys = false, onedit }: Props = $props();
  let element: HTMLElement;
  let editor: Editor;

  onMount(() => {
    editor = new Editor(element, onedit);
    return () => editor.destroy();
  });
  $effect(() => editor.show(file, text));
  $effect(() => diagnostics && editor.mark(diagnostics));
  $effect(() => void editor.useVimKeys(vimKeys));

  export function reveal(position: Position): void {
    editor.reveal(position);
  }
</script>

<div bind:this={element}></div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
</style>
