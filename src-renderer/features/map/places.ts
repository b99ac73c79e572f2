import { latLng, type LatLng } from 'leaflet';
import type { Bounds } from '../../../src-main/domain/map.ts';
import { nameOf, type Location, type Scenario } from '../../../src-main/domain/scenario.ts';

export interface Place {
  id: string;
  name: string;
  at: LatLng;
  isDepot: boolean;
}

export interface Geography {
  /** Plane coordinates in kilometres, rather than degrees. */
  isPlane: boolean;
  /** The depot comes first. */
  places: Map<string, Place>;
  /** Counts the sites that have orders but cannot be drawn. */
  missing: number;
}

export const toLatLng = (location: Location): LatLng =>
  'x' in location ? latLng(location.y, location.x) : latLng(location.lat, location.lon);

export const cornersOf = (bounds: Bounds | undefined): LatLng[] =>
  bounds ? [latLng(bounds.south, bounds.west), latLng(bounds.north, bounds.east)] : [];

/** The depot and the suppliers that have orders. One map cannot hold both kinds of location, so the first kind wins. */
export function geographyOf({ depot, suppliers, orders }: Pick<Scenario, 'depot' | 'suppliers' | 'orders'>): Geography {
  const ordering = new Set(orders.map((order) => order.supplier));
  const sites = [depot, ...suppliers.filter(({ id }) => ordering.has(id))];
  const isPlane = 'x' in (sites.find((site) => site.location)?.location ?? {});
  const places = new Map<string, Place>();
  for (const site of sites) {
    const { id, location } = site;
    if (location && 'x' in location === isPlane)
      places.set(id, { id, name: nameOf(site), at: toLatLng(location), isDepot: site === depot });
  }
  return { isPlane, places, missing: sites.length - places.size };
}
