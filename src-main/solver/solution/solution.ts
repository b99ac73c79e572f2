import { NO_QUEUES, type Queues } from '../docks/dock-scheduler.ts';
import type { Insertion } from '../evaluation/insertion-scan.ts';
import { Route } from '../evaluation/route.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Day } from './day.ts';
import { setbackOf } from './draft.ts';
import { NO_REGULAR } from '../problem/regular-trips.ts';

const NO_SETBACK: readonly number[] = [];

/**
 * The routes under search, and the freight left behind. Undoing a step takes time only for the routes that it touched:
 * the first change to a route goes to a copy, and the original is kept with its summaries intact.
 */
export class Solution {
  readonly day: Day;
  /** A route's index here is called its slot. Some routes may be empty. */
  readonly routes: Route[] = [];
  left: Stop[];
  routeCount = 0;
  stopCount = 0;
  /** The slots changed in this step. */
  readonly touched: number[] = [];
  /** By site: the slot of the route on which it was last put, or -1. It may have been taken off since. */
  readonly slotOf: Int32Array;
  /** By vehicle: how many are not on a route. */
  readonly idle: Float64Array;
  /** By site: 1 while it goes by carrier, and this solution may put it back on a route. */
  readonly shipped: Uint8Array;
  shippedCount = 0;
  /** A surcharge on each shipped site while the search is hot. After changing it, call `reprice`. */
  premium = 0;
  /** By regular route: the number of stops that keep to it, those of `others` included. */
  readonly keptCounts: Int32Array;

  /**
   * The rest of the plan, where this solution is a district. Those routes stay as they are, but they need docks too.
   */
  others: readonly Itinerary[] = [];
  /** The queues at the docks, as `meetQueues` last found them. Any change clears them until it is called again. */
  queues: Queues = NO_QUEUES;

  private queuesBefore: Queues = NO_QUEUES;
  private parts = 0;
  /** The sites that this step has shipped or recalled, and what that adds to the cost. */
  private readonly switched: number[] = [];
  private switchedCost = 0;
  /** By slot: the route as it was before this step, if it has been changed. */
  private readonly originals: (Route | undefined)[] = [];
  private readonly spares: Route[] = [];
  private leftBefore: Stop[] = [];
  private costBefore = 0.5;

  /**
   * The routes must keep every rule. `idle` counts the spare vehicles by type; without it, all the day's other vehicles
   * are spare.
   */
  constructor(day: Day, routes: readonly Itinerary[], left: Stop[] = [], idle?: readonly number[]) {
    this.day = day;
    this.slotOf = new Int32Array(day.territory.network.size).fill(-1);
    this.shipped = new Uint8Array(this.slotOf.length);
    this.keptCounts = new Int32Array(day.hasRegulars ? (day.territory.scenario.regularRoutes?.length ?? 0) : 0);
    this.idle = Float64Array.from(day.territory.vehicles, (vehicle) => vehicle.count);
    for (const { vehicle, stops } of routes) this.open(vehicle, stops, true, this.addSlot(vehicle));
    if (idle) this.idle.set(idle);
    this.left = left;
    this.costBefore = 0;
    this.commit();
  }

  /** The cost of the whole solution, with its penalties. */
  get cost(): number {
    const { queues } = this;
    if (queues === NO_QUEUES) return this.routesCost;
    return this.routesCost + queues.cost + this.day.evaluator.penalties.of(queues.lateMin, 0);
  }

  /**
   * The changed routes are summed afresh each time, since a prohibitive penalty would wipe out the digits of a running
   * total.
   */
  private get routesCost(): number {
    const { touched, routes, originals } = this;
    let cost = this.costBefore + this.switchedCost;
    for (let i = 0; i < touched.length; i++) cost += routes[touched[i]].cost - (originals[touched[i]] as Route).cost;
    return cost;
  }

  /** Whether the routes changed in this step keep every rule, as far as is known. */
  get changesAreValid(): boolean {
    for (let i = 0; i < this.touched.length; i++) if (!this.routes[this.touched[i]].isValid) return false;
    return this.meetQueues().lateMin === 0;
  }

  /** Books the docks for all routes, and counts what waiting there costs. */
  meetQueues(): Queues {
    const { dockScheduler } = this.day;
    if (dockScheduler) this.queues = dockScheduler.queuesOf(this.routesAtDocks(-1), this.queuesBefore);
    return this.queues;
  }

  /**
   * Whether all routes would get their docks in time if `route` took this slot. With a slot of -1, it is a further
   * route.
   */
  docksAllow(slot: number, route: Itinerary): boolean {
    const { dockScheduler } = this.day;
    return !dockScheduler || dockScheduler.queuesOf([...this.routesAtDocks(slot), route]).lateMin === 0;
  }

  /** Gives a slot whose route is empty, and adds one if there is none. */
  freeSlot(): number {
    const { routes } = this;
    for (let slot = 0; slot < routes.length && this.routeCount < routes.length; slot++)
      if (routes[slot].stops.length === 0) return slot;
    return this.addSlot(this.day.territory.vehicles[0]);
  }

  /** Starts a route, and returns its slot. */
  open(vehicle: Vehicle, stops: readonly Stop[], knownToStow: boolean, slot = this.freeSlot()): number {
    this.take(slot).assign(vehicle, stops);
    this.put(slot, knownToStow);
    return slot;
  }

