<script lang="ts">
  import { describePeriod, type Period } from '../../../src-main/domain/period.ts';
  import type { RouteTrend } from '../../../src-main/domain/regular/watching.ts';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import { formatCost, formatPercent } from '../../../src-main/domain/wording.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';

  let { period }: { period: Period } = $props();
  const trends = query('regular.trends', () => period, ['runs', 'history']);

  function figure(
    label: string,
    field: Exclude<keyof RouteTrend, 'route'>,
    format: (value: number) => string,
  ): Column<RouteTrend> {
    const text = ({ [field]: value }: RouteTrend): string => (value === undefined ? '' : format(value));
    return { label, isFigure: true, sortBy: (row: RouteTrend) => row[field], text };
  }

  const columns: Column<RouteTrend>[] = [
    { label: 'Route', text: (row) => row.route },
    figure('Days with orders', 'days', formatNumber),
    figure('Driven', 'driven', formatNumber),
    figure('Floor fill', 'floorFill', formatPercent),
    figure('Weight fill', 'weightFill', formatPercent),
    figure('Cost a trip', 'cost', formatCost),
    figure('Exceptions', 'exceptions', formatNumber),
    figure('Actually in the slot', 'punctuality', formatPercent),
  ];
</script>

<Loaded query={trends}>
  {#snippet children({ routes, advice, period: counted, recent })}
    {#if routes.length > 0}
      <div class="advice">
        <Notice tone={advice.isDue ? 'warning' : 'neutral'}>
          {advice.text} The table is for {describePeriod(counted)}.
          {#snippet actions()}<Button onclick={() => go('regular', recent)}>Try a new design…</Button>{/snippet}
        </Notice>
      </div>
      <DataTable label="Regular routes" rows={routes} {columns} keyOf={(row) => row.route} />
    {:else}
      <EmptyState title="No released day with regular routes">
        Each route is shown here once a day that keeps to it has been released.
      </EmptyState>
    {/if}
  {/snippet}
</Loaded>

<style>
  .advice {
    padding: var(--space-2);
  }
</style>
