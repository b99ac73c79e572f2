/** One day's travel for a whole fleet: a common table, and tables of their own for the types whose roads differ. */
import { groupBy } from '../domain/collections.ts';
import { describeRest, type SourceName } from '../domain/leg-sources.ts';
import { tableForSize, type SizeTable } from '../domain/roads.ts';
import type { Travel, VehicleTable, VehicleType } from '../domain/scenario.ts';
import { describeTruck, sizeOf } from '../domain/truck-size.ts';
import { formatCount } from '../domain/units.ts';
import { legFinder, type Site, type SourcedLeg, type TravelSources } from './merge.ts';

export type FleetSources = Omit<TravelSources, 'roads'> & { roads?: readonly SizeTable[] };

type Matrix = Extract<Travel, { kind: 'matrix' }>;
type Figures = Omit<VehicleTable, 'vehicleTypes'>;
type Finder = ReturnType<typeof legFinder>;

/** How many legs come from each source, or from each pair of sources where distance and time have different ones. */
type Counts = Map<string, Pick<SourcedLeg, 'source' | 'rest'> & { legs: number }>;

function describeSources(counts: Counts, tables: readonly (SizeTable | undefined)[]): string {
  const [heaviest] = tables;
  const whom = tables.length > 1 ? "each vehicle's size" : heaviest && describeTruck(heaviest.truck);
  const names: Record<SourceName, string> = {
    roads: `OpenStreetMap roads for ${whom}`,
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

const isOpen = (leg: SourcedLeg | undefined): leg is SourcedLeg => leg !== undefined && leg.km < Infinity;

/**
 * The common table takes the slowest way of any vehicle, so that a tool which reads only that table plans on the safe
 * side.
 */
function commonFinder([first, ...others]: Finder[]): Finder {
  return (from, to) =>
    others.reduce(
      (slowest, find) => {
        const leg = find(from, to);
        return isOpen(leg) && !(isOpen(slowest) && slowest.minutes >= leg.minutes) ? leg : slowest;
      },
      first(from, to),
    );
}

function tabulate(find: Finder, sites: readonly Site[], counts?: Counts): Figures {
  const [km, minutes, tollKm]: Figures['km'][] = [0, 1, 2].map(() => sites.map(() => []));
  let hasTolls = false;
  for (const [row, from] of sites.entries()) {
    for (const to of sites) {
      const leg = from === to ? undefined : find(from, to);
      if (leg && counts) count(counts, leg);
      const open = isOpen(leg) ? leg : undefined;
      const none = from === to ? 0 : null;
      km[row].push(open?.km ?? none);
      minutes[row].push(open?.minutes ?? none);
      tollKm[row].push(open?.tollKm ?? 0);
      hasTolls ||= Boolean(open?.tollKm);
    }
  }
  return hasTolls ? { km, minutes, tollKm } : { km, minutes };
}

const areEqual = (a: Figures, b: Figures): boolean =>
  (['km', 'minutes', 'tollKm'] as const).every(
    (field) =>
      a[field]?.every((row, from) => row.every((cell, to) => cell === b[field]?.[from][to])) ?? b[field] === undefined,
  );

function matrixWithCounts(
  sources: FleetSources,
  sites: readonly Site[],
  fleet: readonly VehicleType[],
): [Matrix, Counts] {
  const { roads = [] } = sources;
  const typesOn = groupBy(fleet, (type) => tableForSize(roads, sizeOf(type)));
  // A type without vehicles keeps its table, since a what-if may give it some, but has no say in the common one.
  const driven = roads.filter((table) => typesOn.get(table)?.some((type) => type.count > 0));
  const tables = driven.length > 0 ? driven : [roads.at(0)];
  const finderOf = (table: SizeTable | undefined): Finder => legFinder({ ...sources, roads: table }, sites);
  const counts: Counts = new Map();
  const common = tabulate(commonFinder(tables.map(finderOf)), sites, counts);

  const vehicleTables: VehicleTable[] = [];
  for (const [table, types] of typesOn) {
    if (tables.length === 1 && table === tables[0]) continue;
    const own = tabulate(finderOf(table), sites);
    if (areEqual(own, common)) continue;
    const vehicleTypes = types.map(({ id }) => id);
    const twin = vehicleTables.find((other) => areEqual(own, other));
    if (twin) twin.vehicleTypes.push(...vehicleTypes);
    else vehicleTables.push({ vehicleTypes, ...own });
  }
  const source = describeSources(counts, tables) || undefined;
  const ids = sites.map(({ id }) => id);
  return [{ kind: 'matrix', source, ids, ...common, ...(vehicleTables.length > 0 && { vehicleTables }) }, counts];
}

/** A leg that no source knows counts as no way. */
export const matrixOf = (sources: FleetSources, sites: readonly Site[], fleet: readonly VehicleType[] = []): Matrix =>
  matrixWithCounts(sources, sites, fleet)[0];

/**
 * Gives a scenario its travel. `sites` must start with the depot. The result is an estimate if no other source knows
 * any leg. It is also one if a site cannot be reached for want of a location, so that reading the scenario names that
 * site.
 */
export function mergeTravel(sources: FleetSources, sites: readonly Site[], fleet: readonly VehicleType[] = []): Travel {
  const estimate: Travel = { kind: 'estimate', ...sources.estimate };
  if (!sources.roads?.length && !sources.table && !sources.corrections?.length) return estimate;
  const [matrix, counts] = matrixWithCounts(sources, sites, fleet);
  const isLost = sites.some(
    ({ location }, at) => !location && matrix.km[at].every((km, to) => km === null || to === at),
  );
  const isEstimated = !matrix.tollKm && [...counts.values()].every(({ source }) => source === 'estimate');
  return isLost || isEstimated ? estimate : matrix;
}
