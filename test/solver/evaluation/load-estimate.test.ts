import { expect, test } from 'vitest';
import { Day } from '../../../src-main/solver/solution/day.ts';
import { FloorGauge } from '../../../src-main/solver/evaluation/floor-gauge.ts';
import { tableByOption } from '../../../src-main/solver/evaluation/floor-table.ts';
import { dayOf } from '../../support/brute-force.ts';
import { EUR, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/**
 * One trip in a body with 18 places. Each supplier's freight makes five tall pallets, or at `lowCost` each six low ones
 * that stack in pairs. All begin with the option `first`.
 */
function judged(lowCosts, first = 0) {
  const suppliers = lowCosts.map((_, i) => supplierAt(`S${i}`, 10 + i));
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
  const { territory, options } = dayOf(smallDay({ suppliers, orders }));
  const pallets = (site, count, heightMm, cost) => {
    const pallet = { type: 'EUR', lengthMm: 1200, widthMm: 800, heightMm, weightKg: 100, bearsKg: 500 };
    return Array.from({ length: count }, () => ({ ...options[site][0].pieces[0], weightKg: 100, pallet, cost }));
  };
  const freight = lowCosts.map((cost, i) => [pallets(i + 1, 5, 1500, 1), pallets(i + 1, 6, 1100, cost)]);
  const day = new Day(territory, [[[]], ...freight]);
  const [vehicle] = territory.vehicles;
  const stops = day.sites.map((site) => day.options[site][first]);
  const { loads } = day.evaluator;
  day.loading.summariesFallShort = true;
  const guess = loads.guess(vehicle, stops);
  const excess = loads.stow(vehicle, stops);
  return { guess, excess, options: stops.map(({ option }) => option) };
}

test('a trip with room to spare goes back to the cheapest builds', () => {
  expect(judged([2, 2, 2], 1)).toEqual({ guess: 0, excess: 0, options: [0, 0, 0] });
});

test('a trip that is too full gets dearer builds only where they cost least, and no more than it needs', () => {
  expect(judged([4, 2, 3, 5])).toEqual({ guess: 0, excess: 0, options: [0, 1, 0, 0] });
  expect(judged([4, 2, 3, 6, 5])).toEqual({ guess: 0, excess: 0, options: [1, 1, 1, 0, 1] });
});

test('a trip that no builds make fit is over by at least what the most compact ones are', () => {
  const { guess, excess } = judged(new Array(7).fill(2));
  expect(Math.min(guess, excess)).toBeGreaterThan(21 / 18 - 1);
});

/** Each stop is the EUR pallets that come off and go on, in a body for 18. */
function gauged(access, counts, { heightMm = 1500, maxTopLoadKg = 0 } = {}) {
  const suppliers = counts.map((_, i) => supplierAt(`S${i}`, 10 + i));
  const orders = counts.flatMap((flows, i) =>
    ['delivery', 'pickup'].map((direction, flow) => {
      return { supplier: `S${i}`, direction, palletType: 'EUR', quantity: flows[flow], heightMm, weightKg: 100 };
    }),
  );
  const day = dayOf(
    smallDay({ suppliers, orders, palletTypes: [{ ...EUR, maxTopLoadKg }], vehicleTypes: [truck({ access })] }),
  );
  const stops = day.sites.map((site) => day.options[site][0]);
  const table = tableByOption(stops.flatMap(({ load }) => [...load.unload, ...load.load]));
  return new FloorGauge(table).read(day.territory.vehicles[0], stops, 0, stops.length);
}

// prettier-ignore
test.each([
  ['pickups take the places that deliveries leave', 'any', [[4, 4], [14, 0]], 1],
  ['one pickup too many', 'any', [[4, 5], [14, 0]], 19 / 18],
  ['a rear door with half the width for each flow', 'rear', [[9, 9], [9, 0]], 1],
  ['a rear door with two lanes and one', 'rear', [[6, 6], [12, 0]], 1],
  ['a rear door with no lane left for a pickup', 'rear', [[1, 1], [13, 0]], 13 / 12],
])('the gauge reads %s', (_, access, counts, fullness) => {
  expect(gauged(access, counts)).toBeCloseTo(fullness, 3);
});

test("the gauge lets a stop's pallets top up the stacks of the one before", () => {
  const threeEach = new Array(2).fill([0, 3]);
  expect(gauged('any', threeEach, { heightMm: 1100, maxTopLoadKg: 500 })).toBeCloseTo(3 / 18, 3);
});
