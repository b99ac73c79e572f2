/** Solves the flow model, cuts off the routes that break a rule which it does not know, and solves it again. */
import { sum } from '../../../domain/collections.ts';
import type { Budget } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Day } from '../../solution/day.ts';
import { type Itinerary, tripsOf } from '../../problem/itinerary.ts';
import { SLACK } from '../../problem/precision.ts';
import { addCapacityCuts } from './capacity-cuts.ts';
import { FlowCuts, type Stowing } from './flow-cuts.ts';
import type { FlowProblem } from './flow-graph.ts';
import { FlowModel } from './flow-model.ts';

export interface FlowSettings {
  mip: MipSolver;
  budget: Budget;
  stowing: Stowing;
  /** Routes that keep every rule and make just the problem's stops. */
  start?: readonly Itinerary[];
  fewestVehicles?: number;
  /** The limit on branch-and-bound nodes in each solve. */
  maxNodes?: number;
  maxSolves?: number;
  /** This is called with better routes and higher bounds, so that they are not lost if the thread is ended. */
  onProgress?(progress: FlowResult): void;
}

export interface FlowResult {
  /** The best routes found that keep every rule. */
  routes?: readonly Itinerary[];
  /** No routes that make the problem's stops cost less. Infinity is a proof that there are none. */
  bound: number;
}

/** A bound is passed on when it has risen by this share. */
const BOUND_STEP = 1e-4;
/** Rounds of capacity cuts before the first solve, and the most of the time that they may take. */
const TIGHTENING = { rounds: 12, share: 0.3 };
/** With a solution to start from, HiGHS's time is better spent on nodes than on sub-models and strong branching. */
const FROM_A_START = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_pscost_minreliable: 0,
};

export function solveFlowModel(day: Day, problem: FlowProblem, settings: FlowSettings): FlowResult {
  const { mip, budget, stowing, maxNodes, maxSolves = Infinity, onProgress } = settings;
  const flow = new FlowModel(day, problem, settings.fewestVehicles);
  const cuts = new FlowCuts(day, flow, stowing);
  const priceOf = (routes: readonly Itinerary[]): number =>
    sum(routes, (route) => day.evaluator.priceOf(route.vehicle, route.stops));
  const isLoadable = ({ vehicle, stops }: Itinerary): boolean =>
    tripsOf(stops).length <= vehicle.maxTrips && tripsOf(stops).every((trip) => stowing(vehicle, trip) === 'stowed');
  const result: FlowResult = { routes: settings.start, bound: 0 };
  let cheapest = result.routes ? priceOf(result.routes) : Infinity;

  const onSolution = (values: Float64Array): void => {
    const routes = flow.routesOf(values);
    if (!routes || priceOf(routes) >= cheapest - SLACK || !routes.every(isLoadable)) return;
    [result.routes, cheapest] = [routes, priceOf(routes)];
    onProgress?.(result);
  };
  const onStart = (): void => onProgress?.(result);
  const onBound = (bound: number): void => {
    if (!cuts.proved || bound <= result.bound * (1 + BOUND_STEP) || bound >= cheapest) return;
    result.bound = bound;
    onProgress?.(result);
  };
  const tightening = budget.atMost(TIGHTENING.share * budget.remainingMs());
  for (let round = 0; round < TIGHTENING.rounds && !tightening.spent(); round++) {
    const { status, values, bound } = mip.solve(flow.model, { budget: tightening, relax: true });
    if (status !== 'optimal' || !values) break;
    onBound(bound);
    if (!addCapacityCuts(flow, problem, values)) break;
  }
  for (let solves = 0; solves < maxSolves && !budget.spent(); solves++) {
    const start = result.routes && flow.startFrom(result.routes);
    const outcome = mip.solve(flow.model, {
      budget,
      maxNodes,
      options: start && FROM_A_START,
      start,
      onStart,
      onSolution,
      onBound,
    });
    if (outcome.values) onSolution(outcome.values);
    if (cuts.proved) result.bound = Math.min(cheapest, Math.max(result.bound, outcome.bound));
    const routes = outcome.values && flow.routesOf(outcome.values);
    if (!routes || outcome.bound >= cheapest - SLACK || !cuts.add(routes)) break;
  }
  return result;
}
