/** No order is taken before it is ready, or brought too late for its due time. */
import { formatClock } from '../clock.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import { type Ride, ridesOf } from '../order-rides.ts';
import { tolerances } from '../tolerances.ts';
import { fetchedInWords, formatMinutes, formatMiss } from '../wording.ts';
import type { Trip } from './trip.ts';
import type { Place, Report } from './violation.ts';

/** `bearer` names the vehicle or the carrier. */
export function checkRide(lookups: Lookups, ride: Ride, bearer: string, place: Place, report: Report): void {
  const { order, takenMin, broughtMin, readyMin, dueMin } = ride;
  const { bufferMin } = lookups.scenario.rules;
  const freight = `${fetchedInWords(order) ?? `order ${order.id}`} (${nameIn(lookups.suppliers, order.supplier)})`;
  const where = { ...place, order: order.id };
  if (takenMin < readyMin - tolerances.minutes) {
    const miss = `${formatMiss(readyMin - takenMin)} too early: it is ready at ${formatClock(readyMin)}`;
    report('order-not-ready', where, `${bearer} takes ${freight} at ${formatClock(takenMin)}, ${miss}.`);
  }
  const lateMin = broughtMin + bufferMin - dueMin;
  if (lateMin > tolerances.minutes) {
    const buffer = bufferMin > 0 ? `, and ${formatMinutes(bufferMin)} must be kept in hand` : '';
    const miss = `${formatMiss(lateMin)} too late: it is due by ${formatClock(dueMin)}${buffer}`;
    report('order-late', where, `${bearer} brings ${freight} at ${formatClock(broughtMin)}, ${miss}.`);
  }
}

export function checkOrderTimes(lookups: Lookups, trip: Trip, report: Report): void {
  ridesOf(lookups, trip.route).forEach((rides, stop) => {
    for (const ride of rides) checkRide(lookups, ride, trip.route.vehicle, trip.place(stop), report);
  });
}
