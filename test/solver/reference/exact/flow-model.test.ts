import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { solveFlowModel } from '../../../../src-main/solver/reference/exact/solve-flow.ts';
import { stowVerdict } from '../../../../src-main/solver/reference/exact/stow-verdict.ts';
import { MipSolver } from '../../../../src-main/solver/mip/mip-solver.ts';
import { toDraft } from '../../../../src-main/solver/solution/draft.ts';
import { bruteForceCost, dayOf } from '../../../support/brute-force.ts';
import { fixtureScenario } from '../../../support/fixtures.ts';
import { paperModelDay, tinyDays } from './days.ts';

const mip = await MipSolver.load();

/** With no solution to start from, so that the model has to find its own. */
function solveModel(day, stowing = (vehicle, trip) => stowVerdict(day, vehicle, trip)) {
  const fleet = day.territory.vehicles.map((vehicle) => ({
    vehicle,
    count: vehicle.count,
    maxTrips: vehicle.maxTrips,
  }));
  const stops = day.sites.map((site) => day.options[site]);
  const { routes, bound } = solveFlowModel(day, { stops, fleet }, { mip, budget: NO_CLOCK, stowing });
  return { cost: routes ? toDraft(day, routes).cost : Infinity, bound };
}

test('agrees with brute force, with zero demands and zero travel times', () => {
  for (let seed = 1; seed <= 12; seed++) {
    const day = dayOf(paperModelDay(seed));
    const optimum = bruteForceCost(day);
    const { cost, bound } = solveModel(day);
    expect(cost, `seed ${seed}`).toBeCloseTo(optimum, 3);
    expect(bound, `seed ${seed}`).toBeCloseTo(optimum, 3);
  }
});

test('with its cuts, agrees with brute force under every rule', () => {
  const gaps = [...tinyDays(40)].map(({ seed, day, optimum }) => {
    const { cost, bound } = solveModel(day);
    expect(cost, `seed ${seed}`).toBeCloseTo(optimum, 3);
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-4);
    return cost - bound;
  });
  expect(gaps.filter((gap) => gap > 1e-3).length).toBeLessThan(gaps.length / 10);
});

test('a route that cannot be stowed is cut off, and only a proof of that keeps the bound', () => {
  const day = dayOf(fixtureScenario('cases/pickup-would-block-the-door.json'));
  const shortest = solveModel(day, () => 'stowed').cost;
  // The fixed cost is 1,000, and the order that the door allows is 45 km long.
  expect(shortest).toBeLessThan(1045);
  expect(solveModel(day)).toEqual({ cost: expect.closeTo(1045), bound: expect.closeTo(1045) });
  const doubting = (vehicle, trip) => (stowVerdict(day, vehicle, trip) === 'stowed' ? 'stowed' : 'unknown');
  expect(solveModel(day, doubting)).toEqual({ cost: expect.closeTo(1045), bound: expect.closeTo(shortest) });
});
