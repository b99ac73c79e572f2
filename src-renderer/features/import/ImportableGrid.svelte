<!-- A table's grid with its import and exports. -->
<script lang="ts" generics="Name extends TableName">
  import type { Snippet } from 'svelte';
  import type { Table } from '../../../src-main/domain/tables/table.ts';
  import { TABLES, type RecordOf, type TableName } from '../../../src-main/domain/tables/tables.ts';
  import type { GridProps } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import ImportExport from './ImportExport.svelte';

  type Row = RecordOf<Name> & object;

  interface Props extends Omit<GridProps<Row>, 'table' | 'onimport' | 'actions' | 'empty'> {
    name: Name;
    /** Saves imported rows, if they are not saved just as newly typed ones are. */
    onimport?: GridProps<Row>['onsave'];
    /** What to show while the table has no rows. It is given a function that opens the import. */
    empty: Snippet<[() => void]>;
  }

  let { name, onimport, empty: whileEmpty, ...grid }: Props = $props();
  let importer = $state<{ open(text?: string): void }>();
</script>

<Grid {...grid} table={TABLES[name] as Table<Row>} onimport={(text) => importer?.open(text)}>
  {#snippet actions()}
    <ImportExport
      bind:this={importer}
      table={name}
      known={grid.known}
      records={grid.records}
      onimport={(rows, { label }) =>
        (onimport ?? grid.onsave)(
          rows.map((record) => ({ record: record as Row })),
          label,
        )}
    />
  {/snippet}
  {#snippet empty()}{@render whileEmpty(() => importer?.open())}{/snippet}
</Grid>
