import type { Span } from '../../domain/clock.ts';
import type { DrivingBreak } from '../../domain/plan.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { breaksDue } from './drivers.ts';
import type { TimedRoute, TimedStop } from './timed-route.ts';

/** The choices that fix a route's times: all else happens as early as it can. */
export interface Choices {
  departMin: number;
  /** By stop: whether the driver takes a break on arriving. */
  restsOnArrival: boolean[];
}

export interface TripTimes {
  departMin: number;
  returnMin: number;
  stops: { arriveMin: number; startMin: number; departMin: number }[];
  /** A break taken while the vehicle is reloaded belongs to the trip before. */
  breaks: DrivingBreak[];
}

/** A route's times, with the minutes by which it misses windows and passes the driver's limits. */
export interface Timing {
  trips: TripTimes[];
  lateMin: number;
}

interface DrivenTrip extends TripTimes {
  drivenMin: number;
  /** How much later it could have left, to wait less at gates, without being back any later. */
  idleMin: number;
}

/**
 * Gives the first window that has not closed by this minute. The departure may already have used up the scheduler's
 * slack, so more is allowed here.
 */
export const windowAt = ({ windows }: TimedStop, minute: number): Span | undefined =>
  windows.find(({ close }) => minute <= close + 3 * SLACK);

/** Plays a route through, trip by trip. A stop that has missed all its windows is served on arrival. */
export function timetableOf(vehicle: Vehicle, { stops, legMinutes }: TimedRoute, choices: Choices): TripTimes[] {
  const trips: TripTimes[] = [];
  let departMin = choices.departMin;
  let drivenMin = vehicle.start?.hours.ownDrivenMin ?? 0;
  for (let first = 0, end = 0; first < stops.length; first = ++end) {
    while (end < stops.length && stops[end].site !== DEPOT) end++;
    const leaveAt = (minute: number): DrivenTrip =>
      driveTrip(
        vehicle,
        stops.slice(first, end),
        legMinutes.slice(first, end + 1),
        choices.restsOnArrival.slice(first, end),
        minute,
        drivenMin,
      );
    // Waiting that a later trip cannot avoid is spent at the plant rather than at a gate.
    const trip = leaveAt(departMin + (first === 0 ? 0 : leaveAt(departMin).idleMin));
    trips.push(trip);
    drivenMin = trip.drivenMin;
    departMin = trip.returnMin + (stops[end]?.serviceMin ?? 0);
    if (!choices.restsOnArrival[end]) continue;
    trip.breaks.push({ startMin: trip.returnMin, minutes: vehicle.breakMin });
    drivenMin = 0;
    departMin = Math.max(departMin, trip.returnMin + vehicle.breakMin);
  }
  return trips;
}

function driveTrip(
  vehicle: Vehicle,
  stops: readonly TimedStop[],
  legMinutes: readonly number[],
  restsOnArrival: readonly boolean[],
  departMin: number,
  drivenBeforeMin: number,
): DrivenTrip {
  const breaks: DrivingBreak[] = [];
  let [now, drivenMin] = [departMin, drivenBeforeMin];
  let [waitedMin, leewayMin] = [0, Infinity];
  const rest = (): void => {
    breaks.push({ startMin: now, minutes: vehicle.breakMin });
    now += vehicle.breakMin;
    drivenMin = 0;
  };
  const drive = (leg: number): number => {
    let legMin = legMinutes[leg];
    for (let due = breaksDue(drivenMin + legMin, vehicle); due > 0; due--) {
      legMin -= vehicle.breakAfterMin - drivenMin;
      now += vehicle.breakAfterMin - drivenMin;
      rest();
    }
    drivenMin += legMin;
    return (now += legMin);
  };

  const times = stops.map((stop, i) => {
    const arriveMin = drive(i);
    if (restsOnArrival[i]) rest();
    const window = windowAt(stop, now);
    const startMin = Math.max(now, window?.open ?? now);
    waitedMin += startMin - now;
    leewayMin = Math.min(leewayMin, waitedMin + Math.max(0, (window?.close ?? now) - startMin));
    now = startMin + stop.serviceMin;
    return { arriveMin, startMin, departMin: now };
  });
  const returnMin = drive(stops.length);
  return { departMin, returnMin, stops: times, breaks, drivenMin, idleMin: Math.min(waitedMin, leewayMin) };
}
