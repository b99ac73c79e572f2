<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import { describeContents } from './backup-actions.ts';

  const store = query('store.state', () => ({}), ['backups']);
  const restored = $derived(store.value?.kind === 'open' ? store.value.restored : undefined);
</script>

{#if restored}
  <Notice tone="success">
    <p><strong>Restored: {describeContents(restored)}.</strong> From {restored.name}</p>
    {#if restored.keptAt}<p>The data that it replaced is kept as {restored.keptAt}</p>{/if}
  </Notice>
  {#if restored.lacksRoads}
    <Notice tone="warning">
      Its road network is not on this workstation. Plans keep their road times, but maps show no roads and new places
      are estimated until you import the extract again, under <a href={linkTo('travel')}>Travel</a>.
    </Notice>
  {/if}
{/if}
