<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import LegsView from './LegsView.svelte';
  import PlacesView from './PlacesView.svelte';
  import SlowHoursView from './SlowHoursView.svelte';
  import SourcesView from './SourcesView.svelte';

  const travel = query('travel.get', () => ({}), ['company', 'travel']);
  const sites = query('travel.sites', () => ({}), ['company', 'travel']);

  const toMend = $derived(sites.value?.filter(({ location, warning }) => warning || !location).length);
  const tabs = $derived([
    { id: 'sources', label: 'Sources' },
    { id: 'places', label: 'Places', badge: toMend ? { text: String(toMend), tone: 'warning' as const } : undefined },
    { id: 'legs', label: 'Legs' },
    { id: 'slow-hours', label: 'Slow hours' },
  ]);
  const tab = $derived(tabs.find(({ id }) => id === place.parameter('tab'))?.id ?? 'sources');
</script>

<Page title="Travel">
  {#snippet beside()}<span class="muted">Where the places are, and how long it takes between them</span>{/snippet}
  <Panel label="Travel">
    <Tabs label="Parts of travel" {tabs} selected={tab} onselect={(id) => go('travel', { tab: id })}>
      <Loaded query={travel}>
        {#snippet children(state)}
          <Loaded query={sites}>
            {#snippet children(all)}
              {#if tab === 'places'}
                <PlacesView sites={all} />
              {:else if tab === 'legs'}
                <LegsView sites={all} travel={state} />
              {:else if tab === 'slow-hours'}
                <SlowHoursView />
              {:else}
                <SourcesView travel={state} sites={all} />
              {/if}
            {/snippet}
          </Loaded>
        {/snippet}
      </Loaded>
    </Tabs>
  </Panel>
</Page>
