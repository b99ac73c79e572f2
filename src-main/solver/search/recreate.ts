import { groupBy } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { ANY_PRICE } from '../evaluation/penalties.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution/solution.ts';
import { CarrierChoice } from './carrier-choice.ts';
import { openEscortedRoute } from './escort.ts';
import { Inserter } from './inserter.ts';
import { sortForInsertion } from './insertion-order.ts';
import { refitVehicles } from './moves/fleet.ts';
import { RegularKeeper } from './regular-keeper.ts';
import type { Ruin } from './ruin.ts';
import { Splitter } from './splitter.ts';

/**
 * Puts back the stops that a ruin removed, greedily and in an order drawn at random. Each of its three methods empties
 * the ruin's list.
 */
export class Recreate {
  readonly inserter: Inserter;
  readonly choice: CarrierChoice;
  readonly keeper: RegularKeeper;
  private readonly splitter: Splitter;
  private readonly solution: Solution;
  private readonly ruin: Ruin;
  private readonly random: Random;

  constructor(ruin: Ruin, random: Random) {
    this.solution = ruin.solution;
    this.ruin = ruin;
    this.random = random;
    this.inserter = new Inserter(this.solution, random);
    this.choice = new CarrierChoice(ruin, random);
    this.keeper = new RegularKeeper(ruin, random);
    this.splitter = new Splitter(this.solution, this.inserter, random);
  }

  /**
   * Places every stop, with penalties for what it breaks. Returns false as soon as the solution's cost cannot stay
   * below `limit`, and the caller must then roll back.
   */
  placeAllWithin(limit: number, budget: Budget): boolean {
    const { solution, random, inserter, choice } = this;
    const { redivideRate, refitRate, refitShare } = PARAMETERS.recreate;
    const dividing = random.next() < redivideRate;
    const pending = this.prepare(dividing, false);
    const mixedFleet = solution.idle.length > 1;
    const anyOption = random.next() < PARAMETERS.insertion.anyOptionRate;
    // Some steps count on winning back part of a route's cost by changing vehicles at their end.
    const hoping = mixedFleet && random.next() < refitRate;
    let allowance = hoping ? limit * (1 + refitShare / Math.max(1, solution.routeCount)) : limit;
    for (let i = 0; i < pending.length; i++) allowance -= this.leastCostOf(pending[i]);
    let placed = true;
    for (let i = 0; i < pending.length && placed; i++) {
      const stop = pending[i];
      allowance += this.leastCostOf(stop);
      const shippingCost = choice.costOf(stop);
      if (dividing && (!stop.whole || stop.pieces.length > 1) && solution.day.isOversize(stop.site)) {
        // What a division will cost is known only once it is made.
        if (shippingCost < Infinity && random.next() < 0.5) solution.setShipped(stop.site, true);
        else placed = !this.placeValidly(stop, budget);
        placed &&= solution.cost < allowance;
        continue;
      }
      const room = Math.min(ANY_PRICE, allowance - solution.cost);
      const most = shippingCost < Infinity ? Math.min(room, choice.limitFor(stop)) : room;
      const insertion = inserter.find(anyOption ? random.pick(stop.options) : stop, most, anyOption);
      if (insertion) {
        choice.noteRouted(stop, insertion.cost);
        solution.insert(insertion, false);
      } else if (shippingCost < room) solution.setShipped(stop.site, true);
      else placed = false;
    }
    this.finish(placed);
    return placed && solution.cost < limit;
  }

  /**
   * Places what fits under prohibitive penalties, and leaves the rest behind. Stops whose sites have a higher `urgency`
   * go first.
   */
  placeWhatFits(budget: Budget, urgency?: Float64Array): void {
    const { solution, inserter } = this;
    const pending = this.prepare(true, true);
    if (urgency) pending.sort((a, b) => urgency[b.site] - urgency[a.site]);
    for (const stop of this.shippableLast(pending)) {
      if (this.placeOrShip(stop, budget)) continue;
      const divisible = !stop.whole || solution.day.isOversize(stop.site);
      const insertion = divisible ? undefined : inserter.find(stop, ANY_PRICE);
      const rest = divisible ? this.placeValidly(stop, budget) : stop;
      if (insertion) solution.insert(insertion, false);
      else if (rest) solution.leave(rest);
    }
    this.finish(true);
  }

  /**
   * Places stops so that every rule is kept and every load is stowed. The highest priority goes first, and a stop that
   * fits nowhere whole is split.
   */
  placeAllThatCanTravel(budget: Budget): void {
    const pending = this.prepare(true, true);
    for (const stop of this.shippableLast(pending.sort((a, b) => b.priority - a.priority))) {
      if (this.placeOrShip(stop, budget)) continue;
      const rest = budget.spent() ? stop : this.placeValidly(stop, budget);
      if (rest) this.solution.leave(rest);
    }
    this.finish(false);
  }

  private leastCostOf(stop: Stop): number {
    const least = this.solution.day.evaluator.leastCostOf(stop.regulars.length > 0 ? stop.regulars[0] : stop);
    return this.choice.isOpen ? Math.min(least, this.choice.costOf(stop)) : least;
  }

