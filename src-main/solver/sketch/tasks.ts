import { sum } from '../../domain/collections.ts';
import type { Itinerary } from '../model/day.ts';
import { type DraftTour, toDraftTour, toItineraries } from '../model/draft.ts';
import type { District } from '../routing/districts.ts';
import { Pace } from '../routing/pace.ts';
import type { PooledTour } from '../routing/tour-pool.ts';
import type { Workbench } from '../threads/workbench.ts';
import { assemble } from './assemble.ts';
import { Calls } from './calls.ts';
import type { Heat } from './heat.ts';
import { Sketcher } from './sketcher.ts';

/** So much of the cover search's work takes about as long as a step. */
const WORK_PER_STEP = 10_000;

/** What is done to the tours, one thing after another, each `until` a share of the round has passed. */
export type Recipe = readonly { work: Heat | 'assemble'; until: number }[];

export interface Melt extends District {
  steps: number;
  deadline: number;
  recipe: Recipe;
  /** What other threads have pooled, and the duals of their last assembly. */
  found: PooledTour[];
  worths?: Float64Array;
}

export interface Cast {
  /** They keep every rule. Unless they were built anew, they are no dearer than the start. */
  tours: DraftTour[];
  cost: number;
  steps: number;
  found: PooledTour[];
  worths: Float64Array;
}

export const sketchingTasks = {
  melt(bench: Workbench, { start, idle, steps, deadline, recipe, found, worths: told }: Melt): Cast {
    const { day, pool } = bench;
    const whole = bench.budget(deadline);
    const totalMs = whole.remainingMs();
    for (const tour of found) pool.add(tour);
    let tours: readonly Itinerary[] = toItineraries(day, start);
    if (!bench.sketcher?.calls.covers(tours)) bench.sketcher = new Sketcher(new Calls(day, tours), pool, bench.random);
    const { sketcher } = bench;
    const { worths } = sketcher;
    if (told) worths.set(told);
    const fleet = idle.map((count, index) => count + start.filter(({ vehicle }) => vehicle === index).length);

    let taken = 0;
    for (const { work, until } of recipe) {
      const budget = whole.atMost(whole.remainingMs() - (1 - until) * totalMs);
      const pace = new Pace(Math.ceil(until * steps) - taken, budget);
      if (work !== 'assemble') tours = sketcher.melt(tours, fleet, work, pace);
      else tours = assemble(tours, { day, pool, fleet, worths, budget, work: WORK_PER_STEP * (until * steps - taken) });
      taken += pace.steps;
    }
    return {
      tours: tours.map((tour) => toDraftTour(day, tour)),
      cost: sum(tours, ({ vehicle, stops }) => day.priceOf(vehicle, stops)),
      steps: taken,
      found: pool.takeFresh(),
      worths,
    };
  },
};
