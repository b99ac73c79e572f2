import { DEPOT, networkOf } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import { NO_REGULAR, regularOnLeg } from '../problem/regular-trips.ts';
import type { Evaluator } from './evaluator.ts';
import type { Penalties } from './penalties.ts';
import { PlantCalls } from './plant-calls.ts';
import { Route } from './route.ts';
import { excessOf, larger, Summary, summaryOf, TOLERANCE } from './summary.ts';
import { includedCost, runningCost, stopFee } from './tariff.ts';

/** One stop put on one leg of a route. The objects are reused, so that the search allocates nothing. */
export class Insertion {
  stop: Stop;
  route: Route;
  leg = 0;
  /** Whether the stop gets a trip of its own: before the route's first if `leg` is 0, else after the one that ends with `leg`. */
  ownTrip = false;
  /** The amount by which the route's cost rises. */
  cost = 0.5;
  /** Whether `cost` is what a fresh evaluation would give. If not, it comes from the summaries and is seldom too high. */
  evaluated = false;
  /** Whether `cost` still leaves out what the stop asks of its trip at the plant, which takes a walk along the trip. */
  isRough = false;

  constructor(route: Route, stop: Stop) {
    this.route = route;
    this.stop = stop;
  }

  copy({ route, stop, leg, ownTrip, cost }: Insertion): this {
    this.route = route;
    this.stop = stop;
    this.leg = leg;
    this.ownTrip = ownTrip;
    this.cost = cost;
    return this;
  }

  /** Makes the change to its route, or to a copy of it. */
  applyTo(route: Route, reload: Stop): void {
    if (this.ownTrip) route.insert(this.leg, reload);
    route.insert(this.ownTrip && this.leg > 0 ? this.leg + 1 : this.leg, this.stop);
  }
}

/**
 * Whether the stop may change where a one-way route begins or ends, or when its trip is at the plant. The route's
 * summaries are then no help.
 */
function movesOpenEnd({ startsAway, endsAway, stops }: Route, { only, plant }: Stop, leg: number): boolean {
  if (startsAway && (leg === 0 || only !== 'pickup' || plant)) return true;
  return endsAway && (leg === stops.length || only !== 'delivery' || plant !== undefined);
}

/** Lists the places in routes where a stop may be worth putting, in constant time for each. It is the search's hottest loop. */
export class InsertionScan {
  readonly found: Insertion[] = [];
  count = 0;
  /**
   * Insertions that cost more than this are not listed. It falls to the cost of each insertion whose summary is known
   * to be exact.
   */
  cutoff = 0.5;
  /** The chance of overlooking a place, which varies the greedy choice (the "blinks" of Christiaens and Vanden Berghe). */
  blinkRate = 0;
  /** By regular route: the number of the plan's stops that keep to it. */
  keptCounts: Int32Array = new Int32Array(0);
  private readonly evaluator: Evaluator;
  private readonly reload: Stop;
  private readonly random: Random;
  private penalties: Penalties;
  private trustsLoads = true;
  private readonly summary = new Summary();
  /** The route being scanned, once its cost by its summary has been worked out. */
  private screened: Route | undefined = undefined;
  private screenedCost = 0.5;
  private trialRoute?: Route;
  private wholeRoute?: Route;
  private readonly plantCalls = new PlantCalls();
  private readonly longer: Stop[] = [];

  constructor(evaluator: Evaluator, reload: Stop, random: Random) {
    this.evaluator = evaluator;
    this.reload = reload;
    this.random = random;
    this.penalties = evaluator.penalties;
  }

  /**
   * Empties the list. Unless `trustsLoads` is set, no summary counts as exact, since the stower may yet refuse the
   * load.
   */
  begin(cutoff: number, penalties: Penalties, trustsLoads: boolean): void {
    this.count = 0;
    this.cutoff = cutoff;
    this.penalties = penalties;
    this.trustsLoads = trustsLoads;
  }

