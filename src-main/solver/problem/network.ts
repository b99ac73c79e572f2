import { type Span, toSpan } from '../../domain/clock.ts';
import type { LegLookup } from '../../domain/legs.ts';
import type { SlowHours } from '../../domain/scenario.ts';

export const DEPOT = 0;

/** This many neighbours let a ruin reach several routes, even where routes are long. */
const MAX_NEIGHBOURS = 256;

/** Slow hours, which recur daily. */
export interface SlowSpan extends Span {
  speedFactor: number;
  /** By site: 1 if they apply to the legs that start or end there. */
  sites: Uint8Array;
}

/**
 * Travel between the day's sites, as flat tables in memory that all threads share. Site 0 is the depot.
 * `km[from * size + to]` is Infinity where there is no road.
 */
export interface Network {
  size: number;
  km: Float64Array;
  minutes: Float64Array;
  /**
   * The same tables transposed, as `[to * size + from]`. Trying one site in many places then reads two rows rather than
   * a row and a column, which is kinder to the cache.
   */
  kmInto: Float64Array;
  minutesInto: Float64Array;
  /** The tolled kilometres. The table is absent unless some leg has a toll. */
  tollKm: Float64Array | undefined;
  /** For each site, a row of its `neighbourCount` nearest suppliers, the nearest first. */
  neighbours: Int32Array;
  neighbourCount: number;
  /** Absent unless slow hours apply to some leg. The tables always give the minutes on clear roads. */
  slowHours?: SlowSpan[];
  /**
   * Each vehicle type's own network, on a day where the types may take different roads. The tables above then hold the
   * least of all types.
   */
  byVehicleType?: Map<string, Network>;
}

/** Gives the tables by which a vehicle drives. */
export const networkOf = (vehicle: { network?: Network }, common: Network): Network => vehicle.network ?? common;

const sharedTable = (size: number): Float64Array => new Float64Array(new SharedArrayBuffer(8 * size * size));

export function buildNetwork(
  siteIds: readonly string[],
  legBetween: LegLookup,
  slowHours: readonly SlowHours[] = [],
): Network {
  const size = siteIds.length;
  const [km, minutes] = [sharedTable(size), sharedTable(size)];
  let tollKm: Float64Array | undefined;
  for (let from = 0; from < size; from++) {
    // The depot's own cell stays 0, whatever the scenario's table says.
    for (let to = from === DEPOT ? 1 : 0; to < size; to++) {
      const leg = legBetween(siteIds[from], siteIds[to]);
      if (leg.tollKm && leg.km < Infinity) (tollKm ??= sharedTable(size))[from * size + to] = leg.tollKm;
      km[from * size + to] = leg.km;
      minutes[from * size + to] = leg.minutes;
    }
  }
  const kmInto = transposed(km, size);
  const minutesInto = transposed(minutes, size);
  return {
    size,
    km,
    minutes,
    kmInto,
    minutesInto,
    tollKm,
    ...nearestSuppliers(km, kmInto, size),
    slowHours: slowSpansOf(slowHours, siteIds),
    byVehicleType: undefined,
  };
}

/**
 * Builds the network of a fleet. Each of the `groups` lists the ids of vehicle types that share a table, and every type
 * is in one.
 */
export function buildFleetNetwork(
  siteIds: readonly string[],
  legBetween: LegLookup,
  groups: readonly string[][],
  slowHours?: readonly SlowHours[],
): Network {
  const networkFor = ([id]: string[]): Network =>
    buildNetwork(siteIds, (from, to) => legBetween(from, to, id), slowHours);
  if (groups.length <= 1) return networkFor(groups[0] ?? []);
  const leastLeg: LegLookup = (from, to) =>
    groups
      .map(([id]) => legBetween(from, to, id))
      .reduce((a, b) => ({
        km: Math.min(a.km, b.km),
        minutes: Math.min(a.minutes, b.minutes),
        tollKm: Math.min(a.tollKm ?? 0, b.tollKm ?? 0),
      }));
  const networks = groups.map(networkFor);
  const byVehicleType = new Map(groups.flatMap((ids, at) => ids.map((id) => [id, networks[at]])));
  return { ...buildNetwork(siteIds, leastLeg, slowHours), byVehicleType };
}

function slowSpansOf(slowHours: readonly SlowHours[], siteIds: readonly string[]): SlowSpan[] | undefined {
  const spans = slowHours
    .map((hours) => ({
      ...toSpan(hours),
      speedFactor: hours.speedFactor,
      sites: Uint8Array.from(siteIds, (id) => Number(hours.sites?.includes(id) ?? true)),
    }))
    .filter(({ open, close, speedFactor, sites }) => open < close && speedFactor < 1 && sites.includes(1));
  return spans.length > 0 ? spans : undefined;
}

/** A symmetric table is its own transpose, which halves what the cache must hold. */
function transposed(table: Float64Array, size: number): Float64Array {
  const mirrored = (cell: number): number => table[(cell % size) * size + Math.floor(cell / size)];
  if (table.every((value, cell) => value === mirrored(cell))) return table;
  const result = sharedTable(size);
  for (let cell = 0; cell < result.length; cell++) result[cell] = mirrored(cell);
  return result;
}

function nearestSuppliers(
  km: Float64Array,
  kmInto: Float64Array,
  size: number,
): Pick<Network, 'neighbours' | 'neighbourCount'> {
  const neighbourCount = Math.min(size - 1, MAX_NEIGHBOURS);
  const neighbours = new Int32Array(new SharedArrayBuffer(4 * size * neighbourCount));
  // Each key holds the metres and the site in one number, because sorting plain numbers is several times quicker than
  // using a comparator.
  const keys = new Float64Array(size - 1);
  for (let site = 0; site < size; site++) {
    for (let other = 1; other < size; other++) {
      const metres = 1000 * Math.min(km[site * size + other], kmInto[site * size + other], 1e6);
      keys[other - 1] = (other === site ? 0 : 1 + Math.round(metres)) * size + other;
    }
    keys.sort();
    for (let rank = 0; rank < neighbourCount; rank++) neighbours[site * neighbourCount + rank] = keys[rank] % size;
  }
  return { neighbours, neighbourCount };
}

/**
 * Gives the least driving from the depot to each site, by way of any others (Dijkstra's method). Given `minutesInto`,
 * it gives the least driving back. Real travel times break the triangle inequality, so only these figures prove that a
 * supplier is out of reach.
 */
export function quickestFromDepot(minutes: Float64Array, size: number): Float64Array {
  const quickest = new Float64Array(size).fill(Infinity);
  const settled = new Uint8Array(size);
  quickest[DEPOT] = 0;
  for (let nearest = DEPOT; nearest >= 0;) {
    const from = nearest;
    settled[from] = 1;
    nearest = -1;
    for (let to = 0; to < size; to++) {
      if (settled[to]) continue;
      quickest[to] = Math.min(quickest[to], quickest[from] + minutes[from * size + to]);
      if (nearest < 0 || quickest[to] < quickest[nearest]) nearest = to;
    }
  }
  return quickest;
}

/**
 * Gives the kilometres between two sites, for telling near from far. The figure is finite even where there is no road.
 */
export const remoteness = ({ km, size }: Network, from: number, to: number): number =>
  Math.min(km[from * size + to], 1e6);

/** Gives a site's neighbour of this rank, where 0 is the nearest. A supplier's nearest neighbour is itself. */
export const neighbourOf = ({ neighbours, neighbourCount }: Network, site: number, rank: number): number =>
  neighbours[site * neighbourCount + rank];
