/** What a plan must do at each supplier, in the form that the bounds reason about. */
import { groupBy } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import { type Itinerary, stopsOf } from '../../problem/itinerary.ts';
import type { Dock } from '../../problem/dock.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';

export interface Demand {
  dock: Dock;
  /** One stop with all the supplier's freight, for each way to build its pallets. */
  options: Stop[];
  /** Whether the supplier may get several stops. */
  splittable: boolean;
}

export const allowsSplits = (day: Day): boolean => day.territory.scenario.rules.splitVisits !== 'never';

/** Whether a plan that carries everything without a needless second stop may stop more than once at the site. */
export const maySplit = (day: Day, site: number): boolean => allowsSplits(day) && day.isOversize(site);

/** The demands of any plan that carries everything without a needless second stop, on any of the day's pallets. */
export function demandsOfDay(day: Day): Demand[] {
  return day.sites.map((site) => ({
    dock: day.territory.docks[site],
    options: day.options[site],
    splittable: maySplit(day, site),
  }));
}

/**
 * The demands of any plan that carries the same pieces as these routes. If they leave freight behind, any supplier may
 * be split, since that might let more travel.
 */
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

/** Whether the vehicle might carry some of the demand. False is a proof that it cannot. */
export function mayStopAt(day: Day, vehicle: Vehicle, { dock, options, splittable }: Demand): boolean {
  return options.some((option) =>
    splittable
      ? option.pieces.some((piece) => day.mayCarry(vehicle, dock, piece))
      : day.loading.withinCapacity(vehicle, [option]) && day.territory.mayServe(vehicle, dock, option.pallets),
  );
}

/** The least time that any one stop at the supplier can take. */
export const shortestStopMin = ({ dock, options, splittable }: Demand): number =>
  splittable ? dock.supplier.serviceMin : least(options, (option) => option.serviceMin);

/** The most that a vehicle's day can last. */
export const longestShiftMin = ({ open, close, maxShiftMin }: Vehicle): number => Math.min(close - open, maxShiftMin);

/** What a leg adds to a vehicle's cost, without waiting and breaks. It is Infinity where there is no road. */
export const legCost = (vehicle: Vehicle, km: number, minutes: number): number =>
  km + minutes === Infinity ? Infinity : vehicle.costPerKm * km + vehicle.costPerMin * minutes;
