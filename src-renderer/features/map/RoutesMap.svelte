<!--
  The routes of one or several plans over the base map, along the roads where an extract has them. It fills a flex
  column. The view is fitted to the first day shown; wrap it in {#key} to fit it to another day.

    <RoutesMap {scenario} sets={[{ routes: a.routes, label: 'Run 1', colour: 'var(--route-0)' },
                                 { routes: b.routes, label: 'Run 2', colour: 'var(--route-1)', dash: '6 5' }]} />
-->
<script lang="ts">
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import { groupBy } from '../../../src-main/domain/collections.ts';
  import { describeTravel } from '../../../src-main/domain/roads.ts';
  import { sizeOf } from '../../../src-main/domain/truck-size.ts';
  import type { Scenario } from '../../../src-main/domain/scenario.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { MapParts } from './map-parts.ts';
  import MapCanvas from './MapCanvas.svelte';
  import { placeLabels } from './place-labels.ts';
  import { geographyOf } from './places.ts';
  import { RoadLines } from './road-lines.svelte.ts';
  import { allPlaces, allRoutes, chosenRoute, legsOf, type RouteDrawing } from './route-layers.ts';
  import type { MapSelection, RouteSet } from './route-sets.ts';

  interface Props {
    /** The depot and the suppliers with orders are drawn. With `travel`, its source is named under the map. */
    scenario: Pick<Scenario, 'depot' | 'suppliers' | 'orders'> & Partial<Pick<Scenario, 'travel' | 'vehicleTypes'>>;
    sets: readonly RouteSet[];
    selection?: MapSelection;
    /** This is called when the user clicks a route or a stop. */
    onselect?: (selection: MapSelection) => void;
  }

  let { scenario, sets, selection = {}, onselect }: Props = $props();

  const { places, isPlane, missing } = $derived(geographyOf(scenario));
  const sizes = $derived(new Map(scenario.vehicleTypes?.map((type) => [type.id, sizeOf(type)])));
  const routesByType = $derived(
    groupBy(
      sets.flatMap(({ routes }) => routes),
      (route) => route.vehicleType,
    ),
  );
  const driven = $derived(
    [...routesByType].map(([id, routes]) => ({
      truck: sizes.get(id),
      legs: routes.flatMap((route) => legsOf(route, places, scenario.depot.id, sets)),
    })),
  );
  const roads = new RoadLines(() => (isPlane ? [] : driven));
  const legs = $derived(driven.flatMap(({ truck, legs }) => legs.map((leg) => roads.of(leg, truck))));
  const straight = $derived(legs.filter((line) => !line).length);
  const drawing: RouteDrawing = $derived({
    sets,
    places,
    lineOf: (route) =>
      legsOf(route, places, scenario.depot.id, sets).flatMap(
        (leg) => roads.of(leg, sizes.get(route.vehicleType)) ?? leg,
      ),
    onselect: (chosen) => onselect?.(chosen),
  });
  const chosenStops = $derived(sets[selection.set ?? 0]?.routes[selection.route ?? -1]?.stops ?? []);

  /** With more routes than this, colour alone no longer tells a chosen route from the rest. */
  const FEW_ROUTES = 8;
  const isCrowded = $derived(chosenStops.length > 0 && sets.some(({ routes }) => routes.length > FEW_ROUTES));

  /**
   * Suppliers served only by a carrier are left out of the fit, since they are often far away and would shrink the
   * routes to a dot.
   */
  const inView = $derived.by(() => {
    const called = new Set(
      sets.flatMap(({ routes }) => routes.flatMap(({ stops }) => stops.map((stop) => stop.supplier))),
    );
    const shipped = new Set(sets.flatMap(({ shipments = [] }) => shipments.map(({ supplier }) => supplier)));
    return [...places.values()].filter(({ id }) => called.size === 0 || called.has(id) || !shipped.has(id));
  });

  const foremost = $derived(new Set([scenario.depot.id, ...chosenStops.map((stop) => stop.supplier)]));

  const notes = $derived(
    [
      scenario.travel && `${describeTravel(scenario.travel)}.`,
      straight > 0 &&
        !roads.isSeeking &&
        !(scenario.travel?.kind === 'estimate' && straight === legs.length) &&
        `${straight === legs.length ? 'Lines' : 'Some lines'} are drawn straight, not along the roads.`,
      missing > 0 && `Not shown, for want of a location: ${formatCount(missing, 'place')}.`,
    ].filter(Boolean),
  );

  function setUp({ map, movingMap, show }: MapParts): void {
    // These panes lie over the routes, whose z-index is 400. Each is a picture of its own, so that a new selection
    // repaints only the last.
    map.createPane('places').style.zIndex = '500';
    map.createPane('chosen').style.zIndex = '550';
    $effect(() => void map.getContainer().classList.toggle('fading', isCrowded));
    show(() => allRoutes(drawing));
    show(() => allPlaces(drawing));
    show(() => chosenRoute(drawing, selection));
    show(() => placeLabels(movingMap(), [...places.values()], foremost, isCrowded));
    $effect(() => {
      const place = places.get(chosenStops[selection.stop ?? -1]?.supplier);
      if (place) map.panInside(place.at, { padding: [32, 32], animate: false });
    });
  }
</script>

{#if places.size === 0}
  <EmptyState icon={MapPinOff} title="No locations to draw">
    This day's travel times come from a table. Give the depot and the suppliers a location to see them here.
  </EmptyState>
{:else}
  {#key isPlane}
    <MapCanvas
      label="Map of the routes"
      {isPlane}
      isBusy={roads.isSeeking}
      around={inView.map(({ at }) => at)}
      {setUp}
    />
  {/key}
  {#if notes.length > 0}<p class="muted">{notes.join(' ')}</p>{/if}
{/if}

<style>
  p {
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
</style>
