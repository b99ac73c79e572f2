import { sum } from '../../domain/collections.ts';
import type { PalletShape } from '../packing/stowage/load.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT, type Network, networkOf } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { LoadEstimate } from './load-estimate.ts';
import { Loading } from './loading.ts';
import { cellOf, opensAnEnd } from './one-way.ts';
import { Penalties } from './penalties.ts';
import { Route } from './route.ts';
import { Scheduler } from './scheduler.ts';
import { ShiftMemo } from './shift-memo.ts';
import { excessOf, larger, Summary } from './summary.ts';
import type { TimedStop } from './timed-route.ts';
import { runningCost, standingCost, stopFee, stopFees, tollCost, vehicleCost } from './tariff.ts';

/**
 * The route evaluator: all that the default method knows of time, load and money. It answers in two ways. `priceOf` and
 * `costOf` give the exact price of a list of stops, or Infinity if it breaks a rule. `evaluate` and `stow` give a route
 * under search its cost, with penalties for what it breaks.
 */
export class Evaluator {
  readonly network: Network;
  readonly loading: Loading;
  readonly loads: LoadEstimate;
  readonly penalties = new Penalties();
  private readonly scheduler: Scheduler;
  private readonly shifts: ShiftMemo;
  private readonly vehicleCount: number;
  private readonly leastCostPerMin: number;
  private readonly joined = new Summary();
  private trialRoute?: Route;

  /** `pallets` are those of the day. Knowing them makes the estimates of floor space tighter. */
  constructor(network: Network, vehicles: readonly Vehicle[], pallets: readonly PalletShape[]) {
    this.network = network;
    this.loading = new Loading(vehicles, pallets);
    this.loads = new LoadEstimate(this.loading, pallets);
    this.scheduler = new Scheduler(network);
    this.shifts = new ShiftMemo(this.scheduler);
    this.vehicleCount = vehicles.length;
    this.leastCostPerMin = Math.min(...vehicles.map((vehicle) => runningCost(vehicle, 0, 1)));
  }

  /** Gives the kilometres of a vehicle's whole day. */
  kmOf(vehicle: Vehicle, stops: readonly TimedStop[]): number {
    return this.sumOverLegs(networkOf(vehicle, this.network).km, vehicle, stops);
  }

  /** Gives the kilometres of each of a vehicle's trips. */
  tripKmsOf(vehicle: Vehicle, stops: readonly TimedStop[]): number[] {
    const { km, size } = networkOf(vehicle, this.network);
    const kms = [0];
    for (let leg = 0; leg <= stops.length; leg++) {
      kms[kms.length - 1] += km[cellOf(vehicle, stops, leg, size)];
      if (stops.at(leg)?.site === DEPOT) kms.push(0);
    }
    return kms;
  }

  leastDrivingMin(from: number, to: number): number {
    return this.network.minutes[from * this.network.size + to];
  }

  /** Gives the minutes from first departure to last return, or Infinity if the route breaks a rule of time. */
  shiftMinOf(vehicle: Vehicle, stops: readonly Stop[]): number {
    return this.scheduler.shiftMin(vehicle, stops);
  }

  /**
   * Gives a route's price, its pallets included, or Infinity if it breaks a rule of time. It does not look at loading.
   */
  priceOf(vehicle: Vehicle, stops: readonly Stop[]): number {
    const shiftMin = this.shiftMinOf(vehicle, stops);
    return shiftMin < Infinity ? this.priceWith(vehicle, stops, shiftMin) : Infinity;
  }

  /** Gives the route's price for a shift of this length. */
  priceWith(vehicle: Vehicle, stops: readonly Stop[], shiftMin: number): number {
    const { tollKm } = networkOf(vehicle, this.network);
    let extras = tollKm ? tollCost(vehicle, this.sumOverLegs(tollKm, vehicle, stops)) : 0;
    for (let i = 0; i < stops.length; i++) extras += stops[i].palletCost + stopFee(vehicle, stops[i].site);
    return vehicleCost(vehicle, this.kmOf(vehicle, stops), shiftMin) + extras;
  }

  /** Gives the route's price if it keeps every rule and a layout is found for each trip, and Infinity otherwise. */
  costOf(vehicle: Vehicle, stops: readonly Stop[], withEffort = false): number {
    if (!this.loading.withinCapacity(vehicle, stops)) return Infinity;
    const price = this.priceOf(vehicle, stops);
    return price < Infinity && this.loading.stows(vehicle, stops, withEffort) ? price : Infinity;
  }

  /** Gives the `costOf` a route that has only this stop. The answer is kept on the stop. */
  aloneCost(vehicle: Vehicle, stop: Stop): number {
    const costs = (stop.aloneCosts ??= new Float64Array(this.vehicleCount).fill(NaN));
    // Parts of a split come and go by the thousand, so only whole stops are worth the deeper search for a layout.
    if (Number.isNaN(costs[vehicle.index])) costs[vehicle.index] = this.costOf(vehicle, [stop], stop.whole);
    return costs[vehicle.index];
  }

  /** Brings a route's figures up to date. Its times are exact, and its load is an estimate unless it is `knownToStow`. */
  evaluate(route: Route, knownToStow = false): void {
    if (route.stops.length === 0) {
      route.price = route.shiftMin = route.lateMin = route.overload = route.cost = route.trips = route.parts = 0;
      route.pinned = false;
      route.stowed = true;
      return;
    }
    route.summarise(networkOf(route.vehicle, this.network));
    this.complete(route, route.summary, knownToStow);
  }

