import type { Budget } from '../budget.ts';
import type { Day, Itinerary } from '../model/day.ts';
import { compareSetbacks, leftBehind, type Standing } from '../model/draft.ts';
import { SLACK } from '../model/precision.ts';
import type { Visit } from '../model/visit.ts';
import type { Random } from '../random.ts';
import { Recreate } from './recreate.ts';
import { Ruin } from './ruin.ts';
import { Solution } from './solution.ts';
import type { TourPool } from './tour-pool.ts';

/** Ruin and recreate on one solution, and the best that it has been. Annealing and squeezing steer it. */
export class Search {
  readonly solution: Solution;
  readonly ruin: Ruin;
  readonly recreate: Recreate;
  readonly random: Random;
  /** The sites that a ruin may start from. */
  readonly seeds: number[];
  /** Where to keep the tours of accepted steps. */
  pool?: TourPool;
  best: Standing & { tours: Itinerary[] };

  /** With `idle`, `start` is one district of a plan: other suppliers are not its business, and it has only these spare vehicles. */
  constructor(day: Day, start: readonly Itinerary[], random: Random, idle?: readonly number[]) {
    this.solution = new Solution(day, start, idle ? [] : leftBehind(day, start));
    if (idle) this.solution.idle.set(idle);
    this.seeds = idle ? day.sites.filter((site) => this.solution.slotOf[site] >= 0) : day.sites;
    this.ruin = new Ruin(this.solution, random);
    this.recreate = new Recreate(this.solution, this.ruin, random);
    this.random = random;
    this.best = { tours: [...start], setback: this.solution.setback(), cost: this.solution.cost };
  }

  /** Offers all freight left behind to every tour and idle vehicle, whole if it can go whole. */
  placeLeftFreight(budget: Budget): void {
    const { solution, recreate } = this;

    const before = solution.setback();

    this.ruin.removed.push(...solution.left);
    solution.left = [];
    if (recreate.run('split', Infinity, { budget }) && compareSetbacks(solution.setback(), before) <= 0) this.accept();
    else solution.rollBack();
  }

  /** Up to `count` visits of the freight left behind. Urgent ones are drawn most, since they outrank all the rest. */
  drawLeftFreight(count: number): Visit[] {
    const { solution, random } = this;
    const left = random.shuffle([...solution.left]);
    if (left.length > count && solution.day.priorities.length > 1 && random.next() < 0.7)
      left.sort((a, b) => b.priority - a.priority);
    return left.slice(0, count);
  }

  /** Adds visits left behind to those that the ruin removed, and with them any that are parts of removed ones. */
  retry(visits: readonly Visit[]): void {
    const { solution } = this;
    const { removed } = this.ruin;
    const isRetried = (visit: Visit): boolean =>
      visits.includes(visit) || (!visit.whole && removed.some(({ site }) => site === visit.site));
    const retried = solution.left.filter(isRetried);
    solution.left = solution.left.filter((visit) => !retried.includes(visit));
    removed.push(...retried);
  }

  accept(setback = this.solution.setback()): void {
    const { solution, best, pool } = this;
    if (pool && solution.changedCost)
      for (const slot of solution.touched) pool.note(solution.tours[slot], solution.tours[slot].cost);
    solution.commit();
    const order = compareSetbacks(setback, best.setback);
    if (order < 0 || (order === 0 && solution.cost < best.cost - SLACK))
      this.best = { tours: solution.snapshot(), setback, cost: solution.cost };
  }
}
