<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import MasterGrid from '../master-data/MasterGrid.svelte';

  const TABS = [
    { id: 'pallets', label: 'Pallet types' },
    { id: 'boxes', label: 'Box types' },
  ];

  const data = query('masterData.get', () => ({}), ['company']);
  const tab = $derived(place.parameter('tab') === 'boxes' ? 'boxes' : 'pallets');
</script>

<Page title="Packaging">
  <Loaded query={data}>
    {#snippet children(master)}
      <Panel label="Packaging">
        <Tabs label="Kinds of packaging" tabs={TABS} selected={tab} onselect={(tab) => go('packaging', { tab })}>
          {#if tab === 'pallets'}
            <MasterGrid name="palletTypes" {master}>Boxes are built onto pallets of these types.</MasterGrid>
          {:else}
            <MasterGrid name="boxTypes" {master}>Orders count their parts in boxes of these types.</MasterGrid>
          {/if}
        </Tabs>
      </Panel>
    {/snippet}
  </Loaded>
</Page>
