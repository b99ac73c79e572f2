<!-- One route's stops. They can be dragged, and each has its notes and the breaks that follow under it. -->
<script lang="ts">
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import type { Violation } from '../../../src-main/domain/check/violation.ts';
  import { placeOfBreak } from '../../../src-main/domain/driving.ts';
  import { duesOf } from '../../../src-main/domain/due-times.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import '../../ui/list-table.css';
  import DueRow from '../docks/DueRow.svelte';
  import SlotRow from '../docks/SlotRow.svelte';
  import { getDragging } from '../editing/dragging.svelte.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import { actOnKey, stopActions } from '../editing/stop-actions.ts';
  import BreakRow from './BreakRow.svelte';
  import Marks from './Marks.svelte';
  import type { PlanViewProps } from './plan-view.ts';
  import { violationsByRoute } from './route-faults.ts';
  import { stopColumns } from './stop-columns.ts';
  import StopNotes from './StopNotes.svelte';

  let { run, plan, lookups, figures, selection, onselect, index }: PlanViewProps & { index: number } = $props();
  const [editing, dragging] = [getEditing(), getDragging()];
  const id = $props.id();

  const route = $derived(plan.routes[index]);
  const rows = $derived(route.stops.map((stop, at) => ({ ...stop, ...figures[index].stops[at] })));
  /** Each break is paired with the stop above which it is shown. */
  const breaks = $derived(
    (route.breaks ?? []).map((rest) => {
      const { stop, place } = placeOfBreak(route, rest);
      return { rest, above: place === 'after' ? stop + 1 : stop };
    }),
  );
  const dues = $derived(duesOf(lookups, route));
  const columns = $derived(stopColumns(lookups));
  const violations = $derived(violationsByRoute(plan, run.violations)[index]);
  const editedAt = $derived(rows.findIndex(({ supplier }) => supplier === editing.lastEdit?.supplier));
  const stopOf = ({ place: { stop = -1 } }: Violation): number => (stop in rows ? stop : -1);

  const select = (stop: number): void => onselect({ route: index, stop: Math.max(0, Math.min(rows.length - 1, stop)) });

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || actOnKey(stopActions(editing, selection), event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8, End: Infinity, Home: -Infinity }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    select((selection.stop ?? -1) + step);
  }

  /** Keeps the chosen stop in view with its notes, or else the notes on the whole route. */
  function reveal(table: HTMLTableElement): void {
    void [run.revision, index];
    table.tBodies[(selection.stop ?? -1) + 1]?.scrollIntoView({ block: 'nearest' });
  }
</script>

{#snippet notes(at: number)}
  <StopNotes
    {lookups}
    violations={violations.filter((violation) => stopOf(violation) === at)}
    edit={editedAt === at ? editing.lastEdit : undefined}
    columns={columns.length + 2}
  />
  {#each breaks.filter(({ above }) => above === at + 1) as { rest }, nth (nth)}
    <BreakRow {route} {rest} columns={columns.length + 2} />
  {/each}
{/snippet}

<p class="visually-hidden" role="status">
  {editing.lastEdit ? `${editing.lastEdit.label}. ${editing.lastEdit.change}.` : ''}
</p>
<div class="list-table">
  <table
    role="grid"
    tabindex="0"
    aria-label="Stops"
    aria-activedescendant={selection.stop === undefined ? undefined : `${id}-${selection.stop}`}
    {onkeydown}
    {@attach reveal}
  >
    <thead>
      <tr>
        <th class="figure number">No.</th>
        <th class="supplier">Supplier</th>
        {#each columns as { label, isFigure } (label)}
          <th class={{ figure: isFigure }}>{label}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      <SlotRow {lookups} {route} work="loading" columns={columns.length + 2} />
      {@render notes(-1)}
    </tbody>
    {#each rows as row, stop (stop)}
      {@const name = nameIn(lookups.suppliers, row.supplier)}
      <tbody>
        <tr
          id="{id}-{stop}"
          class={{ joined: dues[stop].length > 0 }}
          aria-selected={stop === selection.stop}
          onclick={() => select(stop)}
          {...dragging.source({ supplier: row.supplier, from: { route: index, stop } })}
          {...dragging.target(index, stop)}
        >
          <td class="figure number"><span class="grip muted"><Grip size={14} /></span>{stop + 1}</td>
          <td title={name}>
            <div class="name">
              <span class="two-lines">{name}</span><Marks isLocked={editing.locks.suppliers.includes(row.supplier)} />
            </div>
          </td>
          {#each columns as { label, text, isFigure } (label)}<td class={['whole', { figure: isFigure }]}>
              {text(row)}
            </td>{/each}
        </tr>
        <DueRow dues={dues[stop]} columns={columns.length + 2} />
        {@render notes(stop)}
        {#if stop === rows.length - 1}<SlotRow {lookups} {route} work="unloading" columns={columns.length + 2} />{/if}
      </tbody>
    {/each}
  </table>
</div>

<style>
  .list-table {
    scroll-padding-top: var(--control-height);
  }
  .figure {
    padding-left: 0;
  }
  .number {
    min-width: 44px;
    padding-left: var(--space-1);
  }
  .grip {
    display: flex;
    float: left;
    margin-top: 2px;
    opacity: 0.6;
  }
  .name {
    display: flex;
    align-items: center;
  }
  tr[aria-selected] {
    cursor: grab;
  }
  /* The other columns keep their texts whole, and the names take what is left. */
  .supplier {
    min-width: 140px;
  }
  .joined td {
    border-bottom-color: transparent;
  }
  .whole {
    white-space: nowrap;
  }
</style>
