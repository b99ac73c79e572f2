<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { formatCostChange } from '../../../src-main/domain/edit-words.ts';
  import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import Badge from '../../ui/Badge.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import RouteSwatch from '../plan/RouteSwatch.svelte';
  import { choicesFor } from './destinations.ts';
  import { getEditing } from './editing.svelte.ts';
  import ForecastWords from './ForecastWords.svelte';
  import { forecast, type Forecast, type Movable } from './movable.ts';

  let { lookups, movable, onclose }: { lookups: Lookups; movable: Movable; onclose: () => void } = $props();
  const editing = getEditing();
  const group = $props.id();
  const choices = untrack(() => choicesFor(lookups, editing.run.plan, movable));
  const forecasts = new SvelteMap<number, Forecast>();
  let chosen = $state(0);
  let isWanted = true;

  /**
   * Forecasts are made one at a time, the chosen destination first, so that the move never waits behind more than one.
   */
  async function forecastAll(): Promise<void> {
    while (isWanted && forecasts.size < choices.length) {
      const next = forecasts.has(chosen) ? choices.findIndex((_choice, index) => !forecasts.has(index)) : chosen;
      forecasts.set(next, await forecast(editing.standing, editing.try(choices[next].edit)));
    }
  }

  $effect(() => {
    void untrack(forecastAll);
    return () => (isWanted = false);
  });

  function move(): Promise<void> {
    isWanted = false;
    return editing.send(choices[chosen].edit);
  }
</script>

<FormDialog
  title="Move {nameIn(lookups.suppliers, movable.supplier)} to"
  submitLabel="Move"
  width={600}
  places={[]}
  onsubmit={move}
  {onclose}
>
  <div class="choices" role="radiogroup" aria-label="Destination">
    {#each choices as { name, about, route }, index (index)}
      {@const { costChange, broken = [] } = forecasts.get(index) ?? {}}
      <label class={['row', { chosen: index === chosen }]}>
        <input type="radio" name={group} value={index} bind:group={chosen} />
        <span class="clip name">
          {#if route !== undefined}<RouteSwatch {route} />{/if}{name}
          <span class="muted">{about}</span>
        </span>
        {#if broken.length > 0}
          <Badge tone="danger">Breaks {formatCount(broken.length, 'rule')}</Badge>
        {:else if costChange === undefined && forecasts.has(index)}
          <Badge tone="warning">None found</Badge>
        {/if}
        <span class={['figure', { muted: broken.length > 0 }]}>
          {costChange === undefined ? '' : formatCostChange(costChange)}
        </span>
      </label>
    {/each}
  </div>
  {@const told = forecasts.get(chosen)}
  <div class="told" role="status">
    {#if told}<ForecastWords forecast={told} />{/if}
  </div>
</FormDialog>

<style>
  .choices {
    max-height: 44vh;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  label {
    height: 32px;
    padding: 0 var(--space-3) 0 var(--space-2);
    cursor: pointer;
  }
  label + label {
    border-top: 1px solid var(--line);
  }
  label:hover {
    background: var(--hover);
  }
  label.chosen {
    background: var(--accent-soft);
  }
  input {
    margin: 0 var(--space-1);
  }
  .name {
    flex: 1;
  }
  .name .muted {
    margin-left: var(--space-1);
    font-size: var(--text-small);
  }
  .figure {
    min-width: 64px;
  }
  .told {
    min-height: 58px;
  }
</style>
