<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Printer from '@lucide/svelte/icons/printer';
  import { chartPoints, describePoints } from '../../../src-main/domain/comparison/chart-points.ts';
  import { formatMeasure } from '../../../src-main/domain/comparison/measures.ts';
  import {
    costSplitTotalsOf,
    dayMeasuresOf,
    PERIOD_TOTALS,
    timeMeasuresOf,
    timeTotalsOf,
    type TrendDay,
  } from '../../../src-main/domain/comparison/trends.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Stats from '../../ui/Stats.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import PeriodFields from '../history/PeriodFields.svelte';
  import ExportMenu from '../print/ExportMenu.svelte';
  import RegularTrends from '../regular/RegularTrends.svelte';
  import { columnsOf } from './measure-columns.ts';
  import TrendCharts from './TrendCharts.svelte';
  import TrendTables from './TrendTables.svelte';

  const TABS = [
    { id: 'charts', label: 'Charts' },
    { id: 'days', label: 'By day' },
    { id: 'suppliers', label: 'By supplier' },
    { id: 'vehicle-table', label: 'By vehicle' },
  ];

  let chosenTab = $state('charts');
  const regular = query('regular.list', () => ({}), ['company']);

  const period = $derived({ from: place.parameter('from'), to: place.parameter('to') });
  const trends = query('trends.days', () => period, ['runs']);
  const days = $derived(trends.value ?? []);
  const tabs = $derived([
    ...TABS,
    ...(regular.value?.length ? [{ id: 'regular', label: 'By regular route' }] : []),
    ...(timeMeasuresOf(days).length > 0 ? [{ id: 'times', label: 'Docks and due times' }] : []),
  ]);
  const tab = $derived(tabs.some(({ id }) => id === chosenTab) ? chosenTab : 'charts');
  const dayColumns: Column<TrendDay>[] = $derived([
    { label: 'Day', text: (day) => formatDay(day.date), sortBy: (day) => day.date },
    ...columnsOf(tab === 'times' ? timeMeasuresOf(days) : dayMeasuresOf(days)),
  ]);
  const [totals, split, times] = $derived(
    [PERIOD_TOTALS, costSplitTotalsOf(days), timeTotalsOf(days)].map((measures) =>
      measures.map(({ label, unit, valueOf }) => ({ label, value: formatMeasure(unit, valueOf(days)) })),
    ),
  );
  const openDay = (day: TrendDay): void => go('plan', { run: day.runId });
  const drawn = $derived(chartPoints(days));

  function openPoint(point: TrendDay[]): void {
    if (point.length === 1) openDay(point[0]);
    else go('trends', { from: point[0].date, to: point[point.length - 1].date });
  }
</script>

<Page title="Trends">
  {#snippet beside()}<PeriodFields {period} onchange={(chosen) => go('trends', chosen)} />{/snippet}
  {#snippet actions()}
    {#if days.length > 0}
      <ExportMenu label="Export" save={(format) => call('trends.export', { ...period, format })} />
      <Button variant="primary" icon={Printer} onclick={() => go('print', { report: 'trends', ...period })}>
        Print…
      </Button>
    {/if}
  {/snippet}
  {#if days.length > 0}
    <Panel label="Totals" grow={0}>
      <Stats stats={totals} />
    </Panel>
    {#if split.length > 0}<Panel label="Cost by who is paid" grow={0}><Stats stats={split} /></Panel>{/if}
    <Panel label="Trends">
      <Tabs label="Views of the trends" {tabs} selected={tab} onselect={(id) => (chosenTab = id)}>
        {#snippet actions()}
          <span class="muted hint">{tab === 'charts' ? describePoints(drawn) : ''}</span>
          {#if tab === 'days' || tab === 'suppliers' || tab === 'vehicle-table'}
            {@const table = tab}
            <ExportMenu
              isQuiet
              label="Export this table"
              save={(format) => call('trends.export', { ...period, table, format })}
            />
          {/if}
        {/snippet}
        {#if tab === 'charts'}
          <TrendCharts points={drawn.points} {period} onopen={openPoint} />
        {:else if tab === 'days' || tab === 'times'}
          {#key tab}
            {#if tab === 'times'}<div class="times"><Stats stats={times} /></div>{/if}
            <DataTable
              label="Days"
              rows={days.toReversed()}
              columns={dayColumns}
              keyOf={(day) => day.date}
              onopen={openDay}
            />
          {/key}
        {:else if tab === 'regular'}
          <RegularTrends {period} />
        {:else}
          <TrendTables of={tab} {period} />
        {/if}
      </Tabs>
    </Panel>
  {:else}
    <Panel label="Trends">
      <Loaded query={trends}>
        <EmptyState icon={ChartLine} title="No released plan {period.from || period.to ? 'in this period' : 'yet'}">
          Trends count each day once, by the plan that was released for it. Release a plan on the Plan screen, or merge
          another workstation's file in History.
        </EmptyState>
      </Loaded>
    </Panel>
  {/if}
</Page>

<style>
  .times {
    border-bottom: 1px solid var(--line);
  }
  .hint {
    padding-right: var(--space-2);
    font-size: var(--text-small);
  }
</style>
