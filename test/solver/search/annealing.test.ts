import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { scaleOf } from '../../../src-main/solver/evaluation/scale.ts';
import { PARAMETERS } from '../../../src-main/solver/parameters.ts';
import { solve } from '../../../src-main/solver/pipeline.ts';
import { stopsOf } from '../../../src-main/solver/problem/itinerary.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { searchTasks } from '../../../src-main/solver/search/tasks.ts';
import { idleBeside } from '../../../src-main/solver/solution/districts.ts';
import { toDraft, toItineraries } from '../../../src-main/solver/solution/draft.ts';
import { RoutePool } from '../../../src-main/solver/solution/route-pool.ts';
import { dayOf } from '../../support/brute-force.ts';
import { randomDay } from '../../support/random-days.ts';
import { constructed, costOf, routesOf } from '../../support/searches.ts';
import { body, open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const onePalletFor = ({ id }) => ({ supplier: id, palletType: 'EUR', quantity: 1, heightMm: 1500, weightKg: 100 });

const workerOn = (day, seed) => ({
  day,
  random: new Random(seed),
  pool: new RoutePool(day),
  penaltyLevels: { overload: 1, lateness: 1 },
  budget: () => NO_CLOCK,
});

function annealed(state, routes, steps, changes = {}) {
  const { day } = state;
  const start = toDraft(day, routes).routes;
  const scale = scaleOf(day.evaluator, routes);
  const run = { start, idle: idleBeside(day, start), steps, scale, cooling: PARAMETERS.runs.warm, penalised: true };
  const { best } = searchTasks.anneal(state, { ...run, pooling: true, ...changes });
  return best && toItineraries(day, best);
}

test('on days with every rule, each kind of run gives valid routes for the same freight, within the fleet', () => {
  const improved = new Set();
  for (let seed = 0; seed < 120; seed++) {
    const day = dayOf(randomDay(seed));
    const { routes } = constructed(day, seed);
    if (routes.length === 0) continue;
    const state = workerOn(day, seed);
    const before = toDraft(day, routes);
    const rebuilt = annealed(state, routes, 250, { rebuilt: true });
    const crossed = annealed(state, routes, 150, { donor: toDraft(day, rebuilt ?? routes).routes });
    const cool = annealed(state, routes, 150, { cooling: PARAMETERS.runs.cool });
    expect(costOf(day, cool), `seed ${seed}`).toBeLessThan(before.cost + 0.01);
    for (const found of [rebuilt, crossed, cool].filter(Boolean)) {
      const after = toDraft(day, found);
      expect(costOf(day, found), `seed ${seed}`).toBeCloseTo(after.cost, 5);
      expect(after.setback, `seed ${seed}`).toEqual(before.setback.map((figure) => expect.closeTo(figure)));
      expect(Math.min(...idleBeside(day, after.routes))).toBeGreaterThanOrEqual(0);
      const pieces = stopsOf(found).flatMap((stop) => stop.pieces);
      expect(new Set(pieces).size).toBe(pieces.length);
      if (after.cost < before.cost - 1e-6) improved.add(seed);
    }
    for (const { vehicle, stops, price } of state.pool.within(day.sites))
      expect(day.evaluator.priceOf(vehicle, stops), `seed ${seed}`).toBeCloseTo(price, 5);
  }
  expect(improved.size).toBeGreaterThan(20);
});

test('a warm run trades three small trucks for one large one', () => {
  const suppliers = [50, 51, 52, 53, 54, 55].map((x) => supplierAt(`S${x}`, x));
  const vehicleTypes = [
    truck({ id: 'SMALL', count: 3, cargo: body(1600, 1200, 2000) }),
    truck({ id: 'LARGE', fixedCost: 450 }),
  ];
  const day = dayOf(smallDay({ suppliers, orders: suppliers.map(onePalletFor), vehicleTypes }));
  const start = routesOf(day, [1, 2], [3, 4], [5, 6]);
  expect([costOf(day, start), costOf(day, annealed(workerOn(day, 1), start, 1000))]).toEqual([618, 560]);
});

test('twelve short trips get one van, where more vans would cost the same', async () => {
  const suppliers = Array.from({ length: 24 }, (_, i) => supplierAt(`S${i}`, 5 + (i % 12) / 100));
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 50 }));
  const vehicleTypes = [truck({ count: 12, payloadKg: 100, fixedCost: 0, maxTrips: 12 })];
  const plan = await planOf(smallDay({ suppliers, orders, vehicleTypes }), { iterations: 3000 });
  expect([plan.totals.vehicles, plan.routes.length]).toEqual([1, 12]);
});

