import type { TimedStop } from '../evaluation/timed-route.ts';
import type { Timing } from '../evaluation/timetable.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { RouteAtDocks } from './dock-calls.ts';

/** Gives a route its times, even if it is late. */
export type Timer = (vehicle: Vehicle, stops: readonly TimedStop[]) => Timing;

interface Held {
  route: RouteAtDocks;
  starts: number[];
  timing: Timing;
}

/**
 * Remembers the times of routes that were held to their bookings. Where docks are scarce nearly every route waits, and a
 * step of the search leaves most of their bookings as they were.
 */
export class HeldTimings {
  private readonly timer: Timer;
  private readonly known = new Map<number, Held>();

  constructor(timer: Timer) {
    this.timer = timer;
  }

  /** `starts` are the minutes at which the route's first calls are booked, and `heldStops` makes its stops for those. */
  of(route: RouteAtDocks, starts: readonly number[], heldStops: () => TimedStop[]): Timing {
    const key = starts.reduce((hash, minute) => (Math.imul(hash, 31) + 1024 * minute) | 0, route.key);
    const held = this.known.get(key);
    if (
      held?.route === route &&
      held.starts.length === starts.length &&
      held.starts.every((minute, i) => minute === starts[i])
    )
      return held.timing;
    if (this.known.size >= PARAMETERS.docks.mostTimings) this.known.clear();
    const timing = this.timer(route.vehicle, heldStops());
    this.known.set(key, { route, starts: [...starts], timing });
    return timing;
  }
}
