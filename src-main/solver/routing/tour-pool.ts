import type { Day, Itinerary } from '../model/day.ts';
import type { DraftTour } from '../model/draft.ts';
import { DEPOT } from '../model/network.ts';
import { SLACK } from '../model/precision.ts';
import { mixHash } from '../model/visit.ts';

/** A valid tour of whole visits. Plain data, small enough to cross threads by the thousand. */
export interface PooledTour {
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

export const toTour = ({ vehicle, stops }: PooledTour): DraftTour => ({
  vehicle,
  stops: stops.map((stop) => ({ site: siteOf(stop), option: stop % OPTIONS })),
});

/** By site: 40 bits, so that the sum over a tour is exact in a double and the same in any order. */
export const siteKeysOf = (day: Day): Float64Array =>
  Float64Array.from(day.territory.docks, ({ site }) =>
    site === DEPOT
      ? 0
      : (mixHash(mixHash(site, 1, 0x9e3779b1), 2, 0x85ebca77) >>> 0) * 256 + (mixHash(site, 3, 0xc2b2ae3d) & 255),
  );

/** The tours that the search has passed through: for each vehicle type and set of suppliers, the cheapest. */
export class TourPool {
  private readonly tours = new Map<number, PooledTour>();
  private readonly siteKeys: Float64Array;
  private stopCount = 0;
  private fresh: PooledTour[] = [];

  constructor(day: Day) {
    this.siteKeys = siteKeysOf(day);
  }

  /** Oldest first. */
  get all(): PooledTour[] {
    return [...this.tours.values()];
  }

  /** Returns the pool's entry for its suppliers; none for a tour with a split visit. */
  note(itinerary: Itinerary, cost: number): PooledTour | undefined {
    const { stops, vehicle } = itinerary;
    const key = this.keyOf(itinerary);
    if (key < 0) return undefined;
    const known = this.tours.get(key);
    if (known && known.cost <= cost + SLACK) return known;
    const tour = { key, vehicle: vehicle.index, cost, stops: stops.map(({ site, option }) => site * OPTIONS + option) };
    this.fresh.push(tour);
    this.add(tour);
    return tour;
  }

  /** Whether `note` would keep it. */
  lacks(itinerary: Itinerary, cost: number): boolean {
    const key = this.keyOf(itinerary);
    return key >= 0 && cost + SLACK < (this.tours.get(key)?.cost ?? Infinity);
  }

  add(tour: PooledTour): void {
    const known = this.tours.get(tour.key);
    if (known && known.cost <= tour.cost) return;
    this.tours.set(tour.key, tour);
    if (known || (this.stopCount += tour.stops.length) <= MAX_POOLED_STOPS) return;
    for (const { key, stops } of this.tours.values()) {
      this.tours.delete(key);
      if ((this.stopCount -= stops.length) <= MAX_POOLED_STOPS / 2) break;
    }
  }

  /** What this thread has found since the last call. */
  takeFresh(): PooledTour[] {
    return this.fresh.splice(0);
  }

  /** -1 for a tour that is empty or has a split visit. */
  private keyOf({ stops, vehicle }: Itinerary): number {
    let key = stops.length > 0 ? vehicle.index : -1;
    for (let i = 0; i < stops.length; i++) {
      if (!stops[i].whole) return -1;
      key += this.siteKeys[stops[i].site];
    }
    return key;
  }
}
