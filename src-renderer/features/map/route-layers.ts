import { circleMarker, layerGroup, polyline, type LatLng, type LayerGroup } from 'leaflet';
import { drivenPlaces } from '../../../src-main/domain/one-way.ts';
import type { Route } from '../../../src-main/domain/plan.ts';
import { routeColour } from '../../ui/colours.ts';
import { mark, textElement } from './marks.ts';
import type { Place } from './places.ts';
import type { Leg } from './road-lines.svelte.ts';
import type { MapSelection, RouteSet } from './route-sets.ts';

export interface RouteDrawing {
  sets: readonly RouteSet[];
  places: Map<string, Place>;
  lineOf: (route: Route) => LatLng[];
  onselect: (selection: MapSelection) => void;
}

/** With more places than this, dots are drawn smaller and fewer of them are named. */
export const MANY_PLACES = 150;

export function legsOf(route: Route, places: Map<string, Place>, depotId: string, sets: readonly RouteSet[]): Leg[] {
  const ends = sets.find((set) => set.ends?.has(route))?.ends?.get(route);
  const ids = drivenPlaces(
    depotId,
    route.stops.map((stop) => stop.supplier),
    ends,
  );
  const points = ids.flatMap((id) => places.get(id)?.at ?? []);
  return points.slice(1).map((to, at) => [points[at], to]);
}

/** Earlier sets get wider lines, so that on a shared road they show on both sides of the later ones. */
const weightOf = (sets: readonly RouteSet[], set: number): number => 2.5 + 1.2 * (sets.length - 1 - set);

export function allRoutes({ sets, lineOf, onselect }: RouteDrawing): LayerGroup {
  const lines = sets.flatMap(({ routes, label, colour, dash }, set) =>
    routes.map((route, index) =>
      polyline(lineOf(route), {
        className: 'route-line',
        color: colour ?? routeColour(index),
        dashArray: dash,
        lineCap: dash ? 'butt' : 'round',
        weight: weightOf(sets, set),
        opacity: 0.8,
        bubblingMouseEvents: false,
      })
        .bindTooltip(textElement(label ? `${label}: ${route.vehicle}` : route.vehicle), { sticky: true })
        .on('click', () => onselect({ set, route: index })),
    ),
  );
  return layerGroup(lines);
}

/**
 * A dot for each supplier, which stands for its visit in the first set that has one. A supplier without a visit is a
 * hollow ring, which is red unless a carrier calls there.
 */
export function allPlaces({ sets, places, onselect }: RouteDrawing): LayerGroup {
  const visits = new Map<string, Required<MapSelection>>();
  sets.forEach(({ routes }, set) =>
    routes.forEach(({ stops }, route) =>
      stops.forEach(({ supplier }, stop) => visits.set(supplier, visits.get(supplier) ?? { set, route, stop })),
    ),
  );
  const shipped = new Set(sets.flatMap(({ shipments = [] }) => shipments.map(({ supplier }) => supplier)));
  const dots = [...places.values()].map(({ id, name, at, isDepot }) => {
    if (isDepot) return mark(at, textElement('', 'depot'), 500);
    const visit = visits.get(id);
    const colours = visit
      ? {
          color: 'var(--surface)',
          fillColor: sets.length > 1 ? 'var(--text)' : (sets[0].colour ?? routeColour(visit.route)),
        }
      : { color: shipped.has(id) ? 'var(--text)' : 'var(--danger)', fillColor: 'var(--surface)' };
    const style = {
      ...colours,
      radius: visit && places.size > MANY_PLACES ? 3.5 : 5,
      weight: 1.5,
      fillOpacity: 1,
      className: 'place-dot',
    };
    return circleMarker(at, { ...style, pane: visit ? 'places' : 'chosen', bubblingMouseEvents: false })
      .bindTooltip(textElement(visit ? name : `${name} (${shipped.has(id) ? 'by carrier' : 'not visited'})`))
      .on('click', () => visit && onselect(visit));
  });
  return layerGroup(dots);
}

/** Draws the chosen route in bold, with its stops numbered. */
export function chosenRoute({ sets, places, lineOf }: RouteDrawing, selection: MapSelection): LayerGroup {
  const set = sets[selection.set ?? 0];
  const index = selection.route ?? -1;
  const route = set?.routes[index];
  if (!route) return layerGroup();
  const [line, color] = [lineOf(route), set.colour ?? routeColour(index)];
  const layers = layerGroup([
    polyline(line, { color: 'var(--surface)', weight: 7, interactive: false, pane: 'chosen' }),
    polyline(line, { color, weight: 4, interactive: false, pane: 'chosen' }),
  ]);
  route.stops.forEach(({ supplier }, stop) => {
    const place = places.get(supplier);
    if (!place) return;
    const isChosen = stop === selection.stop;
    const number = textElement(String(stop + 1), isChosen ? 'stop-number chosen' : 'stop-number');
    number.style.borderColor = color;
    mark(place.at, number, isChosen ? 2000 : 1000).addTo(layers);
  });
  return layers;
}
