<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { ofArchivedSuppliers } from '../../../src-main/domain/orders/archived.ts';
  import { describeRounding } from '../../../src-main/domain/parts/order-words.ts';
  import type { Order } from '../../../src-main/domain/scenario.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Notice from '../../ui/Notice.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import EmptiesOffer from '../empties/EmptiesOffer.svelte';
  import { OrderReview } from '../orders/order-review.svelte.ts';
  import OrderGrid, { type Importing } from '../orders/OrderGrid.svelte';
  import type { Day, ScenarioSummary } from './day.ts';
  import FillDialog from './FillDialog.svelte';
  import { summaryOf } from './order-summary.ts';

  let { day, scenario }: { day: Day; scenario?: ScenarioSummary } = $props();
  const target = $derived(scenario ? { scenarioId: scenario.id } : { date: day.date });
  const list = query('orders.list', () => target, ['days', 'company']);
  const sources = query('orders.sources', () => target, ['days']);
  const sourceOf = $derived(new Map(sources.value));
  const known = query('orders.catalogue', () => ({ scenarioId: scenario?.id }), ['company']);
  const standing = query('standingOrders.countOn', () => ({ date: day.date }), ['company']);
  const canFill = $derived(Boolean(standing.value) && !scenario?.isFromFile);
  const error = $derived(list.error ?? known.error);

  const archived = $derived(ofArchivedSuppliers(list.value ?? [], known.value?.suppliers ?? []));
  const review = new OrderReview();
  let isReviewing = $state(false);

  const remarkOn = (order: Order): string =>
    [describeRounding(order), sourceOf.has(order.id) && `Source: ${sourceOf.get(order.id)}`].filter(Boolean).join('. ');

  /** A fill that only adds orders needs no preview. */
  async function startFill(): Promise<void> {
    review.clear();
    await review.start((answers) => call('standingOrders.previewFill', { into: target, answers }));
    isReviewing = review.preview?.rows.some(({ before }) => before) ?? false;
    if (!isReviewing) await fill();
  }

  function fill(): Promise<void> {
    isReviewing = false;
    return attempt('The day was not filled', async () => {
      const filling = { into: target, answers: review.answers };
      const { added, removed, alreadyThere, closed } = await call('standingOrders.fill', filling);
      const facts = [
        alreadyThere > 0 && `Already there: ${formatNumber(alreadyThere)}.`,
        removed > 0 && `Removed, as they stand for other weekdays: ${formatNumber(removed)}.`,
        closed > 0 && `Left out, as the supplier is closed that day or archived: ${formatNumber(closed)}.`,
      ];
      const title = added > 0 ? `Added ${formatCount(added, 'standing order')}` : 'No standing order was added';
      toast(closed > 0 ? 'warning' : added > 0 ? 'success' : 'neutral', title, facts.filter(Boolean).join('\n'));
    });
  }

  const remove = async (ids: string[]): Promise<unknown> =>
    scenario && call('orders.delete', { scenarioId: scenario.id, ids });

  const copyFrom = (from: string): Promise<void> =>
    attempt('The day was not copied', async () => {
      const leftOut = await call('days.archivedOrders', { date: from });
      await call('days.copy', { from, to: day.date });
      if (leftOut) toast('warning', 'Not all was copied', `Left out: ${leftOut}.`);
    });

  /**
   * After the import the orders stay in view: on this day if the list has orders for it, and otherwise on the list's
   * first day.
   */
  async function importList(importing: Importing<string>): Promise<void> {
    const { date } = day;
    const dates = await call('orders.import', { ...importing, into: target });
    if (dates.length > 0 && !dates.includes(date)) go('days', { date: dates[0] });
  }
</script>

{#if list.value && known.value}
  {@const [orders, catalogue] = [list.value, known.value]}
  {#if archived.orders.size > 0}
    <div class="notice">
      <Notice tone="warning">
        {formatCount(archived.orders.size, 'order is', 'orders are')} for {archived.whose}, and will be planned.
        {#snippet actions()}
          {@const ids = [...archived.orders].map(({ id }) => id)}
          <Button onclick={() => attempt('Nothing was deleted', () => remove(ids))}>
            Delete {formatCount(ids.length, 'order')}
          </Button>
        {/snippet}
      </Notice>
    </div>
  {/if}
  {#if catalogue.parts && orders.some(({ part }) => part !== undefined)}<EmptiesOffer />{/if}
  <OrderGrid
    table="orders"
    title="Orders {day.date} {scenario?.name ?? 'Main'}"
    day={{ date: day.date, scenarioId: scenario?.id }}
    {orders}
    {catalogue}
    onsave={(saving) => call('orders.save', { ...saving, into: target })}
    ondelete={remove}
    onpreview={(importing: Importing<string>) => call('orders.previewImport', { ...importing, into: target })}
    onimport={importList}
    {remarkOn}
  >
    {#snippet beside()}
      {#if orders.length > 0}
        {@const summary = summaryOf(orders, catalogue)}
        <span class="two-lines elastic muted summary" title={summary}>{summary}</span>
        {#if canFill}<Button
            variant="quiet"
            icon={Repeat}
            aria-label="Fill from standing orders"
            onclick={startFill}
          />{/if}
      {/if}
    {/snippet}
    {#snippet empty(startImport)}
      <EmptyState icon={Package} title="No orders yet">
        Drop the morning's spreadsheet here, paste its cells, or type in the row above. Then press Plan.
        {#snippet actions()}
          {@const before = day.dayBefore}
          <Button onclick={startImport}>Import orders…</Button>
          {#if canFill}
            <Button onclick={startFill}>Add {formatCount(standing.value ?? 0, 'standing order')}</Button>
          {/if}
          {#if before && !scenario?.baseId && !scenario?.isFromFile}
            <Button onclick={() => copyFrom(before)}>Copy {formatDay(before)}</Button>
          {/if}
        {/snippet}
      </EmptyState>
    {/snippet}
  </OrderGrid>
  {#if isReviewing}<FillDialog {review} {catalogue} onfill={fill} onclose={() => (isReviewing = false)} />{/if}
{:else if error}
  <Notice tone="danger">{error.message}</Notice>
{/if}

<style>
  .notice {
    padding: 6px 6px 0;
  }
  .summary {
    width: 156px;
    margin-right: auto;
    font-size: var(--text-small);
  }
</style>
