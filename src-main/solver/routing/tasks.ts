import { wallClock } from '../budget.ts';
import { type Draft, type DraftRoute, toDraft, toItineraries } from '../solution/draft.ts';
import type { WorkerState } from '../threads/worker-state.ts';
import { anneal, type Cooling, meanLegCost } from './annealing.ts';
import { Pace } from './pace.ts';
import { type Recombination, recombine } from './recombine.ts';
import { Search } from './search.ts';
import { squeeze, type Squeezing } from './squeeze.ts';
import type { PooledRoute } from './tour-pool.ts';

/** A first plan gets this long whatever the clock says: a complete one a moment late beats an empty one on time. */
const SURE_CONSTRUCTION_MS = 400;

/** A stretch of search, which ends at whichever limit comes first. */
export interface Stint {
  start: DraftRoute[];
  steps: number;
  deadline: number;
  /** If given, `start` is one district of a plan, and this its share of the idle vehicles, by type. */
  idle?: number[];
}

export interface StintResult {
  best: Draft;
  /** Where the search stands, to go on from. */
  current: Draft;
  steps: number;
  meanLegCost: number;
}

function runStint(state: WorkerState, stint: Stint, steer: (search: Search, pace: Pace) => void): StintResult {
  const { day, random } = state;
  const search = new Search(day, toItineraries(day, stint.start), random, stint.idle);
  const pace = new Pace(stint.steps, state.budget(stint.deadline));
  steer(search, pace);
  const [best, current] = [search.best.routes, search.solution.snapshot()].map((routes) => toDraft(day, routes));
  return { best, current, steps: pace.steps, meanLegCost: meanLegCost(search.solution.routes) };
}

export const routingTasks = {
  construct: (state: WorkerState, stint: Stint): StintResult =>
    runStint(state, stint, (search) =>
      search.placeLeftFreight(state.budget(Math.max(stint.deadline, wallClock() + SURE_CONSTRUCTION_MS))),
    ),

  squeeze: (state: WorkerState, stint: Stint & { state: Squeezing }): StintResult & { state: Squeezing } => ({
    ...runStint(state, stint, (search, pace) => squeeze(search, stint.state, pace)),
    state: stint.state,
  }),

  /** With `pooling`, it keeps the routes that it passes through, and reports the new ones. */
  anneal(
    state: WorkerState,
    stint: Stint & { cooling: Cooling; maxRoutes: number; pooling: boolean },
  ): StintResult & { found: PooledRoute[] } {
    const result = runStint(state, stint, (search, pace) => {
      search.recreate.inserter.maxRoutes = stint.maxRoutes;
      search.pool = stint.pooling ? state.pool : undefined;
      anneal(search, stint.cooling, pace);
    });
    return { ...result, found: state.pool.takeFresh() };
  },

  async recombine(
    state: WorkerState,
    input: Omit<Stint, 'steps'> & { found: PooledRoute[]; maxStops: number },
  ): Promise<Recombination> {
    const { day, pool } = state;
    for (const route of input.found) pool.add(route);
    const { solution } = new Search(day, toItineraries(day, input.start), state.random, input.idle);
    return recombine(solution, pool, input.maxStops, await state.mip(), state.budget(input.deadline));
  },
};
