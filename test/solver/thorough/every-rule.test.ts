import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { bruteForceCost, dayOf } from '../../support/brute-force.ts';
import { idleVehicleCouldTake } from '../../support/idle-vehicles.ts';
import { randomDay } from '../../support/random-days.ts';
import { planOf } from '../../support/small-days.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test('on days with every rule, each plan is valid and leaves nothing that an idle vehicle could take', async () => {
  for (const seed of seeds(200)) {
    const scenario = randomDay(seed);
    const plan = await planOf(scenario, { iterations: 60 });
    expect(checkPlan(scenario, plan), scenario.name).toEqual([]);
    expect(idleVehicleCouldTake(scenario, plan), scenario.name).toEqual([]);
  }
});

test('the same holds under EU hours, slow hours and service that must end in its window', async () => {
  for (const seed of seeds(80)) {
    const scenario = randomDay(seed, { timeRules: true, maxScale: 4 });
    const plan = await planOf(scenario, { iterations: 40 });
    expect(checkPlan(scenario, plan), scenario.name).toEqual([]);
    expect(idleVehicleCouldTake(scenario, plan), scenario.name).toEqual([]);
  }
});

test('on tiny days the cost equals that of a brute-force search over routes', async () => {
  let compared = 0;
  for (const seed of seeds(150)) {
    const scenario = randomDay(seed, { maxSuppliers: 5, maxScale: 3, boxes: false });
    const day = dayOf(scenario);
    const cheapest = bruteForceCost(day);
    // Brute force gives each supplier one stop, so it has no answer where one must be split or left.
    if (cheapest === Infinity || day.sites.some((site) => day.isOversize(site))) continue;
    expect((await planOf(scenario, { iterations: 1000 })).totals.cost, scenario.name).toBeCloseTo(cheapest, 3);
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});
