import { sortedBy, sum } from '../../domain/collections.ts';
import type { Day } from '../solution/day.ts';
import { type Draft, type DraftRoute, toDraft, toItineraries } from '../solution/draft.ts';
import { DEPOT } from '../problem/network.ts';
import type { Random } from '../random.ts';

/** Routes count as up to this share further off, so that a centre does not always get the same. */
const BLUR = 0.5;

export interface District {
  start: DraftRoute[];
  /** Its share of the idle vehicles, by type. */
  idle: number[];
}

/**
 * Cuts a plan into districts of about as many stops each, which threads can improve side by side. The cut runs
 * across the line between two suppliers drawn at random, so it falls differently each time.
 */
export function districtsOf(day: Day, routes: readonly DraftRoute[], count: number, random: Random): District[] {
  const [a, b] = [random.pick(day.sites), random.pick(day.sites)];
  const leaning = (route: DraftRoute): number => mean(kmFrom(day, a, route)) - mean(kmFrom(day, b, route));
  const districts = emptyDistricts(day, routes, count, random);
  const total = sum(routes, ({ stops }) => stops.length);
  let passed = 0;
  for (const route of sortedBy(routes, leaning)) {
    districts[Math.floor((count * (passed + route.stops.length / 2)) / total)].start.push(route);
    passed += route.stops.length;
  }
  return districts;
}

/**
 * For each of the `centres`, its own route and those nearest to it that no other has taken, until they have so many stops. The
 * remaining routes are returned too.
 */
export function districtsAround(
  day: Day,
  routes: readonly DraftRoute[],
  centres: readonly number[],
  stopsEach: number,
  random: Random,
): { districts: District[]; rest: DraftRoute[] } {
  const districts = emptyDistricts(day, routes, centres.length, random);
  let rest = [...routes];
  districts.forEach(({ start }, i) => {
    const remoteness = (route: DraftRoute): number => {
      const km = kmFrom(day, centres[i], route);
      return route.stops.some(({ site }) => site === centres[i])
        ? 0
        : (mean(km) + Math.min(...km)) * (1 + BLUR * random.next());
    };
    rest = sortedBy(rest, remoteness);
    while (rest.length > 0 && sum(start, ({ stops }) => stops.length) < stopsEach) start.push(...rest.splice(0, 1));
  });
  return { districts: districts.filter(({ start }) => start.length > 0), rest };
}

export const mergeDistricts = (day: Day, parts: readonly DraftRoute[][]): Draft =>
  toDraft(day, toItineraries(day, parts.flat()));

/** By type: the vehicles that these routes leave idle. */
export const idleBeside = ({ territory }: Day, routes: readonly DraftRoute[]): number[] =>
  territory.vehicles.map(({ count, index }) => count - routes.filter(({ vehicle }) => vehicle === index).length);

function emptyDistricts(day: Day, routes: readonly DraftRoute[], count: number, random: Random): District[] {
  const idle = idleBeside(day, routes);
  const lucky = random.below(count);
  return Array.from({ length: count }, (_, i) => ({
    start: [],
    idle: idle.map((all) => Math.floor((all + ((i + lucky) % count)) / count)),
  }));
}

/** To each of the route's suppliers. */
const kmFrom = ({ territory: { network } }: Day, centre: number, { stops }: DraftRoute): number[] =>
  stops.filter(({ site }) => site !== DEPOT).map(({ site }) => Math.min(network.km[centre * network.size + site], 1e6));

const mean = (figures: readonly number[]): number => sum(figures, (figure) => figure) / figures.length;
