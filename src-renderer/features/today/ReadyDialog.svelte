<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { minutePromised } from '../../../src-main/domain/today/typed-time.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';
  import { clockText, readClock, type Day } from './day.ts';
  import SupplierField from './SupplierField.svelte';

  let { day, supplier: given, onclose }: { day: Day; supplier?: string; onclose: () => void } = $props();
  let supplier = $state(untrack(() => given ?? ''));
  const all = $state(
    untrack(() =>
      day.orders.map((order) => ({
        order,
        quantity: (order.ready?.quantity ?? order.amount) as number | null,
        restAt: clockText(order.ready?.restAtMin),
      })),
    ),
  );
  const rows = $derived(all.filter(({ order }) => order.supplier === supplier));

  function nothingReady(): void {
    for (const row of rows) if (row.order.direction === 'pickup') row.quantity = 0;
  }

  async function note(): Promise<void> {
    if (!supplier) throw new InputError([{ place: 'supplier', cause: 'Choose one.' }]);
    const orders = rows.map(({ order, quantity, restAt }) => {
      const place = `Order ${order.id}`;
      if (quantity === null || quantity < 0) throw new InputError([{ place, cause: 'Enter 0 or more.' }]);
      const restAtMin = quantity < order.amount ? readClock(restAt, day, place, minutePromised) : undefined;
      return { order: order.id, quantity, restAtMin };
    });
    await call('today.noteReady', { date: day.date, orders });
  }
</script>

<FormDialog
  title="Less or more is ready"
  submitLabel="Note"
  width={640}
  places={['supplier']}
  onsubmit={note}
  {onclose}
>
  {#snippet children(faultAt)}
    <SupplierField {day} error={faultAt('supplier')} bind:value={supplier} />
    {#if rows.length > 0}
      <table aria-label="Orders">
        <thead><tr><th>Ordered</th><th>There is</th><th>Rest ready at</th></tr></thead>
        <tbody>
          {#each rows as row (row.order.id)}
            {@const { id, words, direction, amount, isLoose } = row.order}
            <tr>
              <td>{words}<small class="muted">{id} · {direction}</small></td>
              <td class="entry">
                <NumberInput aria-label="Order {id}: there is" bind:value={row.quantity} />{isLoose ? ' kg' : ''}
              </td>
              <td class="entry">
                {#if (row.quantity ?? amount) < amount}
                  <input
                    aria-label="Order {id}: rest ready at"
                    placeholder="Not today"
                    autocomplete="off"
                    bind:value={row.restAt}
                  />
                {/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      <div class="row">
        {#if rows.some(({ order }) => order.direction === 'pickup')}<Button onclick={nothingReady}>
            Nothing to collect
          </Button>{/if}
        <p class="muted">The rest stays open, for a later trip or the next day.</p>
      </div>
    {:else if supplier}
      <p class="muted">It has no order on this day. Add a late order for it.</p>
    {/if}
  {/snippet}
</FormDialog>

<style>
  td {
    padding-block: var(--space-1);
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  small {
    display: block;
    font-size: var(--text-small);
  }
  .entry {
    width: 124px;
    white-space: nowrap;
  }
  .entry :global(input) {
    width: 84px;
    font-variant-numeric: tabular-nums;
  }
</style>
