import type { Budget } from '../budget.ts';
import type { Scale } from '../evaluation/scale.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import { compareSetbacks } from '../solution/draft.ts';
import type { RoutePool } from '../solution/route-pool.ts';
import type { Pace } from './pace.ts';
import type { PenaltyLevels, PenaltyManager } from './penalty-manager.ts';
import type { Search } from './search.ts';

/**
 * The temperatures of a run, in mean leg costs. They fall geometrically to the `middle`, and then more quickly to the
 * `end`. That last, quick part is the quench.
 */
export interface Cooling {
  start: number;
  middle: number;
  end: number;
  /**
   * A surcharge on shipping a site, for each degree above the `end`. A hot search has long routes, while a carrier's
   * prices stay as they are. Without the surcharge it would give up routes that pay once it is cool, and long routes
   * are hard to start again.
   */
  premium?: number;
}

export function temperatureAt({ start, middle, end }: Cooling, progress: number): number {
  const { quenchFrom } = PARAMETERS.annealing;
  return progress < quenchFrom
    ? start * (middle / start) ** (progress / quenchFrom)
    : middle * (end / middle) ** ((progress - quenchFrom) / (1 - quenchFrom));
}

export interface AnnealingSettings {
  cooling: Cooling;
  /** The part of the cooling that this run goes through, from 0 to 1. */
  from: number;
  until: number;
  scale: Scale;
  /** Without a manager, penalties are prohibitive, and every solution that is accepted keeps every rule. */
  manager?: PenaltyManager;
  /** The budget also ends a single step that takes long, as one with thousands of pallets may. */
  budget: Budget;
  /** Where to keep the valid routes that it passes through. */
  pool?: RoutePool;
}

/** One run of simulated annealing. Under prohibitive penalties it also tries to place freight that was left behind. */
export class Annealing {
  /**
   * The best solution met that keeps every rule, as far as is known. Its loads may have been judged by their summaries
   * alone.
   */
  best?: Itinerary[];
  /** The penalties as they stood when the run had settled at its first temperature. */
  settledLevels?: PenaltyLevels;
  private readonly search: Search;
  private readonly settings: AnnealingSettings;
  private bestCost = Infinity;
  private setback: readonly number[];
  private bestSetback: readonly number[];
  /** The numbers of the solution's routes that are overloaded, and that are late. */
  private overloaded = 0;
  private late = 0;

  constructor(search: Search, settings: AnnealingSettings) {
    this.search = search;
    this.settings = settings;
    this.setback = this.bestSetback = search.solution.setback();
    search.recreate.inserter.scan.blinkRate = PARAMETERS.insertion.blinkRate;
  }

  run(pace: Pace): void {
    const { solution, seeds } = this.search;
    const { cooling, from, until, scale, manager } = this.settings;
    const { stepsPerReview } = PARAMETERS.penalties;
    for (let steps = stepsPerReview; steps === stepsPerReview && seeds.length > 0;) {
      const progress = from + (until - from) * pace.progress;
      const temperature = temperatureAt(cooling, progress);
      // While the search is hot, steps go by estimates alone, since the stower's verdict would be out of date a moment
      // later.
      const stowing = !manager || temperature < PARAMETERS.annealing.stowingBelow;
      solution.premium = (cooling.premium ?? 0) * (temperature - cooling.end) * scale.legCost;
      solution.reprice(stowing);
      this.noteSolution(stowing);
      let [overloaded, late] = [0, 0];
      for (steps = 0; steps < stepsPerReview && pace.next(); steps++) {
        this.step(temperature * scale.legCost, stowing);
        overloaded += this.overloaded;
        late += this.late;
      }
      if (!manager || steps === 0) continue;
      const aims = PARAMETERS.penalties;
      manager.review(
        overloaded / steps / this.routesAllowed(aims.overloaded, temperature, progress),
        late / steps / this.routesAllowed(aims.late, temperature, progress),
      );
      if (progress < PARAMETERS.annealing.quenchFrom / 2) this.settledLevels = { ...manager.levels };
    }
  }

  /**
   * Gives the number of routes that should have a violation. It is a `share` of them while the search is hot, and
   * almost none at the end.
   */
  private routesAllowed(share: number, temperature: number, progress: number): number {
    const { quenchFrom } = PARAMETERS.annealing;
    const routes =
      share *
      Math.max(1, this.search.solution.routeCount) *
      Math.min(1, temperature / PARAMETERS.penalties.atTemperature);
    const last = Math.min(routes, PARAMETERS.penalties.lastRoutes);
    return routes * (last / routes) ** Math.min(1, Math.max(0, (1.5 * (progress - quenchFrom)) / (1 - quenchFrom)));
  }

