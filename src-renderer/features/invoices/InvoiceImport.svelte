<!-- The preview says whose invoice and which month this is taken for, since the file does not. -->
<script lang="ts">
  import type { Preview } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import type { Account } from '../../../src-main/domain/carriers/account.ts';
  import { totalAmountOf } from '../../../src-main/domain/carriers/charges.ts';
  import type { InvoiceLine } from '../../../src-main/domain/carriers/invoice.ts';
  import { dayOfLine } from '../../../src-main/domain/carriers/match-invoice.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { formatCost, formatList } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { formatMonth } from '../../ui/format.ts';
  import Notice from '../../ui/Notice.svelte';
  import type { ImportSource } from '../import/import-session.svelte.ts';
  import ImportDialog from '../import/ImportDialog.svelte';

  interface Props {
    account: Account;
    source?: ImportSource;
    ondone: () => void;
    onclose: () => void;
  }

  let { account, source, ondone, onclose }: Props = $props();
  let file = $state.raw<{ lines: (InvoiceLine & { row: number })[]; title: string }>({ lines: [], title: '' });

  const { month, id: carrier } = $derived(account);
  const monthName = $derived(formatMonth(`${month}-01`));
  const numbers = $derived(new Set(file.lines.flatMap(({ invoice }) => invoice ?? [])));
  const replaced = $derived(
    account.invoices
      .map(({ number }) => number)
      .filter((number) => (numbers.size > 0 ? numbers.has(number) : number === file.title)),
  );
  const strays = $derived(file.lines.filter((line) => dayOfLine(line)?.startsWith(month) === false).length);
  const verdict = $derived({
    isReady: true,
    isBusy: false,
    summary: `${formatCost(totalAmountOf(file.lines))} from ${account.name}, for ${monthName}`,
    leftOut: 0,
    clear: () => void (file = { lines: [], title: '' }),
  });

  function start({ records, recordRows }: Preview<InvoiceLine>, title: string): void {
    file = { lines: records.map((line, at) => ({ ...line, row: recordRows[at] })), title };
  }
</script>

{#snippet view()}
  {#if strays > 0}
    <Notice tone={strays * 2 > file.lines.length ? 'warning' : 'neutral'}>
      {formatCount(strays, 'line is', 'lines are')} not of {monthName}, and will be checked against the plans of their
      own days.
    </Notice>
  {/if}
  {#if replaced.length > 0}<Notice>This takes the place of {formatList(replaced)}, as imported before.</Notice>{/if}
{/snippet}

<ImportDialog
  table="invoiceLines"
  known={{}}
  {source}
  review={{ start, view, verdict }}
  onimport={() => call('invoices.import', { month, carrier, ...file }).then(ondone)}
  {onclose}
/>
