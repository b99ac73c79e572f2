import { sum } from '../../domain/collections.ts';
import type { Itinerary } from '../solution/day.ts';
import { type DraftRoute, toDraftRoute, toItineraries } from '../solution/draft.ts';
import type { District } from '../routing/districts.ts';
import { Pace } from '../routing/pace.ts';
import type { PooledRoute } from '../routing/tour-pool.ts';
import type { WorkerState } from '../threads/worker-state.ts';
import { assemble } from './assemble.ts';
import { Calls } from './calls.ts';
import type { Heat } from './heat.ts';
import { Sketcher } from './sketcher.ts';

/** So much of the cover search's work takes about as long as a step. */
const WORK_PER_STEP = 10_000;

/** What is done to the routes, one thing after another, each `until` a share of the round has passed. */
export type Recipe = readonly { work: Heat | 'assemble'; until: number }[];

export interface Melt extends District {
  steps: number;
  deadline: number;
  recipe: Recipe;
  /** What other threads have pooled, and the duals of their last assembly. */
  found: PooledRoute[];
  worths?: Float64Array;
}

export interface Cast {
  /** They keep every rule. Unless they were built anew, they are no dearer than the start. */
  routes: DraftRoute[];
  cost: number;
  steps: number;
  found: PooledRoute[];
  worths: Float64Array;
}

export const sketchingTasks = {
  melt(state: WorkerState, { start, idle, steps, deadline, recipe, found, worths: told }: Melt): Cast {
    const { day, pool } = state;
    const whole = state.budget(deadline);
    const totalMs = whole.remainingMs();
    for (const route of found) pool.add(route);
    let routes: readonly Itinerary[] = toItineraries(day, start);
    if (!state.sketcher?.calls.covers(routes))
      state.sketcher = new Sketcher(new Calls(day, routes), pool, state.random);
    const { sketcher } = state;
    const { worths } = sketcher;
    if (told) worths.set(told);
    const fleet = idle.map((count, index) => count + start.filter(({ vehicle }) => vehicle === index).length);

    let taken = 0;
    for (const { work, until } of recipe) {
      const budget = whole.atMost(whole.remainingMs() - (1 - until) * totalMs);
      const pace = new Pace(Math.ceil(until * steps) - taken, budget);
      if (work !== 'assemble') routes = sketcher.melt(routes, fleet, work, pace);
      else
        routes = assemble(routes, { day, pool, fleet, worths, budget, work: WORK_PER_STEP * (until * steps - taken) });
      taken += pace.steps;
    }
    return {
      routes: routes.map((route) => toDraftRoute(day, route)),
      cost: sum(routes, ({ vehicle, stops }) => day.priceOf(vehicle, stops)),
      steps: taken,
      found: pool.takeFresh(),
      worths,
    };
  },
};
