import { DEPOT } from './network.ts';
import type { Stop } from './stop.ts';
import type { Vehicle } from './vehicle.ts';

/** What a route consists of: one vehicle and its stops for the day. A stop at the depot stands between two trips. */
export interface Itinerary {
  vehicle: Vehicle;
  stops: readonly Stop[];
}

/** Where the trip that begins at `first` ends: at the next reload, or after the last stop. */
export function endOfTrip(stops: readonly Stop[], first: number): number {
  let end = first;
  while (end < stops.length && stops[end].site !== DEPOT) end++;
  return end;
}

export function tripsOf(stops: readonly Stop[]): Stop[][] {
  const trips: Stop[][] = [[]];
  for (const stop of stops) {
    if (stop.site === DEPOT) trips.push([]);
    else trips[trips.length - 1].push(stop);
  }
  return trips;
}

/** Trips as one list of stops. Empty ones are dropped. */
export const joinTrips = (trips: readonly Stop[][], reload: Stop): Stop[] =>
  trips.filter((trip) => trip.length > 0).flatMap((trip, i) => (i > 0 ? [reload, ...trip] : trip));

/** The routes' stops at suppliers. */
export const stopsOf = (routes: readonly Itinerary[]): Stop[] =>
  routes.flatMap(({ stops }) => stops.filter(({ site }) => site !== DEPOT));
