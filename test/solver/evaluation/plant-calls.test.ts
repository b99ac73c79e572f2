import { expect, test } from 'vitest';
import { sum } from '../../../src-main/domain/collections.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { dayOf } from '../../support/brute-force.ts';
import { open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** Up to five suppliers on a line, visited in turn in up to five trips, each with a delivery, a pickup or both. */
function randomRoute(seed) {
  const random = new Random(seed);
  const maybe = (value) => (random.below(2) === 0 ? value : undefined);
  const suppliers = Array.from({ length: 1 + random.below(5) }, (_, i) => {
    const opens = 300 + 120 * i + random.below(100);
    const windows = maybe([open(opens, opens + random.below(300))]);
    return supplierAt(`S${i}`, random.below(50), { serviceMin: random.below(20), windows });
  });
  const orders = suppliers.flatMap(({ id }, i) =>
    random.pick([['delivery'], ['pickup'], ['delivery', 'pickup']]).map((direction) => ({
      supplier: id,
      direction,
      ...{ palletType: 'EUR', quantity: 1, heightMm: 900, weightKg: 1 },
      readyAt: maybe(300 + random.below(60 + 130 * i)),
      dueBy: maybe(450 + 130 * i + random.below(300)),
    })),
  );
  const docks = maybe({ count: 1, fixedMin: random.below(20), minPerPallet: random.below(5) });
  const depot = { reloadMin: random.below(30), docks };
  const scenario = smallDay({ depot, suppliers, orders, vehicleTypes: [truck({ maxTrips: 5 })] });
  const trips = [[]];
  for (const supplier of suppliers) {
    if (trips.at(-1).length > 0 && maybe(true)) trips.push([]);
    trips.at(-1).push(supplier);
  }
  return { scenario, trips };
}

/** Plays the day from each minute of departure, with everything else as early as the rules allow. */
function shortestShift({ scenario: { depot, orders }, trips }) {
  const ordersOf = (some, direction) =>
    orders.filter((order) => order.direction === direction && some.some(({ id }) => id === order.supplier));
  const readyOf = (some) => Math.max(300, ...some.map(({ readyAt }) => readyAt ?? 0));
  const dueOf = (some) => Math.min(1320, ...some.map(({ dueBy }) => dueBy ?? Infinity));
  const slotMin = ({ length }) =>
    depot.docks && length ? depot.docks.fixedMin + depot.docks.minPerPallet * length : 0;
  const play = (leftMin) => {
    let [backMin, freeMin] = [-Infinity, -Infinity];
    for (const trip of trips) {
      const [off, on] = [ordersOf(trip, 'delivery'), ordersOf(trip, 'pickup')];
      let now = Math.max(Math.max(freeMin, readyOf(off)) + slotMin(off), backMin + depot.reloadMin);
      if (trip === trips[0] && now > leftMin) return Infinity;
      now = Math.max(now, leftMin);
      let x = 0;
      for (const supplier of trip) {
        const [window = open(0, Infinity)] = supplier.windows ?? [];
        now = Math.max(now + Math.abs(supplier.location.x - x), window.open, readyOf(ordersOf([supplier], 'pickup')));
        if (now > Math.min(window.close, dueOf(ordersOf([supplier], 'delivery')))) return Infinity;
        [now, x] = [now + supplier.serviceMin, supplier.location.x];
      }
      [backMin, freeMin] = [now + x, now + x + slotMin(on)];
      if (freeMin > dueOf(on)) return Infinity;
    }
    return backMin - leftMin;
  };
  return Math.min(...Array.from({ length: 700 }, (_, i) => play(300 + i)));
}

test('with order times and docks, the summary and the scheduler both give the shortest shift', () => {
  const feasible = [];
  for (let seed = 0; seed < 150; seed++) {
    const route = randomRoute(seed);
    const day = dayOf(route.scenario);
    const stopAt = ({ id }) => day.options[day.territory.dockOf(id).site][0];
    const stops = route.trips.flatMap((trip) => [day.reload, ...trip.map(stopAt)]).slice(1);
    const expected = shortestShift(route);
    // An order that cannot be in time even on a trip of its own is on no stop.
    if (sum(stops, (stop) => stop?.pieces.length ?? 0) < route.scenario.orders.length) {
      expect(expected, `seed ${seed}`).toBe(Infinity);
      continue;
    }
    const [vehicle] = day.territory.vehicles;
    const { shiftMin, lateMin, cost } = day.evaluator.trial(vehicle, stops);
    expect(day.evaluator.shiftMinOf(vehicle, stops), `seed ${seed}`).toBe(expected);
    expect(lateMin === 0 && cost < Infinity ? shiftMin : Infinity, `seed ${seed}`).toBe(expected);
    if (expected < Infinity) feasible.push(route);
  }
  expect(feasible.filter(({ trips }) => trips.length > 1).length).toBeGreaterThan(15);
});
