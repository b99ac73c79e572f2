/**
 * Turns what trips ask of the plant into windows, so that the scheduler needs no further rule. The first departure and the
 * last return narrow the vehicle's hours. Beside a reload, a limit becomes a gate: a stop of no length at no distance.
 */
import type { Vehicle } from '../problem/vehicle.ts';
import { TripAtPlant, turnaroundMin } from './plant-calls.ts';
import type { TimedRoute, TimedStop } from './timed-route.ts';
import type { TripTimes } from './timetable.ts';

const [GATE_IN, GATE_OUT] = [-1, -2];

const gate = (site: number, open: number, close: number): TimedStop => ({
  site,
  windows: [{ open, close }],
  serviceMin: 0,
});

export interface GatedRoute {
  vehicle: Vehicle;
  route: TimedRoute;
}

const trips = [new TripAtPlant(), new TripAtPlant()];

export function withGates(vehicle: Vehicle, route: TimedRoute): GatedRoute {
  let [trip, next] = trips;
  let end = trip.read(route.stops, 0);
  const open = Math.max(vehicle.open, trip.leavesFrom);
  let gated = route;
  if (end < route.stops.length) {
    const [stops, legMinutes]: [TimedStop[], number[]] = [[], []];
    const profiles: TimedRoute['profiles'][number][] = [];
    const add = (stop: TimedStop | undefined, leg: number, isDriven: boolean): void => {
      if (stop) stops.push(stop);
      legMinutes.push(isDriven ? route.legMinutes[leg] : 0);
      if (route.profiles.length > 0) profiles.push(route.profiles[leg]);
    };
    for (let i = 0; i < route.stops.length; i++) {
      const stop = route.stops[i];
      if (i < end) {
        add(stop, i, true);
        continue;
      }
      end = next.read(route.stops, i + 1);
      const isDue = trip.backBy < vehicle.close;
      if (isDue) add(gate(GATE_IN, -Infinity, trip.backBy), i, true);
      add({ site: stop.site, windows: stop.windows, serviceMin: turnaroundMin(stop, trip, next) }, i, !isDue);
      const leavesFrom = Math.max(next.releaseMin, vehicle.start?.nextTripFromMin ?? -Infinity) + next.loadingMin;
      if (leavesFrom > open) add(gate(GATE_OUT, leavesFrom, Infinity), i, false);
      [trip, next] = [next, trip];
    }
    add(undefined, route.stops.length, true);
    gated = { ...route, stops, legMinutes, profiles };
  }
  const close = Math.min(vehicle.close, trip.backBy);
  const isNarrowed = open > vehicle.open || close < vehicle.close;
  return { vehicle: isNarrowed ? { ...vehicle, open, close } : vehicle, route: gated };
}

/** Takes the gates out of a gated route's timetable. Waiting at the way out is time at the plant, between two trips. */
export function withoutGates({ stops }: TimedRoute, timetable: TripTimes[]): TripTimes[] {
  let first = 0;
  timetable.forEach((trip, i) => {
    const count = trip.stops.length;
    if (stops[first + count - 1]?.site === GATE_IN) trip.stops.pop();
    if (stops[first]?.site === GATE_OUT) {
      trip.departMin = trip.stops.splice(0, 1)[0].departMin;
      const atPlant = trip.breaks.filter(({ startMin, minutes }) => startMin + minutes / 2 < trip.departMin);
      timetable[i - 1].breaks.push(...trip.breaks.splice(0, atPlant.length));
    }
    first += count + 1;
  });
  return timetable;
}
