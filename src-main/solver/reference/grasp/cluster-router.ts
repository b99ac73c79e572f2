import { sum } from '../../../domain/collections.ts';
import type { Budget } from '../../budget.ts';
import { solveFlowModel } from '../exact/solve-flow.ts';
import { solveTruckModel } from '../exact/truck-packing.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Day } from '../../solution/day.ts';
import { toDraftRoute } from '../../solution/draft.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Stop } from '../../problem/stop.ts';
import { cheapestOrder, type Order } from './cheapest-order.ts';
import { ModelledRoutes } from './modelled-routes.ts';

/** When a cluster's model reaches one of these limits, the best route so far is taken. */
const LIMITS = { maxNodes: 200, maxSolves: 3 };
/** Larger clusters get no flow model: HiGHS would not finish their first relaxation. */
const MAX_STOPS = { timed: 40, clockless: 12 };
/** A long run meets millions of clusters, so the answers are forgotten when there are this many. */
const MOST_REMEMBERED = 50_000;

/** What is known of a set of stops on one type of vehicle. An answer is undefined if none could be found. */
interface Answers {
  order: Order | undefined;
  route?: Itinerary | undefined;
}

/**
 * The two models, as Algorithms 2 and 3 call them. Each call takes at most the given share of the time that is left.
 * Without HiGHS, or out of time, it answers without them.
 */
export class ClusterRouter {
  readonly day: Day;
  readonly budget: Budget;
  readonly modelled = new ModelledRoutes();
  private readonly mip?: MipSolver;
  private readonly answers = new Map<string, Answers>();
  private readonly stopNumbers = new Map<Stop, number>();

  constructor(day: Day, budget: Budget, mip?: MipSolver) {
    this.day = day;
    this.budget = budget;
    this.mip = mip;
  }

  /**
   * A lower bound on the cost of a route through the cluster. Infinity proves that there is none, and 0 says nothing.
   */
  leastCost(cluster: Itinerary): number {
    return this.answersFor(cluster).order?.cost ?? 0;
  }

  /**
   * The paper's CommodityFlowModel(cl). It gives the best route through the cluster under the paper's constraints G1,
   * which are time, weight and pallet space, or undefined if none is found.
   */
  route(cluster: Itinerary, share: number): Itinerary | undefined {
    const answers = this.answersFor(cluster);
    if (answers.order?.cost === Infinity) return undefined;
    if (!('route' in answers)) answers.route = this.solveFlow(cluster, this.startFor(cluster, answers.order), share);
    return answers.route;
  }

  /**
   * The paper's 3D-BPPModel(P, s'), which tests its packing constraints G2. The model must load the whole volume. It
   * knows no doors or axles, so the stower must find a layout too. That layout is printed, and the model starts from
   * it.
   */
  packs(route: Itinerary, timeShare: number): boolean {
    const { day, mip, budget } = this;
    const { vehicle, stops } = route;
    if (!day.loading.stows(vehicle, stops, !budget.spent())) return false;
    if (!mip || budget.spent()) return true;
    const loads = stops.map(({ load }) => load);
    const share = solveTruckModel(
      vehicle,
      loads,
      mip,
      budget.atMost(timeShare * budget.remainingMs()),
      day.loading.layout(vehicle, stops),
    );
    if (share === 1) this.modelled.add('packing', toDraftRoute(day, route));
    return (share ?? 1) === 1;
  }

  /** For a load that does not pack, the model's upper bound on the share of its volume that would. */
  packableShare({ vehicle, stops }: Itinerary, timeShare: number): number {
    const { mip, budget } = this;
    const loads = stops.map(({ load }) => load);
    return (mip && solveTruckModel(vehicle, loads, mip, budget.atMost(timeShare * budget.remainingMs()))) ?? 1;
  }

