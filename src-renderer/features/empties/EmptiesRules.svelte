<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Master } from '../master-data/master.ts';
  import EmptiesGrid from './EmptiesGrid.svelte';
  import { returnOneForOne } from './one-for-one.ts';

  let { master }: { master: Master } = $props();
  const rules = query('empties.rules', () => ({}), ['company']);
</script>

<EmptiesGrid
  name="emptiesRules"
  rows={rules}
  known={master}
  frozen={0}
  onsave={(saves, label) => call('empties.saveRules', { saves, label })}
  ondelete={(rules) => call('empties.deleteRules', { rules })}
>
  {#snippet empty()}
    <EmptyState icon={PackageOpen} title="No empties go back yet">
      A rule adds the return orders to each day, and keeps them in step with its call-offs. Begin with one rule for all,
      and type the exceptions into the row above.
      {#snippet actions()}
        <Button variant="primary" onclick={returnOneForOne}>Return all empties one for one</Button>
      {/snippet}
    </EmptyState>
  {/snippet}
</EmptiesGrid>
