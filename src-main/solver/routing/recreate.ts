import { groupBy } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { mostCompact, type Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { openEscortedRoute } from './escort.ts';
import { Inserter } from './inserter.ts';
import { sortForInsertion } from './insertion-order.ts';
import type { Ruin } from './ruin.ts';
import type { Solution } from './solution.ts';
import { Splitter } from './splitter.ts';

/** What becomes of a stop that fits nowhere whole. An oversize one is split in any case. */
export type WhenStuck = 'give-up' | 'leave' | 'split';

interface Extras {
  /** Once it is spent, what is still pending is left behind. */
  budget?: Budget;
  /** By site: the higher goes in first. */
  urgency?: Float64Array;
}

const NO_EXTRAS: Extras = {};

/** The shares of steps that depart from the plain greedy choice, each for the whole step. */
const ALL_OPTIONS_RATE = 0.3;
const COMPACT_RATE = 0.2;
const SAME_OPTION_RATE = 0.25;
const CHANGE_VEHICLES_RATE = 0.3;
const FRESH_VEHICLE_RATE = 0.1;
const REFIT_RATE = 0.3;
const REDIVIDE_RATE = 0.5;
const MAX_REDIVIDED_PARTS = 3;
/** Changing vehicles at a step's end can win back about this share of a route's cost, which some steps count on. */
const REFIT_SHARE = 0.2;
/** By its chance to be stowed, a trip is refused unseen below a limit drawn up to the first, and trusted above the second. */
const MOST_DOUBT = 0.4;
const TRUST_ABOVE = 0.5;

const itself = (stop: Stop): Stop => stop;

/** Puts the stops that a ruin removed back, greedily, in an order drawn at random. */
export class Recreate {
  readonly inserter: Inserter;
  private readonly splitter: Splitter;
  private readonly solution: Solution;
  private readonly ruin: Ruin;
  private readonly random: Random;
  /** By site: 1 if only a way through other suppliers can reach it. */
  private readonly needsEscort: Uint8Array;
  private readonly single: Stop[] = [];
  private readonly leastCostPerMin: number;
  private optionsDraw = 0;

  constructor(solution: Solution, ruin: Ruin, random: Random) {
    const { territory, options } = solution.day;
    this.solution = solution;
    this.ruin = ruin;
    this.random = random;
    this.leastCostPerMin = Math.min(...territory.vehicles.map(({ costPerMin }) => costPerMin));
    this.inserter = new Inserter(solution, random);
    this.splitter = new Splitter(solution, this.inserter, random);
    this.needsEscort = Uint8Array.from(options, ([stop]) =>
      Number(
        stop && territory.vehicles.every((v) => !stop.suits[v.index] || solution.day.priceOf(v, [stop]) === Infinity),
      ),
    );
  }

  /** Empties the ruin's list. False if it gave up, or passed `costLimit`: the caller must then roll back. */
  run(whenStuck: WhenStuck, costLimit = Infinity, { budget, urgency }: Extras = NO_EXTRAS): boolean {
    const { solution, inserter, random } = this;
    const pending = this.ruin.removed;
    const mixedFleet = solution.idle.length > 1;
    this.reuniteParts();
    sortForInsertion(pending, itself, solution.day.territory.network, random);
    if (urgency) pending.sort((a, b) => urgency[b.site] - urgency[a.site]);
    if (whenStuck === 'split') pending.sort((a, b) => b.priority - a.priority);
    this.optionsDraw = random.next();
    const guessing = costLimit < Infinity;
    inserter.refuseBelow = guessing ? MOST_DOUBT * random.next() : 0;
    inserter.trustAbove = guessing ? TRUST_ABOVE : Infinity;
    inserter.changesVehicles = mixedFleet && random.next() < CHANGE_VEHICLES_RATE;
    if (solution.routeCount < inserter.maxRoutes) this.openUnlikelyRoutes(mixedFleet);

    const refitting = mixedFleet && random.next() < REFIT_RATE;
    let allowance = costLimit + (refitting ? (REFIT_SHARE * solution.cost) / Math.max(1, solution.routeCount) : 0);
    for (let i = 0; i < pending.length; i++) allowance -= this.leastPrice(pending[i]);
    let placedAll = true;
    for (let i = 0; i < pending.length && placedAll; i++) {
      allowance += this.leastPrice(pending[i]);
      const rest = budget?.spent() ? pending[i] : this.place(pending[i], whenStuck, allowance - solution.cost);
      if (rest && whenStuck === 'give-up') placedAll = false;
      else if (rest) solution.leave(rest);
    }
    while (pending.length > 0) pending.pop();
    if (placedAll && mixedFleet) this.refitVehicles();
    return placedAll && solution.cost < costLimit && this.confirmStowage();
  }

  /** What a stop adds wherever it goes, unless its service takes the place of waiting. It ends hopeless steps early. */
  private leastPrice({ site, whole, serviceMin }: Stop): number {
    return whole ? this.solution.day.options[site][0].palletCost + this.leastCostPerMin * serviceMin : 0;
  }

  /** Returns what could not be placed. */
  private place(pending: Stop, whenStuck: WhenStuck, priceLimit: number): Stop | undefined {
    const { solution, splitter, inserter } = this;
    const { day } = solution;
    const { whole } = pending;
    const stop = whole ? pending : splitter.join(pending);
    if (!stop || !(whole || splitter.mayVisit(stop))) return stop;
    const options = day.options[stop.site];
    const tried = whole ? this.optionsToTry(stop, options) : [stop];
    let insertion = inserter.find(tried, priceLimit);
    if (!insertion && whole && tried.length < options.length) insertion = inserter.find(options, priceLimit);
    if (!insertion) return whenStuck === 'split' || day.isOversize(stop.site) ? splitter.split(stop) : stop;
    insertion.applyTo(solution);
    return undefined;
  }

  /**
   * Some steps compare all of a supplier's options. The others take one: the cheapest pallets, those that it had, or
   * the most compact, since a vehicle is often saved only if several suppliers change at once.
   */
  private optionsToTry(before: Stop, options: Stop[]): Stop[] {
    const { single, optionsDraw } = this;
    if (options.length === 1 || optionsDraw < ALL_OPTIONS_RATE) return options;
    if (optionsDraw < ALL_OPTIONS_RATE + COMPACT_RATE) single[0] = mostCompact(options);
    else single[0] = optionsDraw < ALL_OPTIONS_RATE + COMPACT_RATE + SAME_OPTION_RATE ? before : options[0];
    return single;
  }

  private reuniteParts(): void {
    const pending = this.ruin.removed;
    let parts = 0;
    for (let i = 0; i < pending.length; i++) if (!pending[i].whole) parts++;
    if (parts === 0) return;
    for (const site of new Set(pending.filter((stop) => !stop.whole).map(({ site }) => site)))
      if (this.random.next() < REDIVIDE_RATE) this.ruin.removeParts(site, MAX_REDIVIDED_PARTS);
    for (const stops of groupBy(pending.splice(0), ({ site }) => site).values())
      pending.push(
        stops.length > 1
          ? this.splitter.stopFor(
              stops[0],
              stops.flatMap(({ pieces }) => pieces),
            )
          : stops[0],
      );
  }

  /** Routes that greedy insertion would never start: an escorted one, or one on a vehicle dearer than the first stop needs. */
  private openUnlikelyRoutes(mixedFleet: boolean): void {
    const { solution, random } = this;
    const { day } = solution;
    const pending = this.ruin.removed;
    for (let i = pending.length - 1; i >= 0; i--) {
      const stop = pending[i];
      if (stop && this.needsEscort[stop.site] && stop.whole && random.next() < 0.5)
        openEscortedRoute(solution, stop, pending, random);
    }
    if (!mixedFleet || pending.length === 0 || random.next() >= FRESH_VEHICLE_RATE || !pending[0].whole) return;
    const vehicle = random.pick(day.territory.vehicles);
    if (solution.idle[vehicle.index] > 0 && day.aloneCost(vehicle, pending[0]) < Infinity)
      solution.open(vehicle, pending.splice(0, 1));
  }

  /** Besides trips taken on trust, taking a pallet out can undo a stowage: it may have carried another, or balanced an axle. */
  private confirmStowage(): boolean {
    const { day, touched, routes } = this.solution;
    if (!day.needsStowing) return true;
    return touched.every(
      (slot) => (routes[slot].stowed ||= day.loading.stows(routes[slot].vehicle, routes[slot].stops)),
    );
  }

  /** Gives each changed route the cheapest vehicle that can drive it. */
  private refitVehicles(): void {
    const { solution } = this;
    const { day } = solution;
    for (const slot of solution.touched) {
      for (const vehicle of day.territory.vehicles) {
        const route = solution.routes[slot];
        if (route.stops.length === 0 || vehicle === route.vehicle || solution.idle[vehicle.index] === 0) continue;
        if (route.priceWith(vehicle) >= route.cost) continue;
        if (
          day.loading.chanceToStow(vehicle, route.stops) < this.inserter.refuseBelow ||
          !day.loading.stows(vehicle, route.stops)
        )
          continue;
        solution.take(slot).vehicle = vehicle;
        solution.put(slot, true);
      }
    }
  }
}
