import type { Route } from '../evaluation/route.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import { FIRST_MULTIPLIER, mixHash, SECOND_MULTIPLIER, type Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Day } from './day.ts';

/**
 * A valid route of whole stops, as set partitioning sees it. Its loads may have been judged by their summaries alone.
 */
export class Column implements Itinerary {
  readonly vehicle: Vehicle;
  /** The stops, in the cheapest order that is known for them. */
  stops: readonly Stop[];
  readonly sites: readonly number[];
  price = 0.5;
  reducedCost = 0.5;
  /** The fraction of this route that the relaxation takes, from 0 to about 1. */
  share = 0.5;
  /**
   * The number of the last pricing at which it was among a dive's columns, and whether the dive has ruled it out for
   * now.
   */
  listedIn = -1;
  barred = false;

  constructor(vehicle: Vehicle, stops: readonly Stop[], price: number) {
    this.vehicle = vehicle;
    this.stops = stops;
    this.price = price;
    // `map` makes a list of just the right size, where `push` would leave room to spare in each of very many.
    this.sites = stops.filter(({ site }) => site !== DEPOT).map(({ site }) => site);
  }
}

/**
 * Routes packed for another thread. Each has its price, its vehicle and its number of stops, and then each stop's site
 * and option.
 */
export type PackedRoutes = Float64Array;

/**
 * Holds the valid routes that the search has met. For each vehicle type and set of suppliers, it keeps only the
 * cheapest.
 */
export class RoutePool {
  /** The duals of the last recombination: first that of each site, then that of each vehicle type. */
  duals?: Float64Array;
  /**
   * A key for each site. Keys have 40 bits, so that their sum over a route is exact in a double and the same in any
   * order.
   */
  readonly siteKeys: Float64Array;
  private readonly day: Day;
  private readonly columns = new Map<number, Column>();
  private stopCount = 0;
  private fresh: number[] = [];

  constructor(day: Day) {
    this.day = day;
    this.siteKeys = Float64Array.from(day.territory.docks, ({ site }) => {
      const high = mixHash(mixHash(site, 1, FIRST_MULTIPLIER), 2, SECOND_MULTIPLIER) >>> 0;
      return site === DEPOT ? 0 : high * 256 + (mixHash(site, 3, SECOND_MULTIPLIER) & 255);
    });
  }

  /** Routes have the same key if they serve the same suppliers with the same type of vehicle. */
  keyOf({ stops, vehicle }: Itinerary): number {
    let key = vehicle.index;
    for (let i = 0; i < stops.length; i++) key += this.siteKeys[stops[i].site];
    return key;
  }

  find(key: number): Column | undefined {
    return this.columns.get(key);
  }

  /** Whether the route is valid, has only whole stops, and is cheaper than the pool's column with its key. */
  wouldTake(route: Route): boolean {
    if (!route.isValid || route.parts > 0 || route.stops.length === 0) return false;
    return route.price + SLACK < (this.find(this.keyOf(route))?.price ?? Infinity);
  }

  /** Gives what the route costs beyond the duals of its suppliers and its vehicle. */
  reducedCostOf({ stops, vehicle, price }: Route, duals: Float64Array): number {
    let reducedCost = price - duals[this.siteKeys.length + vehicle.index];
    for (let i = 0; i < stops.length; i++) reducedCost -= duals[stops[i].site];
    return reducedCost;
  }

  /** Keeps the route if the pool `wouldTake` it, and sets it aside for the other workers too. */
  note(route: Route): void {
    const { stops, vehicle, price } = route;
    if (!this.wouldTake(route)) return;
    this.add(vehicle, [...stops], price);
    this.fresh.push(price, vehicle.index, stops.length);
    for (const { site, option } of stops) this.fresh.push(site, option);
  }

  /** Adds the route unless the pool has one as cheap with its key, and returns the pool's column for that key. */
  add(vehicle: Vehicle, stops: readonly Stop[], price: number): Column {
    const key = this.keyOf({ vehicle, stops });
    const known = this.columns.get(key);
    if (known && price < known.price - SLACK) {
      this.stopCount += stops.length - known.stops.length;
      [known.stops, known.price] = [stops, price];
    }
    if (known) return known;
    const column = new Column(vehicle, stops, price);
    if ((this.stopCount += stops.length) > PARAMETERS.pool.mostStops) this.dropOlderHalf();
    this.columns.set(key, column);
    return column;
  }

  /** Forgets a column that the stower has refused after all. */
  drop(column: Column): void {
    if (this.columns.delete(this.keyOf(column))) this.stopCount -= column.stops.length;
  }

  /** Lists the columns that serve no supplier but these. */
  within(sites: readonly number[]): Column[] {
    const inside = new Uint8Array(this.siteKeys.length);
    for (const site of sites) inside[site] = 1;
    const columns: Column[] = [];
    for (const column of this.columns.values()) {
      let count = 0;
      while (count < column.sites.length && inside[column.sites[count]] === 1) count++;
      if (count === column.sites.length) columns.push(column);
    }
    return columns;
  }

  /** Counts the columns that serve each site. */
  countsBySite(): Int32Array {
    const counts = new Int32Array(this.siteKeys.length);
    for (const { sites } of this.columns.values()) for (const site of sites) counts[site]++;
    return counts;
  }

  /** Hands over the routes that this worker has noted since the last call. */
  takeFresh(): PackedRoutes {
    return Float64Array.from(this.fresh.splice(0));
  }

  addPacked(packed: PackedRoutes): void {
    const { options, reload, territory } = this.day;
    for (let at = 0; at < packed.length;) {
      const [price, vehicle, count] = [packed[at++], packed[at++], packed[at++]];
      const stops: Stop[] = [];
      for (; stops.length < count; at += 2)
        stops.push(packed[at] === DEPOT ? reload : options[packed[at]][packed[at + 1]]);
      this.add(territory.vehicles[vehicle], stops, price);
    }
  }

  private dropOlderHalf(): void {
    for (const [key, { stops }] of this.columns) {
      this.columns.delete(key);
      if ((this.stopCount -= stops.length) <= PARAMETERS.pool.mostStops / 2) break;
    }
  }
}
