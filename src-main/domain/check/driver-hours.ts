/** Each named driver keeps to the hours that other days leave. */
import { formatClock } from '../clock.ts';
import { groupBy, sum } from '../collections.ts';
import { drivingMinIn, freeHoursOf, shiftOf, workMinIn } from '../driver-hours.ts';
import { lookupsOf, type Lookups } from '../lookups.ts';
import type { Plan } from '../plan.ts';
import type { Scenario } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatAllowed, formatTooLong } from './hours-words.ts';
import { sortByTime } from './past.ts';
import type { Report, Violation } from './violation.ts';

const SLACK = tolerances.minutes;

export function checkDriverHours(lookups: Lookups, report: Report): void {
  const { driverHours = [], date = '' } = lookups.scenario;
  if (driverHours.length === 0) return;
  const vehiclesOf = groupBy(lookups.trips.values(), (trips) => trips[0].driver);
  for (const hours of driverHours) {
    const { driver, maxDrivingMin = Infinity, maxWorkMin = Infinity } = hours;
    const free = freeHoursOf(hours);
    const shifts = (vehiclesOf.get(driver) ?? []).map((trips) => ({
      ...shiftOf(lookups, date, trips),
      vehicle: trips[0].vehicle,
    }));
    for (const { vehicle, open, close } of shifts) {
      if (open < free.open - SLACK) {
        const rule = `is free only from ${formatClock(free.open)}, when the daily or weekly rest ends`;
        report('driver-rest', { vehicle }, `${driver} leaves with ${vehicle} at ${formatClock(open)}, but ${rule}.`);
      }
      if (close > free.close + SLACK) {
        const rule = `is free only until ${formatClock(free.close)}, when the daily or weekly rest must begin`;
        report('driver-rest', { vehicle }, `${driver} is back with ${vehicle} at ${formatClock(close)}, but ${rule}.`);
      }
    }
    const checkTotal = (verb: string, minutes: number, limitMin: number): void => {
      if (minutes <= limitMin + SLACK) return;
      const text = `${driver} ${verb} for ${formatTooLong(minutes)}; the weekly limits leave ${formatAllowed(limitMin)}.`;
      report('driver-week', { vehicle: shifts[shifts.length - 1].vehicle }, text);
    };
    checkTotal(
      'drives',
      sum(shifts, (shift) => drivingMinIn(shift)),
      maxDrivingMin,
    );
    checkTotal(
      'works',
      sum(shifts, (shift) => workMinIn(shift)),
      maxWorkMin,
    );
  }
}

/**
 * Checks only these rules, which is far quicker than checking all. On a day under way, only what is still to come
 * counts.
 */
export function driverHoursBrokenBy(scenario: Scenario, plan: Plan): Violation[] {
  return sortByTime(scenario, plan, (part) => {
    const violations: Violation[] = [];
    checkDriverHours(lookupsOf(scenario, part), (code, place, message) => violations.push({ code, place, message }));
    return violations;
  }).toCome;
}
