<!-- What the month's trips and shipments would have cost by another rate card, or at higher or lower prices. -->
<script lang="ts">
  import type { Account, RepricedLine } from '../../../src-main/domain/carriers/account.ts';
  import { totalAmountOf } from '../../../src-main/domain/carriers/charges.ts';
  import { formatDifference } from '../../../src-main/domain/comparison/measures.ts';
  import { costChange } from '../../../src-main/domain/money.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { formatCost, formatPercent } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Field from '../../ui/Field.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';
  import ExportMenu from '../print/ExportMenu.svelte';
  import { differenceColumn, LINE_COLUMNS, moneyColumn } from './columns.ts';

  let { account }: { account: Account } = $props();
  let rateCard = $state('');
  let percent = $state<number | null>(null);

  const master = query('masterData.get', () => ({}), ['company']);
  const cards = $derived(master.value?.rateCards.filter(({ isArchived }) => !isArchived) ?? []);
  const args = $derived({
    month: account.month,
    carrier: account.id,
    rateCard: rateCard || undefined,
    percent: percent || undefined,
  });
  const isChosen = $derived(Boolean(args.rateCard ?? args.percent));
  const repriced = query('statements.reprice', () => args, ['runs', 'history', 'company']);

  function verdictOn(lines: RepricedLine[]): string {
    const priced = lines.flatMap(({ amount, otherAmount }) =>
      otherAmount === undefined ? [] : { amount, otherAmount },
    );
    const unpriced = lines.length - priced.length;
    if (priced.length === 0) return 'That card has no rate for any of these.';
    const [before, after] = [
      totalAmountOf(priced),
      totalAmountOf(priced.map(({ otherAmount }) => ({ amount: otherAmount }))),
    ];
    const change = costChange(before, after);
    const share = before > 0 ? `, or ${formatPercent(Math.abs(change) / before, 1)}` : '';
    const result =
      change === 0
        ? 'the same as agreed'
        : `in place of ${formatCost(before)}: ${formatDifference('money', change)}${share}`;
    const rest =
      unpriced > 0 ? ` That leaves out ${formatCount(unpriced, 'line')} for which the card has no rate.` : '';
    return `These would have cost ${formatCost(after)}, ${result}.${rest}`;
  }

  const columns = [
    ...LINE_COLUMNS,
    { label: 'Size', text: ({ size }: RepricedLine) => size, isOptional: true },
    moneyColumn<RepricedLine>('Agreed', ({ amount }) => amount),
    {
      ...moneyColumn<RepricedLine>('Other tariff', ({ otherAmount = 0 }) => otherAmount),
      text: ({ otherAmount }: RepricedLine) => (otherAmount === undefined ? 'no rate' : formatCost(otherAmount)),
    },
    differenceColumn<RepricedLine>(({ amount, otherAmount = amount }) => costChange(amount, otherAmount)),
  ] as Column<RepricedLine>[];
</script>

<div class="toolbar choices">
  <Field label="Rate card" inline>
    {#snippet children(control)}
      <select {...control} bind:value={rateCard}>
        <option value="">The prices of each day</option>
        {#each cards as card (card.id)}
          <option value={card.id}>{nameOf(card)}{card.carrier === account.id ? '' : ` (of ${card.carrier})`}</option>
        {/each}
      </select>
    {/snippet}
  </Field>
  <Field label="Prices change by %" inline>
    {#snippet children(control)}<NumberInput {...control} size={6} placeholder="0 %" bind:value={percent} />{/snippet}
  </Field>
  {#if isChosen}
    <ExportMenu
      isQuiet
      label="Export this table"
      save={(format) => call('statements.exportRepriced', { ...args, format })}
    />
  {/if}
</div>
{#if isChosen}
  <Loaded query={repriced}>
    {#snippet children(rows)}
      <p role="status">{verdictOn(rows)}</p>
      <DataTable label="The month at another tariff" {rows} {columns} keyOf={({ reference }) => reference} />
    {/snippet}
  </Loaded>
{:else}
  <EmptyState title="What would a new tariff have cost?">
    Choose a rate card, such as next year’s or a rival’s offer, or enter a rise. The month’s trips and shipments are
    priced again as they were released. To see how the plan itself would change, add a what-if to a day.
  </EmptyState>
{/if}

<style>
  .choices,
  p {
    padding-inline: var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .choices {
    justify-content: flex-start;
  }
  p {
    padding-block: var(--space-2);
    font-weight: 500;
  }
  select {
    max-width: 260px;
  }
</style>
