/** The flow model on a whole day. */
import { sum } from '../../../domain/collections.ts';
import { countingBound } from '../bounds/counting-bound.ts';
import { demandsOfDay, maySplit } from '../bounds/demand.ts';
import type { Budget } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Day } from '../../solution/day.ts';
import { type Draft, type DraftRoute, toDraft, toItineraries } from '../../solution/draft.ts';
import { stopsOf } from '../../problem/itinerary.ts';
import { type FlowProblem, mostArcs } from './flow-graph.ts';
import { type FlowResult, solveFlowModel } from './solve-flow.ts';
import { stowingWithModel } from './truck-packing.ts';

export interface WholeDayResult {
  draft?: Draft;
  /** A lower bound on the cost of every plan that carries all the freight without a needless second stop. */
  bound?: number;
}

/** Limits on the arcs in a model. Each adds up to five columns, and HiGHS cannot be interrupted while it reads them. */
const ARCS = { most: 12_000, perMs: 1.5, always: 1_000, clockless: 1_000 };
const CLOCKLESS_LIMITS = { maxNodes: 200, maxSolves: 10 };

function wholeDayOf(day: Day): FlowProblem {
  const available = day.territory.vehicles.filter(({ count }) => count > 0);
  return {
    stops: day.sites.map((site) => day.options[site]),
    fleet: available.map((vehicle) => ({ vehicle, count: vehicle.count, maxTrips: vehicle.maxTrips })),
  };
}

function fitsIn(problem: FlowProblem, ms: number): boolean {
  const limit = ms === Infinity ? ARCS.clockless : Math.min(ARCS.most, ARCS.always + ARCS.perMs * ms);
  return mostArcs(problem) <= limit;
}

/** Whether the day's model is small enough to build, for the memory and for this much time. */
export const isModellable = (day: Day, ms: number): boolean => fitsIn(wholeDayOf(day), ms);

/**
 * The model gives each supplier one stop. Where that cannot carry everything, it routes the stops of `start` as
 * they are, and its bound, which holds only for those, is not passed on.
 */
export function solveWholeDay(
  day: Day,
  start: readonly DraftRoute[],
  { mip, budget }: { mip: MipSolver; budget: Budget },
  onProgress?: (progress: WholeDayResult) => void,
): WholeDayResult {
  const routes = toItineraries(day, start);
  const stops = stopsOf(routes);
  const limits = budget.remainingMs() === Infinity ? CLOCKLESS_LIMITS : {};
  const settings = { mip, budget, stowing: stowingWithModel(day, mip, budget), ...limits };
  const draftOf = (found: FlowResult): WholeDayResult => ({ draft: found.routes && toDraft(day, found.routes) });
  const whole = wholeDayOf(day);
  const complete = sum(stops, (stop) => Number(stop.whole)) === day.sites.length;
  const splittable = day.sites.some((site) => maySplit(day, site));

  if (complete || !splittable) {
    const resultOf = (found: FlowResult): WholeDayResult => ({
      ...draftOf(found),
      ...(!splittable && found.bound < Infinity && { bound: found.bound }),
    });
    const found = solveFlowModel(day, whole, {
      ...settings,
      start: complete ? routes : undefined,
      fewestVehicles: Math.min(day.sites.length, countingBound(day, demandsOfDay(day)).vehicles),
      onProgress: (progress) => onProgress?.(resultOf(progress)),
    });
    if (found.routes) return resultOf(found);
  }
  const asSplit = { ...whole, stops: stops.map((stop) => [stop]) };
  if (stops.length === 0 || !fitsIn(asSplit, budget.remainingMs())) return {};
  const report = (progress: FlowResult): void => onProgress?.(draftOf(progress));
  return draftOf(solveFlowModel(day, asSplit, { ...settings, start: routes, onProgress: report }));
}
