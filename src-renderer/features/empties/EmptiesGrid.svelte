<!-- The table of rules or of bookings, with its import and its exports. -->
<script lang="ts" generics="Name extends 'emptiesRules' | 'emptiesEntries'">
  import type { Snippet } from 'svelte';
  import { TABLES, type RecordOf } from '../../../src-main/domain/tables/tables.ts';
  import type { Query } from '../../client/query.svelte.ts';
  import type { GridProps } from '../../ui/grid/grid-props.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import ImportableGrid from '../import/ImportableGrid.svelte';

  type Row = RecordOf<Name> & object;

  interface Props extends Pick<GridProps<Row>, 'known' | 'frozen' | 'onsave' | 'ondelete'> {
    name: Name;
    rows: Query<Row[]>;
    empty: Snippet;
  }

  let { name, rows, ...grid }: Props = $props();
</script>

<Loaded query={rows}>
  {#snippet children(records)}
    <ImportableGrid {...grid} {name} label={TABLES[name].title} {records} list={{ table: name }} />
  {/snippet}
</Loaded>
