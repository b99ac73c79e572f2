/** Each vehicle's day, trip after trip, and the number of vehicles of each type. */
import { formatClock } from '../clock.ts';
import { groupBy, sum } from '../collections.ts';
import { drivingMinOn } from '../driving.ts';
import { dayLimitsOf } from '../eu-hours.ts';
import type { Lookups } from '../lookups.ts';
import type { DrivingBreak } from '../plan.ts';
import { shiftMinOf } from '../route-figures.ts';
import { nameOf } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatCount } from '../units.ts';
import { formatMinutes } from '../wording.ts';
import { formatAllowed, formatTooLong } from './hours-words.ts';
import { checkBreaks } from './breaks.ts';
import { checkTurnaround } from './docks.ts';
import { checkTimetable } from './timetable.ts';
import type { Trip } from './trip.ts';
import type { Report, ViolationCode } from './violation.ts';

function checkReloading(trips: Trip[], reloadMin: number, report: Report): void {
  trips.slice(1).forEach((trip, before) => {
    const { vehicle, departMin } = trip.route;
    const { returnMin } = trips[before].route;
    if (departMin - returnMin >= reloadMin - tolerances.minutes) return;
    const times = `is back at ${formatClock(returnMin)} and leaves again at ${formatClock(departMin)}`;
    report('reload-time', trip.place(), `${vehicle} ${times}; reloading takes ${formatMinutes(reloadMin)}.`);
  });
}

function checkShift({ scenario }: Lookups, trips: Trip[], breaks: DrivingBreak[], report: Report): void {
  const { type } = trips[0];
  const { vehicle } = trips[0].route;
  const fault = (code: ViolationCode, text: string): void => report(code, { vehicle }, `${vehicle} ${text}.`);
  const other = trips.find((trip) => trip.type !== type);
  if (other) fault('vehicle-type-changes', `is listed both as ${nameOf(type)} and as ${nameOf(other.type)}`);
  if (trips.length > type.maxTrips)
    fault('too-many-trips', `makes ${trips.length} trips; it may make ${type.maxTrips}`);

  const { maxShiftMin, maxDrivingMin } = dayLimitsOf(type);
  const shiftMin = shiftMinOf(trips.map((trip) => trip.route));
  if (shiftMin > maxShiftMin + tolerances.minutes) {
    fault('shift-too-long', `has a shift of ${formatTooLong(shiftMin)}; its limit is ${formatAllowed(maxShiftMin)}`);
  }
  const drivingMin = sum(trips, ({ route, legs }) =>
    sum(legs.entries(), ([to, leg]) => drivingMinOn(scenario, route, to, leg.minutes, breaks)),
  );
  if (drivingMin !== Infinity && drivingMin > maxDrivingMin + tolerances.minutes) {
    fault('driving-too-long', `drives for ${formatTooLong(drivingMin)}; its limit is ${formatAllowed(maxDrivingMin)}`);
  }
}

export function checkFleet(lookups: Lookups, trips: Trip[], report: Report): void {
  const shifts = [...groupBy(trips, (trip) => trip.route.vehicle).values()];
  for (const shift of shifts) {
    shift.sort((a, b) => a.route.departMin - b.route.departMin || a.route.returnMin - b.route.returnMin);
    const breaks = shift.flatMap((trip) => trip.route.breaks ?? []);
    for (const trip of shift) checkTimetable(lookups, trip, breaks, report);
    checkShift(lookups, shift, breaks, report);
    checkReloading(shift, lookups.scenario.depot.reloadMin, report);
    checkTurnaround(lookups, shift, report);
    checkBreaks(lookups, shift, report);
  }
  for (const [type, used] of groupBy(shifts, (shift) => shift[0].type)) {
    if (used.length <= type.count) continue;
    const uses = `${formatCount(used.length, 'vehicle')} of type ${nameOf(type)}`;
    const { vehicle } = used[type.count][0].route;
    report('fleet-size', { vehicle }, `The plan uses ${uses}; the fleet has ${type.count}.`);
  }
}
