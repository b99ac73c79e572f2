import type { Budget } from '../budget.ts';
import { NO_QUEUES } from '../docks/dock-scheduler.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Day } from '../solution/day.ts';
import { compareSetbacks, leftBehind } from '../solution/draft.ts';
import { Solution } from '../solution/solution.ts';
import { refitVehicles, shakeFleet } from './moves/fleet.ts';
import { reconnect } from './moves/reconnect.ts';
import { Recreate } from './recreate.ts';
import { Ruin } from './ruin.ts';

/** Ruin and recreate on one solution. Annealing and fleet minimisation steer it. */
export class Search {
  readonly solution: Solution;
  readonly ruin: Ruin;
  readonly recreate: Recreate;
  readonly random: Random;
  /** The sites that a ruin may start from. */
  seeds: number[];

  /**
   * `start` must keep every rule, and the search begins under prohibitive penalties. If `idle` is given, the search
   * works only on the freight of `start` and of the `shipped` sites, and has only those spare vehicles. That is how a
   * district is searched.
   */
  constructor(
    day: Day,
    start: readonly Itinerary[],
    random: Random,
    idle?: readonly number[],
    shipped: readonly number[] = [],
  ) {
    day.evaluator.penalties.reset();
    for (const { vehicle, stops } of start) day.evaluator.loads.remember(vehicle, stops);
    this.solution = new Solution(day, start, idle ? [] : leftBehind(day, start), idle);
    const { solution } = this;
    for (const site of idle ? shipped : day.shipping.sitesBeside(start)) solution.setShipped(site, true);
    solution.commit();
    this.seeds = idle ? day.sites.filter((site) => solution.slotOf[site] >= 0 || solution.shipped[site]) : day.sites;
    this.ruin = new Ruin(this.solution, random);
    this.recreate = new Recreate(this.ruin, random);
    this.random = random;
  }

  /** Offers all freight left behind to every route and idle vehicle, whole if it can go whole. */
  placeLeftFreight(budget: Budget): void {
    const { solution, recreate } = this;
    const before = solution.setback();
    this.retry(solution.left);
    // A first plan routes all that it can, since a route is easier to give up than to start.
    if (solution.routeCount === 0) recreate.choice.recallAll();
    // New routes start in the largest vehicle. A route is easily handed down to a smaller one, but no single step pays
    // for a larger one.
    recreate.inserter.preferred = solution.day.territory.vehicles.find(({ size }) => size === 1);
    recreate.keeper.isStrict = solution.routeCount === 0;
    recreate.placeAllThatCanTravel(budget);
    recreate.inserter.preferred = undefined;
    const changed = [...solution.touched];
    this.commitIf(compareSetbacks(solution.setback(), before) <= 0);
    for (const slot of solution.idle.length > 1 ? changed : []) {
      solution.meetQueues();
      const { cost } = solution;
      solution.take(slot);
      solution.put(slot, true);
      refitVehicles(solution);
      this.stowChanges(Infinity, true);
      this.commitIf(solution.cost < cost);
    }
  }

  private commitIf(wanted: boolean): void {
    this.stowChanges(Infinity, true);
    if (wanted && this.solution.changesAreValid) this.solution.commit();
    else this.solution.rollBack();
  }

  /**
   * Adds this share of the stops left behind to those that the ruin removed, each with all its supplier's freight. Under
   * penalties they then find a place at once, and the search works to make that plan valid. Where greedy insertion has used
   * up the vehicles or the docks with half-empty trips, no single valid step would make room for them.
   */
  takeInLeftFreight(share: number): void {
    const { solution, ruin } = this;
    const { day } = solution;
    const drawn = this.drawLeftFreight(Math.ceil(share * solution.left.length)).filter(
      ({ site }) => !day.isOversize(site),
    );
    const sites = new Set(drawn.map(({ site }) => site));
    for (const site of sites) ruin.removeParts(site, Infinity);
    const others = ruin.removed.splice(0).filter(({ site }) => !sites.has(site));
    ruin.removed.push(...others, ...drawn.map(({ site }) => day.options[site][0]));
    solution.left = solution.left.filter(({ site }) => !sites.has(site));
  }

  /** Does the first half of a step, which removes stops. Its moves may add up to `tolerated` in penalties. */
  ruinAround(seed: number, tolerated: number): void {
    const { solution, ruin, random } = this;
    solution.day.evaluator.loads.drawHope(random);
    const { inserter, choice } = this.recreate;
    const mayOpen = solution.routeCount < inserter.maxRoutes;
    if (solution.shipped[seed] && mayOpen && choice.triesRouteAt(seed)) return;
    if (solution.day.hasRegulars) this.recreate.keeper.shake(seed);
    shakeFleet(ruin, seed, mayOpen, random);
    ruin.removeStrings(seed);
    reconnect(ruin, tolerated, random);
    if (choice.isOpen) choice.recallAround(seed);
  }

  /**
   * Has the stower judge the changed routes, if summaries fall short or `always` is set, and then books the docks.
   * Returns false as soon as the cost reaches `limit`.
   */
  stowChanges(limit: number, always = false): boolean {
    const { solution } = this;
    const { evaluator } = solution.day;
    for (let i = 0; i < solution.touched.length && (always || evaluator.loading.summariesFallShort); i++) {
      const slot = solution.touched[i];
      evaluator.stow(solution.routes[slot]);
      if (limit < Infinity && !(solution.cost < limit)) return false;
    }
    return solution.meetQueues() === NO_QUEUES || limit === Infinity || solution.cost < limit;
  }

  /**
   * Draws up to `count` stops of the freight left behind. Those of high priority are drawn most, since they outrank all
   * the rest.
   */
  drawLeftFreight(count: number): Stop[] {
    const { solution, random } = this;
    const left = random.shuffle([...solution.left]);
    if (left.length > count && solution.day.priorities.length > 1)
      if (random.next() < PARAMETERS.annealing.urgentFirstRate) left.sort((a, b) => b.priority - a.priority);
    return left.slice(0, count);
  }

  /**
   * Adds these stops, which were left behind, to those that the ruin removed. Any other freight left behind at a
   * removed stop's supplier goes with them.
   */
  retry(stops: readonly Stop[]): void {
    const { solution } = this;
    const { removed } = this.ruin;
    const sites = new Set([...stops, ...removed].map(({ site }) => site));
    for (const stop of solution.left) if (sites.has(stop.site)) removed.push(stop);
    solution.left = solution.left.filter(({ site }) => !sites.has(site));
  }
}

/**
 * Gives the routes with options that the stower has placed, or undefined if a load that was judged by its summary does
 * not fit after all.
 */
export function stowedAll({ evaluator }: Day, routes: readonly Itinerary[]): Itinerary[] | undefined {
  const stowed: Itinerary[] = [];
  for (const { vehicle, stops } of routes) {
    if (evaluator.costOf(vehicle, stops, true) < Infinity) stowed.push({ vehicle, stops });
    else {
      const route = evaluator.trial(vehicle, stops);
      evaluator.stow(route);
      if (!route.isValid) return undefined;
      stowed.push({ vehicle, stops: [...route.stops] });
    }
  }
  return stowed;
}
