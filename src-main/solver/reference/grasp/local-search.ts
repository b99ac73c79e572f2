/** Algorithm 3 of Moura et al. (2023): swaps between two clusters. They never change a cluster's size. */
import { sum } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Random } from '../../random.ts';
import { type ClusterRouter, withSupplier } from './cluster-router.ts';

/** The paper leaves its stopping rule open. Ours: so many rounds without gain, for each pair of clusters. */
const IDLE_ROUNDS_PER_PAIR = 25;
/** The most of the time left that one cluster's model may take. */
const MODEL_SHARE = 0.1;

/** Tells `onBetter` of each better solution, and returns the number of swaps tried. */
export function swapBetweenClusters(
  router: ClusterRouter,
  start: readonly Itinerary[],
  { random, maxSwaps }: { random: Random; maxSwaps: number },
  onBetter: (routes: readonly Itinerary[]) => void,
): number {
  const routes = [...start];
  // A vehicle with several trips is no cluster in the paper's sense, and stays as it is.
  const clusters = [...routes.keys()].filter((i) => routes[i].stops.every(({ site }) => site !== DEPOT));
  const maxIdleRounds = (IDLE_ROUNDS_PER_PAIR * clusters.length * (clusters.length - 1)) / 2;
  const over = (): boolean => swaps >= maxSwaps || router.budget.spent();
  let swaps = 0;
  for (let idleRounds = 0; idleRounds < maxIdleRounds && !over(); idleRounds++) {
    // cl' <- RandomSelection(Cl)
    const [a, b] = random.shuffle(clusters);
    // The number of swaps is the size of the smaller cluster.
    for (let left = Math.min(routes[a].stops.length, routes[b].stops.length); left > 0 && !over(); left--, swaps++) {
      const better = trySwap(router, [routes[a], routes[b]], random);
      if (!better) continue;
      // StoreSolution(s')
      [routes[a], routes[b]] = better;
      onBetter(routes);
      idleRounds = -1;
    }
  }
  return swaps;
}

/** Undefined for IgnoreSwap(cl). */
function trySwap(router: ClusterRouter, pair: readonly Itinerary[], random: Random): Itinerary[] | undefined {
  const { day } = router;
  const leaving = pair.map(({ stops }) => random.pick(stops));
  // SwapCustomers(cl')
  const swapped = pair.map((cluster, i) => exchanged(day, cluster, leaving[i], leaving[1 - i]));
  const routed: Itinerary[] = [];
  for (const cluster of swapped.every((one) => mayHold(day, one)) ? swapped : []) {
    const route = router.route(cluster, MODEL_SHARE);
    if (!route) return undefined;
    routed.push(route);
  }
  const costOf = (routes: readonly Itinerary[]): number =>
    sum(routes, (one) => day.evaluator.priceOf(one.vehicle, one.stops));
  // f(s') < f(S), and only then the packing.
  const better = routed.length > 0 && costOf(routed) < costOf(pair) - SLACK;
  return better && routed.every((route) => router.packs(route)) ? routed : undefined;
}

/** In an order that keeps G1 if inserting finds one, for the model to start from. */
function exchanged(day: Day, { vehicle, stops }: Itinerary, leaving: Stop, joining: Stop): Itinerary {
  const staying = stops.filter((stop) => stop !== leaving);
  return withSupplier(day, { vehicle, stops: staying }, joining) ?? { vehicle, stops: [...staying, joining] };
}

/** Spares the model a cluster that no order could load, or that stops twice at a supplier whose freight is split. */
function mayHold(day: Day, { vehicle, stops }: Itinerary): boolean {
  const { index, payloadKg } = vehicle;
  const within = (limit: number, figureOf: (stop: Stop) => number): boolean => sum(stops, figureOf) <= limit + SLACK;
  return (
    new Set(stops.map(({ site }) => site)).size === stops.length &&
    stops.every((stop) => day.loading.withinCapacity(vehicle, [stop])) &&
    within(payloadKg, (stop) => stop.deliveryKg) &&
    within(payloadKg, (stop) => stop.pickupKg) &&
    within(1, (stop) => stop.floorOff[index]) &&
    within(1, (stop) => stop.floorOn[index])
  );
}
