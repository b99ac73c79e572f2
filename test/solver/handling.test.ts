import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { bruteForceCost, dayOf as solverDayOf } from '../support/brute-force.ts';
import { fixtureScenario } from '../support/fixtures.ts';
import { randomDay } from '../support/random-days.ts';
import { planOf } from '../support/small-days.ts';

const dayOf = (name) => fixtureScenario(`handling/${name}.json`);

test.each([
  ['no-room-to-lift', { vehicles: 2 }],
  ['heavy-pallets-ride-in-the-middle', { vehicles: 1 }],
  ['mesh-boxes-stack-on-their-own-kind', { vehicles: 2 }],
  ['small-load-carriers-keep-their-grid', { pallets: 1 }],
])('%s', async (name, totals) => {
  const scenario = dayOf(name);
  const plan = await planOf(scenario, { iterations: 200 });
  expect(checkPlan(scenario, plan)).toEqual([]);
  expect(plan).toMatchObject({ totals, unassigned: [] });
});

test('on days with handling rules, each plan is valid', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const scenario = randomDay(seed, { handling: true });
    expect(checkPlan(scenario, await planOf(scenario, { iterations: 40 })), scenario.name).toEqual([]);
  }
});

test.each(['auto', 'exact', 'grasp'])(
  'on tiny days, no bound of %s passes the cost that brute force finds',
  async (method) => {
    let compared = 0;
    for (let seed = 0; seed < 12; seed++) {
      const scenario = randomDay(seed, { maxSuppliers: 4, maxScale: 3, boxes: false, handling: true });
      const cheapest = bruteForceCost(solverDayOf(scenario));
      const plan = await planOf(scenario, { method, iterations: 100 });
      expect(checkPlan(scenario, plan), scenario.name).toEqual([]);
      if (cheapest === Infinity) continue;
      expect(plan.proof.lowerBound, scenario.name).toBeLessThanOrEqual(cheapest + 0.01);
      compared++;
    }
    expect(compared).toBeGreaterThan(3);
  },
);

test.each([
  [{ headroomMm: 1251 }, 'TRUCK has 1,199 mm under its roof, once 1,251 mm of headroom is kept free'],
  [{ headroomMm: 0, maxLevels: 1, count: 1 }, 'Loads must keep to the limit on pallets in a stack.'],
  [{ maxImbalanceKg: 100, count: 1 }, 'Loads must keep to the headroom and the side balance.'],
])('the reason for freight left behind names the rule: %o', async (fields, words) => {
  const scenario = dayOf('no-room-to-lift');
  Object.assign(scenario.vehicleTypes[0], fields);
  const { unassigned } = await planOf(scenario, { iterations: 50 });
  expect(unassigned[0].reason).toContain(words);
});
