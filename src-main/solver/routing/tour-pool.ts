import type { Day, Itinerary } from '../solution/day.ts';
import type { DraftRoute } from '../solution/draft.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import { mixHash } from '../problem/stop.ts';

/** A valid route of whole stops. Plain data, small enough to cross threads by the thousand. */
export interface PooledRoute {
  key: number;
  vehicle: number;
  cost: number;
  /** For each stop, `site * OPTIONS + option`. */
  stops: number[];
}

const OPTIONS = 64;
/** Past this, the older half goes. */
const MAX_POOLED_STOPS = 600_000;

export const siteOf = (stop: number): number => Math.floor(stop / OPTIONS);

export const toRoute = ({ vehicle, stops }: PooledRoute): DraftRoute => ({
  vehicle,
  stops: stops.map((stop) => ({ site: siteOf(stop), option: stop % OPTIONS })),
});

/** By site: 40 bits, so that the sum over a route is exact in a double and the same in any order. */
export const siteKeysOf = (day: Day): Float64Array =>
  Float64Array.from(day.territory.docks, ({ site }) =>
    site === DEPOT
      ? 0
      : (mixHash(mixHash(site, 1, 0x9e3779b1), 2, 0x85ebca77) >>> 0) * 256 + (mixHash(site, 3, 0xc2b2ae3d) & 255),
  );

/** The routes that the search has passed through: for each vehicle type and set of suppliers, the cheapest. */
export class RoutePool {
  private readonly routes = new Map<number, PooledRoute>();
  private readonly siteKeys: Float64Array;
  private stopCount = 0;
  private fresh: PooledRoute[] = [];

  constructor(day: Day) {
    this.siteKeys = siteKeysOf(day);
  }

  /** Oldest first. */
  get all(): PooledRoute[] {
    return [...this.routes.values()];
  }

  /** Returns the pool's entry for its suppliers; none for a route with a split stop. */
  note(itinerary: Itinerary, cost: number): PooledRoute | undefined {
    const { stops, vehicle } = itinerary;
    const key = this.keyOf(itinerary);
    if (key < 0) return undefined;
    const known = this.routes.get(key);
    if (known && known.cost <= cost + SLACK) return known;
    const route = {
      key,
      vehicle: vehicle.index,
      cost,
      stops: stops.map(({ site, option }) => site * OPTIONS + option),
    };
    this.fresh.push(route);
    this.add(route);
    return route;
  }

  /** Whether `note` would keep it. */
  lacks(itinerary: Itinerary, cost: number): boolean {
    const key = this.keyOf(itinerary);
    return key >= 0 && cost + SLACK < (this.routes.get(key)?.cost ?? Infinity);
  }

  add(route: PooledRoute): void {
    const known = this.routes.get(route.key);
    if (known && known.cost <= route.cost) return;
    this.routes.set(route.key, route);
    if (known || (this.stopCount += route.stops.length) <= MAX_POOLED_STOPS) return;
    for (const { key, stops } of this.routes.values()) {
      this.routes.delete(key);
      if ((this.stopCount -= stops.length) <= MAX_POOLED_STOPS / 2) break;
    }
  }

  /** What this thread has found since the last call. */
  takeFresh(): PooledRoute[] {
    return this.fresh.splice(0);
  }

  /** -1 for a route that is empty or has a split stop. */
  private keyOf({ stops, vehicle }: Itinerary): number {
    let key = stops.length > 0 ? vehicle.index : -1;
    for (let i = 0; i < stops.length; i++) {
      if (!stops[i].whole) return -1;
      key += this.siteKeys[stops[i].site];
    }
    return key;
  }
}
