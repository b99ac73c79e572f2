<script lang="ts">
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Master } from '../master-data/master.ts';
  import EmptiesGrid from './EmptiesGrid.svelte';

  let { master }: { master: Master } = $props();
  const entries = query('empties.entries', () => ({}), ['company']);
</script>

<EmptiesGrid
  name="emptiesEntries"
  rows={entries}
  known={master}
  onsave={(saves, label) => call('empties.saveEntries', { saves, label })}
  ondelete={(entries) => call('empties.deleteEntries', { entries })}
>
  {#snippet empty()}
    <EmptyState title="No opening stock yet">
      Each account begins at 0. Type what a supplier holds into the row above as its opening stock, and a loss or a
      delivery outside the plans as a correction.
    </EmptyState>
  {/snippet}
</EmptiesGrid>
