import type { Budget } from '../budget.ts';
import type { Day, Itinerary } from '../solution/day.ts';
import { compareSetbacks, leftBehind, type Standing } from '../solution/draft.ts';
import { SLACK } from '../problem/precision.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { Recreate } from './recreate.ts';
import { Ruin } from './ruin.ts';
import { Solution } from './solution.ts';
import type { RoutePool } from './tour-pool.ts';

/** Ruin and recreate on one solution, and the best that it has been. Annealing and squeezing steer it. */
export class Search {
  readonly solution: Solution;
  readonly ruin: Ruin;
  readonly recreate: Recreate;
  readonly random: Random;
  /** The sites that a ruin may start from. */
  readonly seeds: number[];
  /** Where to keep the routes of accepted steps. */
  pool?: RoutePool;
  best: Standing & { routes: Itinerary[] };

  /** With `idle`, `start` is one district of a plan: other suppliers are not its business, and it has only these spare vehicles. */
  constructor(day: Day, start: readonly Itinerary[], random: Random, idle?: readonly number[]) {
    this.solution = new Solution(day, start, idle ? [] : leftBehind(day, start));
    if (idle) this.solution.idle.set(idle);
    this.seeds = idle ? day.sites.filter((site) => this.solution.slotOf[site] >= 0) : day.sites;
    this.ruin = new Ruin(this.solution, random);
    this.recreate = new Recreate(this.solution, this.ruin, random);
    this.random = random;
    this.best = { routes: [...start], setback: this.solution.setback(), cost: this.solution.cost };
  }

  /** Offers all freight left behind to every route and idle vehicle, whole if it can go whole. */
  placeLeftFreight(budget: Budget): void {
    const { solution, recreate } = this;

    const before = solution.setback();

    this.ruin.removed.push(...solution.left);
    solution.left = [];
    if (recreate.run('split', Infinity, { budget }) && compareSetbacks(solution.setback(), before) <= 0) this.accept();
    else solution.rollBack();
  }

  /** Up to `count` stops of the freight left behind. Urgent ones are drawn most, since they outrank all the rest. */
  drawLeftFreight(count: number): Stop[] {
    const { solution, random } = this;
    const left = random.shuffle([...solution.left]);
    if (left.length > count && solution.day.priorities.length > 1 && random.next() < 0.7)
      left.sort((a, b) => b.priority - a.priority);
    return left.slice(0, count);
  }

  /** Adds stops left behind to those that the ruin removed, and with them any that are parts of removed ones. */
  retry(stops: readonly Stop[]): void {
    const { solution } = this;
    const { removed } = this.ruin;
    const isRetried = (stop: Stop): boolean =>
      stops.includes(stop) || (!stop.whole && removed.some(({ site }) => site === stop.site));
    const retried = solution.left.filter(isRetried);
    solution.left = solution.left.filter((stop) => !retried.includes(stop));
    removed.push(...retried);
  }

  accept(setback = this.solution.setback()): void {
    const { solution, best, pool } = this;
    if (pool && solution.changedCost)
      for (const slot of solution.touched) pool.note(solution.routes[slot], solution.routes[slot].cost);
    solution.commit();
    const order = compareSetbacks(setback, best.setback);
    if (order < 0 || (order === 0 && solution.cost < best.cost - SLACK))
      this.best = { routes: solution.snapshot(), setback, cost: solution.cost };
  }
}