  private answersFor(cluster: Itinerary): Answers {
    const { day, budget, stopNumbers } = this;
    for (const stop of cluster.stops) if (!stopNumbers.has(stop)) stopNumbers.set(stop, stopNumbers.size);
    const key = [cluster.vehicle.index, ...cluster.stops.map((stop) => stopNumbers.get(stop)).sort()].join();
    if (this.answers.size >= MOST_REMEMBERED) this.answers.clear();
    const answers = this.answers.get(key) ?? {
      order: budget.spent() ? undefined : cheapestOrder(day, cluster, budget),
    };
    this.answers.set(key, answers);
    return answers;
  }

  /** The cheaper of the cluster's own order and the one found for it, if either keeps G1. Its own order wins a tie. */
  private startFor(cluster: Itinerary, order?: Order): Itinerary | undefined {
    const found = order && { vehicle: cluster.vehicle, stops: order.stops };
    const ownPrice = priceUnderG1(this.day, cluster);
    if (found && priceUnderG1(this.day, found) < ownPrice - SLACK) return found;
    return ownPrice < Infinity ? cluster : undefined;
  }

  private solveFlow({ vehicle, stops }: Itinerary, start: Itinerary | undefined, share: number): Itinerary | undefined {
    const { day, mip, budget } = this;
    const most = budget.remainingMs() === Infinity ? MAX_STOPS.clockless : MAX_STOPS.timed;
    if (!mip || budget.spent() || stops.length > most) return start;
    const problem = { stops: stops.map((stop) => [stop]), fleet: [{ vehicle, count: 1, maxTrips: 1 }] };
    let wasSolved = false;
    const { routes } = solveFlowModel(day, problem, {
      mip,
      budget: budget.atMost(share * budget.remainingMs()),
      // Placing the pallets is the next step's task.
      stowing: (_, trip) => (day.loading.withinCapacity(vehicle, trip) ? 'stowed' : 'impossible'),
      start: start && [start],
      onProgress: () => (wasSolved = true),
      ...LIMITS,
    });
    if (routes && wasSolved) this.modelled.add('flow', toDraftRoute(day, routes[0]));
    return routes?.[0];
  }
}

/** The route's cost, or Infinity unless it keeps to the limits on time, weight and pallet space. */
const priceUnderG1 = (day: Day, { vehicle, stops }: Itinerary): number =>
  day.loading.withinCapacity(vehicle, stops) ? day.evaluator.priceOf(vehicle, stops) : Infinity;

/** The cluster with one more supplier, at the cheapest place that keeps G1. Undefined if there is none. */
export function withSupplier(day: Day, { vehicle, stops }: Itinerary, stop: Stop): Itinerary | undefined {
  let [best, cheapest]: [Itinerary | undefined, number] = [undefined, Infinity];
  for (let at = 0; at <= stops.length; at++) {
    const longer = { vehicle, stops: stops.toSpliced(at, 0, stop) };
    const price = priceUnderG1(day, longer);
    if (price < cheapest) [best, cheapest] = [longer, price];
  }
  return best;
}

/**
 * Like `withSupplier`, but adds the stop at the end if no place keeps G1, since the flow model may still find an order.
 */
export const withSupplierAnyhow = (day: Day, cluster: Itinerary, stop: Stop): Itinerary =>
  withSupplier(day, cluster, stop) ?? { vehicle: cluster.vehicle, stops: [...cluster.stops, stop] };

/** The paper's test of a cluster: the vehicle holds all its deliveries, and all its pickups, by weight and by floor. */
export function holdsLoad({ vehicle: { index, payloadKg }, stops }: Itinerary): boolean {
  const within = (limit: number, figureOf: (stop: Stop) => number): boolean => sum(stops, figureOf) <= limit + SLACK;
  return (
    stops.every(({ suits }) => suits[index]) &&
    within(payloadKg, (stop) => stop.deliveryKg) &&
    within(payloadKg, (stop) => stop.pickupKg) &&
    within(1, (stop) => stop.floorOff[index]) &&
    within(1, (stop) => stop.floorOn[index])
  );
}
