<script lang="ts">
  import type { Replayed } from '../../../src-main/domain/regular/proposal.ts';
  import { formatCount, formatNumber, formatTenths } from '../../../src-main/domain/units.ts';
  import { formatCost, formatPercent } from '../../../src-main/domain/wording.ts';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';

  const NAMES = { proposal: 'This proposal', present: 'Present routes', free: 'Planned freely' };

  let { rows, days }: { rows: Replayed[]; days: number } = $props();

  const figure = (label: string, text: (row: Replayed) => string): Column<Replayed> => ({
    label,
    text,
    isFigure: true,
  });
  const share = (value?: number): string => (value === undefined ? '' : formatPercent(value));

  function againstFree({ variant, cost }: Replayed): string {
    const free = rows.find((row) => row.variant === 'free')?.cost;
    if (variant === 'free' || !free) return '';
    return `${cost < free ? '−' : '+'}${formatPercent(Math.abs(cost / free - 1), 1)}`;
  }

  const columns: Column<Replayed>[] = $derived([
    { label: `Over ${formatCount(days, 'day')}`, text: (row) => NAMES[row.variant] },
    figure('Cost', (row) => formatCost(row.cost)),
    figure('Against free', againstFree),
    figure('Vehicles a day', (row) => formatTenths(row.vehicles)),
    figure('Floor fill', (row) => share(row.floorFill)),
    { ...figure('Weight fill', (row) => share(row.weightFill)), isOptional: true },
    { ...figure('Visits', (row) => formatNumber(row.visits)), isOptional: true },
    figure('In their slots', (row) => share(row.visits > 0 ? row.kept / row.visits : undefined)),
    { ...figure('Most pallets a day', (row) => formatNumber(row.peakPallets)), isOptional: true },
    ...(rows.some((row) => row.unassigned) ? [figure('Orders left', (row) => formatNumber(row.unassigned))] : []),
  ]);
</script>

<div>
  <DataTable label="The replay" {rows} {columns} keyOf={(row) => row.variant} isSortable={false} maxHeight="10em" />
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-direction: column;
    border-bottom: 1px solid var(--line);
  }
</style>
