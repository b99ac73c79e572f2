<!-- One haulier's or carrier's month: the statement, the invoice against it, and the same month at another tariff. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { describeWaiting, type Account } from '../../../src-main/domain/carriers/account.ts';
  import { totalAmountOf, totalPartsOf } from '../../../src-main/domain/carriers/charges.ts';
  import { totalsOfCheck } from '../../../src-main/domain/carriers/check-invoice.ts';
  import { CHARGE_PARTS } from '../../../src-main/domain/carriers/invoice.ts';
  import type { StatementLine } from '../../../src-main/domain/carriers/statement.ts';
  import { formatDifference } from '../../../src-main/domain/comparison/measures.ts';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { offer } from '../../shell/actions.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import type { Stat } from '../../ui/stat.ts';
  import Stats from '../../ui/Stats.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import FileDrop from '../import/FileDrop.svelte';
  import type { ImportSource } from '../import/import-session.svelte.ts';
  import ExportMenu from '../print/ExportMenu.svelte';
  import CheckView from './CheckView.svelte';
  import { LINE_COLUMNS, moneyColumn } from './columns.ts';
  import InvoiceImport from './InvoiceImport.svelte';
  import OtherTariff from './OtherTariff.svelte';

  let { account, tab: wanted, ontab }: { account: Account; tab?: string; ontab: (tab: string) => void } = $props();
  let dialog = $state.raw<{ source?: ImportSource }>();

  const { statement, check, month, id: carrier } = $derived(account);
  const findings = $derived(check.filter(({ verdict }) => verdict !== 'agreed').length);
  const tabs = $derived([
    { id: 'statement', label: 'Statement' },
    {
      id: 'check',
      label: 'Invoice check',
      badge: findings > 0 ? { tone: 'warning' as const, text: formatNumber(findings) } : undefined,
    },
    { id: 'tariff', label: 'At another tariff' },
  ]);
  const tab = $derived(tabs.find(({ id }) => id === wanted)?.id ?? (check.length > 0 ? 'check' : 'statement'));

  const totals = $derived(totalPartsOf(statement));
  const parts = $derived(CHARGE_PARTS.filter((part) => totals[part] !== 0));
  const titleOf = (part: string): string => part[0].toUpperCase() + part.slice(1);
  const stats: Stat[] = $derived.by(() => {
    if (tab === 'check' && check.length > 0) {
      const { agreed, billed, difference } = totalsOfCheck(check);
      return [
        { label: 'Agreed', value: formatCost(agreed) },
        { label: 'Billed', value: formatCost(billed) },
        { label: 'Difference', value: formatDifference('money', difference) || 'none', isWarning: findings > 0 },
        {
          label: 'Lines that agree',
          value: formatNumber(check.length - findings),
          unit: `of ${formatNumber(check.length)}`,
        },
      ];
    }
    const trips = statement.filter(({ trip }) => trip).length;
    const counts = Object.entries({ Trips: trips, Shipments: statement.length - trips }).filter(
      ([, count]) => count > 0,
    );
    return [
      { label: 'Agreed', value: formatCost(totalAmountOf(statement)) },
      ...(parts.length > 1 ? parts : []).map((part) => ({ label: titleOf(part), value: formatCost(totals[part]) })),
      ...counts.map(([label, count]) => ({ label, value: formatNumber(count) })),
    ];
  });
  const columns: Column<StatementLine>[] = $derived([
    ...LINE_COLUMNS,
    { label: 'Size', text: ({ size }) => size, isOptional: true },
    ...(statement.some(describeWaiting) ? [{ label: 'Waiting charged', text: describeWaiting, isOptional: true }] : []),
    ...(parts.length > 1 ? parts : []).map((part) =>
      moneyColumn<StatementLine>(titleOf(part), (line) => line.parts[part]),
    ),
    moneyColumn<StatementLine>('Amount', ({ amount }) => amount),
  ] as Column<StatementLine>[]);

  const startImport = (source?: ImportSource): void => void (dialog = { source });
  offer('import', () => startImport());
</script>

<Panel label="Totals" grow={0}><Stats {stats} /></Panel>
<Panel label="The month">
  <Tabs label="Views of the month" {tabs} selected={tab} onselect={ontab}>
    {#snippet actions()}
      {#if tab === 'statement' ? statement.length > 0 : tab === 'check' && check.length > 0}
        {@const table = tab === 'check' ? 'differences' : 'statement'}
        <ExportMenu
          label="Export the {table}"
          save={(format) => call('statements.export', { month, carrier, table, format })}
        />
      {/if}
      <Button variant="primary" icon={FileUp} onclick={() => startImport()}>Import an invoice…</Button>
    {/snippet}
    {#if tab === 'check'}
      <CheckView {account} onimport={() => startImport()} />
    {:else if statement.length === 0}
      <EmptyState title="Nothing was ordered from {account.name} in this month">
        A statement lists the trips and shipments of released plans. A vehicle type names its haulier under Fleet,
        Costs, and a carrier needs a valid rate card.
      </EmptyState>
    {:else if tab === 'tariff'}
      <OtherTariff {account} />
    {:else}
      <DataTable
        label="Statement"
        rows={statement}
        {columns}
        keyOf={({ reference }) => reference}
        onopen={({ runId }) => go('plan', { run: runId })}
      />
    {/if}
  </Tabs>
</Panel>

{#if dialog}
  <InvoiceImport {account} source={dialog.source} ondone={() => ontab('check')} onclose={() => (dialog = undefined)} />
{:else}
  <FileDrop label="Drop to import an invoice" onfile={startImport} />
{/if}
