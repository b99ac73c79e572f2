import type { Day, Itinerary } from '../model/day.ts';
import { leftBehind, setbackOf } from '../model/draft.ts';
import { SLACK } from '../model/precision.ts';
import type { Vehicle } from '../model/vehicle.ts';
import type { Visit } from '../model/visit.ts';
import { Tour } from './tour.ts';

const NO_SETBACK: readonly number[] = [];

/**
 * The tours under search and the freight left behind. A step's changes can be undone at the price of the tours that
 * it touched: the first change to a tour goes to a copy, and the original waits with its summaries intact.
 */
export class Solution {
  readonly day: Day;
  /** By slot. Some may be empty. */
  readonly tours: Tour[] = [];
  left: Visit[] = [];
  cost = 0;
  tourCount = 0;
  stopCount = 0;
  /** The slots changed in this step. */
  readonly touched: number[] = [];
  /** By site: the slot where it was last put. It may since have been taken out. */
  readonly slotOf: Int32Array;
  /** By vehicle: how many are not on a tour. */
  readonly idle: Float64Array;

  private parts = 0;
  private readonly originals: Tour[] = [];
  private readonly spares: Tour[] = [];
  private leftBefore: Visit[] = [];
  private costBefore = 0;

  constructor(day: Day, tours: readonly Itinerary[] = [], left = leftBehind(day, tours)) {
    this.day = day;
    this.slotOf = new Int32Array(day.territory.network.size).fill(-1);
    this.idle = Float64Array.from(day.territory.vehicles, (vehicle) => vehicle.count);
    for (const { vehicle, stops } of tours) this.open(vehicle, stops);
    this.left = left;
    this.commit();
  }

  /** Starts a tour that the caller knows to be loadable, and returns its slot. */
  open(vehicle: Vehicle, stops: readonly Visit[]): number {
    let slot = 0;
    while (slot < this.tours.length && this.tours[slot].stops.length > 0) slot++;
    if (slot === this.tours.length) this.tours.push(new Tour(this.day, vehicle));
    const tour = this.take(slot);
    tour.vehicle = vehicle;
    for (const stop of stops) tour.stops.push(stop);
    this.put(slot, true);
    return slot;
  }

  /** Hands a tour out to be changed. It must be `put` back before anything else is asked. */
  take(slot: number): Tour {
    const current = this.tours[slot];
    this.tally(slot, -1);
    if (this.touched.includes(slot)) return current;
    const copy = this.spares.pop() ?? new Tour(this.day, current.vehicle);
    copy.vehicle = current.vehicle;
    for (let i = 0; i < current.stops.length; i++) copy.stops[i] = current.stops[i];
    while (copy.stops.length > current.stops.length) copy.stops.pop();
    this.touched.push(slot);
    this.originals.push(current);
    return (this.tours[slot] = copy);
  }

  /** Returns false, with the tour still out, if it now breaks a rule of time. */
  put(slot: number, stowed: boolean): boolean {
    const tour = this.tours[slot];
    tour.refresh();
    if (tour.cost === Infinity) return false;
    tour.stowed = stowed;
    this.tally(slot, 1);
    return true;
  }

  /** False for the many steps that put everything back where it was. */
  get changedCost(): boolean {
    return Math.abs(this.cost - this.costBefore) > SLACK;
  }

  leave(visit: Visit): void {
    this.left = [...this.left, visit];
  }

  commit(): void {
    for (let original; (original = this.originals.pop()); this.touched.pop()) this.spares.push(original);
    this.leftBefore = this.left;
    this.costBefore = this.cost;
  }

  rollBack(): void {
    for (let original; (original = this.originals.pop()); this.touched.pop()) {
      const slot = this.touched[this.touched.length - 1];
      this.tally(slot, -1);
      this.spares.push(this.tours[slot]);
      this.tours[slot] = original;
      this.tally(slot, 1);
    }
    this.left = this.leftBefore;
    this.cost = this.costBefore;
  }

  setback(): readonly number[] {
    if (this.left.length === 0 && this.parts === 0) return NO_SETBACK;
    const parts: Visit[] = [];
    for (const tour of this.tours) if (tour.parts > 0) parts.push(...tour.stops.filter((stop) => !stop.whole));
    return setbackOf(this.day, this.left, parts);
  }

  snapshot(): Itinerary[] {
    return this.tours.flatMap(({ vehicle, stops }) => (stops.length > 0 ? { vehicle, stops: [...stops] } : []));
  }

  private tally(slot: number, sign: 1 | -1): void {
    const { stops, sites, cost, parts, vehicle } = this.tours[slot];
    if (stops.length === 0) return;
    this.cost += sign * cost;
    this.parts += sign * parts;
    this.tourCount += sign;
    this.stopCount += sign * stops.length;
    this.idle[vehicle.index] -= sign;
    if (sign > 0) for (let i = 1; i <= stops.length; i++) this.slotOf[sites[i]] = slot;
  }
}
