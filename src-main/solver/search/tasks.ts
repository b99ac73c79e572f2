import { type Budget, wallClock } from '../budget.ts';
import type { Scale } from '../evaluation/scale.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Day } from '../solution/day.ts';
import { type Draft, type DraftRoute, toDraft, toDraftRoute, toItineraries } from '../solution/draft.ts';
import type { PackedRoutes } from '../solution/route-pool.ts';
import type { WorkerState } from '../threads/worker-state.ts';
import { Annealing, type Cooling } from './annealing.ts';
import { exchangeRoutes } from './crossover.ts';
import { type FleetAttempt, minimiseFleet } from './fleet-minimisation.ts';
import { type Enough, Pace } from './pace.ts';
import { PenaltyManager } from './penalty-manager.ts';
import { salvaged } from './salvage.ts';
import { Search, stowedAll } from './search.ts';

/**
 * A first plan gets this long whatever the clock says, because a complete one a moment late is better than an empty one
 * on time.
 */
const SURE_CONSTRUCTION_MS = 400;

/** A stretch of work on valid routes, which ends at whichever limit comes first. */
export interface Stint {
  start: DraftRoute[];
  steps: number;
  deadline: number;
  scale: Scale;
}

export interface AnnealingRun extends Stint {
  /** If given, `start` is all the freight that the run may move, and these are its spare vehicles, by type. */
  idle?: number[];
  /** The rest of the plan, on a day with queues at the docks or regular routes. */
  others?: DraftRoute[];
  /** With `idle`: the sites that go by carrier and that it may take in. */
  shipped?: number[];
  cooling: Cooling;
  enough?: Enough;
  /** The part of the cooling that it goes through, if not all. */
  part?: { from: number; until: number };
  /** Whether routes may break rules on the way, for penalties. */
  penalised: boolean;
  /** Whether it should make the best of the vehicles that it has, rather than try to save one. */
  keepsFleet?: boolean;
  /**
   * With `rebuilt`, the run begins from a plan built anew. With a `donor`, it begins from a crossover of `start` and
   * those routes.
   */
  rebuilt?: boolean;
  donor?: DraftRoute[];
  /** The share of the stops left behind that are put on routes at the start, whatever rules that breaks. The day must have no locked stops. */
  takesIn?: number;
  /** Whether to pool the routes that it passes through. */
  pooling: boolean;
}

export interface AnnealingResult {
  /** The best routes of the run. They are absent if it met no solution that keeps every rule. */
  best?: DraftRoute[];
  /** The routes at which the run stopped, if it went through only part of its cooling. */
  current?: DraftRoute[];
  steps: number;
  found: PackedRoutes;
}

const drafted = (day: Day, routes?: readonly Itinerary[]): DraftRoute[] | undefined =>
  routes && stowedAll(day, routes)?.map((route) => toDraftRoute(day, route));

/** Makes the plan that a run begins from, where that is not its `start`. If some stop finds no place, the start stays. */
function changeStart(search: Search, { donor, rebuilt = false, takesIn }: AnnealingRun, budget: Budget): void {
  const { solution, ruin, recreate, random } = search;
  const { day } = solution;
  if (donor) exchangeRoutes(search, toItineraries(day, donor));
  if (rebuilt) for (const slot of solution.routes.keys()) ruin.removeRoute(slot);
  if (takesIn) search.takeInLeftFreight(takesIn);
  if (rebuilt) recreate.choice.eagerness = Infinity;
  recreate.keeper.isStrict = rebuilt && random.next() < PARAMETERS.regular.strictFounderRate;
  // Each plan that is built anew leans to another type of vehicle, so that the population has unlike fleets.
  if (rebuilt && random.next() < PARAMETERS.recreate.leaningRate)
    recreate.inserter.preferred = random.pick(day.territory.vehicles);
  if (recreate.placeAllWithin(Infinity, budget)) solution.commit();
  else solution.rollBack();
  recreate.inserter.preferred = undefined;
}

export const searchTasks = {
  /** Makes a first plan, by greedy insertion into `start`. */
  construct(state: WorkerState, { start, deadline }: Pick<Stint, 'start' | 'deadline'>): Draft {
    const { day, random } = state;
    const search = new Search(day, toItineraries(day, start), random);
    search.placeLeftFreight(state.budget(Math.max(deadline, wallClock() + SURE_CONSTRUCTION_MS)));
    return toDraft(day, search.solution.snapshot());
  },

  minimiseFleet(
    state: WorkerState,
    { start, steps, deadline, scale, attempt }: Stint & { attempt: FleetAttempt },
  ): { current: DraftRoute[]; attempt: FleetAttempt; steps: number } {
    const { day, random } = state;
    const search = new Search(day, toItineraries(day, start), random);
    const pace = new Pace(steps, state.budget(deadline));
    const { fewestOut } = attempt;
    minimiseFleet(search, attempt, scale.legCost, pace);
    const current = drafted(day, search.solution.snapshot());
    return { current: current ?? start, attempt: current ? attempt : { ...attempt, fewestOut }, steps: pace.steps };
  },

  anneal(state: WorkerState, run: AnnealingRun): AnnealingResult {
    const { day, random, pool } = state;
    const { cooling, scale, part = { from: 0, until: 1 } } = run;
    const { penalties } = day.evaluator;
    const budget = state.budget(run.deadline);
    const search = new Search(day, toItineraries(day, run.start), random, run.idle, run.shipped);
    const { solution } = search;
    solution.setOthers(toItineraries(day, run.others ?? []));
    const manager = run.penalised ? new PenaltyManager(penalties, scale, state.penaltyLevels) : undefined;
    penalties.fleetIsPaidFor = run.keepsFleet ?? false;
    solution.reprice(false);
    if (run.rebuilt || run.donor || run.takesIn) changeStart(search, run, budget);
    const annealing = new Annealing(search, {
      cooling,
      ...part,
      scale,
      manager,
      budget,
      pool: run.pooling ? pool : undefined,
    });
    const pace = new Pace(run.steps, budget, run.enough);
    annealing.run(pace);
    state.penaltyLevels = annealing.settledLevels ?? state.penaltyLevels;
    const salvaging = run.takesIn && !annealing.best && !budget.spent();
    const salvage = new Pace(salvaging ? Math.ceil(PARAMETERS.takingIn.salvageShare * pace.steps) : 0, budget);
    const best = salvaging ? salvaged(search, scale, salvage) : annealing.best;
    const current = run.part && drafted(day, solution.snapshot());
    return { best: drafted(day, best), current, steps: pace.steps + salvage.steps, found: pool.takeFresh() };
  },
};
