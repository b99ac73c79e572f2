/** Algorithm 2 of Moura et al. (2023): GreedyRandomizedConstruction. */
import type { Budget } from '../../budget.ts';
import type { Day } from '../../solution/day.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Random } from '../../random.ts';
import { type ClusterRouter, holdsLoad, withSupplier, withSupplierAnyhow } from './cluster-router.ts';

/**
 * The paper builds clusters by load alone until one has a route, which under narrow windows may be never. After this
 * many in a row without a route, a supplier joins the next cluster only if its stop can be on time.
 */
const TRIES_BY_LOAD = 5;
/** Each of a cluster's two models may take this part of the cluster's share of the time. */
const TIME_SHARE = 0.5;
/** After a cluster that does not pack, the next may be this share of its size at most. This bounds the retries. */
const RETRY_SHARE = 0.85;

/**
 * Builds one route for each vehicle used. A supplier is left out if no free vehicle can serve it whole, or time runs
 * out.
 */
export function constructClusters(router: ClusterRouter, alpha: number, random: Random, budget: Budget): Itinerary[] {
  const { day } = router;
  const free = day.territory.vehicles.map(({ count }) => count);
  const freeVehicles = (): Vehicle[] => largestFirst(day).filter(({ index }) => free[index] > 0);
  const routes: Itinerary[] = [];
  // Co <- SortingCustomers(C)
  let waiting = day.sites.toSorted((a, b) => depotKm(day, a) - depotKm(day, b));
  let [mostStops, triesLeft] = [Infinity, TRIES_BY_LOAD];
  while (waiting.length > 0 && freeVehicles().length > 0 && !budget.spent()) {
    const candidates = [...waiting];
    const draw = (): number | undefined => drawCandidate(day, candidates, alpha, random);
    const first = draw() ?? waiting[0];
    const seed = routeOfItsOwn(day, first, freeVehicles());
    if (!seed) {
      waiting = waiting.filter((site) => site !== first);
      continue;
    }
    const byLoad = triesLeft > 0 && !router.budget.spent();
    const cluster = buildCluster(day, seed, draw, mostStops, byLoad ? withSupplierAnyhow : withSupplier);
    const share = (TIME_SHARE * cluster.stops.length) / waiting.length;
    const route = router.route(cluster, share) ?? (byLoad ? undefined : cluster);
    // C <- C u cl, in both cases.
    if (!route) {
      triesLeft--;
      continue;
    }
    if (!router.packs(route, share) && route.stops.length > 1) {
      mostStops = Math.max(
        1,
        Math.floor(route.stops.length * Math.min(RETRY_SHARE, router.packableShare(route, share))),
      );
      continue;
    }
    // S <- S u s'
    routes.push(onCheapestVehicle(day, route, freeVehicles()));
    free[routes[routes.length - 1].vehicle.index]--;
    waiting = waiting.filter((site) => route.stops.every((stop) => stop.site !== site));
    [mostStops, triesLeft] = [Infinity, TRIES_BY_LOAD];
  }
  return routes;
}

/** A supplier with no road straight from the depot counts as 0 km away, since it would make equation (35) infinite. */
function depotKm({ territory }: Day, site: number): number {
  const km = territory.network.km[site];
  return km < Infinity ? km : 0;
}

/** Takes a random member of the restricted candidate list out of `sorted`. */
export function drawCandidate(day: Day, sorted: number[], alpha: number, random: Random): number | undefined {
  if (sorted.length === 0) return undefined;
  const [nearest, furthest] = [sorted[0], sorted[sorted.length - 1]].map((site) => depotKm(day, site));
  // (35)
  const beta = furthest - alpha * (furthest - nearest);
  const beyond = sorted.findIndex((site, rank) => rank > 0 && depotKm(day, site) > beta);
  return sorted.splice(random.below(beyond < 0 ? sorted.length : beyond), 1)[0];
}

/** BuildCluster(RCL). Every waiting supplier is drawn in turn, and is offered to `join` if the vehicle holds its load too. */
function buildCluster(
  day: Day,
  seed: Itinerary,
  draw: () => number | undefined,
  mostStops: number,
  join: (day: Day, cluster: Itinerary, stop: Stop) => Itinerary | undefined,
): Itinerary {
  const { vehicle } = seed;
  let cluster = seed;
  for (let site; cluster.stops.length < mostStops && (site = draw());) {
    const stop = day.options[site].find(({ suits }) => suits[vehicle.index]);
    if (stop && holdsLoad({ vehicle, stops: [...cluster.stops, stop] })) cluster = join(day, cluster, stop) ?? cluster;
  }
  return cluster;
}

/** The paper's fleet is all alike. In a mixed one, a cluster is built for the largest vehicle that can begin it. */
function largestFirst({ territory }: Day): Vehicle[] {
  const room = ({ type: { cargo } }: Vehicle): number => (cargo ? cargo.lengthMm * cargo.widthMm * cargo.heightMm : 0);
  return territory.vehicles.toSorted((a, b) => b.payloadKg - a.payloadKg || room(b) - room(a));
}

function routeOfItsOwn(day: Day, site: number, vehicles: readonly Vehicle[]): Itinerary | undefined {
  for (const vehicle of vehicles) {
    const stop = day.options[site].find((option) => day.evaluator.aloneCost(vehicle, option) < Infinity);
    if (stop) return { vehicle, stops: [stop] };
  }
  return undefined;
}

function onCheapestVehicle(day: Day, route: Itinerary, vehicles: readonly Vehicle[]): Itinerary {
  let [best, cheapest] = [route, day.evaluator.priceOf(route.vehicle, route.stops)];
  for (const vehicle of vehicles) {
    const cost =
      day.evaluator.priceOf(vehicle, route.stops) < cheapest ? day.evaluator.costOf(vehicle, route.stops) : Infinity;
    if (cost < cheapest) [best, cheapest] = [{ vehicle, stops: route.stops }, cost];
  }
  return best;
}
