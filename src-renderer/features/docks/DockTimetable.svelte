<!-- The plant's docks along the clock, above the list of their slots. Choosing a slot chooses its route. -->
<script lang="ts">
  import { formatClock, formatDuration } from '../../../src-main/domain/clock.ts';
  import { dockTimetable, WORK_NAMES, type DockTurn } from '../../../src-main/domain/dock-timetable.ts';
  import { describeSlack } from '../../../src-main/domain/due-times.ts';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import { formatSpan } from '../../../src-main/domain/wording.ts';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { getEditing } from '../editing/editing.svelte.ts';
  import Marks from '../plan/Marks.svelte';
  import type { PlanViewProps } from '../plan/plan-view.ts';
  import { violationsByRoute } from '../plan/route-faults.ts';
  import RouteSwatch from '../plan/RouteSwatch.svelte';
  import DockLanes from './DockLanes.svelte';

  let { run, plan, lookups, selection, onselect }: PlanViewProps = $props();
  const editing = getEditing();

  const turns = $derived(dockTimetable(lookups, plan.routes));
  const isBroken = $derived(
    violationsByRoute(plan, run.violations).map((own) => own.some(({ code }) => code.startsWith('dock-'))),
  );

  let work = $state<DockTurn['work']>('loading');
  const ofRoute = $derived(turns.filter(({ route }) => route === selection.route));
  const chosen = $derived(ofRoute.find((turn) => turn.work === work) ?? ofRoute.at(0));
  const keyOf = (turn: DockTurn): string => `${turn.route} ${turn.work}`;

  function choose(turn: DockTurn): void {
    work = turn.work;
    onselect({ route: turn.route });
  }

  const COLUMNS: Column<DockTurn>[] = [
    {
      label: 'Slot',
      text: (turn) => formatSpan({ open: turn.startMin, close: turn.endMin }),
      sortBy: (turn) => turn.startMin,
    },
    { label: 'Dock', isFigure: true, text: (turn) => String(turn.number), sortBy: (turn) => turn.number },
    { label: 'Vehicle', text: (turn) => turn.name, extraPx: 36, cell: vehicleCell },
    { label: 'Work', text: (turn) => WORK_NAMES[turn.work] },
    { label: 'Pallets', isFigure: true, text: (turn) => formatNumber(turn.pallets), sortBy: (turn) => turn.pallets },
    {
      label: 'In the yard',
      isFigure: true,
      isOptional: true,
      text: ({ yardMin }) => (yardMin >= 0.5 ? formatDuration(yardMin) : '–'),
      sortBy: (turn) => turn.yardMin,
    },
  ];
  const DUE_COLUMN: Column<DockTurn> = {
    label: 'First due',
    isFigure: true,
    isOptional: true,
    text: ({ due }) => (due ? `${formatClock(due.dueMin)}, ${describeSlack(due)}` : '–'),
    sortBy: ({ due }) => due?.slackMin,
  };
  const columns = $derived(turns.some(({ due }) => due) ? COLUMNS.toSpliced(-1, 0, DUE_COLUMN) : COLUMNS);
</script>

{#snippet vehicleCell(turn: DockTurn)}
  <div class="name">
    <RouteSwatch route={turn.route} /><span class="two-lines">{turn.name}</span><Marks
      isLocked={editing.locks.vehicles.includes(turn.vehicle)}
      isBroken={isBroken[turn.route]}
    />
  </div>
{/snippet}

{#if turns.length === 0}
  <EmptyState title="No truck has a slot">“Broken rules” says which trips need one.</EmptyState>
{:else}
  <DockLanes {plan} {lookups} {turns} {chosen} {isBroken} onchoose={choose} />
  <DataTable label="Dock slots" rows={turns} {columns} {keyOf} selected={chosen && keyOf(chosen)} onselect={choose} />
{/if}

<style>
  .name {
    display: flex;
    align-items: center;
  }
</style>
