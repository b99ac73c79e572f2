<script lang="ts">
  import { formatDuration } from '../../../src-main/domain/clock.ts';
  import type { TruckView } from '../../../src-main/domain/today/trucks.ts';
  import Badge from '../../ui/Badge.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import RouteSwatch from '../plan/RouteSwatch.svelte';
  import type { Day } from './day.ts';

  let { day, selected, onselect }: { day: Day; selected: string; onselect: (vehicle: string) => void } = $props();
  const atRisk = $derived(new Set(day.risks.map(({ vehicle }) => vehicle)));

  function timing({ lateMin, breakdown }: TruckView): string {
    if (breakdown && breakdown.untilMin === undefined) return '';
    return lateMin === 0 ? 'On time' : `${formatDuration(Math.abs(lateMin))} ${lateMin > 0 ? 'late' : 'early'}`;
  }
</script>

<Scroller label="List of trucks">
  <table aria-label="Trucks">
    <thead>
      <tr>
        <th>Vehicle</th>
        <th>Where it should be</th>
        <th class="figure">Stops done</th>
        <th class="figure">Timing</th>
        <th class="figure">In hand</th>
      </tr>
    </thead>
    <tbody>
      {#each day.trucks as truck (truck.vehicle)}
        {@const { vehicle, inHandMin } = truck}
        <tr class={{ selected: vehicle === selected }} onclick={() => onselect(vehicle)}>
          <td>
            <button type="button" aria-pressed={vehicle === selected}>
              <RouteSwatch route={truck.route} /><span>{vehicle}</span>
            </button>
          </td>
          <td>
            <div class="row">
              <span class={['two-lines', { broken: truck.breakdown, muted: truck.isOver }]}>{truck.where}</span>
              {#if atRisk.has(vehicle) && !truck.breakdown}<Badge tone="danger">At risk</Badge>{/if}
            </div>
          </td>
          <td class="figure">{truck.stopsDone} of {truck.stops}</td>
          <td class={['figure', truck.lateMin > 0 ? 'late' : 'muted']}>{timing(truck)}</td>
          <td class="figure">{inHandMin === undefined ? '' : formatDuration(Math.floor(inHandMin))}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  th {
    position: sticky;
    top: 0;
  }
  th,
  .figure {
    white-space: nowrap;
  }
  tbody tr:hover {
    background: var(--hover);
  }
  tbody tr.selected {
    background: var(--accent-soft);
  }
  button {
    display: flex;
    align-items: center;
    /* A name is never cut, since its end is often all that tells two trucks apart. */
    width: max-content;
    max-width: max(10em, 12vw);
    overflow-wrap: anywhere;
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 500;
    text-align: left;
  }
  .late {
    color: var(--warning);
    font-weight: 600;
  }
  .broken {
    color: var(--danger);
    font-weight: 600;
  }
</style>
