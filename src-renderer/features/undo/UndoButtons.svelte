<!-- Offers undo and redo of the app's single history, by button and by key. -->
<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Direction } from '../../../src-main/app/undo/undo-history.ts';
  import { call, on } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { offer, shortcutOf } from '../../shell/actions.svelte.ts';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';

  const BUTTONS = [
    { direction: 'undo', verb: 'Undo', icon: Undo },
    { direction: 'redo', verb: 'Redo', icon: Redo },
  ] as const;

  const next = query('undo.next', () => ({}), ['undo']);
  let share = $state<number>();
  $effect(() => on('undo.progress', (progress) => (share = progress.share)));
  // This subject changes at the end of every step, whether it was taken or refused, and whichever page asked for it.
  $effect(() => on('changed', ({ subjects }) => subjects.includes('undo') && (share = undefined)));

  function take(direction: Direction): Promise<void> {
    return attempt(`Nothing was ${direction}ne`, async () => {
      const { label } = await call('undo.take', { direction }).finally(() => (share = undefined));
      if (label) toast('neutral', direction === 'undo' ? 'Undone' : 'Redone', label);
    });
  }

  for (const { direction } of BUTTONS) offer(direction, () => take(direction));
</script>

<div role="group" aria-label="Undo and redo">
  {#each BUTTONS as { direction, verb, icon: Glyph } (direction)}
    {@const label = next.value?.[direction]}
    <button
      type="button"
      aria-disabled={!label}
      title={label ? `${verb}: ${label} (${shortcutOf(direction)})` : `Nothing to ${direction}`}
      onclick={() => take(direction)}
    >
      <Glyph size={16} />
      <span class="clip when-wide">
        {verb}
        {#if label}<span class="clip muted step">{label}</span>{/if}
      </span>
    </button>
  {/each}
  {#if share !== undefined}<progress aria-label="Progress of the undo or redo" value={share}></progress>{/if}
</div>

<style>
  div {
    position: relative;
    margin: 0 calc(-1 * var(--space-2)) var(--space-2);
    padding-block: 1px;
    border-block: 1px solid var(--line);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: 34px;
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    line-height: 1.25;
    text-align: left;
  }
  button[aria-disabled='false']:hover {
    background: var(--hover);
    cursor: pointer;
  }
  button[aria-disabled='true'] {
    opacity: 0.45;
  }
  progress {
    position: absolute;
    bottom: -2px;
    width: 100%;
    height: 4px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--line);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  .step {
    display: block;
    font-weight: 400;
  }
</style>
