import type { Day } from '../solution/day.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { Solution } from './solution.ts';

export const NEW_ROUTE = -1;

/** The move that the search is made of: one stop put on one leg. The objects are reused, so that it allocates nothing. */
export class Insertion {
  stop: Stop;
  /** The route's own, or another that takes the route over. */
  vehicle: Vehicle;
  slot = NEW_ROUTE;
  leg = 0;
  /** On a trip of its own: before the route's first if `leg` is 0, else after the trip that ends with `leg`. */
  ownTrip = false;
  price = 0;
  /** Whether the price comes from a full schedule, rather than from the route's summaries. */
  exact = false;
  /** That its trips can be stowed. Known once the price is exact. */
  chance = 1;

  constructor(stop: Stop, vehicle: Vehicle) {
    this.stop = stop;
    this.vehicle = vehicle;
  }

  /** Puts the stop into a route's stops, or into a copy of them. */
  spliceInto(stops: Stop[], day: Day): void {
    if (this.ownTrip) insertAt(stops, this.leg, day.reload);
    insertAt(stops, this.ownTrip && this.leg > 0 ? this.leg + 1 : this.leg, this.stop);
  }

  /** Returns the slot of the route that took it. */
  applyTo(solution: Solution): number {
    if (this.slot === NEW_ROUTE) return solution.open(this.vehicle, [this.stop]);
    const route = solution.take(this.slot);
    route.vehicle = this.vehicle;
    this.spliceInto(route.stops, solution.day);
    if (!solution.put(this.slot, false)) throw new Error('An insertion that was tested makes its tour late');
    return this.slot;
  }
}

/** `splice` allocates the list of what it removed. */
function insertAt(stops: Stop[], index: number, stop: Stop): void {
  for (let i = stops.length; i > index; i--) stops[i] = stops[i - 1];
  stops[index] = stop;
}