  /**
   * Puts last the stops that a carrier could take. They travel in any case, so they should take no room from those that
   * would stay behind.
   */
  private shippableLast(pending: Stop[]): Stop[] {
    const rankOf = (stop: Stop): number => Number(this.choice.costOf(stop) < Infinity);
    return this.choice.isOpen ? pending.sort((a, b) => rankOf(a) - rankOf(b)) : pending;
  }

  /**
   * Puts the stop on a route or ships it, whichever costs less. If it cannot be shipped, this does nothing and returns
   * false.
   */
  private placeOrShip(stop: Stop, budget: Budget): boolean {
    const { solution, choice } = this;
    if (choice.costOf(stop) === Infinity) return false;
    const insertion = budget.spent() ? undefined : this.inserter.findValid(stop);
    if (insertion && insertion.cost < choice.limitFor(stop)) solution.insert(insertion, true);
    else solution.setShipped(stop.site, true);
    return true;
  }

  /** Places the stop so that every rule is kept, in parts if need be. Returns what could not be placed. */
  private placeValidly(pending: Stop, budget: Budget): Stop | undefined {
    const { splitter } = this;
    const stop = pending.whole ? pending : splitter.join(pending, budget);
    if (!stop || !(stop.whole || splitter.mayVisit(stop))) return stop;
    const insertion = this.inserter.findValid(stop);
    if (!insertion) return splitter.split(stop, budget);
    this.solution.insert(insertion, true);
    return undefined;
  }

  /**
   * Gets the removed stops ready and sorts them. When `dividing`, it reunites the parts of each supplier that no
   * vehicle takes whole. With `all` as well, it reunites those of any supplier.
   */
  private prepare(dividing: boolean, all: boolean): Stop[] {
    const { solution } = this;
    const pending = this.ruin.removed;
    const { day } = solution;
    if (day.hasRegulars) this.keeper.removeClashes();
    if (dividing) this.reuniteParts(all);
    if (day.shipping.hasHalves || day.hasRegulars)
      for (let i = 0; i < pending.length; i++) pending[i] = day.unbound(pending[i]);
    if (day.shipping.hasHalves)
      this.inserter.triesHalves =
        this.choice.eagerness < Infinity && this.random.next() < PARAMETERS.shipping.halvesRate;
    this.inserter.insistsOnRegular = this.keeper.isStrict;
    this.inserter.changesVehicles =
      solution.idle.length > 1 && this.random.next() < PARAMETERS.insertion.changeVehiclesRate;
    sortForInsertion(pending, solution.day.territory.network, this.random);
    if (this.choice.isOpen) this.choice.sort(pending);
    if (day.hasRegulars) this.keeper.sort(pending);
    if (solution.routeCount < this.inserter.maxRoutes) this.openUnlikelyRoutes();
    return pending;
  }

  private finish(refitting: boolean): void {
    const pending = this.ruin.removed;
    while (pending.length > 0) pending.pop();
    this.keeper.isStrict = false;
    this.choice.settle(refitting);
    if (refitting && this.solution.idle.length > 1) refitVehicles(this.solution);
  }

  private reuniteParts(all: boolean): void {
    const { ruin, random, splitter } = this;
    const pending = ruin.removed;
    const isDivided = (stop: Stop): boolean => !stop.whole && (all || this.solution.day.isOversize(stop.site));
    if (!pending.some(isDivided)) return;
    // A supplier's boxes can go on other pallets only when all its parts are off their routes.
    const { mostRedivided, allPartsRate } = PARAMETERS.recreate;
    for (const site of new Set(pending.filter(isDivided).map((part) => part.site)))
      if (random.next() < 0.5) ruin.removeParts(site, random.next() < allPartsRate ? Infinity : mostRedivided);
    for (const stops of groupBy(pending.splice(0), (stop) => (isDivided(stop) ? stop.site : stop)).values()) {
      const pieces = stops.flatMap((stop) => stop.pieces);
      pending.push(stops.length > 1 ? splitter.stopFor(stops[0], pieces) : stops[0]);
    }
  }

  /**
   * Now and then opens a route that greedy insertion would never start: an escorted one, or one in a dearer vehicle
   * than its first stop needs.
   */
  private openUnlikelyRoutes(): void {
    const { solution, random } = this;
    const { day, idle } = solution;
    const { escortRate, anyVehicleRate } = PARAMETERS.recreate;
    const pending = this.ruin.removed;
    for (let i = pending.length - 1; i >= 0; i--) {
      const stop = pending[i];
      if (stop?.whole && day.needsEscort(stop.site) && random.next() < escortRate)
        openEscortedRoute(solution, stop, pending, random);
    }
    if (idle.length === 1 || !pending[0]?.whole || random.next() >= anyVehicleRate) return;
    const vehicle = random.pick(day.territory.vehicles);
    if (idle[vehicle.index] >= 1 && day.evaluator.aloneCost(vehicle, pending[0]) < Infinity)
      solution.open(vehicle, pending.splice(0, 1), true);
  }
}
