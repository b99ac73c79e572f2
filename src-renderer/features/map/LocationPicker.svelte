<!--
  Chooses a location: by a click on the map (or Enter, for its middle), by pasted coordinates or a map link, or by a
  search of towns and streets. It saves nothing, and shows the company's other places by itself. It fills a flex
  column and is at least 300 px tall, so it also fits a dialog:

    <LocationPicker value={form.location} siteId={supplier.id} onchange={(location) => (form.location = location)} />
-->
<script lang="ts">
  import { layerGroup, type LatLng, type Map } from 'leaflet';
  import { untrack } from 'svelte';
  import type { LatLon } from '../../../src-main/domain/roads.ts';
  import { roundTo } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import type { MapParts } from './map-parts.ts';
  import MapCanvas from './MapCanvas.svelte';
  import { mark, textElement } from './marks.ts';
  import { placeDots, placesAmong } from './place-dots.ts';
  import { placeLabels } from './place-labels.ts';
  import PlaceFinder from './PlaceFinder.svelte';
  import { cornersOf, toLatLng } from './places.ts';

  interface Props {
    value: LatLon | undefined;
    /** The depot or supplier that is being placed, if it exists already. */
    siteId?: string;
    onchange: (location: LatLon) => void;
  }

  let { value, siteId, onchange }: Props = $props();

  const WORLD_MAP_ZOOM = 9;

  const sites = query('travel.sites', () => ({}), ['company']);
  const travel = query('travel.get', () => ({}), ['travel']);
  const places = $derived(placesAmong(sites.value ?? [], sites.value?.[0]?.id));
  const others = $derived(places.filter(({ id }) => id !== siteId));
  const around = $derived.by(() => {
    const known = [...others.map(({ at }) => at), ...(value ? [toLatLng(value)] : [])];
    return known.length > 0 ? known : cornersOf(travel.value?.network?.bounds);
  });
  const home = $derived(places[0] && inDegrees(places[0].at));
  let shownMap: Map | undefined;

  function inDegrees({ lat, lng }: LatLng): LatLon {
    return { lat: roundTo(lat, 6), lon: roundTo(lng, 6) };
  }

  function goTo(location: LatLon, zoom: number): void {
    // Without a road extract, a closer view would show no streets to find one's way by.
    shownMap?.setView(toLatLng(location), travel.value?.network ? zoom : WORLD_MAP_ZOOM, { animate: false });
    onchange(location);
  }

  function setUp({ map, movingMap, show }: MapParts): void {
    shownMap = map;
    const pick = (at: LatLng): void => onchange(inDegrees(at.wrap()));
    map.getContainer().classList.add('picking');
    map.on('click', ({ latlng }) => pick(latlng));
    map.on('keydown', ({ originalEvent: { key, target } }) => {
      if (key === 'Enter' && target === map.getContainer()) pick(map.getCenter());
    });
    show(() => placeDots(others));
    show(() => placeLabels(movingMap(), others));
    show(() => layerGroup(value ? [mark(toLatLng(value), textElement('', 'pin'), 3000)] : []));
    $effect(() => {
      const at = value && toLatLng(value);
      if (at) untrack(() => map.getBounds().contains(at) || map.panTo(at, { animate: false }));
    });
  }
</script>

<div class="stack picker">
  {#key siteId}<PlaceFinder near={home} {value} onfound={goTo} />{/key}
  <div class="map">
    {#if sites.isLoaded && travel.isLoaded}
      <MapCanvas label="Map: click to place, or move with the arrow keys and press Enter" {around} {setUp} />
    {/if}
  </div>
</div>

<style>
  .picker {
    flex: 1;
    min-height: 300px;
  }
  .map {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
