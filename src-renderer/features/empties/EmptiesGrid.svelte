<!-- The table of rules or of bookings, with its import and its exports. -->
<script lang="ts" generics="Name extends 'emptiesRules' | 'emptiesEntries'">
  import type { Table } from '../../../src-main/domain/tables/table.ts';
  import { TABLES, type RecordOf } from '../../../src-main/domain/tables/tables.ts';
  import type { Query } from '../../client/query.svelte.ts';
  import type { GridProps } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import ImportExport from '../import/ImportExport.svelte';

  type Row = RecordOf<Name> & object;

  interface Props extends Pick<GridProps<Row>, 'known' | 'frozen' | 'onsave' | 'ondelete' | 'empty'> {
    name: Name;
    rows: Query<Row[]>;
  }

  let { name, rows, ...grid }: Props = $props();
  let importer = $state<{ open(text?: string): void }>();
  const table = $derived(TABLES[name] as Table<Row>);
</script>

<Loaded query={rows}>
  {#snippet children(records)}
    <Grid
      {...grid}
      label={table.title}
      {table}
      {records}
      list={{ table: name }}
      onimport={(text) => importer?.open(text)}
    >
      {#snippet actions()}
        <ImportExport
          bind:this={importer}
          table={name}
          known={grid.known}
          {records}
          onimport={(imported, { label }) =>
            grid.onsave(
              imported.map((record) => ({ record: record as Row })),
              label,
            )}
        />
      {/snippet}
    </Grid>
  {/snippet}
</Loaded>
