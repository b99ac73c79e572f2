/** What one route needs of docks that other vehicles need too. */
import { TripAtPlant, turnaroundMin } from '../evaluation/plant-calls.ts';
import type { Timing } from '../evaluation/timetable.ts';
import { type Itinerary, tripsOf } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';

export interface DockCall {
  kind: 'loading' | 'service' | 'unloading';
  site: number;
  trip: number;
  /** The index of its stop in the trip. It is 0 for a loading or an unloading at the plant. */
  place: number;
  minutes: number;
  /** The limit that orders and the plant's hours set: a loading's earliest start, or an unloading's latest end. */
  limitMin: number;
  /** About the latest start that leaves the rest of the route in time. It ranks the calls. */
  latestMin: number;
}

export interface RouteAtDocks extends Itinerary {
  /** A hash of the route. */
  key: number;
  /** By trip: the index of its first stop. */
  firsts: number[];
  /** The route's times if it had the docks to itself. */
  timing: Timing;
  /** The route's calls, in the order in which it makes them. */
  calls: DockCall[];
}

/** `isShared` tells whether a stop may meet another vehicle at its supplier. */
export function dockCallsOf(
  { vehicle, stops }: Itinerary,
  timing: Timing,
  plantHasDocks: boolean,
  isShared: (stop: Stop) => boolean,
): Pick<RouteAtDocks, 'calls' | 'firsts'> {
  const trips = tripsOf(stops);
  const firsts = [0];
  for (const { length } of trips) firsts.push(firsts[firsts.length - 1] + length + 1);
  const calls: DockCall[] = [];
  // The route is walked backwards. `slackMin` is how far all that follows may be put off, which is the forward slack of
  // Savelsbergh (1992).
  let slackMin = vehicle.close - timing.trips[trips.length - 1].returnMin;
  let next: TripAtPlant | undefined;
  for (let trip = trips.length - 1; trip >= 0; trip--) {
    const { departMin, returnMin, stops: times } = timing.trips[trip];
    const atPlant = new TripAtPlant();
    const end = atPlant.read(stops, firsts[trip]);
    const has = (direction: string): boolean =>
      plantHasDocks &&
      trips[trip].some(({ pieces }) => pieces.some((piece) => piece.direction === direction && !piece.isAboard));
    const slot = { site: DEPOT, trip, place: 0 };
    if (next) slackMin += timing.trips[trip + 1].departMin - returnMin - turnaroundMin(stops[end], atPlant, next);
    slackMin = Math.min(slackMin, atPlant.backBy - returnMin);
    if (has('pickup')) {
      const { unloadingMin: minutes, dueMin: limitMin } = atPlant;
      calls.push({ kind: 'unloading', ...slot, minutes, limitMin, latestMin: returnMin + slackMin });
    }
    for (let place = times.length - 1; place >= 0; place--) {
      const stop = trips[trip][place];
      const { arriveMin, startMin } = times[place];
      slackMin = Math.min(slackMin, stop.close - startMin);
      if (isShared(stop)) {
        const { site, serviceMin: minutes } = stop;
        calls.push({ kind: 'service', site, trip, place, minutes, limitMin: 0, latestMin: startMin + slackMin });
      }
      slackMin += startMin - arriveMin;
    }
    if (has('delivery')) {
      const minutes = atPlant.loadingMin;
      const limitMin = Math.max(atPlant.releaseMin, vehicle.start?.nextTripFromMin ?? -Infinity);
      calls.push({ kind: 'loading', ...slot, minutes, limitMin, latestMin: departMin + slackMin - minutes });
    }
    next = atPlant;
  }
  return { calls: calls.reverse(), firsts };
}
