import { expect, test } from 'vitest';
import { sum } from '../../../../src-main/domain/collections.ts';
import { countingBound } from '../../../../src-main/solver/reference/bounds/counting-bound.ts';
import { boundDay } from '../../../../src-main/solver/reference/bounds/day-bound.ts';
import { demandsOfDay, demandsOfRoutes, least } from '../../../../src-main/solver/reference/bounds/demand.ts';
import { cheapestFleetMix } from '../../../../src-main/solver/reference/bounds/fleet-mix.ts';
import { freightMeasures } from '../../../../src-main/solver/reference/bounds/measures.ts';
import { proofOf } from '../../../../src-main/solver/reference/bounds/proof.ts';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { solveSmallDay } from '../../../../src-main/solver/reference/exact/small-day.ts';
import { toDraft, toItineraries } from '../../../../src-main/solver/solution/draft.ts';
import { onPalletsByFloor } from '../../../bench/on-pallets.ts';
import { dayOf } from '../../../support/brute-force.ts';
import { dayOnALine, mixedFleetDay, paperModelDay, tinyDays } from '../exact/days.ts';

const bestPlanOf = (day) => solveSmallDay(day, toDraft(day, []), NO_CLOCK).draft;
const boundOf = (day, target, work = 200_000) => boundDay(day, { budget: NO_CLOCK, work, target });

test('no bound exceeds the optimum, under any mix of rules', () => {
  for (const { seed, day, optimum } of tinyDays(120)) {
    // Enumeration also splits freight and leaves some behind, which brute force does not.
    const draft = bestPlanOf(day);
    if (!draft) continue;
    const complete = draft.setback.length === 0;
    const carried = demandsOfRoutes(day, toItineraries(day, draft.routes), complete);
    const counted = countingBound(day, carried);
    expect(counted.cost + sum(carried, ({ options }) => options[0].palletCost), `seed ${seed}`).toBeLessThan(
      draft.cost + 1e-4,
    );
    expect(counted.vehicles, `seed ${seed}`).toBeLessThanOrEqual(draft.routes.length);
    if (!complete) continue;
    const { routingCost, vehicles } = boundOf(day, draft.cost);
    const palletCost = sum(day.sites, (site) => least(day.options[site], (stop) => stop.palletCost));
    expect(routingCost + palletCost, `seed ${seed}`).toBeLessThan(Math.min(optimum, draft.cost) + 1e-4);
    expect(vehicles, `seed ${seed}`).toBeLessThanOrEqual(draft.routes.length);
  }
});

test('the Lagrangian bound is valid with zero demands and times, and well above the counting bound', () => {
  const totals = { counted: 0, bound: 0, optimum: 0 };
  for (let seed = 1; seed <= 12; seed++) {
    const day = dayOf(paperModelDay(seed, 9));
    const { cost } = bestPlanOf(day);
    const { routingCost } = boundOf(day, cost, 2_000_000);
    expect(routingCost, `seed ${seed}`).toBeLessThan(cost + 1e-4);
    totals.counted += countingBound(day, demandsOfDay(day)).cost;
    totals.bound += routingCost;
    totals.optimum += cost;
  }
  expect(totals.optimum - totals.bound).toBeLessThan(0.8 * (totals.optimum - totals.counted));
});

test.each([false, true])('on mixed fleets the bound is valid and close to the optimum (timed: %s)', (timed) => {
  const totals = { bound: 0, optimum: 0 };
  for (let seed = 1; seed <= 8; seed++) {
    const day = dayOf(mixedFleetDay(seed, { customers: 8, types: 3, timed }));
    const { cost, setback } = bestPlanOf(day);
    expect(setback, `seed ${seed}`).toEqual([]);
    const { routingCost } = boundOf(day, cost, 1_000_000);
    expect(routingCost, `seed ${seed}`).toBeLessThan(cost + 1e-4);
    totals.bound += routingCost;
    totals.optimum += cost;
  }
  expect(totals.bound / totals.optimum).toBeGreaterThan(0.8);
});

test('with 90 vehicle types the measures stay few, and the bounds valid', () => {
  const loose = mixedFleetDay(1, { customers: 5, types: 90, timed: false });
  const orders = loose.orders.map((order) => ({ ...order, weightKg: 30 }));
  const { cost } = bestPlanOf(dayOf({ ...loose, orders }));
  const day = dayOf(onPalletsByFloor({ ...loose, orders }));
  const demands = demandsOfDay(day);
  const everyType = demands.map(() => day.territory.vehicles.map(() => true));
  expect(freightMeasures(day, demands, everyType).length).toBeLessThanOrEqual(5);
  expect(countingBound(day, demands).vehicles).toBe(2);
  expect(boundOf(day, cost).routingCost).toBeLessThan(cost + 1e-4);
});

test('suppliers due at the same minute need a vehicle each', () => {
  const due = { open: 100, close: 100, serviceMin: 5 };
  expect(boundOf(dayOnALine([due, due, due]), 12).vehicles).toBe(3);
});

test('loads of over half a truck need a vehicle each, though their weight would go into two', () => {
  const day = dayOnALine([{ pickup: 6 }, { pickup: 6 }, { pickup: 6 }]);
  expect(countingBound(day, demandsOfDay(day)).vehicles).toBe(3);
});

test('the fleet mix keeps to the counts', () => {
  const trips = (price, mostTrips) => ({ mostTrips, rate: price, costOf: (count) => price * count });
  // A van holds 0.3 of the freight for 2, a truck 0.5 for 5: four vans, or two vans and a truck.
  expect(cheapestFleetMix([trips(2, 4), trips(5, 2)], [[0.3, 0.5]])).toBe(8);
  expect(cheapestFleetMix([trips(2, 3), trips(5, 2)], [[0.3, 0.5]])).toBe(9);
  expect(cheapestFleetMix([trips(2, 1), trips(5, 1)], [[0.3, 0.5]])).toBe(Infinity);
});

test('a plan that leaves freight behind is optimal only with a proof that no more could travel', () => {
  const day = dayOnALine([{ delivery: 6 }, { delivery: 5 }], { count: 1 });
  const draft = bestPlanOf(day);
  expect(proofOf(day, draft)).toEqual({ lowerBound: 2, optimal: false, minVehicles: 1 });
  expect(proofOf(day, draft, { carriesMost: true }).optimal).toBe(true);
});
