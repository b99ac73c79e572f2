/** Itineraries as plain data, to cross threads, and how two of them compare. */
import { groupBy, sum } from '../../domain/collections.ts';
import { NO_QUEUES } from '../docks/dock-scheduler.ts';
import type { Day } from './day.ts';
import { type Itinerary, stopsOf } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Stop } from '../problem/stop.ts';
import { overlookedChanges } from '../problem/regular-trips.ts';

/** `pieces` are indices into the option's, and absent for a whole stop. The depot stands for a reload. */
export interface DraftStop {
  site: number;
  option: number;
  pieces?: number[];
}

export interface DraftRoute {
  vehicle: number;
  stops: DraftStop[];
}

export interface Standing {
  /**
   * What ranks before cost, in order: the kilograms left behind at each priority, the count left behind, and second
   * stops to suppliers whose freight one vehicle could take. Empty when all are nil.
   */
  setback: readonly number[];
  cost: number;
  /** Between plans that cost the same, these decide in this order. A bound has neither. */
  vehicles?: number;
  shiftMin?: number;
}

export interface Draft extends Standing {
  routes: DraftRoute[];
}

/** Routes that are valid one by one may not all get their docks in time. Such a draft ranks below every other. */
export const isDrivable = ({ setback }: Standing): boolean => setback[0] !== Infinity;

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
  if (setback !== 0) return setback < 0;
  if (!(Math.abs(a.cost - b.cost) <= SLACK)) return a.cost < b.cost;
  if (a.vehicles === undefined || b.vehicles === undefined) return false;
  return a.vehicles === b.vehicles ? (a.shiftMin ?? 0) < (b.shiftMin ?? 0) - SLACK : a.vehicles < b.vehicles;
}

export const bestOf = <T extends Standing>(drafts: readonly T[]): T =>
  drafts.reduce((best, draft) => (isBetter(draft, best) ? draft : best));

/** `parts` are the planned stops that handle only some of their supplier's freight. */
export function setbackOf(day: Day, left: readonly Stop[], parts: readonly Stop[]): number[] {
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

/** For each site, one stop with whatever the itineraries do not carry, unless all of it goes by carrier. */
export function leftBehind(day: Day, routes: readonly Itinerary[]): Stop[] {
  const planned = groupBy(stopsOf(routes), (stop) => stop.site);
  return day.sites.flatMap((site) => {
    const stops = planned.get(site);
    if (!stops) return day.shipping.costs[site] < Infinity ? [] : day.options[site][0];
    const { dock, pieces, option } = day.options[site][stops[0].option];
    const carried = new Set(stops.flatMap((stop) => stop.pieces));
    const rest = pieces.filter((piece) => !carried.has(piece));
    return rest.length > 0 ? day.stop(dock, rest, option) : [];
  });
}

export function toDraftRoute(day: Day, { vehicle, stops }: Itinerary): DraftRoute {
  const toStop = (stop: Stop): DraftStop => {
    const { site, option } = stop;
    if (stop.whole) return { site, option };
    return { site, option, pieces: stop.pieces.map((piece) => day.placeOf(stop, piece)) };
  };
  return { vehicle: vehicle.index, stops: stops.map(toStop) };
}

export function toDraft(day: Day, routes: readonly Itinerary[]): Draft {
  const parts = stopsOf(routes).filter((stop) => !stop.whole);
  const price = sum(routes, ({ vehicle, stops }) =>
    day.loading.withinCapacity(vehicle, stops) ? day.evaluator.priceOf(vehicle, stops) : Infinity,
  );
  const queues = (price < Infinity && day.dockScheduler?.queuesOf(routes)) || NO_QUEUES;
  const { changeCost = 0 } = day.territory.scenario.rules;
  const overlooked = day.hasRegulars ? overlookedChanges(routes) : 0;
  return {
    routes: routes.map((route) => toDraftRoute(day, route)),
    setback: queues.lateMin > 0 ? [Infinity] : setbackOf(day, leftBehind(day, routes), parts),
    cost: price + queues.cost + day.shipping.costBeside(routes) + changeCost * overlooked,
    vehicles: routes.length,
    shiftMin: sum(routes, ({ vehicle, stops }) => day.evaluator.shiftMinOf(vehicle, stops)),
  };
}

export function toItineraries(day: Day, routes: readonly DraftRoute[]): Itinerary[] {
  const toStop = ({ site, option, pieces }: DraftStop): Stop => {
    if (site === DEPOT) return day.reload;
    const whole = day.options[site][option];
    return pieces
      ? day.stop(
          whole.dock,
          pieces.map((index) => whole.pieces[index]),
          option,
        )
      : whole;
  };
  return routes.map(({ vehicle, stops }) => ({ vehicle: day.territory.vehicles[vehicle], stops: stops.map(toStop) }));
}
