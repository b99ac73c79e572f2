/** Named vehicles and drivers: a vehicle must be one of the day's fleet, and a driver can drive only one at a time. */
import type { Span } from '../clock.ts';
import { groupBy } from '../collections.ts';
import { dayLimitsOf } from '../eu-hours.ts';
import { isInFleet, unnamedCountOf } from '../named-vehicles.ts';
import { shiftMinOf } from '../route-figures.ts';
import { nameOf } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatSpan } from '../wording.ts';
import { formatAllowed, formatTooLong } from './hours-words.ts';
import type { Trip } from './trip.ts';
import type { Report } from './violation.ts';

function checkVehicles(shifts: Trip[][], report: Report): void {
  for (const [type, used] of groupBy(shifts, (shift) => shift[0].type)) {
    if (!type.vehicles) continue;
    // More vehicles than the type has are reported once, as the size of the fleet.
    let unnamed = used.length > type.count ? Infinity : unnamedCountOf(type);
    for (const [{ route }] of used) {
      const { vehicle } = route;
      if (type.vehicles.some(({ name }) => name === vehicle) || (isInFleet(type, vehicle) && unnamed-- > 0)) continue;
      const text = `${vehicle} has a route, but is off the road or no ${nameOf(type)} of this day's fleet.`;
      report('vehicle-unknown', { vehicle }, text);
    }
  }
}

const hoursOf = (shift: Trip[]): Span => ({
  open: Math.min(...shift.map(({ route }) => route.departMin)),
  close: Math.max(...shift.map(({ route }) => route.returnMin)),
});

function checkDrivers(shifts: Trip[][], report: Report): void {
  for (const [driver, own] of groupBy(shifts, (shift) => shift[0].route.driver)) {
    if (driver === undefined) continue;
    own.sort((a, b) => hoursOf(a).open - hoursOf(b).open);
    own.forEach((shift, at) => {
      if (at === 0) return;
      const { vehicle } = shift[0].route;
      const words = (each: Trip[]): string => `${each[0].route.vehicle} (${formatSpan(hoursOf(each))})`;
      const clash = own.slice(0, at).find((other) => hoursOf(other).close > hoursOf(shift).open + tolerances.minutes);
      if (clash)
        return report('driver-twice', { vehicle }, `${driver} is to drive both ${words(clash)} and ${words(shift)}.`);
      const shiftMin = shiftMinOf([...own[0], ...shift].map(({ route }) => route));
      const { maxShiftMin } = dayLimitsOf(shift[0].type);
      if (shiftMin <= maxShiftMin + tolerances.minutes) return;
      const limit = `a shift of ${formatTooLong(shiftMin)}; the limit is ${formatAllowed(maxShiftMin)}`;
      report(
        'driver-twice',
        { vehicle },
        `${driver} is to drive ${words(own[0])} and then ${words(shift)}, which makes ${limit}.`,
      );
    });
  }
}

export function checkNames(trips: Trip[], report: Report): void {
  const shifts = [...groupBy(trips, (trip) => trip.route.vehicle).values()];
  checkVehicles(shifts, report);
  checkDrivers(shifts, report);
}
