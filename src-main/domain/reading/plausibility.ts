/** Warnings: what is legal, but more likely a slip than meant. */
import { formatClock, toSpan } from '../clock.ts';
import { byId } from '../collections.ts';
import { areApart } from '../legs.ts';
import { dueMinOf, readyMinOf } from '../order-times.ts';
import type { Scenario } from '../scenario.ts';
import { doubtOfLocation, IN_CENTIMETRES, inDegrees, LEAST_MM, middleOf } from '../slips.ts';
import type { Faults, Path } from './faults.ts';
import { sitesOf } from './travel.ts';

/** More than any stack of empty decks that is lower than `LEAST_MM.loadedPallet`. */
const LOADED_PALLET_KG = 80;

function noteStrayLocations(scenario: Scenario, warnings: Faults): void {
  const located = sitesOf(scenario).filter(({ site }) => inDegrees(site).length > 0);
  // Of two sites neither is the odd one out, so the depot is trusted.
  const centre = middleOf((located.length > 2 ? located : located.slice(0, 1)).map(({ site }) => site));
  for (const { site, path } of located) {
    const doubt = doubtOfLocation(site, centre, 'the other sites');
    if (doubt?.isExplained) warnings.add([...path, 'location'], doubt.cause);
  }
}

function noteCentimetres(scenario: Scenario, warnings: Faults): void {
  function note(path: Path, sidesMm: number[], leastMm: number): void {
    if (Math.max(...sidesMm) >= leastMm) return;
    warnings.add(path, `is only ${sidesMm.join(' × ')} mm; ${IN_CENTIMETRES}`);
  }
  scenario.boxTypes.forEach((box, at) =>
    note(['boxTypes', at], [box.lengthMm, box.widthMm, box.heightMm], LEAST_MM.box),
  );
  scenario.palletTypes.forEach(({ lengthMm, widthMm, maxHeightMm }, at) => {
    note(['palletTypes', at], [lengthMm, widthMm], LEAST_MM.pallet);
    note(['palletTypes', at, 'maxHeightMm'], [maxHeightMm], LEAST_MM.loadedPallet);
  });
  scenario.vehicleTypes.forEach(({ cargo }, at) => {
    if (cargo) note(['vehicleTypes', at, 'cargo'], [cargo.lengthMm, cargo.widthMm, cargo.heightMm], LEAST_MM.body);
  });
  scenario.suppliers.forEach(({ maxPalletHeightMm }, at) => {
    if (maxPalletHeightMm) note(['suppliers', at, 'maxPalletHeightMm'], [maxPalletHeightMm], LEAST_MM.loadedPallet);
  });
  scenario.orders.forEach(({ heightMm, weightKg = 0 }, at) => {
    if (heightMm && weightKg > LOADED_PALLET_KG) note(['orders', at, 'heightMm'], [heightMm], LEAST_MM.loadedPallet);
  });
}

/** A program that lacks a figure may write 0 for it. The first is named, since there may be a million. */
function noteFalseZeros({ travel, depot, suppliers }: Scenario, warnings: Faults): void {
  if (travel.kind !== 'matrix') return;
  const sites = byId([depot, ...suppliers]);
  const locations = travel.ids.map((id) => sites.get(id)?.location);
  for (const [from, row] of travel.km.entries()) {
    const to = row.findIndex((km, at) => km === 0 && areApart(locations[from], locations[at]));
    if (to < 0) continue;
    const cause = `is 0, but "${travel.ids[from]}" and "${travel.ids[to]}" lie apart; write null where there is no way`;
    return warnings.add(['travel', 'km', from, to], cause);
  }
}

/**
 * Warns of orders whose due time cannot be kept. Such an order stays behind with its reason, so the day can still be
 * planned.
 */
function noteTimesPastKeeping({ orders, depot }: Scenario, warnings: Faults): void {
  const { open } = toSpan(depot.window);
  orders.forEach((order, at) => {
    const [readyMin, dueMin] = [readyMinOf(order, depot.window), dueMinOf(order, depot.window)];
    if (dueMin >= Math.max(readyMin, open)) return;
    const before =
      dueMin < readyMin ? `the order is ready at ${formatClock(readyMin)}` : `the depot opens at ${formatClock(open)}`;
    warnings.add(
      ['orders', at, 'dueBy'],
      `is ${formatClock(dueMin)}, before ${before}; for the next day, add 24 hours`,
    );
  });
}

export function noteImplausible(scenario: Scenario, warnings: Faults): void {
  noteStrayLocations(scenario, warnings);
  noteCentimetres(scenario, warnings);
  noteFalseZeros(scenario, warnings);
  noteTimesPastKeeping(scenario, warnings);
}
