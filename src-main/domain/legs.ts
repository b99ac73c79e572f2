import { byId, required } from './collections.ts';
import type { Location, Scenario, VehicleTable } from './scenario.ts';

/** Both figures are Infinity where there is no way. */
export interface Leg {
  km: number;
  minutes: number;
}

/** A leg of a scenario. Without `tollKm`, none of it is tolled. */
export type TolledLeg = Leg & { tollKm?: number };

/** Without a vehicle type, or for one that has no table of its own, it reads the common table. */
export type LegLookup = (fromId: string, toId: string, vehicleTypeId?: string) => TolledLeg;

/** The IUGG's mean radius. */
const EARTH_RADIUS_KM = 6371.0088;
const NO_WAY: Leg = { km: Infinity, minutes: Infinity };

/** Along the great circle for degrees, along the straight line for plane coordinates. */
export function straightKm(a: Location, b: Location): number {
  if ('x' in a && 'x' in b) return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
  if ('x' in a || 'x' in b) throw new Error('Cannot measure between degrees and plane coordinates');
  const radians = Math.PI / 180;
  const haversine =
    Math.sin(((b.lat - a.lat) * radians) / 2) ** 2 +
    Math.cos(a.lat * radians) * Math.cos(b.lat * radians) * Math.sin(((b.lon - a.lon) * radians) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** Within these, a table may round the way between two docks to 0. */
export const SAME_PLACE: Leg = { km: 1, minutes: 5 };

/** Whether a way of 0 km or 0 min between them cannot be true. Undefined if their locations do not tell. */
export function areApart(a: Location | undefined, b: Location | undefined): boolean | undefined {
  return a && b && 'x' in a === 'x' in b ? straightKm(a, b) > SAME_PLACE.km : undefined;
}

export function legLookup({ travel, depot, suppliers }: Pick<Scenario, 'travel' | 'depot' | 'suppliers'>): LegLookup {
  if (travel.kind === 'matrix') {
    const rowOf = new Map(travel.ids.map((id, row) => [id, row]));
    const ownTables = new Map<string | undefined, VehicleTable>(
      travel.vehicleTables?.flatMap((table) => table.vehicleTypes.map((id) => [id, table])),
    );
    return (fromId, toId, vehicleTypeId) => {
      const from = rowOf.get(fromId);
      const to = rowOf.get(toId);
      if (from === undefined || to === undefined) return NO_WAY;
      const table = ownTables.get(vehicleTypeId) ?? travel;
      const km = table.km[from][to];
      const minutes = table.minutes[from][to];
      if (km === null || minutes === null) return NO_WAY;
      return table.tollKm ? { km, minutes, tollKm: table.tollKm[from]?.[to] ?? 0 } : { km, minutes };
    };
  }
  const sites = byId<{ id: string; location?: Location }>([depot, ...suppliers]);
  const locationOf = (id: string): Location => required(sites.get(id)?.location, 'the location of every visited site');
  return (fromId, toId) => {
    const km = straightKm(locationOf(fromId), locationOf(toId)) * travel.detourFactor;
    return { km, minutes: (km / travel.speedKmh) * 60 };
  };
}
