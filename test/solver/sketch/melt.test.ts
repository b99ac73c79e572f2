import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { toDraft, toItineraries } from '../../../src-main/solver/solution/draft.ts';
import { solve } from '../../../src-main/solver/pipeline.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { Pace } from '../../../src-main/solver/routing/pace.ts';
import { Search } from '../../../src-main/solver/routing/search.ts';
import { toRoute, RoutePool } from '../../../src-main/solver/routing/tour-pool.ts';
import { assemble } from '../../../src-main/solver/sketch/assemble.ts';
import { Calls } from '../../../src-main/solver/sketch/calls.ts';
import { Sketcher } from '../../../src-main/solver/sketch/sketcher.ts';
import { dayOf } from '../../support/brute-force.ts';
import { randomDay } from '../../support/random-days.ts';
import { body, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const fleetOf = (day) => day.territory.vehicles.map(({ count }) => count);
const onePalletFor = ({ id }) => ({ supplier: id, palletType: 'EUR', quantity: 1, heightMm: 1500, weightKg: 100 });
const routesOf = (day, ...lists) =>
  lists.map((sites) => ({ vehicle: day.territory.vehicles[0], stops: sites.map((site) => day.options[site][0]) }));

test('on days with every rule, melts and assemblies give valid tours for the same freight, dearer only if hot', () => {
  let improved = 0;
  for (let seed = 0; seed < 150; seed++) {
    const day = dayOf(randomDay(seed));
    const random = new Random(seed);
    const search = new Search(day, [], random);
    search.placeLeftFreight(NO_CLOCK);
    let { routes } = search.best;
    if (!day.needsStowing || routes.length === 0) continue;
    const before = toDraft(day, routes);
    const [pool, fleet] = [new RoutePool(day), fleetOf(day)];
    const sketcher = new Sketcher(new Calls(day, routes), pool, random);
    const anew = sketcher.melt(routes, fleet, 'hot', new Pace(400, NO_CLOCK));
    routes = sketcher.melt(routes, fleet, 'warm', new Pace(400, NO_CLOCK));
    routes = assemble(routes, { day, pool, fleet, worths: sketcher.worths, budget: NO_CLOCK, work: 1e6 });
    const after = toDraft(day, routes);
    expect(after.setback, `seed ${seed}`).toEqual(before.setback);
    expect(after.cost, `seed ${seed}`).toBeLessThanOrEqual(before.cost + 1e-6);
    for (const cast of [anew, routes]) {
      expect(sketcher.calls.covers(cast)).toBe(true);
      fleet.forEach((count, index) =>
        expect(cast.filter(({ vehicle }) => vehicle.index === index).length).toBeLessThanOrEqual(count),
      );
      for (const { vehicle, stops } of cast) expect(day.costOf(vehicle, stops, true)).toBeLessThan(Infinity);
    }
    for (const pooled of pool.all) {
      const [{ vehicle, stops }] = toItineraries(day, [toRoute(pooled)]);
      expect(day.costOf(vehicle, stops, true), `seed ${seed}`).toBeCloseTo(pooled.cost, 5);
    }
    if (after.cost < before.cost - 1e-6) improved++;
  }
  expect(improved).toBeGreaterThan(20);
});

test('a warm melt trades three small trucks for one large one', () => {
  const suppliers = [50, 51, 52, 53, 54, 55].map((x) => supplierAt(`S${x}`, x));
  const vehicleTypes = [
    truck({ id: 'SMALL', count: 3, cargo: body(1600, 1200, 2000) }),
    truck({ id: 'LARGE', fixedCost: 450 }),
  ];
  const day = dayOf(smallDay({ suppliers, orders: suppliers.map(onePalletFor), vehicleTypes }));
  const start = routesOf(day, [1, 2], [3, 4], [5, 6]);
  const sketcher = new Sketcher(new Calls(day, start), new RoutePool(day), new Random(1));
  const routes = sketcher.melt(start, fleetOf(day), 'warm', new Pace(1000, NO_CLOCK));
  expect([toDraft(day, start).cost, toDraft(day, routes).cost]).toEqual([618, 560]);
});

test('the good halves of two plans are assembled', () => {
  const suppliers = [10, 11, 20, 21, -10, -11, -20, -21].map((x) => supplierAt(`S${x}`, x));
  const vehicleTypes = [truck({ count: 4, fixedCost: 0, cargo: body(1600, 1200, 2000) })];
  const day = dayOf(smallDay({ suppliers, orders: suppliers.map(onePalletFor), vehicleTypes }));
  const pool = new RoutePool(day);
  for (const route of routesOf(day, [1, 3], [2, 4], [5, 6], [7, 8]))
    pool.note(route, day.priceOf(route.vehicle, route.stops));
  const goodEast = routesOf(day, [1, 2], [3, 4], [5, 7], [6, 8]);
  const routes = assemble(goodEast, {
    day,
    pool,
    fleet: [4],
    worths: new Float64Array(9),
    budget: NO_CLOCK,
    work: 1e6,
  });
  expect([toDraft(day, goodEast).cost, toDraft(day, routes).cost]).toEqual([146, 128]);
});

test('threads that melt districts side by side keep to a fleet with no truck to spare', async () => {
  const random = new Random(1);
  const suppliers = Array.from({ length: 198 }, (_, i) => ({
    id: `S${i}`,
    location: { x: random.below(81) - 40, y: random.below(81) - 40 },
  }));
  const scenario = smallDay({
    suppliers,
    orders: suppliers.map(onePalletFor),
    vehicleTypes: [truck({ count: 11, fixedCost: 0 })],
  });
  const workerFile = fileURLToPath(new URL('../../../src-main/solver/threads/worker.ts', import.meta.url));
  const { plan, report } = await solve(scenario, runSettingsSchema.parse({ iterations: 20_000, threads: 2 }), {
    workerFile,
  });
  expect(checkPlan(scenario, plan)).toEqual([]);
  expect(plan).toMatchObject({ unassigned: [], totals: { vehicles: 11 } });
  expect(report.iterations).toBe(40_000);
});
