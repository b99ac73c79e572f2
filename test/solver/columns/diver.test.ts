import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { Diver } from '../../../src-main/solver/columns/diver.ts';
import { QuasiNewton } from '../../../src-main/solver/columns/quasi-newton.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { bruteForceCost, dayOf } from '../../support/brute-force.ts';
import { costOfSites, everySiteOf, randomPlainDay } from '../../support/plain-days.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** From a truck for each supplier. Every dive that finds anything must find a cheaper, valid cover. */
function dived(day, dives) {
  const diver = new Diver(day, new Random(1));
  let routes = day.sites.map((site) => [site]);
  while (dives-- > 0) {
    const found = diver.dive({ routes, held: false, idle: day.sites.length - routes.length }, NO_CLOCK);
    if (!found) continue;
    expect(costOfSites(day, found)).toBeLessThan(costOfSites(day, routes));
    expect(everySiteOf(found)).toEqual(day.sites);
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

test('dives come close to the optimum of small days', () => {
  for (let seed = 0; seed < 10; seed++) {
    const day = dayOf(randomPlainDay(6, seed));
    expect(costOfSites(day, dived(day, 4))).toBeLessThan(1.04 * bruteForceCost(day));
  }
});

test('on short tours, a few dives beat a long annealing', async () => {
  const scenario = randomPlainDay(100, 1, { windowMin: 30 });
  const day = dayOf(scenario);
  const annealed = await planOf(scenario, { iterations: 15_000 });
  expect(costOfSites(day, dived(day, 5))).toBeLessThan(annealed.totals.cost);
});

test.each([
  [
    'an idle truck',
    { held: false, idle: 1 },
    [
      [1, 3],
      [2, 4],
    ],
  ],
  ['no idle truck', { held: false, idle: 0 }, undefined],
  ['its number of tours held', { held: true, idle: 1 }, undefined],
])('a tour that zigzags between two sides, with %s', (_, fleet, expected) => {
  const suppliers = [10, -10, 11, -11].map((x, i) =>
    supplierAt(`S${i}`, x, { windows: [open(420 + 60 * i, 430 + 60 * i)] }),
  );
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
  const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 2, fixedCost: 0 })] }));
  const found = new Diver(day, new Random(1)).dive({ routes: [[1, 2, 3, 4]], ...fleet }, NO_CLOCK);
  expect(found?.sort()).toEqual(expected);
});
