<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import { WEEKDAYS, type MasterSupplier } from '../../../src-main/domain/company.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import MasterGrid from '../master-data/MasterGrid.svelte';
  import HoursDialog from './HoursDialog.svelte';

  const SITE = ['address', 'lat', 'lon', 'contact', 'dockNotes'];
  const HOURS = [...WEEKDAYS.map((day) => `day${day}`), 'closedDays', 'finishInWindow', 'readyAt', 'dueBy'];
  const HANDLING = [
    'serviceMin',
    'serviceMinPerPallet',
    'palletTypes',
    'maxPalletHeightMm',
    'vehicleTypes',
    'maxVehicles',
    'deliveriesBy',
    'pickupsBy',
  ];
  const TABS = [
    { id: 'site', label: 'Address and contact', keys: SITE },
    { id: 'hours', label: 'Hours', keys: HOURS },
    { id: 'handling', label: 'Handling', keys: HANDLING },
    { id: 'all', label: 'All columns', keys: [...SITE, ...HOURS, ...HANDLING] },
  ];

  const data = query('masterData.get', () => ({}), ['company']);
  const tab = $derived(TABS.find(({ id }) => id === place.parameter('tab')) ?? TABS[0]);
  const unplaced = $derived(data.value?.suppliers.filter(({ location, isArchived }) => !location && !isArchived) ?? []);
  let settingHours = $state.raw<MasterSupplier[]>();
</script>

<Page title="Suppliers">
  <Loaded query={data}>
    {#snippet children(master)}
      <Panel label="Suppliers">
        <Tabs label="Groups of columns" tabs={TABS} selected={tab.id} onselect={(tab) => go('suppliers', { tab })}>
          <MasterGrid name="suppliers" {master} columnKeys={['id', 'name', ...tab.keys]}>
            Each needs an id, and a latitude and longitude to be routed.
            {#snippet tools(selected)}
              <Button
                icon={Clock}
                disabled={selected.length === 0}
                onclick={() => (settingHours = selected as MasterSupplier[])}
              >
                Set hours…
              </Button>
            {/snippet}
          </MasterGrid>
        </Tabs>
      </Panel>
      {#if unplaced.length > 0}
        <Notice tone="warning">
          {unplaced.length === 1 ? `${nameOf(unplaced[0])} has` : `${formatCount(unplaced.length, 'supplier')} have`} no coordinates.
          {#snippet actions()}
            <Button onclick={() => go('travel', { tab: 'places', site: unplaced[0].id })}>Place on the map</Button>
          {/snippet}
        </Notice>
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if settingHours}<HoursDialog suppliers={settingHours} onclose={() => (settingHours = undefined)} />{/if}
