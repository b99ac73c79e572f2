<script lang="ts">
  import { vehicleTypesTable } from '../../../src-main/domain/tables/fleet.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import MasterGrid from '../master-data/MasterGrid.svelte';
  import SpareVehicles from './SpareVehicles.svelte';

  const KEYS = vehicleTypesTable.columns.map(({ key }) => key);
  const between = (first: string, last: string): string[] => KEYS.slice(KEYS.indexOf(first), KEYS.indexOf(last) + 1);
  const TABS = [
    {
      id: 'types',
      label: 'Vehicle types',
      keys: [...between('count', 'access'), 'fixedCost', 'costPerKm', 'costPerHour'],
    },
    { id: 'costs', label: 'Costs', keys: between('haulier', 'oneWay') },
    { id: 'hours', label: 'Hours and breaks', keys: between('maxTrips', 'drivingBreak.minutes') },
    { id: 'loading', label: 'Loading and axles', keys: between('headroomMm', 'axles.rearMaxKg') },
    { id: 'roads', label: 'Roads', keys: between('heightMm', 'grossKg') },
    { id: 'vehicles', label: 'Vehicles' },
    { id: 'drivers', label: 'Drivers' },
  ];

  const data = query('masterData.get', () => ({}), ['company']);
  const tab = $derived(TABS.find(({ id }) => id === place.parameter('tab')) ?? TABS[0]);
</script>

<Page title="Fleet">
  <Loaded query={data}>
    {#snippet children(master)}
      <Panel label="Fleet">
        <Tabs label="Parts of the fleet" tabs={TABS} selected={tab.id} onselect={(tab) => go('fleet', { tab })}>
          {#if tab.keys}
            <MasterGrid name="vehicleTypes" {master} columnKeys={['id', 'name', ...tab.keys]}>
              A type says what its vehicles carry and cost, and how many you have.
            </MasterGrid>
          {:else if tab.id === 'drivers'}
            <MasterGrid name="drivers" {master} frozen={1}>
              Those listed here can be given a route. A vehicle's usual driver is added by itself.
            </MasterGrid>
          {:else}
            <MasterGrid name="vehicles" {master} frozen={1}>
              Name vehicles, by number plate for instance, to see them and their drivers on plans and sheets.
            </MasterGrid>
          {/if}
        </Tabs>
      </Panel>
      <SpareVehicles types={master.vehicleTypes} />
    {/snippet}
  </Loaded>
</Page>