  /** Makes the insertion, and returns the slot of the route that took the stop. */
  insert(insertion: Insertion, knownToStow: boolean): number {
    const { slot, vehicle } = insertion.route;
    if (slot < 0) return this.open(vehicle, [insertion.stop], true);
    const route = vehicle === this.routes[slot].vehicle ? this.copyOf(slot) : this.take(slot);
    route.vehicle = vehicle;
    insertion.applyTo(route, this.day.reload);
    this.put(slot, knownToStow);
    return slot;
  }

  /** Hands a route out to be changed. It must be `put` back before anything else is asked. */
  take(slot: number): Route {
    const route = this.copyOf(slot);
    route.forgetSummaries();
    return route;
  }

  put(slot: number, knownToStow = false): void {
    this.day.evaluator.evaluate(this.routes[slot], knownToStow);
    this.tally(this.routes[slot], 1);
  }

  /** Tells a district about the rest of its plan. Call it only once. */
  setOthers(others: readonly Itinerary[]): void {
    this.others = others;
    for (const { stops } of others) this.countKept(stops, 1);
  }

  /** Gives all of a site's freight to carriers, or takes it back. */
  setShipped(site: number, isShipped: boolean): void {
    const cost = this.day.shipping.costs[site] + this.premium;
    this.switchedCost += isShipped ? cost : -cost;
    this.switched.push(site);
    this.switch(site);
  }

  leave(stop: Stop): void {
    if (this.left === this.leftBefore) this.left = [...this.left];
    this.left.push(stop);
  }

  commit(): void {
    const { touched, originals } = this;
    this.costBefore = this.routesCost;
    this.queuesBefore = this.queues;
    this.leftBefore = this.left;
    this.switchedCost = 0;
    while (this.switched.length > 0) this.switched.pop();
    for (let slot; (slot = touched.pop()) !== undefined; originals[slot] = undefined)
      this.spares.push(originals[slot] as Route);
  }

  rollBack(): void {
    const { touched, originals, routes } = this;
    for (let slot; (slot = touched.pop()) !== undefined; originals[slot] = undefined) {
      this.tally(routes[slot], -1);
      this.spares.push(routes[slot]);
      this.tally((routes[slot] = originals[slot] as Route), 1);
    }
    this.left = this.leftBefore;
    this.switchedCost = 0;
    for (let site; (site = this.switched.pop()) !== undefined;) this.switch(site);
    this.queues = this.queuesBefore;
  }

  /**
   * Works the costs out again after the penalties have changed, between two steps. With `stowing`, the stower's
   * verdicts replace the estimates, and queues count.
   */
  reprice(stowing: boolean): void {
    const { evaluator } = this.day;
    this.costBefore = 0;
    for (const site of this.day.shipping.sites)
      if (this.shipped[site]) this.costBefore += this.day.shipping.costs[site] + this.premium;
    for (const route of this.routes) {
      if (stowing) evaluator.stowIfInDoubt(route);
      evaluator.penalise(route);
      this.costBefore += route.cost;
    }
    this.queuesBefore = this.queues = stowing ? this.meetQueues() : NO_QUEUES;
  }

  setback(): readonly number[] {
    if (this.left.length === 0 && this.parts === 0) return NO_SETBACK;
    const parts = this.routes.flatMap((route) => (route.parts > 0 ? route.stops.filter((stop) => !stop.whole) : []));
    return setbackOf(this.day, this.left, parts);
  }

  snapshot(): Itinerary[] {
    const itineraries: Itinerary[] = [];
    for (const { vehicle, stops } of this.routes)
      if (stops.length > 0) itineraries.push({ vehicle, stops: [...stops] });
    return itineraries;
  }

  private routesAtDocks(without: number): Itinerary[] {
    return [...this.others, ...this.routes.filter(({ slot, cost }) => slot !== without && cost < Infinity)];
  }

  private countKept(stops: readonly Stop[], sign: 1 | -1): void {
    for (const { regular } of stops) if (regular !== NO_REGULAR) this.keptCounts[regular] += sign;
  }

  private switch(site: number): void {
    this.shipped[site] ^= 1;
    this.shippedCount += this.shipped[site] ? 1 : -1;
  }

  private addSlot(vehicle: Vehicle): number {
    const route = new Route(vehicle);
    route.slot = this.routes.push(route) - 1;
    this.originals.push(undefined);
    this.day.evaluator.evaluate(route);
    return route.slot;
  }

  private copyOf(slot: number): Route {
    const current = this.routes[slot];
    this.queues = NO_QUEUES;
    this.tally(current, -1);
    if (this.originals[slot]) return current;
    const copy = this.spares.pop() ?? new Route(current.vehicle);
    copy.assign(current.vehicle, current.stops);
    copy.slot = slot;
    this.touched.push(slot);
    this.originals[slot] = current;
    return (this.routes[slot] = copy);
  }

  private tally({ stops, sites, parts, vehicle, slot }: Route, sign: 1 | -1): void {
    if (stops.length === 0) return;
    this.parts += sign * parts;
    this.routeCount += sign;
    this.stopCount += sign * stops.length;
    this.idle[vehicle.index] -= sign;
    if (this.day.hasRegulars) this.countKept(stops, sign);
    if (sign > 0) for (let i = 1; i <= stops.length; i++) this.slotOf[sites[i]] = slot;
  }
}
