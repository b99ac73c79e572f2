<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import { formatDifference, formatMeasure } from '../../../src-main/domain/comparison/measures.ts';
  import type { SupplierPunctuality } from '../../../src-main/domain/comparison/punctuality.ts';
  import type { Period } from '../../../src-main/domain/period.ts';
  import { formatCount, formatKm, formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';

  type Row = SupplierPunctuality;

  let { period }: { period: Period } = $props();
  const punctuality = query('actuals.punctuality', () => period, ['history', 'company']);

  const signed = (minutes?: number): string =>
    minutes === undefined ? '–' : formatDifference('minutes', Math.round(minutes)) || '0 min';
  const plain = (minutes?: number): string => formatMeasure('minutes', minutes);
  const figure = (
    label: string,
    valueOf: (row: Row) => number | undefined,
    format: (value?: number) => string,
  ): Column<Row> => ({
    label,
    isFigure: true,
    text: (row) => format(valueOf(row)),
    sortBy: valueOf,
  });
  const offerText = ({ offer }: Row): string =>
    offer ? `Change from ${formatNumber(offer.fromMin, 1)} to ${offer.toMin} min` : '';

  const columns: Column<Row>[] = [
    { label: 'Supplier', text: (row) => row.name },
    figure('Visits', (row) => row.visits, String),
    figure('Mean lateness', (row) => row.meanLateMin, signed),
    figure('Worst', (row) => row.worstLateMin, signed),
    figure('Missed windows', (row) => row.missedWindows, String),
    figure('Planned service', (row) => row.plannedServiceMin, plain),
    figure('Real service', (row) => row.actualServiceMin, plain),
    { label: 'Fixed service time', extraPx: 32, text: offerText, sortBy: (row) => row.offer?.toMin, cell: offerCell },
  ];

  const adopt = ({ supplier, name }: Row, serviceMin: number): Promise<void> =>
    attempt('The service time was not changed', async () => {
      await call('actuals.adoptServiceTime', { supplier, serviceMin });
      toast('success', `${name} now has a fixed service time of ${serviceMin} min`);
    });
</script>

{#snippet offerCell(row: Row)}
  {#if row.offer}
    {@const { toMin } = row.offer}
    <span class="offer"><Button onclick={() => adopt(row, toMin)}>{offerText(row)}</Button></span>
  {/if}
{/snippet}

<Loaded query={punctuality}>
  {#snippet children({ suppliers, trips })}
    {#if suppliers.length > 0}
      <DataTable label="Suppliers" rows={suppliers} {columns} keyOf={(row) => row.supplier} />
    {:else}
      <EmptyState icon={ClipboardCheck} title="No actual times in this period">
        Type or import them under Returned sheets.
      </EmptyState>
    {/if}
    <p class="muted">
      Lateness is of the arrival against the plan, and service times are medians.
      {#if trips.count > 0}
        On {formatCount(trips.count, 'trip')}, {formatKm(trips.actualKm)} were driven where {formatKm(trips.plannedKm)} were
        planned.
      {/if}
    </p>
  {/snippet}
</Loaded>

<style>
  .offer {
    --control-height: 24px;
    display: flex;
  }
  p {
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
</style>
