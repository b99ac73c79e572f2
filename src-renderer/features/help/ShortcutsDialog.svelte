<script lang="ts">
  import { ACTION_IDS, ACTIONS, keysOf, screenKeys } from '../../../src-main/domain/actions.ts';
  import { describeKeys } from '../../../src-main/domain/key-presses.ts';
  import { IS_MAC, shortcutOf } from '../../shell/actions.svelte.ts';
  import { shown } from '../../shell/shown-screens.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { KEYS_HELP } from '../../ui/grid/grid-keys.ts';
  import { STOP_KEYS_HELP } from '../editing/stop-actions.ts';

  let { onclose }: { onclose: () => void } = $props();

  const everywhere = ACTION_IDS.filter((id) => keysOf(id, IS_MAC).length > 0).map((id) => [
    shortcutOf(id),
    ACTIONS[id].label.replace('…', ''),
  ]);
  const screens = shown.sections.flat().flatMap(({ label }, at) => {
    const keys = screenKeys(at, IS_MAC);
    return keys ? [[describeKeys(keys, IS_MAC), label]] : [];
  });
  const inTables = KEYS_HELP.map(([keys, effect]) => [IS_MAC ? keys.replace('Ctrl+', '⌘') : keys, effect]);
</script>

{#snippet list(heading: string, lines: string[][])}
  <h3>{heading}</h3>
  <dl>
    {#each lines as [keys, effect] (keys)}
      <dt><strong>{keys}</strong></dt>
      <dd>{effect}</dd>
    {/each}
  </dl>
{/snippet}

<Dialog title="Keyboard shortcuts" width={960} {onclose}>
  <div class="columns">
    <div>{@render list('Actions', everywhere)}</div>
    <div>
      {#if screens.length > 0}{@render list('Screens', screens)}{/if}
      {@render list('A stop of a plan', STOP_KEYS_HELP)}
    </div>
    <div>{@render list('Tables', inTables)}</div>
  </div>
  {#snippet actions()}<Button onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: var(--space-6);
  }
  h3 {
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--line);
    color: var(--text-muted);
    font-weight: 500;
  }
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: var(--space-1) var(--space-4);
    margin: var(--space-2) 0 var(--space-4);
  }
</style>
