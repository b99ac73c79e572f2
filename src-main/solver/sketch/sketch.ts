import type { Itinerary } from '../solution/day.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Calls } from './calls.ts';
import { SketchRoute } from './sketch-tour.ts';
import type { Tariff } from './tariff.ts';

/**
 * A plan under search whose routes may be late or overloaded, for a fine. As in `Solution`, the first change to a route
 * goes to a copy, so that a step can be undone.
 */
export class Sketch {
  readonly calls: Calls;
  readonly tariff: Tariff;
  /** By slot. Some may be empty. */
  readonly routes: SketchRoute[] = [];
  cost = 0.5;
  /** The slots changed in this step. */
  readonly touched: number[] = [];
  /** By stop: the slot where it was last put. */
  readonly slotOf: Int32Array;
  /** By vehicle: how many are not on a route. */
  readonly idle: Float64Array;
  /** The calls that this step has taken out. */
  readonly removed: number[] = [];

  private readonly originals: SketchRoute[] = [];
  private readonly spares: SketchRoute[] = [];
  private costBefore = 0.5;

  constructor(tariff: Tariff) {
    this.tariff = tariff;
    this.calls = tariff.calls;
    this.slotOf = new Int32Array(this.calls.stopCount);
    this.idle = new Float64Array(this.calls.day.territory.vehicles.length);
  }

  /** Replaces all routes. `fleet` counts the vehicles that may be used, by type. They have no prices until `reprice`. */
  load(routes: readonly Itinerary[], fleet: readonly number[]): void {
    this.spares.push(...this.routes.splice(0));
    this.idle.set(fleet);
    for (const { vehicle, stops } of routes) {
      const route = this.spareRoute(vehicle);
      stops.forEach((stop, i) => (route.list[i] = this.calls.callOf(stop)));
      route.length = stops.length;
      this.routes.push(route);
      this.idle[vehicle.index]--;
    }
  }

  /** Prices and judges every route anew, as after a change of the fines. `trusted` routes are known to keep every rule. */
  reprice(trusted: boolean): void {
    this.cost = 0;
    this.routes.forEach((route, slot) => {
      route.refresh();
      route.judgeTimes();
      route.judgeLoads(trusted);
      this.cost += route.cost;
      this.locate(slot);
    });
    this.commit();
  }

  snapshot(): Itinerary[] {
    return this.routes.flatMap((route) =>
      route.length > 0 ? { vehicle: route.vehicle, stops: [...route.itinerary.stops] } : [],
    );
  }

  /** A slot with no route. */
  freeSlot(): number {
    const { routes } = this;
    let slot = 0;
    while (slot < routes.length && routes[slot].length > 0) slot++;
    if (slot === routes.length) {
      routes.push(this.spareRoute(routes[0].vehicle));
      routes[slot].refresh();
    }
    return slot;
  }

  open(vehicle: Vehicle, call: number): void {
    const slot = this.freeSlot();
    const route = this.take(slot);
    route.vehicle = vehicle;
    route.insert(0, call);
    this.put(slot);
  }

  /** Hands a route out to be changed. It must be `put` back before it is taken again. */
  take(slot: number): SketchRoute {
    const current = this.routes[slot];
    this.tally(current, -1);
    if (this.touched.includes(slot)) return current;
    const copy = this.spareRoute(current.vehicle);
    copy.copy(current);
    this.touched.push(slot);
    this.originals.push(current);
    return (this.routes[slot] = copy);
  }

  put(slot: number): void {
    this.routes[slot].refresh();
    this.tally(this.routes[slot], 1);
  }

  /** For a route that has been given other calls or another vehicle: its stops start with their cheapest options, or are taken out. */
  putSuited(slot: number): void {
    const route = this.routes[slot];
    const { list } = route;
    const { suiting, stopOf } = this.calls;
    let kept = 0;
    for (let i = 0; i < route.length; i++) {
      const own = suiting[route.vehicle.index][stopOf[list[i]]];
      if (own.length > 0) list[kept++] = own[0];
      else this.removed.push(list[i]);
    }
    route.length = kept;
    route.dropIdleReloads();
    this.put(slot);
  }

  /** Judges the changed routes, times first, since they cost less to judge. False as soon as the cost reaches `limit`. */
  confirm(limit: number): boolean {
    const { touched, routes } = this;
    for (let i = 0; i < 2 * touched.length && this.cost < limit; i++) {
      const route = routes[touched[i % touched.length]];
      this.cost -= route.cost;
      if (i < touched.length) route.judgeTimes();
      else route.judgeLoads(false);
      this.cost += route.cost;
    }
    return this.cost < limit;
  }

  commit(): void {
    for (let original; (original = this.originals.pop()); this.touched.pop()) {
      this.spares.push(original);
      this.locate(this.touched[this.touched.length - 1]);
    }
    this.costBefore = this.cost;
    while (this.removed.length > 0) this.removed.pop();
  }

  rollBack(): void {
    for (let original; (original = this.originals.pop()); this.touched.pop()) {
      const slot = this.touched[this.touched.length - 1];
      this.tally(this.routes[slot], -1);
      this.spares.push(this.routes[slot]);
      this.tally((this.routes[slot] = original), 1);
    }
    this.cost = this.costBefore;
    while (this.removed.length > 0) this.removed.pop();
  }

  private spareRoute(vehicle: Vehicle): SketchRoute {
    const route = this.spares.pop() ?? new SketchRoute(this.tariff, vehicle);
    route.vehicle = vehicle;
    route.length = 0;
    return route;
  }

  private tally({ length, cost, vehicle }: SketchRoute, sign: 1 | -1): void {
    if (length === 0) return;
    this.cost += sign * cost;
    this.idle[vehicle.index] -= sign;
  }

  private locate(slot: number): void {
    const { stops, length } = this.routes[slot];
    for (let i = 0; i < length; i++) this.slotOf[stops[i]] = slot;
  }
}
