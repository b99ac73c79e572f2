<!-- Each supplier's balance of each packaging, and the movements behind the one that is selected. -->
<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import Printer from '@lucide/svelte/icons/printer';
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import type { AccountLine } from '../../../src-main/domain/empties/account.ts';
  import { pairKey } from '../../../src-main/domain/empties/rules.ts';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import PeriodFields from '../history/PeriodFields.svelte';
  import ExportMenu from '../print/ExportMenu.svelte';

  type Account = ResultOf<'empties.accounts'>[number];

  function figure<Row>(label: string, valueOf: (row: Row) => number, showsZero = false): Column<Row> {
    const text = (row: Row): string => (valueOf(row) === 0 && !showsZero ? '' : formatNumber(valueOf(row)));
    return { label, isFigure: true, text, sortBy: valueOf };
  }

  const columns: Column<Account>[] = [
    { label: 'Supplier', text: ({ supplierName }) => supplierName },
    { label: 'Packaging', text: ({ packagingName }) => packagingName },
    figure('Opening', ({ opening }) => opening),
    figure('Sent', ({ out }) => out),
    figure('Received', ({ back }) => back),
    figure('Corrections', ({ corrections }) => corrections),
    figure('Supplier holds', ({ balance }) => balance, true),
  ];
  const lineColumns: Column<AccountLine>[] = [
    { label: 'Day', text: ({ date }) => formatDay(date) },
    { label: 'What', text: ({ text }) => text },
    figure('Sent', ({ out }) => out),
    figure('Received', ({ back }) => back),
    figure('Correction', ({ correction }) => correction),
    figure('Supplier holds', ({ balance }) => balance, true),
  ];

  const period = $derived({ from: place.parameter('from'), to: place.parameter('to') });
  const accounts = query('empties.accounts', () => period, ['company', 'runs', 'days']);
  let chosenKey = $state<string>();
  const chosen = $derived(accounts.value?.find((each) => pairKey(each) === chosenKey) ?? accounts.value?.[0]);
  const lines = query(
    'empties.lines',
    () => ({ ...period, supplier: chosen?.supplier ?? '', packaging: chosen?.packaging ?? '' }),
    ['company', 'runs', 'days'],
  );
</script>

<div class="toolbar tools">
  <PeriodFields {period} onchange={(dates) => go('parts', { tab: 'accounts', ...dates })} />
  {#if chosen}
    <div class="row ways">
      <ExportMenu label="Export" save={(format) => call('empties.export', { ...period, format })} />
      <Button icon={Printer} onclick={() => go('print', { report: 'empties', supplier: chosen.supplier, ...period })}>
        Print statement…
      </Button>
    </div>
  {/if}
</div>
<Loaded query={accounts}>
  {#snippet children(rows)}
    {#if chosen}
      <div class="stack balances">
        <DataTable
          label="Balances"
          {rows}
          {columns}
          keyOf={pairKey}
          selected={pairKey(chosen)}
          onselect={(row) => (chosenKey = pairKey(row))}
        />
      </div>
      <h2 class="clip">{chosen.supplierName}, {chosen.packagingName}</h2>
      <div class="stack movements">
        <DataTable
          label="Movements"
          rows={lines.value ?? []}
          columns={lineColumns}
          keyOf={(line) => line}
          isSortable={false}
        />
      </div>
    {:else}
      <EmptyState
        icon={PackageOpen}
        title="No packaging has moved {period.from || period.to ? 'in this period' : 'yet'}"
      >
        An account counts what released plans carry of the packaging that has a rule or an opening stock. Give the
        empties a rule, and release a plan.
        {#snippet actions()}<Button onclick={() => go('parts', { tab: 'rules' })}>Go to the rules</Button>{/snippet}
      </EmptyState>
    {/if}
  {/snippet}
</Loaded>

<style>
  .tools {
    flex: none;
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .ways {
    margin-left: auto;
  }
  .balances {
    flex: 3;
  }
  .movements {
    flex: 2;
  }
  h2 {
    flex: none;
    padding: var(--space-2) var(--space-3);
    border-block: 1px solid var(--line);
  }
</style>
