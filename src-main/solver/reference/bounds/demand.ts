/** What a plan must do at each supplier, in the form that the bounds reason about. */
import { groupBy } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import { type Itinerary, stopsOf } from '../../problem/itinerary.ts';
import type { Dock } from '../../problem/dock.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';

export interface Demand {
  dock: Dock;
  /** All its freight in one stop, for each way to make up the pallets. */
  options: Stop[];
  /** Whether it may get several stops. */
  splittable: boolean;
}

export const allowsSplits = (day: Day): boolean => day.territory.scenario.rules.splitVisits !== 'never';

/** Whether a plan that carries everything without a needless second stop may stop more than once at the site. */
export const maySplit = (day: Day, site: number): boolean => allowsSplits(day) && day.isOversize(site);

/** For plans that carry everything without a needless second stop, on any of the day's pallets. */
export function demandsOfDay(day: Day): Demand[] {
  return day.sites.map((site) => ({
    dock: day.territory.docks[site],
    options: day.options[site],
    splittable: maySplit(day, site),
  }));
}

/** For plans that carry the same pieces as these routes. Where freight is at stake, any supplier may be split. */
export function demandsOfRoutes(day: Day, routes: readonly Itinerary[], complete: boolean): Demand[] {
  return [...groupBy(stopsOf(routes), (stop) => stop.site)].map(([site, [first, ...others]]) => {
    const pieces = [first, ...others].flatMap((stop) => stop.pieces);
    const all = others.length === 0 ? first : day.stop(first.dock, pieces, first.option);
    return { dock: first.dock, options: [all], splittable: complete ? maySplit(day, site) : allowsSplits(day) };
  });
}

export function least<T>(rows: readonly T[], valueOf: (row: T) => number): number {
  let lowest = Infinity;
  for (const row of rows) lowest = Math.min(lowest, valueOf(row));
  return lowest;
}

/** False is a proof that the vehicle has no part in meeting the demand. */
export function mayStopAt(day: Day, vehicle: Vehicle, { dock, options, splittable }: Demand): boolean {
  return options.some((option) =>
    splittable
      ? option.pieces.some((piece) => day.mayCarry(vehicle, dock, piece))
      : day.loading.withinCapacity(vehicle, [option]) && day.territory.mayServe(vehicle, dock, option.pallets),
  );
}

/** The shortest that any one of its stops can be. */
export const shortestStopMin = ({ dock, options, splittable }: Demand): number =>
  splittable ? dock.supplier.serviceMin : least(options, (option) => option.serviceMin);

/** The most that a vehicle's day can last. */
export const longestShiftMin = ({ open, close, maxShiftMin }: Vehicle): number => Math.min(close - open, maxShiftMin);

/** What a leg adds to a vehicle's cost, waiting and breaks aside. Infinity where there is no road. */
export const legCost = (vehicle: Vehicle, km: number, minutes: number): number =>
  km + minutes === Infinity ? Infinity : vehicle.costPerKm * km + vehicle.costPerMin * minutes;
