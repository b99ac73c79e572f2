/**
 * Times a hand-edited route that may break rules. The times are as near to valid as can be, so that the checker names
 * the real fault.
 */
import { required } from '../../domain/collections.ts';
import { ALWAYS } from '../problem/dock.ts';
import { type Network, networkOf } from '../problem/network.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { firstMinute } from './first-minute.ts';
import { needsPlanner, Scheduler } from './scheduler.ts';
import type { TimedStop } from './timed-route.ts';
import type { TripTimes } from './timetable.ts';

/** Later than any route can end, in minutes. */
const NEVER = 1e7;

/** A missing road is given no time at all, because a plan file cannot hold an infinite one. */
const withMissingRoadsFree = (network: Network): Network => ({
  ...network,
  minutes: network.minutes.map((minutes) => (minutes < Infinity ? minutes : 0)),
});

const changed = (
  { site, serviceMin, only }: TimedStop,
  windows: TimedStop['windows'],
  plant: TimedStop['plant'],
): TimedStop => ({ site, serviceMin, windows, plant, only });

export function timetableAnyway(
  roads: Network,
  truck: Vehicle,
  given: readonly TimedStop[],
  drivable: boolean,
): TripTimes[] {
  const network = drivable ? networkOf(truck, roads) : withMissingRoadsFree(networkOf(truck, roads));
  const vehicle = { ...truck, network };
  const scheduler = new Scheduler(network);
  // A stop that has no window is served on arrival.
  const stops = given.map((stop) => (stop.windows.length > 0 ? stop : changed(stop, [ALWAYS], stop.plant)));
  if (needsPlanner(vehicle)) return scheduler.timingEvenIfLate(vehicle, stops).trips;
  const valid = scheduler.timetable(vehicle, stops);
  if (valid) return valid;
  const unlimited = { ...vehicle, close: NEVER, maxShiftMin: Infinity, maxDrivingMin: Infinity };
  const relaxed: TimedStop[] = [];
  // Due times are dropped, so freight that cannot be back in time comes as early as it can, and so does the rest.
  for (const stop of stops.map((one) => changed(one, one.windows, one.plant && { ...one.plant, dueMin: Infinity }))) {
    const works = (next: TimedStop): boolean => scheduler.shiftMin(unlimited, [...relaxed, next]) < Infinity;
    const openUntil = (close: number): TimedStop => changed(stop, [{ open: -Infinity, close }], stop.plant);
    // A stop that misses its windows is served as early as the truck can be there.
    relaxed.push(
      works(stop) ? stop : openUntil(firstMinute(vehicle.open - 1, NEVER, (close) => works(openUntil(close)))),
    );
  }
  const backBy = firstMinute(
    vehicle.close - 1,
    NEVER,
    (close) => scheduler.shiftMin({ ...unlimited, close }, relaxed) < Infinity,
  );
  return required(scheduler.timetable({ ...unlimited, close: backBy }, relaxed), 'a relaxed schedule');
}
