import type { Day, Itinerary } from '../solution/day.ts';
import { earliestStart, latestStart } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';

const FIRST_CAPACITY = 16;

/**
 * One vehicle's day under search, with summaries of what lies before and after each leg, from which an insertion is
 * priced and tested in constant time (Vidal et al. 2013). Leg `i` runs from `sites[i]` to `sites[i + 1]`; a stop put
 * on it becomes `stops[i]`. The summaries leave out breaks and the placing of pallets.
 */
export class Route implements Itinerary {
  vehicle: Vehicle;
  readonly stops: Stop[] = [];
  /** Infinity if it breaks a rule of time. */
  cost = 0;
  trips = 0;
  drivingMin = 0;
  /** Stops that handle only some of their supplier's freight. */
  parts = 0;
  /** Whether it has a locked stop, which ties it to its vehicle. */
  pinned = false;
  /** Whether its pallets have been placed since it last changed. */
  stowed = false;

  sites = new Int32Array(0);
  legKm = new Float64Array(0);
  /** The earliest that the leg can begin, and the latest that it may end. */
  ready = new Float64Array(0);
  due = new Float64Array(0);
  /** The greatest load on this trip up to the leg and from it on, the leg included. */
  kgBefore = new Float64Array(0);
  kgAfter = new Float64Array(0);
  floorBefore = new Float64Array(0);
  floorAfter = new Float64Array(0);

  /** For timed vehicles: driving and service in all, and before the leg. */
  busyMin = 0;
  busyBefore = new Float64Array(0);
  /** The latest departure that the windows before the leg allow, and the earliest return that those after it do. */
  departBy = new Float64Array(0);
  returnFrom = new Float64Array(0);
  /** The shift as these summaries see it, to measure an insertion's effect against. */
  roughShiftMin = 0;

  private readonly day: Day;
  /** By vehicle; NaN until asked for. */
  private readonly prices: Float64Array;

  constructor(day: Day, vehicle: Vehicle) {
    this.day = day;
    this.vehicle = vehicle;
    this.prices = new Float64Array(day.territory.vehicles.length);
    this.allocate(FIRST_CAPACITY);
  }

  /** What the same stops would cost in another vehicle, if its payload, floor and hours allow. */
  priceWith(vehicle: Vehicle): number {
    const { day, prices, stops } = this;
    if (this.pinned) return Infinity;
    if (Number.isNaN(prices[vehicle.index]))
      prices[vehicle.index] = day.loading.withinCapacity(vehicle, stops) ? day.priceOf(vehicle, stops) : Infinity;
    return prices[vehicle.index];
  }

  /** Brings cost and summaries up to date with `stops` and `vehicle`. */
  refresh(): void {
    const { day, stops, vehicle } = this;
    if (stops.length + 2 > this.sites.length) this.allocate(2 * stops.length + 2);
    if (this.prices.length > 1) this.prices.fill(NaN);
    this.cost = this.trips = this.parts = 0;
    this.pinned = false;
    if (stops.length === 0) return;
    this.summariseForwards();
    if (this.cost === Infinity) return;
    this.summariseBackwards();
    if (day.needsStowing) this.summariseFloor();
    if (!vehicle.timed) return;
    this.summariseShift();
    this.cost = day.priceOf(vehicle, stops);
  }

  private summariseForwards(): void {
    const { stops, vehicle, sites, legKm, ready, day } = this;
    const { km, minutes, size } = day.territory.network;
    let from = DEPOT;
    let now = vehicle.open;
    let totalKm = 0;
    let palletCost = 0;
    let drivingMin = 0;
    for (let leg = 0; leg < stops.length; leg++) {
      const stop = stops[leg];
      const cell = from * size + stop.site;
      ready[leg] = now;
      totalKm += legKm[leg] = km[cell];
      drivingMin += minutes[cell];
      now = earliestStart(stop.windows, now + minutes[cell]) + stop.serviceMin;
      palletCost += stop.palletCost;
      sites[leg + 1] = from = stop.site;
      if (from === DEPOT) this.trips++;
      if (!stop.whole) this.parts++;
      if (stop.pinned) this.pinned = true;
    }
    const home = from * size + DEPOT;
    ready[stops.length] = now;
    totalKm += legKm[stops.length] = km[home];
    sites[stops.length + 1] = DEPOT;
    this.trips++;
    this.drivingMin = drivingMin + minutes[home];
    const drivable = now + minutes[home] <= vehicle.close + SLACK;
    this.cost = drivable ? vehicle.fixedCost + vehicle.costPerKm * totalKm + palletCost : Infinity;
  }

