import { sortedBy, sum } from '../../domain/collections.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Itinerary, stopsOf } from '../problem/itinerary.ts';
import { DEPOT, remoteness } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Solution } from '../solution/solution.ts';
import type { Search } from './search.ts';

/**
 * Selective route exchange (Nagata and Kobayashi 2010): some neighbouring routes of the donor replace those of the solution
 * that share most suppliers with them. The stops that are then on no route are left in the ruin's list, to be put back.
 */
export function exchangeRoutes(search: Search, donor: readonly Itinerary[]): void {
  const { solution, ruin, random } = search;
  const { routes, day } = solution;
  const movable = movableSites(solution);
  const sitesOf = ({ stops }: Itinerary): number[] =>
    stops.flatMap(({ site, whole }) => (whole && movable.has(site) ? site : []));
  const known = new Set(routes.map((route) => String(sitesOf(route).sort())));
  const novel = donor.filter((route) => sitesOf(route).length > 0 && !known.has(String(sitesOf(route).sort())));
  if (novel.length === 0) return;
  const centre = random.pick(sitesOf(random.pick(novel)));
  const meanKm = (sites: number[]): number =>
    sum(sites, (site) => remoteness(day.territory.network, centre, site)) / sites.length;
  const count = 1 + random.below(Math.min(PARAMETERS.crossover.mostRoutes, novel.length - 1));
  const given = sortedBy(novel, (route) => meanKm(sitesOf(route))).slice(0, count);
  const givenSites = new Set(given.flatMap(sitesOf));
  const isGiven = ({ site }: Stop): boolean => givenSites.has(site);

  for (const site of givenSites) if (solution.shipped[site]) search.recreate.choice.recall(site);
  const sharing = routes.filter(({ stops }) => stops.some(isGiven));
  sortedBy(sharing, ({ stops }) => -stops.filter(isGiven).length / stops.length).forEach((route, rank) => {
    if (rank < count) return ruin.removeRoute(route.slot);
    const staying = route.stops.filter((stop) => !isGiven(stop));
    ruin.removed.push(...route.stops.filter(isGiven));
    solution.take(route.slot).assign(route.vehicle, staying);
    ruin.putBack(route.slot);
  });
  for (const route of given) adopt(search, route, movable);
}

/** Lists the sites that may change their route. Split and locked suppliers stay where they are. */
const movableSites = ({ routes, shipped, day }: Solution): Set<number> =>
  new Set([
    ...stopsOf(routes).flatMap(({ site, whole, pinned }) => (whole && !pinned ? site : [])),
    ...day.shipping.sites.filter((site) => shipped[site]),
  ]);

/**
 * Starts a copy of a donor's route from the removed stops. It gets the donor's type of vehicle if one is idle, and else
 * the idle one that is most like it.
 */
function adopt({ solution, ruin }: Search, { vehicle: own, stops }: Itinerary, movable: Set<number>): void {
  const free = solution.day.territory.vehicles.filter(({ index }) => solution.idle[index] >= 1);
  const vehicle = free.includes(own) ? own : sortedBy(free, (one) => Math.abs(one.payloadKg - own.payloadKg)).at(0);
  if (!vehicle) return;
  const taken = stops.filter(({ site, whole }) => site === DEPOT || (whole && movable.has(site)));
  const others = ruin.removed.splice(0).filter(({ site }) => !taken.some((stop) => stop.site === site));
  ruin.removed.push(...others);
  const slot = solution.freeSlot();
  solution.take(slot).assign(vehicle, taken);
  ruin.putBack(slot);
}
