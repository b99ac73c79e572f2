/** Works out a leg from the first source that knows it: a correction, the office's table, the roads, or an estimate. */
import type { Company } from '../domain/company.ts';
import { areApart, straightKm, type TolledLeg } from '../domain/legs.ts';
import { type Rest, type SourceName } from '../domain/leg-sources.ts';
import { isLatLon, pointKey, type OfficeTable, type RoadTable, type SizeTable } from '../domain/roads.ts';
import type { Depot } from '../domain/scenario.ts';
import { hasZero, withoutZeros, type GivenLeg } from '../domain/tables/travel.ts';
import { roundTo } from '../domain/units.ts';
import { officeLookup, officeTableOf } from './office-table.ts';

export type Site = Pick<Depot, 'id' | 'name' | 'location'>;

export interface TravelSources {
  corrections?: readonly GivenLeg[];
  table?: OfficeTable;
  /** The road table for one size of vehicle. */
  roads?: RoadTable & Partial<Pick<SizeTable, 'barred'>>;
  estimate: Company['estimate'];
}

/** Both figures are Infinity where the source says that there is no way. */
export interface SourcedLeg extends TolledLeg {
  source: SourceName;
  rest?: Rest;
  /** This is set if one of the leg's ends has no legal road for the vehicle. */
  isBarred?: true;
}

type Lookup<Found> = (from: Site, to: Site) => Found | undefined;

const NO_ROAD: SourcedLeg = { km: Infinity, minutes: Infinity, source: 'roads' };

export const isBarredFrom = (roads: TravelSources['roads'], { location }: Site): boolean =>
  isLatLon(location) && (roads?.barred?.includes(pointKey(location)) ?? false);

function roadLookup(roads: RoadTable | undefined, sites: readonly Site[]): Lookup<SourcedLeg> {
  const rowAt = new Map(roads?.points.map((key, row) => [key, row]));
  const rows = new Map(sites.map(({ id, location }) => [id, isLatLon(location) ? rowAt.get(pointKey(location)) : NaN]));
  return (from, to) => {
    const [row, column] = [rows.get(from.id) ?? NaN, rows.get(to.id) ?? NaN];
    const cell = row * rowAt.size + column;
    if (!roads || Number.isNaN(cell) || roads.offRoadM[row] === null || roads.offRoadM[column] === null)
      return undefined;
    if (Number.isNaN(roads.km[cell])) return NO_ROAD;
    return { km: roads.km[cell], minutes: roads.minutes[cell], tollKm: roads.tollKm?.[cell], source: 'roads' };
  };
}

function estimated(
  { location: a }: Site,
  { location: b }: Site,
  estimate: Company['estimate'],
): SourcedLeg | undefined {
  if (!a || !b || isLatLon(a) !== isLatLon(b)) return undefined;
  const km = straightKm(a, b) * estimate.detourFactor;
  return { km: roundTo(km, 3), minutes: roundTo((km / estimate.speedKmh) * 60, 2), source: 'estimate' };
}

/**
 * Completes a leg that has only one figure. A distance is driven at the next source's pace, and a time keeps its
 * distance.
 */
function completed(
  { km, minutes, noWay }: GivenLeg,
  beneath: SourcedLeg | undefined,
  speedKmh: number,
): Omit<SourcedLeg, 'source'> {
  if (noWay) return { km: Infinity, minutes: Infinity };
  if (km !== undefined && minutes !== undefined) return { km, minutes };
  const known = beneath && beneath.km > 0 && Number.isFinite(beneath.km) ? beneath : undefined;
  const minutesPerKm = known ? known.minutes / known.km : 60 / speedKmh;
  const distance = km ?? known?.km ?? roundTo((minutes ?? 0) / minutesPerKm, 3);
  const measure = km === undefined ? 'km' : 'minutes';
  const source = (known?.rest?.measure === measure ? known.rest.source : known?.source) ?? 'estimate';
  return { km: distance, minutes: minutes ?? roundTo(distance * minutesPerKm, 2), rest: { measure, source } };
}

/**
 * Lays a given leg over the next source's. If it has no toll kilometres, those beneath are kept, up to the leg's
 * length.
 */
function overlaid(
  given: GivenLeg,
  source: SourceName,
  beneath: SourcedLeg | undefined,
  speedKmh: number,
): SourcedLeg | undefined {
  const hasWay = given.noWay ?? (given.km ?? given.minutes) !== undefined;
  const leg = hasWay ? { ...completed(given, beneath, speedKmh), source } : beneath;
  const tollKm = given.tollKm ?? beneath?.tollKm;
  return leg && tollKm !== undefined && leg.km < Infinity ? { ...leg, tollKm: Math.min(tollKm, leg.km) } : leg;
}

/**
 * Looks up the leg between any two of `sites`, and gives undefined where no source knows it. A place that has no legal
 * road stays closed, whatever figures a table gives.
 */
export function legFinder(sources: TravelSources, sites: readonly Site[]): Lookup<SourcedLeg> {
  const byRoad = roadLookup(sources.roads, sites);
  const tables = [
    { source: 'table', table: sources.table },
    { source: 'correction', table: sources.corrections?.length ? officeTableOf(sources.corrections) : undefined },
  ] as const;
  const overriding = tables.flatMap(({ source, table }) => (table ? [{ source, find: officeLookup(table) }] : []));
  const barred = new Set(sites.filter((site) => isBarredFrom(sources.roads, site)));
  return (from, to) => {
    if (barred.has(from) || barred.has(to)) return { ...NO_ROAD, isBarred: true };
    let leg = byRoad(from, to) ?? estimated(from, to, sources.estimate);
    for (const { source, find } of overriding) {
      let given = find(from.id, to.id);
      // A stored table may hold zeros from before its sites had their locations.
      if (given && source === 'table' && hasZero(given) && areApart(from.location, to.location))
        given = withoutZeros(given);
      if (given) leg = overlaid(given, source, leg, sources.estimate.speedKmh);
    }
    return leg;
  };
}
