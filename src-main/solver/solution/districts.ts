/** A large plan is worked on in districts: some neighbouring routes, with a share of the idle vehicles. */
import { sortedBy, sum } from '../../domain/collections.ts';
import { DEPOT, neighbourOf, remoteness } from '../problem/network.ts';
import type { Random } from '../random.ts';
import type { Day } from './day.ts';
import type { DraftRoute } from './draft.ts';

export const stopCountOf = (routes: readonly DraftRoute[]): number => sum(routes, ({ stops }) => stops.length);

/**
 * Cuts a plan into districts with about as many stops each. The cuts run across the line between two suppliers drawn at
 * random.
 */
export function districtsOf(day: Day, routes: readonly DraftRoute[], count: number, random: Random): DraftRoute[][] {
  const [a, b] = [random.pick(day.sites), random.pick(day.sites)];
  const leaning = (route: DraftRoute): number => mean(kmFrom(day, a, route)) - mean(kmFrom(day, b, route));
  const districts = Array.from({ length: count }, (): DraftRoute[] => []);
  const total = stopCountOf(routes);
  let passed = 0;
  for (const route of sortedBy(routes, leaning)) {
    districts[Math.floor((count * (passed + route.stops.length / 2)) / total)].push(route);
    passed += route.stops.length;
  }
  return districts;
}

/**
 * Takes the routes nearest to a site until they have this number of stops. Distances are varied at random, so that the
 * edge falls differently each time.
 */
export function districtAround(
  day: Day,
  routes: readonly DraftRoute[],
  centre: number,
  stops: number,
  random: Random,
): DraftRoute[] {
  const blurredKm = (route: DraftRoute): number => {
    const km = kmFrom(day, centre, route);
    return (mean(km) + Math.min(...km)) * (1 + 0.7 * random.next());
  };
  let wanted = stops;
  return sortedBy(routes, blurredKm).filter((route) => (wanted -= route.stops.length) > -route.stops.length);
}

/**
 * Shares the plan's shipped sites out among its districts. A district may put those next to its own stops back on
 * routes.
 */
export function shippedIn(
  { shipping, territory: { network } }: Day,
  routes: readonly DraftRoute[],
  districts: readonly (readonly DraftRoute[])[],
  random: Random,
): number[][] {
  const shipped = shipping.sitesBeside(routes);
  if (shipped.length === 0 || districts[0].length === routes.length) return districts.map(() => shipped);
  const [unrouted, elsewhere] = [-2, -1];
  const owners = new Int32Array(network.size).fill(unrouted);
  for (const { stops } of routes) for (const { site } of stops) owners[site] = elsewhere;
  districts.forEach((district, at) =>
    district.forEach(({ stops }) => stops.forEach(({ site }) => (owners[site] = at))),
  );
  const shares = districts.map((): number[] => []);
  for (const site of shipped) {
    let owner = unrouted;
    // The nearest routed neighbour is passed over now and then, so that the edge falls differently each time.
    for (let rank = 0; rank < network.neighbourCount && (owner === unrouted || random.next() < 0.5);) {
      while (rank < network.neighbourCount - 1 && owners[neighbourOf(network, site, rank)] === unrouted) rank++;
      const next = owners[neighbourOf(network, site, rank++)];
      if (next !== unrouted) owner = next;
    }
    if (owner !== elsewhere) shares[owner === unrouted ? random.below(shares.length) : owner].push(site);
  }
  return shares;
}

/**
 * Counts the vehicles of each type that these routes leave idle. A count is negative where they use more than there
 * are.
 */
export function idleBeside({ territory }: Day, routes: readonly DraftRoute[]): number[] {
  const idle = territory.vehicles.map(({ count }) => count);
  for (const { vehicle } of routes) idle[vehicle]--;
  return idle;
}

/** Gives the kilometres from the centre to each of the route's suppliers. */
const kmFrom = ({ territory }: Day, centre: number, { stops }: DraftRoute): number[] =>
  stops.filter(({ site }) => site !== DEPOT).map(({ site }) => remoteness(territory.network, centre, site));

const mean = (figures: readonly number[]): number => sum(figures, (figure) => figure) / figures.length;