  /** Sets a route's figures from its stops and their summary. */
  complete(route: Route, summary: Summary, knownToStow: boolean): void {
    const { vehicle, stops } = route;
    const { duration } = summary;
    if (summary.settlesTimesIn(vehicle) || !(summary.km + duration < Infinity)) {
      route.shiftMin = duration;
      route.lateMin = summary.latenessIn(vehicle);
    } else {
      route.shiftMin = this.shifts.shiftMinEvenIfLate(vehicle, stops);
      route.lateMin = this.shifts.lateMin;
    }
    const unseenMin = larger(0, route.shiftMin - summary.leastShiftIn(vehicle));
    route.unseenWaitMin = summary.gaps > 0 ? unseenMin : 0;
    route.delayMin = unseenMin - route.unseenWaitMin;
    let busyMin = summary.drivingMin + summary.serviceMin;
    for (let i = 0; route.trips > 1 && i < stops.length; i++)
      if (stops[i].site === DEPOT) busyMin += stops[i].serviceMin;
    route.waitMin = larger(0, duration - busyMin) + route.unseenWaitMin;
    route.price = summary.priceIn(vehicle, route.shiftMin);
    route.overload = knownToStow ? 0 : this.overloadOf(route, summary);
    route.stowed = knownToStow;
    this.penalise(route);
  }

  /**
   * Gives the overload that the summary shows. Once summaries have fallen short, it adds a guess at the stower's
   * verdict.
   */
  overloadOf({ vehicle, stops }: Itinerary, summary: Summary): number {
    return summary.overloadIn(vehicle) + (this.loading.summariesFallShort ? this.loads.guess(vehicle, stops) : 0);
  }

  /** Puts the stower's verdict in place of the estimate. The route's stops may get other options for it. */
  stow(route: Route): void {
    if (route.stowed) return;
    const { vehicle, stops } = route;
    // A route that its summary finds too full needs no stower to say so.
    if (route.summary.overloadIn(vehicle) === 0) {
      const overload = this.loads.stow(vehicle, stops);
      if (this.loads.changedOptions) {
        route.forgetSummaries();
        this.evaluate(route, true);
      }
      route.overload = overload;
    }
    route.stowed = true;
    this.penalise(route);
  }

  /** Stows the route, unless summaries have been right about every load so far. */
  stowIfInDoubt(route: Route): void {
    if (this.loading.summariesFallShort) this.stow(route);
  }

  /** Works out the route's cost from its figures and the present penalties. */
  penalise(route: Route): void {
    const { vehicle, price, shiftMin, lateMin, overload, stops } = route;
    if (stops.length > 0) route.cost = this.penalties.costOf(vehicle, price, shiftMin, lateMin, overload);
  }

  /** Evaluates a route with these stops. The object is reused, so it is good only until the next call. */
  trial(vehicle: Vehicle, stops: readonly Stop[], knownToStow = false): Route {
    const route = (this.trialRoute ??= new Route(vehicle));
    route.assign(vehicle, stops);
    this.evaluate(route, knownToStow);
    return route;
  }

  /** Gives a `trial` whose load has been judged as well as a pooled route's must be. */
  stowedTrial(vehicle: Vehicle, stops: readonly Stop[]): Route {
    const route = this.trial(vehicle, stops);
    if (route.isValid) this.stowIfInDoubt(route);
    return route;
  }

  /** Estimates the penalty of a route made of `head`'s stops before `headLeg` and `tail`'s stops after `tailLeg`. */
  penaltyOfJoining(vehicle: Vehicle, head: Route, headLeg: number, tail: Route, tailLeg: number): number {
    const { joined } = this;
    const network = networkOf(vehicle, this.network);
    const cell = head.sites[headLeg] * network.size + tail.sites[tailLeg + 1];
    joined.join(head.heads[headLeg], network, cell, tail.tails[tail.stops.length - tailLeg]);
    return this.penalties.of(joined.latenessIn(vehicle), joined.overloadIn(vehicle));
  }

  /** Estimates, in constant time, the least that a route could cost in another vehicle. */
  leastCostWith({ summary, stops, trips, vehicle: own }: Route, vehicle: Vehicle): number {
    // A vehicle that has roads of its own, or is hired one way, may drive other legs than those of the summary.
    const hasOtherEnds = vehicle.oneWay !== own.oneWay && (opensAnEnd(vehicle, stops) || opensAnEnd(own, stops));
    if (hasOtherEnds || vehicle.network !== own.network)
      return this.trial(vehicle, stops, true).cost + this.penalties.of(0, excessOf(vehicle, summary.peakKg, 0));
    const { duration, timeWarp, peakKg } = summary;
    const fees = stopFees(vehicle, stops.length, trips) - stopFees(own, stops.length, trips);
    const price = summary.priceIn(vehicle, duration) + fees;
    return this.penalties.costOf(vehicle, price, duration, timeWarp, excessOf(vehicle, peakKg, 0));
  }

  /**
   * Gives what a stop adds wherever it goes, unless its service takes the place of waiting. It serves to end hopeless
   * steps early.
   */
  leastCostOf({ options }: Stop): number {
    return options[0].palletCost + this.leastCostPerMin * options[0].serviceMin;
  }

  /** Sums what the vehicles of these routes cost for being used at all. */
  standingCostOf(routes: readonly Pick<Itinerary, 'vehicle'>[]): number {
    return sum(routes, ({ vehicle }) => standingCost(vehicle));
  }

  private sumOverLegs(table: Float64Array, vehicle: Vehicle, stops: readonly TimedStop[]): number {
    let total = 0;
    for (let leg = 0; leg <= stops.length; leg++) total += table[cellOf(vehicle, stops, leg, this.network.size)];
    return total;
  }
}
