/** A one-way vehicle comes to the depot only to load or unload, so its first or last leg may not be driven. */
import { DEPOT } from '../problem/network.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { TimedStop } from './timed-route.ts';

/** The cell of the network's tables that stands for such a leg: from the depot to itself, in no time. */
export const NOT_DRIVEN = 0;

/** Whether the route begins at its first stop. */
export function startsAway({ oneWay }: Vehicle, stops: readonly TimedStop[]): boolean {
  for (let i = 0; oneWay && i < stops.length && stops[i].site !== DEPOT; i++)
    if (stops[i].only !== 'pickup') return false;
  return oneWay;
}

/** Whether the route ends at its last stop. */
export function endsAway({ oneWay }: Vehicle, stops: readonly TimedStop[]): boolean {
  for (let i = stops.length - 1; oneWay && i >= 0 && stops[i].site !== DEPOT; i--)
    if (stops[i].only !== 'delivery') return false;
  return oneWay;
}

/** Gives the cell of the leg that leads to stop `leg`, or home after the last stop. `size` is that of the network. */
export function cellOf(vehicle: Vehicle, stops: readonly TimedStop[], leg: number, size: number): number {
  if (leg === stops.length) return leg === 0 || endsAway(vehicle, stops) ? NOT_DRIVEN : stops[leg - 1].site * size;
  if (leg === 0) return startsAway(vehicle, stops) ? NOT_DRIVEN : stops[0].site;
  return stops[leg - 1].site * size + stops[leg].site;
}

export const opensAnEnd = (vehicle: Vehicle, stops: readonly TimedStop[]): boolean =>
  startsAway(vehicle, stops) || endsAway(vehicle, stops);
