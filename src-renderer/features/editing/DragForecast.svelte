<!-- Follows a dragged stop, and says what dropping it there would cost or break. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { describeEdit } from '../../../src-main/domain/edit-words.ts';
  import { getDragging } from './dragging.svelte.ts';
  import { getEditing } from './editing.svelte.ts';
  import ForecastWords from './ForecastWords.svelte';
  import { forecast, type Forecast } from './movable.ts';

  /** The pointer must rest this long before a forecast is made, so that routes that it only crosses cost no work. */
  const REST_MS = 100;
  const SIZE = { width: 340, height: 130 };

  const [editing, dragging] = [getEditing(), getDragging()];
  let pointer = $state.raw({ x: 0, y: 0 });
  let told = $state.raw<Promise<Forecast>>();

  $effect(() => {
    const { edit } = dragging;
    told = undefined;
    if (!edit) return;
    const timer = setTimeout(() => (told = untrack(() => forecast(editing.standing, editing.try(edit)))), REST_MS);
    return () => clearTimeout(timer);
  });

  function follow({ clientX, clientY }: DragEvent): void {
    pointer = {
      x: Math.min(clientX + 16, innerWidth - SIZE.width - 8),
      y: clientY + 24 + SIZE.height > innerHeight ? clientY - SIZE.height : clientY + 24,
    };
  }
</script>

<svelte:window ondragover={follow} ondragenter={follow} ondragend={() => dragging.end()} />

{#if dragging.edit}
  <div role="tooltip" style:translate="{pointer.x}px {pointer.y}px" style:max-width="{SIZE.width}px">
    <strong>{describeEdit(editing.run.input, editing.run.plan, dragging.edit)}</strong>
    {#await told then forecast}{#if forecast}<ForecastWords {forecast} />{/if}{/await}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 30;
    top: 0;
    left: 0;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    pointer-events: none;
  }
  :global {
    [data-drop='onto'] {
      outline: 2px dashed var(--accent);
      outline-offset: -2px;
    }
    [data-drop='before'] {
      box-shadow: inset 0 2px var(--accent);
    }
    [data-drop='after'] {
      box-shadow: inset 0 -3px var(--accent);
    }
  }
</style>
