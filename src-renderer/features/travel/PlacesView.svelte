<!-- Where the depot and the suppliers are. The address may name one, as in `#travel?tab=places&site=0010`. -->
<script lang="ts">
  import { formatLatLon, isLatLon, type LatLon } from '../../../src-main/domain/roads.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { call } from '../../client/client.ts';
  import { place } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import LocationPicker from '../map/LocationPicker.svelte';
  import type { TravelSite } from './travel-data.svelte.ts';

  let { sites }: { sites: TravelSite[] } = $props();

  const needsCare = ({ location, warning }: TravelSite): boolean => !location || warning !== undefined;
  // svelte-ignore state_referenced_locally
  let chosenId = $state(place.parameter('site') ?? sites.find(needsCare)?.id);
  /** The new location is held here until it is saved, so that a stray click cannot move a supplier. */
  let moved = $state.raw<LatLon>();
  const site = $derived(sites.find(({ id }) => id === chosenId) ?? sites[0]);
  const saved = $derived(isLatLon(site.location) ? site.location : undefined);

  function choose(id: string): void {
    chosenId = id;
    moved = undefined;
  }

  const save = (location: LatLon): Promise<void> =>
    attempt('The location was not saved', async () => {
      await call('travel.place', { id: site.id, location });
      moved = undefined;
    });

  const stateOf = ({ location, warning }: TravelSite): string => (location ? (warning ? 'Check' : '') : 'Not placed');
  const columns: Column<TravelSite>[] = [
    { label: 'Place', text: nameOf },
    {
      label: 'Location',
      isFigure: true,
      text: ({ location }) =>
        isLatLon(location) ? formatLatLon(location) : location ? `x ${location.x}, y ${location.y}` : '',
    },
    { label: 'State', text: stateOf, sortBy: (each) => stateOf(each) || undefined, cell: stateCell },
  ];
</script>

{#snippet stateCell(each: TravelSite)}
  {#if needsCare(each)}<Badge tone="warning">{stateOf(each)}</Badge>{/if}
{/snippet}

<div class="split">
  <div class="list">
    <DataTable
      label="Places"
      rows={sites}
      {columns}
      keyOf={({ id }) => id}
      selected={site.id}
      onselect={({ id }) => choose(id)}
    />
  </div>
  <div class="stack picker">
    <header class="row">
      <div>
        <h2>{nameOf(site)}</h2>
        <p class="muted">{site.address}</p>
      </div>
      {#if moved}<Button onclick={() => (moved = undefined)}>Put back</Button>{/if}
      <Button variant="primary" disabled={!moved} onclick={() => moved && save(moved)}>Save location</Button>
    </header>
    <LocationPicker value={moved ?? saved} siteId={site.id} onchange={(location) => (moved = location)} />
    {#if site.warning}<Notice tone="warning">{nameOf(site)} {site.warning}.</Notice>{/if}
  </div>
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .list {
    display: flex;
    flex: none;
    flex-direction: column;
    width: min(600px, 45%);
    border-right: 1px solid var(--line);
  }
  .picker {
    flex: 1;
    min-width: 0;
    padding: var(--space-3);
  }
  header div {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
