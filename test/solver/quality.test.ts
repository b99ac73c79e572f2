/** Fixed seeds and counted steps, so these fail only if the search gets worse. Each limit lies just above what it finds. */
import { expect, test } from 'vitest';
import { fixtureScenario } from '../support/fixtures.ts';
import { nearlyFullDay, planOf, windowedDay } from '../support/small-days.ts';

test.each([
  ['narrow windows, where vehicles count most', windowedDay(20, { fixedCost: 2000 }), 20_000, 19_750],
  [
    'wide windows and small trucks, where distance alone counts',
    windowedDay(240, { fixedCost: 0, payloadKg: 150 }),
    20_000,
    1315,
  ],
  ['nearly full trucks', nearlyFullDay(50), 20_000, 676],
  ['an office day under every rule', fixtureScenario('days/office-1.json'), 9000, 3900],
])('%s', async (_, scenario, iterations, mostCost) => {
  const plan = await planOf(scenario, { iterations, seed: 1 });
  expect(plan.unassigned).toEqual([]);
  expect(plan.totals.cost).toBeLessThanOrEqual(mostCost);
});
