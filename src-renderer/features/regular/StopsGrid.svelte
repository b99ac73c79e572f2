<script lang="ts">
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import type { RegularStop } from '../../../src-main/domain/regular/regular-stops.ts';
  import { regularStopsTable } from '../../../src-main/domain/tables/regular-stops.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Grid from '../../ui/grid/Grid.svelte';
  import ImportExport from '../import/ImportExport.svelte';

  let { master, stops }: { master: ResultOf<'masterData.get'>; stops: RegularStop[] } = $props();
  let importer = $state<{ open(text?: string): void }>();

  const known = $derived({ ...master, regularStops: stops });
</script>

<Grid
  label="Stops of the regular routes"
  table={regularStopsTable}
  records={stops}
  {known}
  frozen={2}
  list={{ table: 'regularStops' }}
  onsave={(saves, label) => call('regular.save', { label, saves })}
  ondelete={(rows) => call('regular.delete', { stops: rows })}
  onimport={(text) => importer?.open(text)}
>
  {#snippet actions()}
    <ImportExport
      bind:this={importer}
      table="regularStops"
      {known}
      records={stops}
      onimport={(rows, { label }) => call('regular.save', { label, saves: rows.map((record) => ({ record })) })}
    />
  {/snippet}
  {#snippet empty()}
    <EmptyState title="No regular routes yet">
      Type a row for each stop above: the route’s name, the supplier, Mon-Fri and a slot such as 07:00-08:00.
      {#snippet actions()}<Button onclick={() => importer?.open()}>Import a spreadsheet…</Button>{/snippet}
    </EmptyState>
  {/snippet}
</Grid>
