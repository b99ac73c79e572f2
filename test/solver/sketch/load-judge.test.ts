import { expect, test } from 'vitest';
import { Day } from '../../../src-main/solver/solution/day.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { Calls } from '../../../src-main/solver/sketch/calls.ts';
import { LoadJudge } from '../../../src-main/solver/sketch/load-judge.ts';
import { dayOf } from '../../support/brute-force.ts';
import { smallDay, supplierAt } from '../../support/small-days.ts';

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
  const calls = new Calls(day, [{ vehicle, stops }]);
  const list = Int32Array.from(stops, (stop) => calls.callOf(stop));
  const judge = new LoadJudge(calls, vehicle, new Random(1));
  const guess = judge.guess(list, 0, list.length, 1, false);
  const excess = judge.judge(list, 0, list.length, false);
  return { guess, excess, options: Array.from(list, (call) => calls.stops[call].option) };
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
