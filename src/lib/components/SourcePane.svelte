<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import type { Diagnostic, Place } from '../../service/api.ts';
  import { Excerpt } from '../excerpt.ts';
  import type { Build } from '../run/session.svelte.ts';
  import type { Workspace } from '../workspace.svelte.ts';
  import CodeEditor from './CodeEditor.svelte';
  import Problems from './Problems.svelte';

  interface Props {
    workspace: Workspace;
    build: Build | undefined;
    vimKeys?: boolean;
    readOnly?: boolean;
    excerptOf?: (text: string) => Excerpt;
    /** The bar above the editor. */
    children: Snippet;
  }

  const { workspace, build, vimKeys, readOnly, excerptOf = Excerpt.whole, children }: Props = $props();
  let editor: CodeEditor | undefined = $state();

  const file = $derived(workspace.activeFile);
  const excerpt = $derived(excerptIn(file));
  const problems = $derived(build?.result.diagnostics.map(inExcerpt) ?? []);
  const isCurrent = $derived(build?.fiddle.files[file] === workspace.fiddle.files[file]);

  function excerptIn(name: string): Excerpt {
    return excerptOf(workspace.fiddle.files[name] ?? '');
  }

  function inExcerpt(diagnostic: Diagnostic): Diagnostic {
    return excerptOf(build?.fiddle.files[diagnostic.file] ?? '').diagnostic(diagnostic);
  }

  async function select(place: Place): Promise<void> {
    if (!workspace.fileNames.includes(place.file)) return;
    workspace.activeFile = place.file;
    await tick();
    editor?.reveal(place);
  }

  export function reveal(place: Place): Promise<void> {
    return select({ ...place, ...excerptIn(place.file).position(place) });
  }
</script>

<section aria-label="Source code">
  {@render children()}
  {#key workspace.generation}
    <CodeEditor
      bind:this={editor}
      {file}
      text={excerpt.text}
      diagnostics={isCurrent ? problems.filter((problem) => problem.file === file) : undefined}
      {vimKeys}
      onedit={readOnly ? undefined : (name, text) => workspace.write({ [name]: excerptIn(name).replaced(text) })}
    />
  {/key}
  <Problems diagnostics={problems} onselect={select} />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--surface);
  }
</style>
