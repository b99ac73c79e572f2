/** Algorithm 3 of Moura et al. (2023): swaps between two clusters. They never change a cluster's size. */
import { sum } from '../../../domain/collections.ts';
import { toDraftRoute } from '../../solution/draft.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Random } from '../../random.ts';
import { type ClusterRouter, holdsLoad, withSupplierAnyhow } from './cluster-router.ts';

/** The paper gives no stopping rule. We stop after this many rounds without gain for each pair of clusters. */
const IDLE_ROUNDS_PER_PAIR = 25;
/** The most of the time left that one cluster's model may take. */
const MODEL_SHARE = 0.1;

/** A vehicle with several trips is no cluster in the paper's sense, and stays as it is. */
const isCluster = ({ stops }: Itinerary): boolean => stops.every(({ site }) => site !== DEPOT);

/** The model makes one stop at each supplier, so two parts of split freight cannot share a cluster. */
const stopsOnceEach = ({ stops }: Itinerary): boolean => new Set(stops.map(({ site }) => site)).size === stops.length;

/**
 * Runs both models on the routes that were made without them, such as those that changed vehicles or took split
 * freight.
 */
export function withModels(router: ClusterRouter, routes: readonly Itinerary[]): Itinerary[] {
  const share = Math.min(MODEL_SHARE, 1 / routes.length);
  return routes.map((given) => {
    if (!isCluster(given) || !stopsOnceEach(given) || router.modelled.hasBoth(toDraftRoute(router.day, given)))
      return given;
    const route = router.route(given, share);
    return route && router.packs(route, share) ? route : given;
  });
}

/** Calls `onBetter` with each better solution, and returns the number of swaps tried. */
export function swapBetweenClusters(
  router: ClusterRouter,
  start: readonly Itinerary[],
  { random, maxSwaps }: { random: Random; maxSwaps: number },
  onBetter: (routes: readonly Itinerary[]) => void,
): number {
  const routes = [...start];
  const clusters = [...routes.keys()].filter((i) => isCluster(routes[i]));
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

/** Returns the two better routes, or undefined where the paper has IgnoreSwap(cl). */
function trySwap(router: ClusterRouter, pair: readonly Itinerary[], random: Random): Itinerary[] | undefined {
  const { day } = router;
  const leaving = pair.map(({ stops }) => random.pick(stops));
  // SwapCustomers(cl')
  const swapped = pair.map(({ vehicle, stops }, i) =>
    withSupplierAnyhow(day, { vehicle, stops: stops.filter((stop) => stop !== leaving[i]) }, leaving[1 - i]),
  );
  if (!swapped.every((cluster) => stopsOnceEach(cluster) && holdsLoad(cluster))) return undefined;
  const costOf = (routes: readonly Itinerary[]): number =>
    sum(routes, (one) => day.evaluator.priceOf(one.vehicle, one.stops));
  const target = costOf(pair) - SLACK;
  // The models would only confirm that such a swap gains nothing, and nearly all swaps are of that kind.
  if (sum(swapped, (cluster) => router.leastCost(cluster)) >= target) return undefined;
  const routed: Itinerary[] = [];
  for (const cluster of swapped) {
    const route = router.route(cluster, MODEL_SHARE);
    if (!route) return undefined;
    routed.push(route);
  }
  // f(s') < f(S), and only then the packing.
  return costOf(routed) < target && routed.every((route) => router.packs(route, MODEL_SHARE)) ? routed : undefined;
}
