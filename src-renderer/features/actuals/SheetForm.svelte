<!-- One trip's returned sheet, in the order of the paper. -->
<script lang="ts">
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import {
    actualServiceMinOf,
    lateMinOf,
    plannedServiceMinOf,
    type SheetLine,
  } from '../../../src-main/domain/comparison/actuals.ts';
  import { sheetName, type DayLine } from '../../../src-main/domain/comparison/day-sheets.ts';
  import { formatDifference, formatMeasure } from '../../../src-main/domain/comparison/measures.ts';
  import Scroller from '../../ui/Scroller.svelte';
  import type { Entry, TypedSheets } from './typed-sheets.svelte.ts';

  /** A delay of more than this many minutes is pointed out. */
  const LATE_MIN = 15;

  let { lines, typed }: { lines: DayLine[]; typed: TypedSheets } = $props();
  const depot = $derived(lines.find((line) => line.isDepot));
  const stops = $derived(lines.filter((line) => !line.isDepot));
</script>

{#snippet entry(line: SheetLine, name: Entry, label: string)}
  <input
    aria-label="{line.name}: {label}"
    aria-invalid={typed.rowOf(line)?.faults[name] !== undefined}
    autocomplete="off"
    bind:value={() => typed.textOf(line, name), (text) => typed.type(line, name, text)}
  />
{/snippet}

{#snippet remark({ notedAs, isWithdrawn, planned: { rest } }: DayLine)}
  {@const restMin = rest ? rest.beforeMin + rest.afterMin : 0}
  {@const text = [
    notedAs && `Noted for ${sheetName(notedAs)}, on an earlier release`,
    isWithdrawn && 'Only on an earlier release',
    restMin > 0 && `With a break of ${formatMeasure('minutes', restMin)}`,
  ]
    .filter(Boolean)
    .join('. ')}
  {#if text}<small class="clip muted" title={text}>{text}</small>{/if}
{/snippet}

{#snippet lateness(line: SheetLine)}
  {@const minutes = lateMinOf(typed.asTyped(line))}
  <td class={['figure', { late: (minutes ?? 0) > LATE_MIN }]}>
    {minutes === undefined ? '' : formatDifference('minutes', minutes) || 'on time'}
  </td>
{/snippet}

<Scroller label="Lines of the sheet">
  <table aria-label="Returned sheet">
    <thead>
      <tr>
        <th>Place</th>
        <th>Planned</th>
        {#each ['Arrived', 'Started', 'Left'] as title (title)}<th style:width="80px">{title}</th>{/each}
        <th class="figure">Late by</th>
        <th class="figure">Service</th>
        <th class="figure">As planned</th>
      </tr>
    </thead>
    <tbody>
      {#if depot}
        <tr>
          <td>Leaves {depot.name}{@render remark(depot)}</td>
          <td class="time">{formatClock(depot.planned.departMin)}</td>
          <td colspan="2"></td>
          <td>{@render entry(depot, 'left', 'left')}</td>
          <td colspan="3"></td>
        </tr>
      {/if}
      {#each stops as line (line.place)}
        {@const { arriveMin, departMin } = line.planned}
        {@const serviceMin = actualServiceMinOf(typed.asTyped(line)) ?? -1}
        <tr>
          <td>{line.name}{@render remark(line)}</td>
          <td class="time">{formatClock(arriveMin)}–{formatClock(departMin)}</td>
          {#each ['arrived', 'started', 'left'] as const as name (name)}<td>
              {@render entry(line, name, name)}
            </td>{/each}
          {@render lateness(line)}
          <td class="figure">{serviceMin >= 0 ? formatMeasure('minutes', serviceMin) : ''}</td>
          <td class="figure muted">{formatMeasure('minutes', plannedServiceMinOf(line))}</td>
        </tr>
      {/each}
      {#if depot}
        <tr>
          <td>Back at {depot.name}</td>
          <td class="time">{formatClock(depot.planned.arriveMin)}</td>
          <td>{@render entry(depot, 'arrived', 'came back')}</td>
          <td colspan="2"></td>
          {@render lateness(depot)}
          <td colspan="2"></td>
        </tr>
        <tr>
          <td>Kilometres driven</td>
          <td class="time">{formatMeasure('km', depot.planned.km)}</td>
          <td>{@render entry(depot, 'km', 'kilometres driven')}</td>
          <td colspan="5"></td>
        </tr>
      {/if}
    </tbody>
  </table>
  <p class="muted">Type 825 or 8:25. Leave Started empty if service began on arrival, or when the window opened.</p>
</Scroller>

<style>
  table {
    white-space: nowrap;
  }
  td:first-child {
    min-width: 150px;
    line-height: 1.2;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  td {
    height: 38px;
  }
  input {
    width: 64px;
  }
  input,
  .time {
    font-variant-numeric: tabular-nums;
  }
  small {
    display: block;
    font-size: var(--text-small);
  }
  .late {
    color: var(--warning);
    font-weight: 600;
  }
  p {
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
</style>
