import { sortedBy, sum } from '../../domain/collections.ts';
import type { Day } from '../model/day.ts';
import { type Draft, type DraftTour, toDraft, toItineraries } from '../model/draft.ts';
import { DEPOT } from '../model/network.ts';
import type { Random } from '../random.ts';

/** Tours count as up to this share further off, so that a centre does not always get the same. */
const BLUR = 0.5;

export interface District {
  start: DraftTour[];
  /** Its share of the idle vehicles, by type. */
  idle: number[];
}

/**
 * Cuts a plan into districts of about as many stops each, which threads can improve side by side. The cut runs
 * across the line between two suppliers drawn at random, so it falls differently each time.
 */
export function districtsOf(day: Day, tours: readonly DraftTour[], count: number, random: Random): District[] {
  const [a, b] = [random.pick(day.sites), random.pick(day.sites)];
  const leaning = (tour: DraftTour): number => mean(kmFrom(day, a, tour)) - mean(kmFrom(day, b, tour));
  const districts = emptyDistricts(day, tours, count, random);
  const total = sum(tours, ({ stops }) => stops.length);
  let passed = 0;
  for (const tour of sortedBy(tours, leaning)) {
    districts[Math.floor((count * (passed + tour.stops.length / 2)) / total)].start.push(tour);
    passed += tour.stops.length;
  }
  return districts;
}

/**
 * For each of the `centres`, its own tour and those nearest to it that no other has taken, until they have so many stops. The
 * remaining tours are returned too.
 */
export function districtsAround(
  day: Day,
  tours: readonly DraftTour[],
  centres: readonly number[],
  stopsEach: number,
  random: Random,
): { districts: District[]; rest: DraftTour[] } {
  const districts = emptyDistricts(day, tours, centres.length, random);
  let rest = [...tours];
  districts.forEach(({ start }, i) => {
    const remoteness = (tour: DraftTour): number => {
      const km = kmFrom(day, centres[i], tour);
      return tour.stops.some(({ site }) => site === centres[i])
        ? 0
        : (mean(km) + Math.min(...km)) * (1 + BLUR * random.next());
    };
    rest = sortedBy(rest, remoteness);
    while (rest.length > 0 && sum(start, ({ stops }) => stops.length) < stopsEach) start.push(...rest.splice(0, 1));
  });
  return { districts: districts.filter(({ start }) => start.length > 0), rest };
}

export const mergeDistricts = (day: Day, parts: readonly DraftTour[][]): Draft =>
  toDraft(day, toItineraries(day, parts.flat()));

/** By type: the vehicles that these tours leave idle. */
export const idleBeside = ({ territory }: Day, tours: readonly DraftTour[]): number[] =>
  territory.vehicles.map(({ count, index }) => count - tours.filter(({ vehicle }) => vehicle === index).length);

function emptyDistricts(day: Day, tours: readonly DraftTour[], count: number, random: Random): District[] {
  const idle = idleBeside(day, tours);
  const lucky = random.below(count);
  return Array.from({ length: count }, (_, i) => ({
    start: [],
    idle: idle.map((all) => Math.floor((all + ((i + lucky) % count)) / count)),
  }));
}

/** To each of the tour's suppliers. */
const kmFrom = ({ territory: { network } }: Day, centre: number, { stops }: DraftTour): number[] =>
  stops.filter(({ site }) => site !== DEPOT).map(({ site }) => Math.min(network.km[centre * network.size + site], 1e6));

const mean = (figures: readonly number[]): number => sum(figures, (figure) => figure) / figures.length;