  /** Lists the places for the stop in this route. The stop must suit the route's vehicle. */
  scan(route: Route, stop: Stop): void {
    const { vehicle, summary } = route;
    const { perOverload, perLateMin } = this.penalties;
    this.screened = undefined;
    let least = route.surcharge + stop.palletCost + runningCost(vehicle, 0, stop.serviceMin - route.waitMin);
    least += stopFee(vehicle, stop.site) - includedCost(vehicle, summary.km);
    if (route.trips < vehicle.maxTrips) this.scanOwnTrips(route, stop, least);
    if (route.trips === 1) {
      const own = summaryOf(stop, vehicle);
      const kg = larger(summary.offKg + own.offKg, summary.onKg + own.onKg);
      const excess = excessOf(vehicle, kg, larger(summary.offFloor + own.offFloor, summary.onFloor + own.onFloor));
      if (excess > 0) {
        least += perOverload * larger(0, excess - summary.overloadIn(vehicle));
        if (least >= this.cutoff) return;
      }
    }

    const { sites, legCosts, ready, due } = route;
    const { km, kmInto, minutes, minutesInto, size } = networkOf(vehicle, this.evaluator.network);
    const { site, open, close, serviceMin } = stop;
    const row = site * size;
    const last = route.stops.length;
    const timed = runningCost(vehicle, 0, 1) > 0;
    // `ready` and `due` rise along a route, so the legs on which lateness would not outweigh the cutoff are next to
    // each other.
    const lateMin = summary.timeWarp + TOLERANCE;
    const spareMin = lateMin + larger(0, this.cutoff - least) / perLateMin;
    // Where a leg is not driven, the tables do not tell what a stop on it adds.
    if (route.startsAway && sites[1] !== site) this.consider(route, stop, 0, false);
    if (route.endsAway && sites[last] !== site) this.consider(route, stop, last, false);
    const lastDriven = route.endsAway ? last - 1 : last;
    let leg = route.startsAway ? 1 : 0;
    while (leg <= last && due[last - leg] + spareMin < open + serviceMin) leg++;
    for (; leg <= lastDriven && ready[leg] - spareMin <= close; leg++) {
      const from = sites[leg];
      const to = sites[leg + 1];
      const drivingMin = timed ? minutesInto[row + from] + minutes[row + to] : 0;
      const cost = least + runningCost(vehicle, kmInto[row + from] + km[row + to], drivingMin) - legCosts[leg];
      if (!(cost < this.cutoff)) continue;
      const arriveMin = ready[leg] + minutesInto[row + from];
      const startMin = arriveMin > close ? close : larger(arriveMin, open);
      const behindMin = startMin + serviceMin + minutes[row + to] - due[last - leg];
      const laterMin = larger(0, arriveMin - close) + larger(0, behindMin) - lateMin;
      if (laterMin > 0 && cost + perLateMin * laterMin >= this.cutoff) continue;
      // Two stops in a row at one dock would be a single visit, counted twice.
      if (from !== site && to !== site) this.consider(route, stop, leg, false);
    }
  }

  /** Gives the cheapest listed insertion, unless all cost more than the cutoff. */
  leader(): Insertion | undefined {
    const { found, count, cutoff } = this;
    let leader: Insertion | undefined;
    for (let i = 0, least = cutoff; i < count; i++) {
      // An evaluated insertion has set the cutoff to its own cost, so an equal cost must pass.
      if (!(found[i].cost <= least)) continue;
      leader = found[i];
      least = leader.cost;
    }
    return leader;
  }

  /**
   * Makes the insertion's cost more exact by one stage. It stops early where the load alone shows that the insertion
   * cannot win.
   */
  evaluate(insertion: Insertion): void {
    const { summary, evaluator } = this;
    const { route } = insertion;
    if (insertion.isRough) {
      this.summarise(route, insertion.stop, insertion.leg, false, (insertion.isRough = false));
      this.screened = undefined;
      insertion.cost = this.riseOf(route, (insertion.evaluated = this.isSettled(route)));
      if (insertion.evaluated && insertion.cost < this.cutoff) this.cutoff = insertion.cost;
      return;
    }
    const trial = this.routeAfter(insertion);
    const { vehicle } = trial;
    const unseen = evaluator.overloadOf(trial, summary) - summary.overloadIn(vehicle);
    const unseenBefore = route.overload - route.summary.overloadIn(vehicle);
    insertion.evaluated = true;
    if ((insertion.cost += this.penalties.of(0, unseen - unseenBefore)) >= this.cutoff) return;
    evaluator.complete(trial, summary, true);
    trial.overload = unseen + summary.overloadIn(vehicle);
    evaluator.penalise(trial);
    insertion.cost = route.surcharge + trial.cost - route.cost;
    if (insertion.cost < this.cutoff) this.cutoff = insertion.cost;
  }

  /**
   * Gives the route as it would be after the insertion, with its exact times and price. Its load is not looked at, and
   * its summaries and `sites` are not filled in. It is good until the next call.
   */
  trial(insertion: Insertion): Route {
    const trial = this.routeAfter(insertion);
    this.evaluator.complete(trial, this.summary, true);
    return trial;
  }

  private routeAfter(insertion: Insertion): Route {
    const { route, stop, leg, ownTrip } = insertion;
    const trial = (this.trialRoute ??= new Route(route.vehicle));
    trial.assign(route.vehicle, route.stops);
    insertion.applyTo(trial, this.reload);
    this.summarise(route, stop, leg, ownTrip, false);
    return trial;
  }

