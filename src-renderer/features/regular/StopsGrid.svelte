<script lang="ts">
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import type { RegularStop } from '../../../src-main/domain/regular/regular-stops.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import ImportableGrid from '../import/ImportableGrid.svelte';

  let { master, stops }: { master: ResultOf<'masterData.get'>; stops: RegularStop[] } = $props();

  const known = $derived({ ...master, regularStops: stops });
</script>

<ImportableGrid
  name="regularStops"
  label="Stops of the regular routes"
  records={stops}
  {known}
  frozen={2}
  list={{ table: 'regularStops' }}
  onsave={(saves, label) => call('regular.save', { label, saves })}
  ondelete={(rows) => call('regular.delete', { stops: rows })}
>
  {#snippet empty(openImport)}
    <EmptyState title="No regular routes yet">
      Type a row for each stop above: the route’s name, the supplier, Mon-Fri and a slot such as 07:00-08:00.
      {#snippet actions()}<Button onclick={openImport}>Import a spreadsheet…</Button>{/snippet}
    </EmptyState>
  {/snippet}
</ImportableGrid>
