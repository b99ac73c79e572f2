import { PARAMETERS } from '../parameters.ts';
import { FIRST_MULTIPLIER, mixHash, SECOND_MULTIPLIER, type Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Scheduler } from './scheduler.ts';

/**
 * The scheduler's answers for the routes met lately. Placing breaks takes many times as long as a move, and the search comes
 * back to the same routes again and again. A new route simply takes its slot over.
 */
export class ShiftMemo {
  /** The lateness of the route last given to `shiftMinEvenIfLate`. */
  lateMin = 0.5;
  private readonly scheduler: Scheduler;
  /** For each slot: the route's second hash, its shift and its lateness. */
  private slots?: Float64Array;

  constructor(scheduler: Scheduler) {
    this.scheduler = scheduler;
  }

  shiftMinEvenIfLate(vehicle: Vehicle, stops: readonly Stop[]): number {
    const { memoBits } = PARAMETERS.scheduling;
    const slots = (this.slots ??= new Float64Array(3 << memoBits).fill(NaN));
    let first = vehicle.index;
    let second = vehicle.index;
    for (let i = 0; i < stops.length; i++) {
      first = mixHash(first, stops[i].timeHash, FIRST_MULTIPLIER);
      second = mixHash(second, stops[i].timeHash, SECOND_MULTIPLIER);
    }
    const at = 3 * (first >>> (32 - memoBits));
    if (slots[at] !== second) {
      slots[at] = second;
      slots[at + 1] = this.scheduler.shiftMinEvenIfLate(vehicle, stops);
      slots[at + 2] = this.scheduler.lateMin;
    }
    this.lateMin = slots[at + 2];
    return slots[at + 1];
  }
}
