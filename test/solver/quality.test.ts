/** Fixed seeds and counted steps, so these fail only if the search gets worse. Each limit lies just above what it finds. */
import { expect, test } from 'vitest';
import { Random } from '../../src-main/solver/random.ts';
import { fixtureScenario } from '../support/fixtures.ts';
import { nearlyFullDay, open, planOf, smallDay, truck } from '../support/small-days.ts';

/** 100 synthetic suppliers with windows, each with loose freight both ways. */
function windowedDay(windowMin, vehicle) {
  const random = new Random(windowMin);
  const suppliers = Array.from({ length: 100 }, (_, i) => {
    const opens = 360 + random.below(600);
    const location = { x: random.below(81) - 40, y: random.below(81) - 40 };
    return { id: `S${i}`, location, serviceMin: 10, windows: [open(opens, opens + windowMin)] };
  });
  const orders = suppliers.flatMap(({ id }) =>
    ['delivery', 'pickup'].map((direction) => ({ supplier: id, direction, weightKg: 1 + random.below(30) })),
  );
  return smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 100, ...vehicle })] });
}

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
