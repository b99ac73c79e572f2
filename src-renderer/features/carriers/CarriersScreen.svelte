<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import MasterGrid from '../master-data/MasterGrid.svelte';
  import RateGrid from './RateGrid.svelte';
  import ZonesView from './ZonesView.svelte';

  const TABS = [
    { id: 'firms', label: 'Hauliers and carriers' },
    { id: 'cards', label: 'Rate cards' },
    { id: 'shipments', label: 'Shipment rates' },
    { id: 'zones', label: 'Suppliers’ zones' },
    { id: 'vehicles', label: 'Vehicle rates' },
    { id: 'diesel', label: 'Diesel surcharge' },
  ];

  const data = query('masterData.get', () => ({}), ['company']);
  const tab = $derived(TABS.find(({ id }) => id === place.parameter('tab'))?.id ?? 'firms');
  const show = (tab: string, of = place.parameter('of')): void => go('carriers', { tab, of });
</script>

<Page title="Carriers">
  <Loaded query={data}>
    {#snippet children(master)}
      {@const cards = master.rateCards.filter(({ isArchived }) => !isArchived)}
      {@const firms = master.carriers.filter(({ isArchived }) => !isArchived)}
      {@const owners = tab === 'diesel' ? firms : cards}
      {@const owner = (owners.find(({ id }) => id === place.parameter('of')) ?? owners.at(-1))?.id ?? ''}
      {#snippet chooser()}
        <select
          aria-label={tab === 'diesel' ? 'Haulier or carrier' : 'Rate card'}
          bind:value={() => owner, (of) => show(tab, of)}
        >
          {#each owners as { id, name } (id)}<option value={id}>{name ?? id}</option>{/each}
        </select>
      {/snippet}
      <Panel label="Carriers">
        <Tabs label="Carriers and their prices" tabs={TABS} selected={tab} onselect={(id) => show(id)}>
          {#if tab === 'firms'}
            <MasterGrid name="carriers" {master}>
              A haulier drives whole routes with its vehicles. A carrier takes single shipments, where that costs less
              than a stop. If you have only your own trucks, you need nothing here.
            </MasterGrid>
          {:else if firms.length === 0}
            <EmptyState title="No hauliers or carriers yet">
              Prices belong to a haulier or carrier, so enter one first.
              {#snippet actions()}<Button variant="primary" onclick={() => show('firms')}>Enter one</Button>{/snippet}
            </EmptyState>
          {:else if tab === 'cards'}
            <MasterGrid name="rateCards" {master}>
              A card holds one haulier’s or carrier’s prices for a period. Give it a name and a first day, and then
              enter its shipment rates or vehicle rates.
            </MasterGrid>
          {:else if !owner}
            <EmptyState title="No rate cards yet">
              Rates stand on a card, which says from when they hold.
              {#snippet actions()}<Button variant="primary" onclick={() => show('cards')}>
                  Enter a card
                </Button>{/snippet}
            </EmptyState>
          {:else if tab === 'zones'}
            <ZonesView rateCard={owner} {chooser} />
          {:else}
            {#key `${tab} ${owner}`}
              {#if tab === 'shipments'}
                <RateGrid name="shipmentRates" {master} {owner} {chooser}>
                  Import the carrier’s own table of zones against weight, pallets or loading metres.
                </RateGrid>
              {:else if tab === 'vehicles'}
                <RateGrid name="vehicleRates" {master} {owner} {chooser}>
                  While this card is valid, a row here takes the place of the prices of a hired vehicle type. Name the
                  type’s haulier under Fleet, Costs first.
                </RateGrid>
              {:else}
                <RateGrid name="dieselSurcharges" {master} {owner} {chooser}>
                  A month’s percentage is added to all of their prices but tolls and waiting, and holds until the next.
                </RateGrid>
              {/if}
            {/key}
          {/if}
        </Tabs>
      </Panel>
    {/snippet}
  </Loaded>
</Page>

<style>
  select {
    max-width: 240px;
  }
</style>
