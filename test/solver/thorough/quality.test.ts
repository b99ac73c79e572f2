/**
 * Fixed seeds and counted steps, so these fail only if the search gets worse. Any change deals each seed other luck, so the
 * mean of three is tested. Each limit lies just above that mean.
 */
import { expect, test } from 'vitest';
import { fixtureScenario } from '../../support/fixtures.ts';
import { nearlyFullDay, planOf, windowedDay } from '../../support/small-days.ts';

const SEEDS = [1, 2, 3];

test.each([
  ['narrow windows, where vehicles count most', windowedDay(20, { fixedCost: 2000 }), 20_000, 19_750],
  [
    'wide windows and small trucks, where distance alone counts',
    windowedDay(240, { fixedCost: 0, payloadKg: 150 }),
    60_000,
    1296,
  ],
  ['nearly full trucks', nearlyFullDay(50), 60_000, 671],
  ['an office day under every rule', fixtureScenario('days/office-1.json'), 9000, 3870],
  ['another, where the mix of vehicles decides', fixtureScenario('days/office-2.json'), 50_000, 4340],
])('%s', async (_, scenario, iterations, mostCost) => {
  let meanCost = 0;
  for (const seed of SEEDS) {
    const plan = await planOf(scenario, { iterations, seed });
    expect(plan.unassigned).toEqual([]);
    meanCost += plan.totals.cost / SEEDS.length;
  }
  expect(meanCost).toBeLessThanOrEqual(mostCost);
});