  private scanOwnTrips(route: Route, stop: Stop, least: number): void {
    const { km, minutes, size } = networkOf(route.vehicle, this.evaluator.network);
    const { site } = stop;
    const roundMin = minutes[site] + minutes[site * size] + this.reload.serviceMin;
    const roundCost = route.vehicle.oneWay ? 0 : runningCost(route.vehicle, km[site] + km[site * size], roundMin);
    if (!(least + roundCost < this.cutoff)) return;
    for (let leg = 0; leg <= route.stops.length; leg++)
      if (leg === 0 || route.sites[leg + 1] === DEPOT) this.consider(route, stop, leg, true);
  }

  private consider(route: Route, stop: Stop, leg: number, ownTrip: boolean): void {
    if (stop.regular !== NO_REGULAR) {
      const driven = ownTrip ? NO_REGULAR : regularOnLeg(route.stops, leg);
      if (driven !== (this.keptCounts[stop.regular] > 0 ? stop.regular : NO_REGULAR)) return;
    }
    const isRough = stop.plant !== undefined && !ownTrip;
    this.summarise(route, stop, leg, ownTrip, isRough);
    const evaluated = !isRough && this.isSettled(route);
    const cost = this.riseOf(route, evaluated);
    if (!(cost < this.cutoff) || this.random.next() < this.blinkRate) return;
    if (evaluated) this.cutoff = cost;
    const insertion = (this.found[this.count++] ??= new Insertion(route, stop));
    insertion.route = route;
    insertion.stop = stop;
    insertion.leg = leg;
    insertion.ownTrip = ownTrip;
    insertion.cost = cost;
    insertion.evaluated = evaluated;
    insertion.isRough = isRough;
  }

  private isSettled({ vehicle }: Route): boolean {
    return this.trustsLoads && this.summary.settlesTimesIn(vehicle);
  }

  private riseOf(route: Route, isSettled: boolean): number {
    const { summary } = this;
    const rise = isSettled
      ? this.costOf(summary, route.vehicle, summary.duration) - route.cost
      : this.screenedRise(route);
    return route.surcharge + rise;
  }

  /**
   * Estimates the rise in cost from the summaries before and after the insertion. Both are taken to have the route's
   * present delay, and the stop may fill the waiting that a summary does not see.
   */
  private screenedRise(route: Route): number {
    const { vehicle, summary: before, delayMin } = route;
    const after = this.costOf(this.summary, vehicle, this.summary.leastShiftIn(vehicle) + delayMin);
    if (route !== this.screened) {
      this.screened = route;
      this.screenedCost = this.costOf(before, vehicle, before.leastShiftIn(vehicle) + delayMin);
      this.screenedCost += runningCost(vehicle, 0, route.unseenWaitMin);
    }
    return after - this.screenedCost;
  }

  private costOf(summary: Summary, vehicle: Vehicle, shiftMin: number): number {
    const lateMin = summary.latenessIn(vehicle, shiftMin);
    const price = summary.priceIn(vehicle, shiftMin);
    return this.penalties.costOf(vehicle, price, shiftMin, lateMin, summary.overloadIn(vehicle));
  }

  private stopsWith({ stops }: Route, stop: Stop, leg: number, ownTrip: boolean): readonly Stop[] {
    const { longer, reload } = this;
    let length = 0;
    for (; length < leg; length++) longer[length] = stops[length];
    if (ownTrip && leg > 0) longer[length++] = reload;
    longer[length++] = stop;
    if (ownTrip && leg === 0) longer[length++] = reload;
    for (let i = leg; i < stops.length; i++) longer[length++] = stops[i];
    while (longer.length > length) longer.pop();
    return longer;
  }

  private summarise(route: Route, stop: Stop, leg: number, ownTrip: boolean, isRough: boolean): void {
    const { summary, reload } = this;
    const { vehicle, sites } = route;
    const network = networkOf(vehicle, this.evaluator.network);
    if (vehicle.oneWay && (ownTrip || movesOpenEnd(route, stop, leg))) {
      const whole = (this.wholeRoute ??= new Route(vehicle));
      whole.assign(vehicle, this.stopsWith(route, stop, leg, ownTrip));
      whole.summarise(network);
      const { length } = whole.stops;
      return summary.join(whole.heads[length], network, whole.cellOf(length, network), whole.tails[0]);
    }
    if ((stop.plant && !isRough) || (ownTrip && vehicle.meetsPlantTimes)) {
      const changed = ownTrip && leg > 0 ? leg + 1 : leg;
      return this.plantCalls.summarise(summary, network, route, this.stopsWith(route, stop, leg, ownTrip), changed);
    }
    let from = sites[leg];
    let head = route.heads[leg];
    for (let i = 0; i < (ownTrip ? 2 : 1); i++) {
      const next = ownTrip && i === (leg > 0 ? 0 : 1) ? reload : stop;
      summary.join(head, network, from * network.size + next.site, summaryOf(next, vehicle));
      if (next === reload) summary.closeTrip(vehicle);
      from = next.site;
      head = summary;
    }
    summary.join(head, network, from * network.size + sites[leg + 1], route.tails[route.stops.length - leg]);
  }
}
