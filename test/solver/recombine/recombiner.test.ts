import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { scaleOf } from '../../../src-main/solver/evaluation/scale.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { QuasiNewton } from '../../../src-main/solver/recombine/quasi-newton.ts';
import { Recombiner } from '../../../src-main/solver/recombine/recombiner.ts';
import { idleBeside } from '../../../src-main/solver/solution/districts.ts';
import { toDraft } from '../../../src-main/solver/solution/draft.ts';
import { RoutePool } from '../../../src-main/solver/solution/route-pool.ts';
import { bruteForceCost, dayOf } from '../../support/brute-force.ts';
import { randomDay } from '../../support/random-days.ts';
import { constructed, costOf, routesOf, sitesOf } from '../../support/searches.ts';
import { shortRouteDay } from '../../support/short-route-days.ts';
import { body, open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** So many times in a row. Whatever it finds must be valid, cheaper, within the fleet and for the same freight. */
function recombined(day, start, times, settings, pool = new RoutePool(day)) {
  const recombiner = new Recombiner(day, pool, new Random(1));
  let routes = start;
  while (times-- > 0) {
    const before = toDraft(day, routes);
    const { legCost } = scaleOf(day.evaluator, routes);
    const usual = { idle: idleBeside(day, before.routes), keepsFleet: false, diving: true, legCost, steps: 10_000 };
    const found = recombiner.recombine(routes, { ...usual, budget: NO_CLOCK, ...settings }).routes;
    if (!found) continue;
    const after = toDraft(day, found);
    expect(costOf(day, found)).toBeLessThan(before.cost);
    expect(after.setback).toEqual(before.setback.map((figure) => expect.closeTo(figure)));
    expect(Math.min(...idleBeside(day, after.routes))).toBeGreaterThanOrEqual(0);
    routes = found;
  }
  return routes;
}

test('L-BFGS reaches the bottom of a narrow valley', () => {
  const point = new Float64Array(2);
  const valley = ([x, y], gradient) => {
    gradient.set([2 * (x - 3), 200 * (y + 1)]);
    return (x - 3) ** 2 + 100 * (y + 1) ** 2;
  };
  new QuasiNewton(2).minimise(valley, point, 0.001, 1e-6, 30);
  expect([...point]).toEqual([expect.closeTo(3), expect.closeTo(-1)]);
});

test('the good halves of two plans are put together', () => {
  const suppliers = [10, 11, 20, 21, -10, -11, -20, -21].map((x) => supplierAt(`S${x}`, x));
  const orders = suppliers.map(({ id }) => ({
    supplier: id,
    palletType: 'EUR',
    quantity: 1,
    heightMm: 1500,
    weightKg: 1,
  }));
  const vehicleTypes = [truck({ count: 4, fixedCost: 0, cargo: body(1600, 1200, 2000) })];
  const day = dayOf(smallDay({ suppliers, orders, vehicleTypes }));
  const pool = new RoutePool(day);
  for (const { vehicle, stops } of routesOf(day, [1, 3], [2, 4], [5, 6], [7, 8]))
    pool.note(day.evaluator.trial(vehicle, stops));
  const goodEast = routesOf(day, [1, 2], [3, 4], [5, 7], [6, 8]);
  // Each side takes 22 + 42 km when paired well, and 40 + 42 km when not.
  expect(costOf(day, goodEast)).toBe(146);
  expect(costOf(day, recombined(day, goodEast, 1, { diving: false }, pool))).toBe(128);
});

test('from a truck for each supplier, dives come close to the optimum of small days', () => {
  for (let seed = 0; seed < 10; seed++) {
    const day = dayOf(shortRouteDay(6, seed));
    const start = routesOf(day, ...day.sites.map((site) => [site]));
    expect(costOf(day, recombined(day, start, 4))).toBeLessThan(1.04 * bruteForceCost(day));
  }
});

test('dives improve days with pallets, mixed fleets and freight left behind', () => {
  let improved = 0;
  for (let seed = 0; seed < 120; seed++) {
    const day = dayOf(randomDay(seed));
    const { routes } = constructed(day, seed);
    if (recombined(day, routes, 2) !== routes) improved++;
  }
  expect(improved).toBeGreaterThan(10);
});

// prettier-ignore
test.each([
  ['an idle truck', { idle: [1] }, [[1, 3], [2, 4]]],
  ['no idle truck', { idle: [0] }, [[1, 2, 3, 4]]],
  ['its fleet kept', { idle: [1], keepsFleet: true }, [[1, 2, 3, 4]]],
])('a route that zigzags between two sides, with %s', (_, settings, expected) => {
  const suppliers = [10, -10, 11, -11].map((x, i) => supplierAt(`S${i}`, x, { windows: [open(420 + 60 * i, 430 + 60 * i)] }));
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
  const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 2, fixedCost: 0 })] }));
  expect(sitesOf(recombined(day, routesOf(day, [1, 2, 3, 4]), 1, settings)).sort()).toEqual(expected);
});

test('three full trucks each pass a stop on to the next, though the pool has none of the new routes', () => {
  const places = [
    { x: 50, y: 0 },
    { x: -25, y: 40 },
    { x: -25, y: -40 },
  ];
  const suppliers = places.flatMap((location, i) => [0, 1, 2].map((j) => supplierAt(`S${i}${j}`, 0, { location })));
  const orders = suppliers.map(({ id }) => ({ supplier: id, direction: 'pickup', weightKg: 100 }));
  const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 3, payloadKg: 300 })] }));
  const found = recombined(day, routesOf(day, [1, 2, 4], [5, 6, 7], [8, 9, 3]), 3, { diving: false });
  expect(
    sitesOf(found)
      .map((sites) => sites.toSorted().join(''))
      .sort(),
  ).toEqual(['123', '456', '789']);
});

test('the neighbours of their routes improve days with pallets, mixed fleets and freight left behind', () => {
  let improved = 0;
  for (let seed = 0; seed < 120; seed++) {
    const day = dayOf(randomDay(seed));
    const { routes } = constructed(day, seed);
    if (recombined(day, routes, 2, { diving: false }) !== routes) improved++;
  }
  expect(improved).toBeGreaterThan(5);
});
