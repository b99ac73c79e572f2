<!-- The rates of one card, or the diesel surcharges of one haulier or carrier. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ownerOf, RATE_OWNERS, type RateRow, type RateTable } from '../../../src-main/domain/carriers/rate-book.ts';
  import type { Table } from '../../../src-main/domain/tables/table.ts';
  import { TABLES } from '../../../src-main/domain/tables/tables.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Save } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import Notice from '../../ui/Notice.svelte';
  import ImportExport from '../import/ImportExport.svelte';
  import type { Master } from '../master-data/master.ts';

  interface Props {
    name: RateTable;
    master: Master;
    owner: string;
    /** This control lets the user pick the rate card or the carrier. */
    chooser: Snippet;
    /** What the table is for, shown while it is empty. */
    children: Snippet;
  }

  let { name, master, owner, chooser, children }: Props = $props();
  let importer = $state<{ open(text?: string): void }>();
  let incoming = $state.raw<RateRow[]>([]);

  const table = $derived(TABLES[name] as Table<RateRow>);
  const ownedBy = (row: RateRow, whose?: string): RateRow => ({ ...row, [RATE_OWNERS[name]]: whose });
  const own = (row: RateRow): RateRow => ownedBy(row, owner);
  // The rows leave out their card or carrier, so that last year's export can be imported into this year's card.
  const records = $derived(
    (master[name] as RateRow[]).flatMap((row) => (ownerOf(name, row) === owner ? ownedBy(row) : [])),
  );

  /** If a file has the rows of several cards, only those of the chosen card are taken. */
  function chosenOf(rows: RateRow[]): RateRow[] {
    const isMixed = new Set(rows.map((row) => ownerOf(name, row))).size > 1;
    return rows.filter((row) => !isMixed || ownerOf(name, row) === owner);
  }

  const verdict = $derived.by(() => {
    const count = chosenOf(incoming).length;
    const replaced = name === 'shipmentRates' && records.length > 0 ? `, in place of its ${records.length}` : '';
    const summary = `${formatCount(count, table.noun)} for ${owner}${replaced}`;
    return {
      isReady: count > 0,
      isBusy: false,
      summary,
      leftOut: incoming.length - count,
      clear: () => void (incoming = []),
    };
  });

  function save(edits: Save<RateRow>[], label: string): Promise<void> {
    const saves = edits.map(({ before, record }) => ({ before: before && own(before), record: own(record) }));
    return call('rates.save', { table: name, label, saves });
  }
</script>

{#snippet view()}
  {#if verdict.leftOut > 0}
    <Notice>{formatCount(verdict.leftOut, 'row')} of others than {owner} will be left out.</Notice>
  {/if}
{/snippet}

<Grid
  label="{table.title} of {owner}"
  {table}
  {records}
  known={master}
  frozen={1}
  list={{ table: name, owner }}
  onsave={save}
  ondelete={(rows) => call('rates.remove', { table: name, records: rows.map(own) })}
  onimport={(text) => importer?.open(text)}
  beside={chooser}
>
  {#snippet actions()}
    <ImportExport
      bind:this={importer}
      table={name}
      known={master}
      {records}
      fileTitle="{table.title} {owner}"
      review={{ start: (preview) => (incoming = preview.records), view, verdict }}
      onimport={(rows, { label }) => call('masterData.import', { label, tables: { [name]: chosenOf(rows).map(own) } })}
    />
  {/snippet}
  {#snippet empty()}
    <EmptyState title="No {table.noun}s for {owner} yet">
      {@render children()}
      You can also type into the row above.
      {#snippet actions()}
        <Button variant="primary" onclick={() => importer?.open()}>Import a spreadsheet…</Button>
      {/snippet}
    </EmptyState>
  {/snippet}
</Grid>
