<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import ReceiptText from '@lucide/svelte/icons/receipt-text';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatMonth } from '../../ui/format.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import AccountView from './AccountView.svelte';

  const months = query('statements.months', () => ({}), ['runs', 'history']);
  const month = $derived(place.parameter('month') ?? months.value?.[0] ?? new Date().toISOString().slice(0, 7));
  const listed = $derived([...new Set([month, ...(months.value ?? [])])].sort().reverse());
  const accounts = query('statements.ofMonth', () => ({ month }), ['runs', 'history', 'company']);
  const all = $derived(accounts.value ?? []);
  const account = $derived(
    all.find(({ id }) => id === place.parameter('of')) ??
      all.find(({ statement }) => statement.length > 0) ??
      all.at(0),
  );
  const show = (choice: object): void =>
    go('invoices', { month, of: account?.id, tab: place.parameter('tab'), ...choice });
</script>

<Page title="Invoices">
  {#snippet beside()}
    {#if account}
      <Field label="From" inline>
        {#snippet children(control)}
          <select {...control} bind:value={() => account?.id, (of) => show({ of })}>
            {#each all as { id, name } (id)}<option value={id}>{name}</option>{/each}
          </select>
        {/snippet}
      </Field>
    {/if}
    {#if account || listed.length > 1}
      <Field label="Month" inline>
        {#snippet children(control)}
          <select {...control} bind:value={() => month, (month) => show({ month })}>
            {#each listed as each (each)}<option value={each}>{formatMonth(`${each}-01`)}</option>{/each}
          </select>
        {/snippet}
      </Field>
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if account}
      <Button icon={Printer} onclick={() => go('print', { report: 'statement', month, of: account.id })}>Print…</Button>
    {/if}
  {/snippet}
  {#if account && months.isLoaded && accounts.isLoaded}
    {#key `${account.id} ${month}`}
      <AccountView {account} tab={place.parameter('tab')} ontab={(tab) => show({ tab })} />
    {/key}
  {:else}
    <Panel label="Invoices">
      <Loaded query={accounts}>
        <EmptyState icon={ReceiptText} title="No hauliers or carriers yet">
          Here their invoices are checked against the plans that you released. If you have only your own trucks, there
          is nothing to check.
          {#snippet actions()}<Button onclick={() => go('carriers')}>Go to Carriers</Button>{/snippet}
        </EmptyState>
      </Loaded>
    </Panel>
  {/if}
</Page>

<style>
  select {
    max-width: 260px;
  }
</style>