test('workers in districts side by side keep to a fleet with no truck to spare', async () => {
  const random = new Random(1);
  const suppliers = Array.from({ length: 324 }, (_, i) => ({
    id: `S${i}`,
    location: { x: random.below(81) - 40, y: random.below(81) - 40 },
  }));
  const vehicleTypes = [truck({ count: 18, fixedCost: 0 })];
  const scenario = smallDay({ suppliers, orders: suppliers.map(onePalletFor), vehicleTypes });
  const workerFile = fileURLToPath(new URL('../../../src-main/solver/threads/worker.ts', import.meta.url));
  const settings = runSettingsSchema.parse({ iterations: 20_000, threads: 2 });
  const { plan, report } = await solve(scenario, settings, { workerFile });
  expect(checkPlan(scenario, plan)).toEqual([]);
  expect(plan).toMatchObject({ unassigned: [], totals: { vehicles: 18 } });
  expect(report.iterations).toBe(40_000);
});

test('a fleet that is too small or barely enough never gets an overloaded or late plan', async () => {
  const supplier = fc.record({
    km: fc.integer({ min: 5, max: 60 }),
    opens: fc.integer({ min: 420, max: 700 }),
    lotsKg: fc.array(fc.integer({ min: 10, max: 45 }), { minLength: 1, maxLength: 2 }),
  });
  const days = fc.tuple(fc.array(supplier, { minLength: 3, maxLength: 16 }), fc.integer({ min: -1, max: 1 }));
  await fc.assert(
    fc.asyncProperty(days, async ([stops, spareTrucks]) => {
      const suppliers = stops.map(({ km, opens }, i) =>
        supplierAt(`S${i}`, km, { windows: [open(opens, opens + 90)] }),
      );
      const orders = stops.flatMap(({ lotsKg }, i) => lotsKg.map((kg) => ({ supplier: `S${i}`, weightKg: kg })));
      const count = Math.max(1, Math.ceil(orders.reduce((kg, { weightKg }) => kg + weightKg, 0) / 90) + spareTrucks);
      const scenario = smallDay({ suppliers, orders, vehicleTypes: [truck({ count, payloadKg: 90 })] });
      expect(checkPlan(scenario, await planOf(scenario, { iterations: 600 }))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([1, 2, 3])('heavy orders that fit the fleet in only a few ways all travel, with seed %i', async (seed) => {
  // The lorry must take four of them, and one van two of the lightest three.
  const heavy = [970, 950, 940, 900, 880, 860, 850, 780, 730, 640, 610, 590];
  const weights = [...heavy, ...Array.from({ length: 40 }, (_, i) => 20 + 10 * (i % 7))];
  const location = (i) => ({ x: ((37 * i) % 83) - 41, y: ((53 * i) % 71) - 35 });
  const scenario = smallDay({
    suppliers: weights.map((_, i) => ({ id: `S${i}`, location: location(i), serviceMin: 0 })),
    orders: weights.map((weightKg, i) => ({ supplier: `S${i}`, weightKg })),
    vehicleTypes: [
      truck({ id: 'CAR', count: 5, payloadKg: 500 }),
      truck({ id: 'VAN', count: 7, payloadKg: 1300 }),
      truck({ id: 'LORRY', count: 1, payloadKg: 3150 }),
    ],
  });
  expect((await planOf(scenario, { iterations: 10_000, seed })).unassigned).toEqual([]);
});
