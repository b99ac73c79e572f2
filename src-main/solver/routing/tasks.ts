import { wallClock } from '../budget.ts';
import { type Draft, type DraftTour, toDraft, toItineraries } from '../model/draft.ts';
import type { Workbench } from '../threads/workbench.ts';
import { anneal, type Cooling, meanLegCost } from './annealing.ts';
import { Pace } from './pace.ts';
import { type Recombination, recombine } from './recombine.ts';
import { Search } from './search.ts';
import { squeeze, type Squeezing } from './squeeze.ts';
import type { PooledTour } from './tour-pool.ts';

/** A first plan gets this long whatever the clock says: a complete one a moment late beats an empty one on time. */
const SURE_CONSTRUCTION_MS = 400;

/** A stretch of search, which ends at whichever limit comes first. */
export interface Stint {
  start: DraftTour[];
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

function runStint(bench: Workbench, stint: Stint, steer: (search: Search, pace: Pace) => void): StintResult {
  const { day, random } = bench;
  const search = new Search(day, toItineraries(day, stint.start), random, stint.idle);
  const pace = new Pace(stint.steps, bench.budget(stint.deadline));
  steer(search, pace);
  const [best, current] = [search.best.tours, search.solution.snapshot()].map((tours) => toDraft(day, tours));
  return { best, current, steps: pace.steps, meanLegCost: meanLegCost(search.solution.tours) };
}

export const routingTasks = {
  construct: (bench: Workbench, stint: Stint): StintResult =>
    runStint(bench, stint, (search) =>
      search.placeLeftFreight(bench.budget(Math.max(stint.deadline, wallClock() + SURE_CONSTRUCTION_MS))),
    ),

  squeeze: (bench: Workbench, stint: Stint & { state: Squeezing }): StintResult & { state: Squeezing } => ({
    ...runStint(bench, stint, (search, pace) => squeeze(search, stint.state, pace)),
    state: stint.state,
  }),

  /** With `pooling`, it keeps the tours that it passes through, and reports the new ones. */
  anneal(
    bench: Workbench,
    stint: Stint & { cooling: Cooling; maxTours: number; pooling: boolean },
  ): StintResult & { found: PooledTour[] } {
    const result = runStint(bench, stint, (search, pace) => {
      search.recreate.inserter.maxTours = stint.maxTours;
      search.pool = stint.pooling ? bench.pool : undefined;
      anneal(search, stint.cooling, pace);
    });
    return { ...result, found: bench.pool.takeFresh() };
  },

  async recombine(
    bench: Workbench,
    input: Omit<Stint, 'steps'> & { found: PooledTour[]; maxStops: number },
  ): Promise<Recombination> {
    const { day, pool } = bench;
    for (const tour of input.found) pool.add(tour);
    const { solution } = new Search(day, toItineraries(day, input.start), bench.random, input.idle);
    return recombine(solution, pool, input.maxStops, await bench.mip(), bench.budget(input.deadline));
  },
};
