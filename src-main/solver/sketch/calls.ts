import type { Day, Itinerary } from '../solution/day.ts';
import { stopsOf } from '../solution/draft.ts';
import { DEPOT } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';

/** The call at the depot, and its stop. It stands between two trips, and after the last. */
export const RELOAD = 0;
/** In place of a missing road, in kilometres and in minutes: far too dear to be kept, yet a number to reckon with. */
export const NO_ROAD = 1e7;

/** What tells a plan's stops apart, whichever option each has. */
const stopKeyOf = (day: Day, { site, option, whole, pieces }: Stop): string =>
  whole ? `${site}` : `${site} ${option} ${pieces.map((piece) => day.options[site][option].pieces.indexOf(piece))}`;

/**
 * The stops of some routes as flat tables. A stop is a supplier, or one part of a split one. It can be served by one
 * call for each of its options, and calls are what a sketch's routes are lists of.
 */
export class Calls {
  readonly day: Day;
  /** By call. */
  readonly stops: Stop[];
  readonly stopOf: Int32Array;
  readonly serviceMin: Float64Array;
  readonly palletCost: Float64Array;
  /** By vehicle and stop: the calls that suit it, the cheapest first. */
  readonly suiting: Int32Array[][];

  /** The depot included. */
  readonly stopCount: number;
  readonly siteOf: Int32Array;
  /** By stop, with one more entry at the end: where its calls begin, and its windows. */
  readonly firstCall: Int32Array;
  readonly firstWindow: Int32Array;
  /** By window. */
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  /** At `from * stopCount + to`, and transposed. */
  readonly km: Float64Array;
  readonly minutes: Float64Array;
  readonly kmInto: Float64Array;
  readonly minutesInto: Float64Array;
  /** By stop: all but the depot, the nearest first. */
  readonly neighbours: Int32Array[];
  private readonly stopsByKey: Map<string, number>;

  constructor(day: Day, routes: readonly Itinerary[]) {
    const planned = stopsOf(routes);
    const stops = [[day.reload], ...planned.map((stop) => (stop.whole ? day.options[stop.site] : [stop]))];
    const visits = stops.flat();
    const windows = stops.map(([stop]) => stop.windows);
    this.day = day;
    this.stops = visits;
    this.stopOf = Int32Array.from(stops.flatMap((calls, stop) => calls.map(() => stop)));
    this.serviceMin = Float64Array.from(visits, (stop) => stop.serviceMin);
    this.palletCost = Float64Array.from(visits, (stop) => stop.palletCost);
    this.stopCount = stops.length;
    this.firstCall = offsetsOf(stops);
    this.suiting = day.territory.vehicles.map(({ index }) =>
      stops.map((own, stop) =>
        Int32Array.from(own, (_, i) => this.firstCall[stop] + i)
          .filter((call) => call === RELOAD || visits[call].suits[index] === 1)
          .sort(
            (a, b) => visits[a].palletCost - visits[b].palletCost || visits[a].pallets - visits[b].pallets || a - b,
          ),
      ),
    );
    this.firstWindow = offsetsOf(windows);
    this.opens = Float64Array.from(windows.flat(), ({ open }) => open);
    this.closes = Float64Array.from(windows.flat(), ({ close }) => close);

    const { network } = day.territory;
    const sites = stops.map(([{ site }]) => site);
    this.siteOf = Int32Array.from(sites);
    this.km = legsAmong(sites, network.km, network.size);
    this.minutes = legsAmong(sites, network.minutes, network.size);
    this.kmInto = legsAmong(sites, network.kmInto, network.size);
    this.minutesInto = legsAmong(sites, network.minutesInto, network.size);
    this.neighbours = sites.map((site) => {
      const apartKm = sites.map((other) => Math.min(NO_ROAD, network.km[site * network.size + other]));
      return Int32Array.from(planned, (_, i) => i + 1).sort((a, b) => apartKm[a] - apartKm[b]);
    });
    this.stopsByKey = new Map(planned.map((stop, i) => [stopKeyOf(day, stop), i + 1]));
  }

  /** Whether these routes have just the same stops. */
  covers(routes: readonly Itinerary[]): boolean {
    const stops = stopsOf(routes);
    return stops.length === this.stopCount - 1 && stops.every((stop) => this.callOf(stop) > 0);
  }

  /** -1 for a stop of no stop here. */
  callOf(stop: Stop): number {
    const at = stop.site === DEPOT ? RELOAD : this.stopsByKey.get(stopKeyOf(this.day, stop));
    return at === undefined ? -1 : this.firstCall[at] + (stop.whole ? stop.option : 0);
  }

  opensAt(stop: number): number {
    return this.opens[this.firstWindow[stop]];
  }

  closesAt(stop: number): number {
    return this.closes[this.firstWindow[stop + 1] - 1];
  }
}

function offsetsOf(lists: readonly (readonly unknown[])[]): Int32Array {
  const offsets = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, i) => (offsets[i + 1] = offsets[i] + length));
  return offsets;
}

/** No road joins two parts of one supplier: they would be one stop in two. */
function legsAmong(sites: readonly number[], table: Float64Array, size: number): Float64Array {
  const legs = new Float64Array(sites.length ** 2);
  for (let from = 0, cell = 0; from < sites.length; from++)
    for (let to = 0; to < sites.length; to++)
      legs[cell++] =
        from !== to && sites[from] === sites[to] ? NO_ROAD : Math.min(NO_ROAD, table[sites[from] * size + sites[to]]);
  return legs;
}
