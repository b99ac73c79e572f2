<script lang="ts">
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { groupBy } from '../../../src-main/domain/collections.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { formatList } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import DateInput from '../../ui/DateInput.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatDay } from '../../ui/format.ts';
  import FormDialog from '../../ui/FormDialog.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import { TONE_ICONS } from '../../ui/tone.ts';
  import { awaitsFetching, type Day, type Hearing } from './day.ts';
  import './list.css';

  let { day, onhear }: { day: Day; onhear: (hearing: Hearing) => void } = $props();
  const due = $derived(day.open.filter(({ amount, carried }) => amount > carried));
  let carrying = $state<{ orders: string[]; toDate: string }>();

  function carry(freight: Day['open']): void {
    carrying = { orders: freight.map(({ order }) => order), toDate: day.nextDay };
  }
</script>

{#if day.open.length + day.stranded.length === 0}
  <EmptyState icon={TONE_ICONS.success} title="No freight is open">Every order of the day has its place.</EmptyState>
{:else}
  <Scroller label="Open freight">
    {#each day.stranded as { vehicle, pallets, loose } (vehicle)}
      <h3 class="day-list-heading">Stranded in {vehicle}</h3>
      <ul class="day-list">
        {#each groupBy(pallets, ({ supplier, direction }) => `${supplier} ${direction}`) as [key, alike] (key)}
          {@const [{ supplier, direction }] = alike}
          {@const dueMin = Math.min(...alike.map((pallet) => pallet.dueMin ?? Infinity))}
          <li>
            <p>
              <strong>{formatCount(alike.length, 'pallet')}</strong>
              {direction === 'pickup' ? 'from' : 'for'}
              {supplier}
            </p>
            {#if dueMin < Infinity}<div><Badge tone="warning">Due by {formatClock(dueMin)}</Badge></div>{/if}
            {#each groupBy(alike, ({ fetchedBy }) => fetchedBy) as [fetchedBy, own] (fetchedBy)}
              <p class="muted">
                {own.map(({ id }) => id).join(', ')}: {fetchedBy ? `fetched by ${fetchedBy}` : 'waiting in the truck'}
              </p>
            {/each}
          </li>
        {/each}
        {#if loose.length > 0}<li>Loose freight of {loose.length > 1 ? 'orders' : 'order'} {formatList(loose)}</li>{/if}
        {#if awaitsFetching({ pallets, loose })}
          <li>
            <div>
              <Button onclick={() => onhear({ kind: 'breakdown', vehicle })}>Fetch, or wait for a repair…</Button>
            </div>
          </li>
        {/if}
      </ul>
    {/each}
    {#if day.open.length > 0}
      <h3 class="day-list-heading">Left behind or short</h3>
      <ul class="day-list">
        {#each groupBy(day.open, ({ supplier }) => supplier) as [supplier, orders] (supplier)}
          {@const own = orders.filter((freight) => due.includes(freight))}
          <li>
            <div class="row">
              <strong class="words">{supplier}</strong>
              {#if own.length > 0}
                <Button aria-label="Carry over the freight of {supplier}" onclick={() => carry(own)}>
                  Carry over…
                </Button>
              {/if}
            </div>
            {#each groupBy(orders, ({ reason }) => reason) as [reason, alike] (reason)}
              {#each alike as { order, direction, words, toDates, amount, carried } (order)}
                <p class="muted">
                  {order} · {direction} · {words}
                  {#each toDates as date (date)}
                    · <a href={linkTo('days', { date })}>
                      {carried < amount ? 'partly carried' : 'carried'} to {formatDay(date)}
                    </a>
                  {/each}
                </p>
              {/each}
              <p>{reason}</p>
            {/each}
          </li>
        {/each}
      </ul>
    {/if}
  </Scroller>
  {#if due.length > 0}<footer><Button onclick={() => carry(due)}>Carry all to the next day…</Button></footer>{/if}
{/if}

{#each carrying ? [carrying] : [] as choice (choice)}
  <FormDialog
    title="Carry freight over"
    submitLabel="Carry over"
    places={['toDate']}
    onsubmit={() => call('today.carryOver', { date: day.date, ...choice })}
    onclose={() => (carrying = undefined)}
  >
    {#snippet children(faultAt)}
      <p>What is open of {formatCount(choice.orders.length, 'order')} joins the orders of another day.</p>
      <Field label="To" error={faultAt('toDate')}>
        {#snippet children(control)}<DateInput {...control} bind:value={choice.toDate} />{/snippet}
      </Field>
      <p class="muted">If a later release takes it today after all, it leaves that day again.</p>
    {/snippet}
  </FormDialog>
{/each}

<style>
  footer {
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
    text-align: right;
  }
</style>
