import type { Budget } from '../../budget.ts';
import { solveFlowModel } from '../exact/solve-flow.ts';
import { loadableShare } from '../exact/truck-packing.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Day } from '../../solution/day.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';

/** A cluster's model keeps its best route when it reaches one of these. */
const LIMITS = { maxNodes: 200, maxSolves: 3 };
/** Larger clusters keep the order in which they were built: HiGHS would not finish their first relaxation. */
const MAX_STOPS = { timed: 40, clockless: 12 };

/** The two models, as Algorithms 2 and 3 call them. Without HiGHS, or out of time, clusters keep their order. */
export class ClusterRouter {
  readonly day: Day;
  readonly budget: Budget;
  private readonly mip?: MipSolver;
  private readonly routes = new Map<string, Itinerary | undefined>();

  constructor(day: Day, budget: Budget, mip?: MipSolver) {
    this.day = day;
    this.budget = budget;
    this.mip = mip;
  }

  /**
   * CommodityFlowModel(cl): the best route through the cluster under the constraints G1, or undefined if there is
   * none. It takes at most this share of the time that is left.
   */
  route(cluster: Itinerary, share: number): Itinerary | undefined {
    const { day, mip, budget } = this;
    const { vehicle, stops } = cluster;
    const start = keepsG1(day, vehicle, stops) ? cluster : undefined;
    const most = budget.remainingMs() === Infinity ? MAX_STOPS.clockless : MAX_STOPS.timed;
    if (!mip || budget.spent() || stops.length === 1 || stops.length > most) return start;
    const key = [vehicle.index, ...stops.map(({ site, hashA }) => `${site}/${hashA}`).sort()].join();
    const known = this.routes.get(key);
    if (this.routes.has(key) && (known?.stops.every((stop) => stops.includes(stop)) ?? true)) return known ?? start;
    const problem = { stops: stops.map((stop) => [stop]), fleet: [{ vehicle, count: 1, maxTrips: 1 }] };
    const { routes } = solveFlowModel(day, problem, {
      mip,
      budget: budget.atMost(share * budget.remainingMs()),
      // Placing the pallets is the next step's task.
      stowing: (_, trip) => (day.loading.withinCapacity(vehicle, trip) ? 'stowed' : 'impossible'),
      start: start && [start],
      ...LIMITS,
    });
    this.routes.set(key, routes?.[0]);
    return routes?.[0];
  }

  /**
   * 3D-BPPModel(P, s'): the constraints G2. A load that the stower places is the best that the model of most volume
   * could reach, and keeps the rules of doors and axles too, which the model does not know.
   */
  packs({ vehicle, stops }: Itinerary): boolean {
    return this.day.loading.stows(vehicle, stops, !this.budget.spent());
  }

  /** For a load that does not pack: at most this share of its volume would. */
  packableShare({ vehicle, stops }: Itinerary): number {
    const loads = stops.map(({ load }) => load);
    return this.mip ? loadableShare(vehicle, loads, this.mip, this.budget) : 1;
  }
}

/** Time, weight and pallet space. */
const keepsG1 = (day: Day, vehicle: Vehicle, stops: readonly Stop[]): boolean =>
  day.loading.withinCapacity(vehicle, stops) && day.evaluator.priceOf(vehicle, stops) < Infinity;

/** The cluster with one more supplier, at the cheapest place that keeps G1. Undefined if there is none. */
export function withSupplier(day: Day, { vehicle, stops }: Itinerary, stop: Stop): Itinerary | undefined {
  let [best, cheapest]: [Itinerary | undefined, number] = [undefined, Infinity];
  for (let at = 0; at <= stops.length; at++) {
    const longer = [...stops.slice(0, at), stop, ...stops.slice(at)];
    const price = day.loading.withinCapacity(vehicle, longer) ? day.evaluator.priceOf(vehicle, longer) : Infinity;
    if (price < cheapest) [best, cheapest] = [{ vehicle, stops: longer }, price];
  }
  return best;
}
