/** Itineraries as plain data, to cross threads, and how two of them compare. */
import { groupBy, sum } from '../../domain/collections.ts';
import type { Day, Itinerary } from './day.ts';
import { DEPOT } from './network.ts';
import { SLACK } from './precision.ts';
import type { Visit } from './visit.ts';

/** `pieces` are indices into the option's, and absent for a whole visit. The depot stands for a reload. */
export interface DraftStop {
  site: number;
  option: number;
  pieces?: number[];
}

export interface DraftTour {
  vehicle: number;
  stops: DraftStop[];
}

export interface Standing {
  /**
   * What ranks before cost, in order: the kilograms left behind at each priority, the count left behind, and second
   * visits to suppliers whose freight one vehicle could take. Empty when all are nil.
   */
  setback: readonly number[];
  cost: number;
}

export interface Draft extends Standing {
  tours: DraftTour[];
}

/** Negative if `a` is the lesser setback. */
export function compareSetbacks(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a[i] ?? 0) - (b[i] ?? 0);
    if (Math.abs(difference) > SLACK) return difference;
  }
  return 0;
}

export function isBetter(a: Standing, b: Standing): boolean {
  const setback = compareSetbacks(a.setback, b.setback);
  return setback === 0 ? a.cost < b.cost - SLACK : setback < 0;
}

export const bestOf = <T extends Standing>(drafts: readonly T[]): T =>
  drafts.reduce((best, draft) => (isBetter(draft, best) ? draft : best));

/** `parts` are the planned visits that handle only some of their supplier's freight. */
export function setbackOf(day: Day, left: readonly Visit[], parts: readonly Visit[]): number[] {
  const levels = day.priorities.length;
  const setback = new Array<number>(levels + 2).fill(0);
  for (const { pieces } of left) {
    for (const { contents } of pieces) {
      for (const { priority, quantity, weightKg } of contents) {
        setback[day.priorities.indexOf(priority)] += weightKg;
        setback[levels] += quantity;
      }
    }
  }
  const needless = parts.filter(({ site }) => !day.isOversize(site));
  setback[levels + 1] = needless.length - new Set(needless.map(({ site }) => site)).size;
  return setback.some((figure) => figure > 0) ? setback : [];
}

export const visitsOf = (tours: readonly Itinerary[]): Visit[] =>
  tours.flatMap(({ stops }) => stops.filter(({ site }) => site !== DEPOT));

/** For each site, one visit with whatever the itineraries do not carry. */
export function leftBehind(day: Day, tours: readonly Itinerary[]): Visit[] {
  const planned = groupBy(visitsOf(tours), (visit) => visit.site);
  return day.sites.flatMap((site) => {
    const visits = planned.get(site);
    if (!visits) return day.options[site][0];
    const { dock, pieces, option } = day.options[site][visits[0].option];
    const carried = new Set(visits.flatMap((visit) => visit.pieces));
    const rest = pieces.filter((piece) => !carried.has(piece));
    return rest.length > 0 ? day.visit(dock, rest, option) : [];
  });
}

export function toDraftTour(day: Day, { vehicle, stops }: Itinerary): DraftTour {
  const toStop = (visit: Visit): DraftStop => {
    const { site, option } = visit;
    if (visit.whole) return { site, option };
    const all = day.options[site][option].pieces;
    return { site, option, pieces: visit.pieces.map((piece) => all.indexOf(piece)) };
  };
  return { vehicle: vehicle.index, stops: stops.map(toStop) };
}

export function toDraft(day: Day, tours: readonly Itinerary[]): Draft {
  const parts = visitsOf(tours).filter((visit) => !visit.whole);
  return {
    tours: tours.map((tour) => toDraftTour(day, tour)),
    setback: setbackOf(day, leftBehind(day, tours), parts),
    cost: sum(tours, ({ vehicle, stops }) =>
      day.loading.withinCapacity(vehicle, stops) ? day.priceOf(vehicle, stops) : Infinity,
    ),
  };
}

export function toItineraries(day: Day, tours: readonly DraftTour[]): Itinerary[] {
  const toVisit = ({ site, option, pieces }: DraftStop): Visit => {
    if (site === DEPOT) return day.reload;
    const whole = day.options[site][option];
    return pieces
      ? day.visit(
          whole.dock,
          pieces.map((index) => whole.pieces[index]),
          option,
        )
      : whole;
  };
  return tours.map(({ vehicle, stops }) => ({ vehicle: day.territory.vehicles[vehicle], stops: stops.map(toVisit) }));
}
