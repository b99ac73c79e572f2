import type { Day, Itinerary } from '../solution/day.ts';
import { leftBehind, setbackOf } from '../solution/draft.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import { Route } from './tour.ts';

const NO_SETBACK: readonly number[] = [];

/**
 * The routes under search and the freight left behind. A step's changes can be undone at the price of the routes that
 * it touched: the first change to a route goes to a copy, and the original waits with its summaries intact.
 */
export class Solution {
  readonly day: Day;
  /** By slot. Some may be empty. */
  readonly routes: Route[] = [];
  left: Stop[] = [];
  cost = 0;
  routeCount = 0;
  stopCount = 0;
  /** The slots changed in this step. */
  readonly touched: number[] = [];
  /** By site: the slot where it was last put. It may since have been taken out. */
  readonly slotOf: Int32Array;
  /** By vehicle: how many are not on a route. */
  readonly idle: Float64Array;

  private parts = 0;
  private readonly originals: Route[] = [];
  private readonly spares: Route[] = [];
  private leftBefore: Stop[] = [];
  private costBefore = 0;

  constructor(day: Day, routes: readonly Itinerary[] = [], left = leftBehind(day, routes)) {
    this.day = day;
    this.slotOf = new Int32Array(day.territory.network.size).fill(-1);
    this.idle = Float64Array.from(day.territory.vehicles, (vehicle) => vehicle.count);
    for (const { vehicle, stops } of routes) this.open(vehicle, stops);
    this.left = left;
    this.commit();
  }

  /** Starts a route that the caller knows to be loadable, and returns its slot. */
  open(vehicle: Vehicle, stops: readonly Stop[]): number {
    let slot = 0;
    while (slot < this.routes.length && this.routes[slot].stops.length > 0) slot++;
    if (slot === this.routes.length) this.routes.push(new Route(this.day, vehicle));
    const route = this.take(slot);
    route.vehicle = vehicle;
    for (const stop of stops) route.stops.push(stop);
    this.put(slot, true);
    return slot;
  }

  /** Hands a route out to be changed. It must be `put` back before anything else is asked. */
  take(slot: number): Route {
    const current = this.routes[slot];
    this.tally(slot, -1);
    if (this.touched.includes(slot)) return current;
    const copy = this.spares.pop() ?? new Route(this.day, current.vehicle);
    copy.vehicle = current.vehicle;
    for (let i = 0; i < current.stops.length; i++) copy.stops[i] = current.stops[i];
    while (copy.stops.length > current.stops.length) copy.stops.pop();
    this.touched.push(slot);
    this.originals.push(current);
    return (this.routes[slot] = copy);
  }

  /** Returns false, with the route still out, if it now breaks a rule of time. */
  put(slot: number, stowed: boolean): boolean {
    const route = this.routes[slot];
    route.refresh();
    if (route.cost === Infinity) return false;
    route.stowed = stowed;
    this.tally(slot, 1);
    return true;
  }

  /** False for the many steps that put everything back where it was. */
  get changedCost(): boolean {
    return Math.abs(this.cost - this.costBefore) > SLACK;
  }

  leave(stop: Stop): void {
    this.left = [...this.left, stop];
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
      this.spares.push(this.routes[slot]);
      this.routes[slot] = original;
      this.tally(slot, 1);
    }
    this.left = this.leftBefore;
    this.cost = this.costBefore;
  }

  setback(): readonly number[] {
    if (this.left.length === 0 && this.parts === 0) return NO_SETBACK;
    const parts: Stop[] = [];
    for (const route of this.routes) if (route.parts > 0) parts.push(...route.stops.filter((stop) => !stop.whole));
    return setbackOf(this.day, this.left, parts);
  }

  snapshot(): Itinerary[] {
    return this.routes.flatMap(({ vehicle, stops }) => (stops.length > 0 ? { vehicle, stops: [...stops] } : []));
  }

  private tally(slot: number, sign: 1 | -1): void {
    const { stops, sites, cost, parts, vehicle } = this.routes[slot];
    if (stops.length === 0) return;
    this.cost += sign * cost;
    this.parts += sign * parts;
    this.routeCount += sign;
    this.stopCount += sign * stops.length;
    this.idle[vehicle.index] -= sign;
    if (sign > 0) for (let i = 1; i <= stops.length; i++) this.slotOf[sites[i]] = slot;
  }
}
