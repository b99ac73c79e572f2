<!-- One stop of the chosen route, against its supplier's windows. -->
<script lang="ts">
  import { placeOfBreak } from '../../../src-main/domain/driving.ts';
  import { describeDue, duesOf, formatSlack, isLate } from '../../../src-main/domain/due-times.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { windowsOf } from '../../../src-main/domain/route-figures.ts';
  import { formatSpan } from '../../../src-main/domain/wording.ts';
  import { routeColour } from '../../ui/colours.ts';
  import { getDragging } from '../editing/dragging.svelte.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import Marks from '../plan/Marks.svelte';
  import BreakMarks from './BreakMarks.svelte';
  import type { Chart } from './chart.ts';
  import DueMarks from './DueMarks.svelte';
  import SlowMarks from './SlowMarks.svelte';
  import StopMarks from './StopMarks.svelte';

  let { chart, route, stop, isChosen }: { chart: Chart; route: number; stop: number; isChosen: boolean } = $props();
  const [editing, dragging] = [getEditing(), getDragging()];

  const trip = $derived(chart.plan.routes[route]);
  const { stops, departMin } = $derived(trip);
  const breaks = $derived((trip.breaks ?? []).filter((rest) => placeOfBreak(trip, rest).stop === stop));
  const { supplier, arriveMin } = $derived(stops[stop]);
  const name = $derived(nameIn(chart.lookups.suppliers, supplier));
  const dues = $derived(duesOf(chart.lookups, trip)[stop]);
  const windows = $derived.by(() => {
    const site = chart.lookups.suppliers.get(supplier);
    return site && windowsOf(chart.lookups.scenario, site);
  });
</script>

<div
  class={['stop', { chosen: isChosen }]}
  style:--route={routeColour(route)}
  onclick={() => chart.onselect({ route, stop })}
  {...dragging.target(route, stop)}
>
  <div class="label" title={name} {...dragging.source({ supplier, from: { route, stop } })}>
    <span class="figure muted">{stop + 1}</span><span class="clip">{name}</span>
    <Marks isLocked={editing.locks.suppliers.includes(supplier)} />
    {#each dues.slice(0, 1) as due, at (at)}
      <span class={['slack', isLate(due) ? 'late' : 'muted']} title={describeDue(due)}>
        {formatSlack(due)}
      </span>
    {/each}
  </div>
  <div class="track">
    {#each windows ?? [] as window, at (at)}
      <div class="window" style={chart.scale.along(window.open, window.close)} title="Open {formatSpan(window)}"></div>
    {/each}
    {#if !windows}<div class="window" style={chart.scale.along(-Infinity, Infinity)} title="Always open"></div>{/if}
    <div class="driving" style={chart.scale.along(stops[stop - 1]?.departMin ?? departMin, arriveMin)}></div>
    <SlowMarks {chart} {route} leg={stop} />
    <DueMarks {chart} {dues} />
    <StopMarks {chart} {route} {stop} {isChosen} isNumbered={false} />
    <BreakMarks {chart} {breaks} />
  </div>
</div>

<style>
  .stop {
    display: flex;
    flex: 1;
    min-width: 0;
    font-size: var(--text-small);
  }
  .chosen {
    background: color-mix(in srgb, var(--accent) 12%, transparent);
  }
  .figure {
    flex: none;
    width: 14px;
    margin: 0 6px 0 -2px;
  }
  .slack {
    flex: none;
    margin-left: auto;
    padding-left: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
  .slack.late {
    color: var(--danger);
  }
  .track .driving {
    height: 2px;
  }
  .stop .track :global(.service) {
    height: 14px;
    background: var(--route);
  }
</style>
