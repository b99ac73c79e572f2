<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Account } from '../../../src-main/domain/carriers/account.ts';
  import { VERDICTS, type CheckedLine } from '../../../src-main/domain/carriers/check-invoice.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import { differenceColumn, LINE_COLUMNS, moneyColumn } from './columns.ts';

  const TONES = {
    different: 'warning',
    twice: 'danger',
    'not-ordered': 'danger',
    'not-billed': 'neutral',
    agreed: 'success',
  } as const;

  let { account, onimport }: { account: Account; onimport: () => void } = $props();

  const isAgreed = ({ verdict }: CheckedLine): number => Number(verdict === 'agreed');
  const rows = $derived(account.check.toSorted((a, b) => isAgreed(a) - isAgreed(b)));
  const columns = [
    { label: 'Finding', text: ({ verdict }: CheckedLine) => VERDICTS[verdict], cell: badge },
    ...LINE_COLUMNS,
    moneyColumn<CheckedLine>('Agreed', ({ agreed }) => agreed),
    moneyColumn<CheckedLine>('Billed', ({ billed }) => billed),
    differenceColumn<CheckedLine>(({ difference }) => difference),
    { label: 'Remark', text: ({ remark }: CheckedLine) => remark },
    { label: 'On the invoice', text: ({ source }: CheckedLine) => source, isOptional: true },
  ] as Column<CheckedLine>[];

  const remove = (number: string): Promise<void> =>
    attempt('The invoice was not removed', async () => {
      await call('invoices.remove', { month: account.month, carrier: account.id, number });
      toast('neutral', `Removed ${number}`, 'Ctrl+Z takes it back.');
    });
</script>

{#snippet badge({ verdict }: CheckedLine)}<Badge tone={TONES[verdict]}>{VERDICTS[verdict]}</Badge>{/snippet}

{#if rows.length === 0}
  <EmptyState title="No invoice for this month yet">
    Import the invoice of {account.name} as a spreadsheet. Each line needs an amount, and either our reference or the date
    with the vehicle or supplier.
    {#snippet actions()}<Button onclick={onimport}>Choose the invoice…</Button>{/snippet}
  </EmptyState>
{:else}
  {#if account.invoices.length > 0}
    <ul class="toolbar" aria-label="Imported invoices">
      {#each account.invoices as { number, lines, amount } (number)}
        <li class="row">
          <strong class="elastic">{number}</strong>
          <span class="muted">{formatCount(lines, 'line')}, {formatCost(amount)}</span>
          <Button variant="quiet" icon={X} aria-label="Remove {number}" onclick={() => remove(number)} />
        </li>
      {/each}
    </ul>
  {/if}
  <DataTable
    label="Invoice against statement"
    {rows}
    {columns}
    keyOf={(line) => line}
    onopen={({ runId }) => runId && go('plan', { run: runId })}
  />
{/if}

<style>
  ul {
    justify-content: flex-start;
    margin: 0;
    padding-inline: var(--space-3);
    border-bottom: 1px solid var(--line);
    list-style: none;
  }
</style>
