<script lang="ts">
  import type { EmptiesEntry } from '../../../src-main/domain/empties/account.ts';
  import { emptiesEntriesTable as table } from '../../../src-main/domain/tables/empties.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Save } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import ImportExport from '../import/ImportExport.svelte';
  import type { Master } from '../master-data/master.ts';

  let { master }: { master: Master } = $props();
  let importer = $state<{ open(text?: string): void }>();
  const entries = query('empties.entries', () => ({}), ['company']);

  const save = (saves: Save<EmptiesEntry>[], label: string): Promise<void> =>
    call('empties.saveEntries', { saves, label });
</script>

<Loaded query={entries}>
  {#snippet children(records)}
    <Grid
      label={table.title}
      {table}
      {records}
      known={master}
      list={{ table: 'emptiesEntries' }}
      onsave={save}
      ondelete={(entries) => call('empties.deleteEntries', { entries })}
      onimport={(text) => importer?.open(text)}
    >
      {#snippet actions()}
        <ImportExport
          bind:this={importer}
          table="emptiesEntries"
          known={master}
          {records}
          onimport={(rows, { label }) =>
            save(
              rows.map((record) => ({ record })),
              label,
            )}
        />
      {/snippet}
      {#snippet empty()}
        <EmptyState title="No opening stock yet">
          Each account begins at 0. Type what a supplier holds into the row above as its opening stock, and a loss or a
          delivery outside the plans as a correction.
        </EmptyState>
      {/snippet}
    </Grid>
  {/snippet}
</Loaded>
