import type { Day } from '../model/day.ts';
import type { Vehicle } from '../model/vehicle.ts';
import type { Visit } from '../model/visit.ts';
import type { Solution } from './solution.ts';

export const NEW_TOUR = -1;

/** The move that the search is made of: one visit put on one leg. The objects are reused, so that it allocates nothing. */
export class Insertion {
  visit: Visit;
  /** The tour's own, or another that takes the tour over. */
  vehicle: Vehicle;
  slot = NEW_TOUR;
  leg = 0;
  /** On a trip of its own: before the tour's first if `leg` is 0, else after the trip that ends with `leg`. */
  ownTrip = false;
  price = 0;
  /** Whether the price comes from a full schedule, rather than from the tour's summaries. */
  exact = false;
  /** That its trips can be stowed. Known once the price is exact. */
  chance = 1;

  constructor(visit: Visit, vehicle: Vehicle) {
    this.visit = visit;
    this.vehicle = vehicle;
  }

  /** Puts the visit into a tour's stops, or into a copy of them. */
  spliceInto(stops: Visit[], day: Day): void {
    if (this.ownTrip) insertAt(stops, this.leg, day.reload);
    insertAt(stops, this.ownTrip && this.leg > 0 ? this.leg + 1 : this.leg, this.visit);
  }

  /** Returns the slot of the tour that took it. */
  applyTo(solution: Solution): number {
    if (this.slot === NEW_TOUR) return solution.open(this.vehicle, [this.visit]);
    const tour = solution.take(this.slot);
    tour.vehicle = this.vehicle;
    this.spliceInto(tour.stops, solution.day);
    if (!solution.put(this.slot, false)) throw new Error('An insertion that was tested makes its tour late');
    return this.slot;
  }
}

/** `splice` allocates the list of what it removed. */
function insertAt(stops: Visit[], index: number, stop: Visit): void {
  for (let i = stops.length; i > index; i--) stops[i] = stops[i - 1];
  stops[index] = stop;
}
