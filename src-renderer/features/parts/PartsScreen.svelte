<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import MasterGrid from '../master-data/MasterGrid.svelte';

  const data = query('masterData.get', () => ({}), ['company']);
</script>

<Page title="Parts">
  <Loaded query={data}>
    {#snippet children(master)}
      <Panel label="Parts">
        <MasterGrid name="parts" {master} frozen={1}>
          With parts, an order can be a number of pieces, as an ERP calls them off. An office that orders boxes or
          pallets needs none.
        </MasterGrid>
      </Panel>
    {/snippet}
  </Loaded>
</Page>
