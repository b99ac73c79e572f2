import { sortedBy, sum } from '../../domain/collections.ts';
import type { Day } from '../model/day.ts';
import { type Draft, type DraftTour, toDraft, toItineraries } from '../model/draft.ts';
import { DEPOT } from '../model/network.ts';
import type { Random } from '../random.ts';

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
  const { network, vehicles } = day.territory;
  const [a, b] = [random.pick(day.sites), random.pick(day.sites)];
  const kmFrom = (seed: number, site: number): number => Math.min(network.km[seed * network.size + site], 1e6);
  const leaning = ({ stops }: DraftTour): number => {
    const sites = stops.filter(({ site }) => site !== DEPOT);
    return sum(sites, ({ site }) => kmFrom(a, site) - kmFrom(b, site)) / sites.length;
  };
  const idle = vehicles.map((vehicle) => vehicle.count - tours.filter((tour) => tour.vehicle === vehicle.index).length);
  const lucky = random.below(count);
  const districts = Array.from({ length: count }, (_, i): District => ({
    start: [],
    idle: idle.map((all) => Math.floor((all + ((i + lucky) % count)) / count)),
  }));
  const total = sum(tours, ({ stops }) => stops.length);
  let passed = 0;
  for (const tour of sortedBy(tours, leaning)) {
    districts[Math.floor((count * (passed + tour.stops.length / 2)) / total)].start.push(tour);
    passed += tour.stops.length;
  }
  return districts;
}

export const mergeDistricts = (day: Day, parts: readonly DraftTour[][]): Draft =>
  toDraft(day, toItineraries(day, parts.flat()));