  private summariseBackwards(): void {
    const { stops, sites, due, kgBefore, kgAfter } = this;
    const { minutes, size } = this.day.territory.network;
    let latest = (due[stops.length] = this.vehicle.close);
    for (let leg = stops.length - 1; leg >= 0; leg--) {
      const stop = stops[leg];
      latest -= minutes[stop.site * size + sites[leg + 2]] + stop.serviceMin;
      due[leg] = latest = latestStart(stop.windows, latest);
      kgBefore[leg] = stop.deliveryKg;
      kgAfter[leg] = stop.pickupKg;
    }
    this.summarisePeaks(kgBefore, kgAfter);
  }

  private summariseFloor(): void {
    const { stops, floorBefore, floorAfter } = this;
    for (let i = 0; i < stops.length; i++) {
      floorBefore[i] = stops[i].floorOff[this.vehicle.index];
      floorAfter[i] = stops[i].floorOn[this.vehicle.index];
    }
    this.summarisePeaks(floorBefore, floorAfter);
  }

  /** Takes what each stop unloads in `before` and loads in `after`, and leaves each leg's peaks in their place. */
  private summarisePeaks(before: Float64Array, after: Float64Array): void {
    const { sites } = this;
    for (let first = 0, last = 0; first <= this.stops.length; first = ++last) {
      let aboard = 0;
      for (; sites[last + 1] !== DEPOT; last++) aboard += before[last];
      let peak = 0;
      for (let leg = first; leg <= last; leg++) {
        const change = after[leg] - before[leg];
        if (aboard > peak) peak = aboard;
        before[leg] = peak;
        after[leg] = aboard;
        aboard += change;
      }
      for (let leg = last - 1; leg >= first; leg--) if (after[leg + 1] > after[leg]) after[leg] = after[leg + 1];
    }
  }

  private summariseShift(): void {
    const { stops, sites, busyBefore, departBy, returnFrom } = this;
    const { minutes, size } = this.day.territory.network;
    const last = stops.length;
    busyBefore[0] = 0;
    departBy[0] = Infinity;
    for (let leg = 0, latest = Infinity; leg < last; leg++) {
      const reached = busyBefore[leg] + minutes[sites[leg] * size + sites[leg + 1]];
      departBy[leg + 1] = latest = Math.min(latest, stops[leg].close - reached);
      busyBefore[leg + 1] = reached + stops[leg].serviceMin;
    }
    this.busyMin = busyBefore[last] + minutes[sites[last] * size];
    returnFrom[last] = -Infinity;
    for (let leg = last - 1; leg >= 0; leg--)
      returnFrom[leg] = Math.max(
        returnFrom[leg + 1],
        stops[leg].open + stops[leg].serviceMin + this.busyMin - busyBefore[leg + 1],
      );
    const earliestReturn = this.ready[last] + minutes[sites[last] * size];
    this.roughShiftMin = Math.max(this.busyMin, earliestReturn - departBy[last]);
  }

  private allocate(capacity: number): void {
    const table = (): Float64Array<ArrayBuffer> => new Float64Array(capacity);
    this.sites = new Int32Array(capacity);
    [this.legKm, this.ready, this.due] = [table(), table(), table()];
    [this.kgBefore, this.kgAfter, this.floorBefore, this.floorAfter] = [table(), table(), table(), table()];
    [this.busyBefore, this.departBy, this.returnFrom] = [table(), table(), table()];
  }
}
