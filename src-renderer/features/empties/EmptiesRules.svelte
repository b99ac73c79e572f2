<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import type { EmptiesRule } from '../../../src-main/domain/empties/rules.ts';
  import { emptiesRulesTable as table } from '../../../src-main/domain/tables/empties.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Save } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import ImportExport from '../import/ImportExport.svelte';
  import type { Master } from '../master-data/master.ts';
  import { returnOneForOne } from './one-for-one.ts';

  let { master }: { master: Master } = $props();
  let importer = $state<{ open(text?: string): void }>();
  const rules = query('empties.rules', () => ({}), ['company']);

  const save = (saves: Save<EmptiesRule>[], label: string): Promise<void> =>
    call('empties.saveRules', { saves, label });
</script>

<Loaded query={rules}>
  {#snippet children(records)}
    <Grid
      label={table.title}
      {table}
      {records}
      known={master}
      frozen={0}
      list={{ table: 'emptiesRules' }}
      onsave={save}
      ondelete={(rules) => call('empties.deleteRules', { rules })}
      onimport={(text) => importer?.open(text)}
    >
      {#snippet actions()}
        <ImportExport
          bind:this={importer}
          table="emptiesRules"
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
        <EmptyState icon={PackageOpen} title="No empties go back yet">
          A rule adds the return orders to each day, and keeps them in step with its call-offs. Begin with one rule for
          all, and type the exceptions into the row above.
          {#snippet actions()}
            <Button variant="primary" onclick={returnOneForOne}>Return all empties one for one</Button>
          {/snippet}
        </EmptyState>
      {/snippet}
    </Grid>
  {/snippet}
</Loaded>
