/** The company's places on a map that has no routes. */
import { circleMarker, layerGroup, type LayerGroup } from 'leaflet';
import { isLatLon } from '../../../src-main/domain/roads.ts';
import { nameOf, type Depot } from '../../../src-main/domain/scenario.ts';
import { mark, textElement } from './marks.ts';
import { toLatLng, type Place } from './places.ts';

/** Returns the sites that have a latitude and a longitude, as places. */
export function placesAmong(sites: readonly Pick<Depot, 'id' | 'name' | 'location'>[], depotId?: string): Place[] {
  return sites.flatMap((site) =>
    isLatLon(site.location)
      ? [{ id: site.id, name: nameOf(site), at: toLatLng(site.location), isDepot: site.id === depotId }]
      : [],
  );
}

export function placeDots(places: Place[]): LayerGroup {
  const style = { radius: 4.5, weight: 1.5, color: 'var(--surface)', fillColor: 'var(--route-0)', fillOpacity: 1 };
  return layerGroup(
    places.map(({ name, at, isDepot }) =>
      isDepot
        ? mark(at, textElement('', 'depot'), 500)
        : circleMarker(at, { ...style, className: 'place-dot' }).bindTooltip(textElement(name)),
    ),
  );
}
