<script lang="ts">
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import Meter from '../../ui/Meter.svelte';
  import { getDragging } from '../editing/dragging.svelte.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import { tripNames } from '../runs/run-words.ts';
  import Marks from './Marks.svelte';
  import type { PlanViewProps } from './plan-view.ts';
  import { violationsByRoute } from './route-faults.ts';
  import RouteSwatch from './RouteSwatch.svelte';

  let { run, plan, figures, selection, onselect, maxHeight }: PlanViewProps & { maxHeight?: string } = $props();
  const [editing, dragging] = [getEditing(), getDragging()];
  const violations = $derived(violationsByRoute(plan, run.violations));

  const rows = $derived(
    tripNames(plan).map((name, index) => ({ ...plan.routes[index], ...figures[index].peak, index, name })),
  );
  type Row = (typeof rows)[number];

  const figure = (label: string, sortBy: (row: Row) => number, format = formatNumber): Column<Row> => ({
    label,
    isFigure: true,
    sortBy,
    text: (row) => format(sortBy(row)),
  });

  const METER_PX = 88;
  const columns: Column<Row>[] = [
    { label: 'Vehicle', text: (row) => row.name, extraPx: 36, cell: vehicleCell },
    figure('Leaves', (row) => row.departMin, formatClock),
    figure('Back', (row) => row.returnMin, formatClock),
    figure('Stops', (row) => row.stops.length),
    figure('km', (row) => row.km),
    { ...figure('Peak weight', (row) => row.payloadShare), width: METER_PX, cell: weightCell },
    { ...figure('Peak floor', (row) => row.floorShare), width: METER_PX, cell: floorCell },
  ];
</script>

{#snippet vehicleCell(row: Row)}
  <div class="name">
    <RouteSwatch route={row.index} /><span class="two-lines">{row.name}</span>
    <Marks isLocked={editing.locks.vehicles.includes(row.vehicle)} isBroken={violations[row.index].length > 0} />
  </div>
{/snippet}
{#snippet weightCell(row: Row)}<Meter share={row.payloadShare} />{/snippet}
{#snippet floorCell(row: Row)}<Meter share={row.floorShare} />{/snippet}

<DataTable
  label="Routes"
  {rows}
  {columns}
  {maxHeight}
  keyOf={(row) => row.index}
  selected={selection.route}
  onselect={(row) => onselect({ route: row.index })}
  rowAttributes={(row) => dragging.target(row.index)}
/>

<style>
  .name {
    display: flex;
    align-items: center;
  }
</style>
