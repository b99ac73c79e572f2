/** What can be said for sure about loading a trip. */
import { sum } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';

/** "unknown": no layout was found, and no proof that there is none. */
export type StowVerdict = 'stowed' | 'impossible' | 'unknown';

export function stowVerdict({ loading }: Day, vehicle: Vehicle, trip: readonly Stop[]): StowVerdict {
  if (!loading.withinCapacity(vehicle, trip)) return 'impossible';
  if (loading.stows(vehicle, trip)) return 'stowed';
  if (loading.cannotStow(vehicle, trip)) return 'impossible';
  return loading.stows(vehicle, trip, true) ? 'stowed' : 'unknown';
}

/**
 * True only with a proof that these stops cannot share a trip in any order. A layout for any order would also serve
 * a single stop at which all the deliveries leave and all the pickups enter.
 */
export function cannotShareTrip({ loading }: Day, vehicle: Vehicle, stops: readonly Stop[]): boolean {
  const loads = stops.map((stop) => stop.load);
  const together = {
    unload: loads.flatMap(({ unload }) => unload),
    load: loads.flatMap(({ load }) => load),
    looseOffKg: sum(loads, ({ looseOffKg }) => looseOffKg),
    looseOnKg: sum(loads, ({ looseOnKg }) => looseOnKg),
  };
  return loading.fleet[vehicle.index].stower.cannotFit([together]);
}
