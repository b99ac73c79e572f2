<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import EmptiesAccounts from '../empties/EmptiesAccounts.svelte';
  import EmptiesBookings from '../empties/EmptiesBookings.svelte';
  import EmptiesRules from '../empties/EmptiesRules.svelte';
  import MasterGrid from '../master-data/MasterGrid.svelte';

  const TABS = [
    { id: 'parts', label: 'Parts' },
    { id: 'rules', label: 'Rules for empties' },
    { id: 'accounts', label: 'Accounts of empties' },
    { id: 'bookings', label: 'Stock and corrections' },
  ];

  const data = query('masterData.get', () => ({}), ['company']);
  const tab = $derived((TABS.find(({ id }) => id === place.parameter('tab')) ?? TABS[0]).id);
</script>

<Page title="Parts and empties">
  <Loaded query={data}>
    {#snippet children(master)}
      <Panel label="Parts and empties">
        <Tabs label="Parts and empties" tabs={TABS} selected={tab} onselect={(tab) => go('parts', { tab })}>
          {#if tab === 'parts'}
            <MasterGrid name="parts" {master} frozen={1}>
              With parts, an order can be a number of pieces, as an ERP calls them off. An office that orders boxes or
              pallets needs none.
            </MasterGrid>
          {:else if tab === 'rules'}
            <EmptiesRules {master} />
          {:else if tab === 'accounts'}
            <EmptiesAccounts />
          {:else}
            <EmptiesBookings {master} />
          {/if}
        </Tabs>
      </Panel>
    {/snippet}
  </Loaded>
</Page>
