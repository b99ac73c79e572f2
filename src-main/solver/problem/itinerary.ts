import { DEPOT } from './network.ts';
import type { Stop } from './stop.ts';
import type { Vehicle } from './vehicle.ts';

/** What a route consists of: one vehicle and its stops for the day. A stop at the depot stands between two trips. */
export interface Itinerary {
  vehicle: Vehicle;
  stops: readonly Stop[];
}

/** Gives the index at which the trip that begins at `first` ends: that of the next reload, or the number of stops. */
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

/** Joins trips into one list of stops, with a reload between each two. Empty trips are dropped. */
export const joinTrips = (trips: readonly Stop[][], reload: Stop): Stop[] =>
  trips.filter((trip) => trip.length > 0).flatMap((trip, i) => (i > 0 ? [reload, ...trip] : trip));

/** Takes some stops out of a route, and with them any trip that has no other. */
export const withoutStops = (stops: readonly Stop[], gone: readonly Stop[], reload: Stop): Stop[] =>
  joinTrips(tripsOf(stops.filter((stop) => !gone.includes(stop))), reload);

/** Lists the routes' stops at suppliers, without their reloads. */
export const stopsOf = (routes: readonly Itinerary[]): Stop[] =>
  routes.flatMap(({ stops }) => stops.filter(({ site }) => site !== DEPOT));