  private step(temperature: number, stowing: boolean): void {
    const { search, settings } = this;
    const { solution, random } = search;
    const before = solution.cost;
    // Drawing the threshold first lets a hopeless step be given up half way.
    const threshold = before - temperature * Math.log(1 - random.next());
    search.ruinAround(this.drawSeed(), PARAMETERS.moves.tolerated * settings.scale.legCost);
    const rescuing = !settings.manager && this.setback.length > 0 && random.next() < PARAMETERS.annealing.rescueRate;
    const accepted = rescuing
      ? this.rescue(threshold)
      : search.recreate.placeAllWithin(threshold, settings.budget) && (!stowing || search.stowChanges(threshold));
    if (!accepted || !(settings.manager || solution.changesAreValid)) {
      if (!accepted) this.poolPromising();
      return solution.rollBack();
    }
    const changed = rescuing || Math.abs(solution.cost - before) > PARAMETERS.ties.perMin / 2;
    if (changed && temperature < PARAMETERS.annealing.stowingBelow * settings.scale.legCost)
      for (const slot of solution.touched) settings.pool?.note(solution.routes[slot]);
    solution.commit();
    if (changed) this.noteSolution(stowing);
  }

  /** Draws the site around which a step ruins. Routes with a violation are drawn more often than the others. */
  private drawSeed(): number {
    const { solution, random, seeds } = this.search;
    if (this.overloaded + this.late > 0 && random.next() < PARAMETERS.penalties.focusRate) {
      const { routes } = solution;
      for (let i = 0, start = random.below(routes.length); i < routes.length; i++) {
        const route = routes[(start + i) % routes.length];
        const site = route.isValid ? DEPOT : random.pick(route.stops).site;
        if (site !== DEPOT) return site;
      }
    }
    return random.pick(seeds);
  }

  /**
   * Ends a step by putting back the removed stops along with some of the freight left behind. Leaving less behind
   * outranks any cost.
   */
  private rescue(threshold: number): boolean {
    const { search } = this;
    const { solution, random } = search;
    const { mostRescued, relapseRate } = PARAMETERS.annealing;
    search.retry(search.drawLeftFreight(1 + random.below(mostRescued)));
    search.recreate.placeAllThatCanTravel(this.settings.budget);
    solution.meetQueues();
    const setback = solution.setback();
    const order = compareSetbacks(setback, this.setback);
    // Now and then a step that leaves more behind is taken, so that full trucks can trade freight.
    const relapse = order > 0 && compareSetbacks(this.setback, this.bestSetback) <= 0 && random.next() < relapseRate;
    if (!(order < 0 || relapse || (order === 0 && solution.cost < threshold))) return false;
    search.stowChanges(Infinity, true);
    if (solution.changesAreValid) this.setback = setback;
    return solution.changesAreValid;
  }

  private noteSolution(stowing: boolean): void {
    const { solution } = this.search;
    const { routes } = solution;
    this.overloaded = this.late = 0;
    for (let slot = 0; slot < routes.length && this.settings.manager; slot++) {
      if (routes[slot].overload > 0) this.overloaded++;
      if (routes[slot].lateMin > 0) this.late++;
    }
    if (solution.queues.lateMin > 0) this.late++;
    if (!stowing || this.overloaded + this.late > 0) return;
    const order = compareSetbacks(this.setback, this.bestSetback);
    const cost = solution.cost - solution.premium * solution.shippedCount;
    if (order > 0 || (order === 0 && !(cost < this.bestCost - PARAMETERS.ties.perMin / 2))) return;
    this.best = solution.snapshot();
    this.bestCost = cost;
    this.bestSetback = this.setback;
  }

  /**
   * Pools the good routes of a rejected step. A step may fail as a whole and yet make a route that another plan lacks.
   */
  private poolPromising(): void {
    const { pool, scale } = this.settings;
    const { touched, routes, day } = this.search.solution;
    const limit = PARAMETERS.annealing.promising * scale.legCost;
    for (let i = 0; i < touched.length && pool?.duals; i++) {
      const route = routes[touched[i]];
      if (!route.isValid || pool.reducedCostOf(route, pool.duals) >= limit || !pool.wouldTake(route)) continue;
      day.evaluator.stowIfInDoubt(route);
      pool.note(route);
    }
  }
}
