<script lang="ts">
  import { type CatalogueEntry, dependencyOf, OFFERED } from '../../packs/catalogue.ts';
  import { versionsOf } from '../../service/libraries.ts';
  import { readSettings } from '../../service/settings.ts';
  import { addDirective, removeValues } from '../directive-edits.ts';
  import type { Workspace } from '../workspace.svelte.ts';
  import Dialog from './Dialog.svelte';

  const { workspace, onclose }: { workspace: Workspace; onclose: () => void } = $props();
  const { settings } = $derived(readSettings(workspace.fiddle));

  function useLibrary(entry: CatalogueEntry, wanted: boolean): void {
    const without = removeValues(workspace.fiddle.files, (_key, { text }) => versionsOf(text).includes(entry));
    workspace.write(wanted ? addDirective(without, `dep ${dependencyOf(entry)}`) : without);
  }
</script>

<Dialog title="Libraries" {onclose}>
  <small>Each is a <code>//> using dep</code> line in the source, and is downloaded when it is first used.</small>
  {#each OFFERED as entry (entry.id)}
    <label class="row">
      <input
        type="checkbox"
        checked={settings.libraries.includes(entry)}
        onchange={({ currentTarget }) => useLibrary(entry, currentTarget.checked)}
      />
      <span><b>{entry.title}</b> {entry.version}<br /><small>{entry.description}</small></span>
    </label>
  {/each}
</Dialog>
