/** One day's travel from its sources. For each leg the first that knows it wins: hand, table, roads, estimate. */
import type { Company } from '../domain/company.ts';
import { areApart, straightKm, type Leg } from '../domain/legs.ts';
import { describeRest, type Rest, type SourceName } from '../domain/leg-sources.ts';
import { isLatLon, pointKey, type OfficeTable, type RoadTable } from '../domain/roads.ts';
import type { Depot, Travel } from '../domain/scenario.ts';
import { hasZero, withoutZeros, type GivenLeg } from '../domain/tables/travel.ts';
import { describeTruck } from '../domain/truck-size.ts';
import { formatCount, roundTo } from '../domain/units.ts';
import { officeLookup, officeTableOf } from './office-table.ts';

export type Site = Pick<Depot, 'id' | 'name' | 'location'>;

export interface TravelSources {
  corrections?: readonly GivenLeg[];
  table?: OfficeTable;
  roads?: RoadTable;
  estimate: Company['estimate'];
}

/** Both figures are Infinity where the source says that there is no way. */
export interface SourcedLeg extends Leg {
  source: SourceName;
  rest?: Rest;
}

type Lookup<Found> = (from: Site, to: Site) => Found | undefined;

function roadLookup(roads: RoadTable | undefined, sites: readonly Site[]): Lookup<SourcedLeg> {
  const rowAt = new Map(roads?.points.map((key, row) => [key, row]));
  const rows = new Map(sites.map(({ id, location }) => [id, isLatLon(location) ? rowAt.get(pointKey(location)) : NaN]));
  return (from, to) => {
    const [row, column] = [rows.get(from.id) ?? NaN, rows.get(to.id) ?? NaN];
    const cell = row * rowAt.size + column;
    if (!roads || Number.isNaN(cell) || roads.offRoadM[row] === null || roads.offRoadM[column] === null)
      return undefined;
    if (Number.isNaN(roads.km[cell])) return { km: Infinity, minutes: Infinity, source: 'roads' };
    return { km: roads.km[cell], minutes: roads.minutes[cell], source: 'roads' };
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

/** A distance alone is driven at the pace of the source beneath it; a time alone keeps that source's distance. */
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

/** Between any two of `sites`. Undefined where no source knows the leg. */
export function legFinder(sources: TravelSources, sites: readonly Site[]): Lookup<SourcedLeg> {
  const byRoad = roadLookup(sources.roads, sites);
  const tables = [
    { source: 'table', table: sources.table },
    { source: 'correction', table: sources.corrections?.length ? officeTableOf(sources.corrections) : undefined },
  ] as const;
  const overriding = tables.flatMap(({ source, table }) => (table ? [{ source, find: officeLookup(table) }] : []));
  return (from, to) => {
    let leg = byRoad(from, to) ?? estimated(from, to, sources.estimate);
    for (const { source, find } of overriding) {
      let given = find(from.id, to.id);
      // A stored table may hold zeros from before its sites had their locations.
      if (given && source === 'table' && hasZero(given) && areApart(from.location, to.location))
        given = withoutZeros(given);
      if (given) leg = { ...completed(given, leg, sources.estimate.speedKmh), source };
    }
    return leg;
  };
}

/** How many legs come from a source, or from one and the source of their other figure. */
type Counts = Map<string, Pick<SourcedLeg, 'source' | 'rest'> & { legs: number }>;

function describeSources(counts: Counts, { roads }: TravelSources): string {
  const exception = roads?.limited ? ', or for a smaller one where it cannot go' : '';
  const names: Record<SourceName, string> = {
    roads: `OpenStreetMap roads${roads ? ` for ${describeTruck(roads.truck)}${exception}` : ''}`,
    table: "the office's table",
    estimate: 'estimated from straight lines',
    correction: 'corrected by hand',
  };
  const order = Object.keys(names);
  const text = [...counts.values()]
    .sort((a, b) => b.legs - a.legs || order.indexOf(a.source) - order.indexOf(b.source))
    .map(({ source, rest, legs }) => {
      const name = rest ? `${names[source]}, ${describeRest(rest)}` : names[source];
      return counts.size > 1 ? `${name} (${formatCount(legs, 'leg')})` : name;
    })
    .join('; ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function count(counts: Counts, { source, rest }: SourcedLeg): void {
  const key = rest ? source + rest.measure + rest.source : source;
  const counted = counts.get(key);
  if (counted) counted.legs++;
  else counts.set(key, { source, rest, legs: 1 });
}

type Matrix = Extract<Travel, { kind: 'matrix' }>;

function tabulate(sources: TravelSources, sites: readonly Site[]): [Matrix, Counts] {
  const find = legFinder(sources, sites);
  const counts: Counts = new Map();
  const km: (number | null)[][] = sites.map(() => []);
  const minutes: (number | null)[][] = sites.map(() => []);
  sites.forEach((from, row) => {
    for (const to of sites) {
      const leg = from === to ? { km: 0, minutes: 0, source: undefined } : find(from, to);
      if (leg?.source) count(counts, leg);
      km[row].push(leg && leg.km < Infinity ? leg.km : null);
      minutes[row].push(leg && leg.km < Infinity ? leg.minutes : null);
    }
  });
  const source = describeSources(counts, sources) || undefined;
  return [{ kind: 'matrix', source, ids: sites.map(({ id }) => id), km, minutes }, counts];
}

/** A leg that no source knows counts as no way. */
export const matrixOf = (sources: TravelSources, sites: readonly Site[]): Matrix => tabulate(sources, sites)[0];

/**
 * `sites` start with the depot. It stays an estimate if nothing else knows any leg, and also if a site cannot be
 * reached for want of a location, so that reading the scenario names that site.
 */
export function mergeTravel(sources: TravelSources, sites: readonly Site[]): Travel {
  const estimate: Travel = { kind: 'estimate', ...sources.estimate };
  if (!sources.roads && !sources.table && !sources.corrections?.length) return estimate;
  const [matrix, counts] = tabulate(sources, sites);
  const isLost = sites.some(
    ({ location }, at) => !location && matrix.km[at].every((km, to) => km === null || to === at),
  );
  return isLost || [...counts.values()].every(({ source }) => source === 'estimate') ? estimate : matrix;
}
