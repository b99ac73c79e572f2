import type { Lookups } from '../lookups.ts';
import { loadsOf } from '../route-figures.ts';
import { tolerances } from '../tolerances.ts';
import { formatExactKg } from '../wording.ts';
import type { Trip } from './trip.ts';
import type { Report, ViolationCode } from './violation.ts';

/** Checks payload, side balance and axles on every leg. Each limit is reported once, where it is exceeded by most. */
export function checkWeight(lookups: Lookups, trip: Trip, report: Report): void {
  const { route, type } = trip;
  // No leg is driven after the stop that `withUndelivered` adds.
  const loads = loadsOf(lookups, route).slice(0, trip.legs.length);

  function checkLimit(code: ViolationCode, where: string, kgByLeg: number[], limitKg: number): void {
    const kg = Math.max(...kgByLeg);
    if (!(kg > limitKg + (code === 'payload' ? tolerances.limitKg : tolerances.axleKg))) return;
    const stop = kgByLeg.indexOf(kg) - 1;
    const leaves = `${route.vehicle} leaves ${trip.siteName(stop)} with ${formatExactKg(kg)} ${where}`;
    report(
      code,
      trip.place(stop),
      `${leaves}, ${formatExactKg(kg - limitKg)} over its limit of ${formatExactKg(limitKg)}.`,
    );
  }

  const totalKg = loads.map((load) => load.kg);
  checkLimit('payload', 'aboard', totalKg, type.payloadKg);
  const imbalanceKg = loads.map((load) => Math.abs(load.imbalanceKg));
  checkLimit('side-imbalance', 'more on one side than on the other', imbalanceKg, type.maxImbalanceKg ?? Infinity);
  if (!type.axles) return;
  const frontKg = loads.map((load) => load.axles?.frontKg ?? 0);
  const rearKg = loads.map((load) => load.axles?.rearKg ?? 0);
  checkLimit('axle-load', 'of cargo on the front axle', frontKg, type.axles.frontMaxKg);
  checkLimit('axle-load', 'of cargo on the rear axle', rearKg, type.axles.rearMaxKg);
}
