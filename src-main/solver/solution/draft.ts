/** A draft is a plan's routes as plain data, which can cross threads. This file makes drafts and compares them. */
import { groupBy, sum } from '../../domain/collections.ts';
import { NO_QUEUES } from '../docks/dock-scheduler.ts';
import type { Day } from './day.ts';
import { type Itinerary, stopsOf } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Stop } from '../problem/stop.ts';
import { overlookedChanges } from '../problem/regular-trips.ts';

/**
 * `pieces` are indices into the option's pieces, and are absent for a whole stop. A stop at the depot stands for a
 * reload.
 */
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
   * The figures that rank before cost, in order: the kilograms left behind at each priority, the count left behind, and
   * the second stops at suppliers whose freight one vehicle could take. The list is empty when all are 0.
   */
  setback: readonly number[];
  cost: number;
  /** Between plans that cost the same, these two decide in this order. A lower bound has neither. */
  vehicles?: number;
  shiftMin?: number;
}

export interface Draft extends Standing {
  routes: DraftRoute[];
}

/** Routes that are valid one by one may not all get their docks in time. Such a draft ranks below every other. */
export const isDrivable = ({ setback }: Standing): boolean => setback[0] !== Infinity;

/** Compares two setbacks. The result is negative if `a` is the lesser. */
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

/**
 * Works out a plan's setback from its freight `left` behind and its `parts`, the stops that handle only some of their
 * supplier's freight.
 */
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

/**
 * Gives one stop for each site's freight that the routes do not carry. A site whose freight all goes by carrier gets
 * none.
 */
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
