<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Notice from '../../ui/Notice.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import OrderGrid from '../orders/OrderGrid.svelte';
  import type { Day, ScenarioSummary } from './day.ts';
  import { summaryOf } from './order-summary.ts';

  let { day, scenario }: { day: Day; scenario?: ScenarioSummary } = $props();
  const target = $derived(scenario ? { scenarioId: scenario.id } : { date: day.date });
  const list = query('orders.list', () => target, ['days', 'company']);
  const known = query('orders.catalogue', () => ({ scenarioId: scenario?.id }), ['company']);
  const standing = query('standingOrders.countOn', () => ({ date: day.date }), ['company']);
  const canFill = $derived(Boolean(standing.value) && !scenario?.isFromFile);
  const error = $derived(list.error ?? known.error);

  function fill(): Promise<void> {
    return attempt('The day was not filled', async () => {
      const { added, alreadyThere, closed } = await call('standingOrders.fill', target);
      const facts = [
        alreadyThere > 0 && `Already there: ${formatNumber(alreadyThere)}.`,
        closed > 0 && `Left out, as the supplier is closed that day or archived: ${formatNumber(closed)}.`,
      ];
      const title = added > 0 ? `Added ${formatCount(added, 'standing order')}` : 'No standing order was added';
      toast(closed > 0 ? 'warning' : added > 0 ? 'success' : 'neutral', title, facts.filter(Boolean).join('\n'));
    });
  }

  const copyFrom = (from: string): Promise<void> =>
    attempt('The day was not copied', () => call('days.copy', { from, to: day.date }));
</script>

{#if list.value && known.value}
  {@const [orders, catalogue] = [list.value, known.value]}
  <OrderGrid
    table="orders"
    title="Orders {day.date} {scenario?.name ?? 'Main'}"
    day={{ date: day.date, scenarioId: scenario?.id }}
    {orders}
    {catalogue}
    onsave={(saving) => call('orders.save', { ...saving, into: target })}
    ondelete={async (ids) => scenario && call('orders.delete', { scenarioId: scenario.id, ids })}
  >
    {#snippet beside()}
      {#if orders.length > 0}
        {@const summary = summaryOf(orders, catalogue)}
        <span class="clip muted summary" title={summary}>{summary}</span>
        {#if canFill}<Button variant="quiet" icon={Repeat} aria-label="Fill from standing orders" onclick={fill} />{/if}
      {/if}
    {/snippet}
    {#snippet empty(startImport)}
      <EmptyState icon={Package} title="No orders yet">
        Drop the morning's spreadsheet here, paste its cells, or type in the row above. Then press Plan.
        {#snippet actions()}
          {@const before = day.dayBefore}
          <Button onclick={startImport}>Import orders…</Button>
          {#if canFill}
            <Button onclick={fill}>Add {formatCount(standing.value ?? 0, 'standing order')}</Button>
          {/if}
          {#if before && !scenario?.baseId && !scenario?.isFromFile}
            <Button onclick={() => copyFrom(before)}>Copy {formatDay(before)}</Button>
          {/if}
        {/snippet}
      </EmptyState>
    {/snippet}
  </OrderGrid>
{:else if error}
  <Notice tone="danger">{error.message}</Notice>
{/if}

<style>
  .summary {
    flex: 1;
  }
</style>
