<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';

  interface Props {
    /** The first pane's share, in percent. */
    share: number;
    first: Snippet;
    second: Snippet;
  }

  let { share = $bindable(), first, second }: Props = $props();

  const MIN_SHARE = 15;
  const KEY_STEPS: Record<string, number> = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5 };
  const stacked = new MediaQuery('max-width: 760px');
  let element: HTMLElement;
  let isDragging = $state(false);

  function resize(wanted: number): void {
    share = Math.max(MIN_SHARE, Math.min(100 - MIN_SHARE, wanted));
  }

  function startDrag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    isDragging = true;
  }

  function drag({ clientX, clientY }: PointerEvent): void {
    if (!isDragging) return;
    const { left, top, width, height } = element.getBoundingClientRect();
    resize(100 * (stacked.current ? (clientY - top) / height : (clientX - left) / width));
  }
</script>

<main bind:this={element} class:stacked={stacked.current} class:dragging={isDragging}>
  <div class="pane" style:flex={share}>{@render first()}</div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a focusable separator is a widget) -->
  <div
    role="separator"
    aria-label="Size of the editor"
    aria-orientation={stacked.current ? 'horizontal' : 'vertical'}
    aria-valuenow={Math.round(share)}
    tabindex="0"
    onpointerdown={startDrag}
    onpointermove={drag}
    onlostpointercapture={() => (isDragging = false)}
    onkeydown={({ key }) => resize(share + (KEY_STEPS[key] ?? 0))}
  ></div>
  <div class="pane" style:flex={100 - share}>{@render second()}</div>
</main>

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .stacked {
    flex-direction: column;
  }

  .pane {
    min-width: 0;
    min-height: 0;
    overflow: hidden;
  }

  /* A frame would take the pointer's events. */
  .dragging .pane {
    pointer-events: none;
  }

  [role='separator'] {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    background: var(--border);
    cursor: col-resize;
    touch-action: none;
    outline-offset: 0;
  }

  .stacked [role='separator'] {
    cursor: row-resize;
  }

  [role='separator']:hover {
    background: var(--accent);
  }

  [role='separator']::after {
    content: '';
    position: absolute;
    inset: 0 -5px;
  }

  .stacked [role='separator']::after {
    inset: -5px 0;
  }
</style>
