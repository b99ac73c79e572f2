import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { toSpan } from '../../src-main/domain/clock.ts';
import { legLookup } from '../../src-main/domain/legs.ts';
import { locksSchema } from '../../src-main/domain/plan-edit.ts';
import { validScenario } from '../../src-main/domain/read-scenario.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { dayUnderWay } from '../../src-main/domain/under-way/day-under-way.ts';
import { PlanEditor } from '../../src-main/solver/editing/plan-editor.ts';
import { replan } from '../../src-main/solver/editing/replan.ts';
import { Random } from '../../src-main/solver/random.ts';
import { bruteForceCost, dayOf } from '../support/brute-force.ts';
import { randomDay } from '../support/random-days.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../support/small-days.ts';

const ROUNDS = 20;
const seeds = Array.from({ length: ROUNDS }, (_, seed) => seed);
const replanned = async (scenario, plan, locks = {}) =>
  (await replan(scenario, { plan, locks: locksSchema.parse(locks) }, runSettingsSchema.parse({ iterations: 20 }))).plan;

/** Most types get a table with other lengths, and some roads closed. */
function withOwnRoads(day, seed) {
  const random = new Random(seed, 21);
  const [leg, ids] = [legLookup(day), [day.depot, ...day.suppliers].map(({ id }) => id)];
  const tableOf = (factors) => {
    const stretch = ids.map((from) => ids.map((to) => (from === to ? 1 : random.pick(factors))));
    const figures = (field) =>
      ids.map((from, row) =>
        ids.map((to, at) => leg(from, to)[field] * stretch[row][at]).map((cell) => (cell < Infinity ? cell : null)),
      );
    return { km: figures('km'), minutes: figures('minutes') };
  };
  const vehicleTables = day.vehicleTypes
    .filter(() => random.next() < 0.7)
    .map(({ id }) => ({ vehicleTypes: [id], ...tableOf([0.6, 1, 1, 1, 1.5, 2, NaN]) }));
  return { ...day, travel: { kind: 'matrix', ids, ...tableOf([1]), vehicleTables, slowHours: day.travel.slowHours } };
}

/** Most vehicles get a name and a driver, of whom most are limited in some way. One type in three has a spare. */
function withTiredDrivers(day, seed) {
  const random = new Random(seed, 22);
  const maybe = (least, range) => (random.next() < 0.4 ? least + random.below(range) : undefined);
  const vehicleTypes = day.vehicleTypes.map((type) => ({
    ...type,
    vehicles: Array.from({ length: Math.max(0, type.count + random.below(3) - 1) }, (_, at) => ({
      name: `${type.id} no. ${at}`,
      driver: `Driver ${at} of ${type.id}`,
    })),
  }));
  const { open } = toSpan(day.depot.window);
  const drivers = [...vehicleTypes.flatMap(({ vehicles }) => vehicles.map(({ driver }) => driver)), 'Relief'];
  const driverHours = drivers
    .filter(() => random.next() < 0.7)
    .map((driver) => ({
      driver,
      notBefore: maybe(open, 400),
      notAfter: maybe(open + 200, 600),
      maxDrivingMin: maybe(0, 300),
      maxWorkMin: maybe(60, 600),
    }));
  return { ...day, vehicleTypes, driverHours };
}

test('with their own roads and tired drivers, plans are valid, also when planned again with a lock, from now or with another driver', async () => {
  for (const seed of seeds) {
    const plain = randomDay(seed, { timeRules: seed % 2 === 0, plantRules: seed % 3 === 0, maxScale: 3, boxes: false });
    const day = withTiredDrivers(withOwnRoads(plain, seed), seed);
    const plan = await planOf(day, { iterations: 30 });
    expect(checkPlan(day, plan), day.name).toEqual([]);
    if (plan.routes.length === 0) continue;
    const [{ vehicle }] = plan.routes;
    expect(checkPlan(day, await replanned(day, plan, { vehicles: [vehicle] })), day.name).toEqual([]);
    const underWay = dayUnderWay(day, plan, [], plan.routes[0].departMin + 30);
    expect(checkPlan(underWay.scenario, await replanned(underWay.scenario, underWay.plan)), day.name).toEqual([]);
    const relieved = new PlanEditor(day).apply(plan, { kind: 'change-driver', vehicle, driver: 'Relief' }).plan;
    expect(checkPlan(day, await replanned(day, relieved)), day.name).toEqual([]);
  }
});

test('with their own roads, the cost of a tiny day equals that of a brute-force search', async () => {
  let compared = 0;
  for (const seed of seeds) {
    const scenario = withOwnRoads(randomDay(seed, { maxSuppliers: 5, maxScale: 2, boxes: false }), seed);
    const day = dayOf(scenario);
    const cheapest = bruteForceCost(day);
    if (cheapest === Infinity || day.sites.some((site) => day.isOversize(site))) continue;
    expect((await planOf(scenario, { iterations: 600 })).totals.cost, scenario.name).toBeCloseTo(cheapest, 3);
    compared++;
  }
  expect(compared).toBeGreaterThan(ROUNDS / 3);
});

const square = (out) => [
  [0, out],
  [out, 0],
];
const tables = (out) => ({ km: square(out), minutes: square(out) });
const behindABridge = (weightKg, trailerKm) =>
  smallDay({
    orders: [{ weightKg }],
    vehicleTypes: [truck({ id: 'VAN', payloadKg: 1000, fixedCost: 120 }), truck({ id: 'TRAILER' })],
    travel: {
      kind: 'matrix',
      ids: ['PLANT', 'A'],
      ...tables(10),
      vehicleTables: [{ vehicleTypes: ['TRAILER'], ...tables(trailerKm) }],
    },
  });

test('the dearer van goes where the trailer has a detour, and a plan that gives the trailer its times is refused', async () => {
  const day = behindABridge(500, 30);
  const plan = await planOf(day);
  expect([plan.routes[0].vehicleType, plan.totals.cost]).toEqual(['VAN', 140]);
  const swapped = { ...plan, routes: [{ ...plan.routes[0], vehicleType: 'TRAILER' }] };
  expect(checkPlan(day, swapped).map(({ code }) => code)).toEqual(expect.arrayContaining(['travel-time', 'route-km']));
  expect(checkPlan(behindABridge(500, null), swapped)[0].message).toContain('no way that TRAILER may take');
});

test('freight that only the trailer could carry stays, and no remedy sends it under the bridge', async () => {
  const [left] = (await planOf(behindABridge(5000, null))).unassigned;
  expect(left.reason).toContain('TRAILER has no legal road to A and back.');
  expect(left.remedy).toMatch(/^It fits with 4 more of VAN/);
});

test("a vehicle's table is read as strictly as the common one", () => {
  const day = behindABridge(1, 1);
  const reading =
    (...vehicleTables) =>
    () =>
      validScenario({ ...day, travel: { ...day.travel, vehicleTables } });
  const own = { vehicleTypes: ['VAN'], ...tables(1) };
  expect(reading({ ...own, km: square('far') })).toThrow('travel.vehicleTables[0].km[0][1]');
  expect(reading({ ...own, vehicleTypes: ['VANN'] })).toThrow('"VANN" is unknown');
  expect(reading(own, own)).toThrow('has a table already');
});

const tiredDay = (hours) =>
  smallDay({
    suppliers: [supplierAt('A', 60, { windows: [open('06:00', '12:00')] })],
    orders: [{ weightKg: 10 }],
    vehicleTypes: [truck({ driverRules: 'eu', vehicles: [{ name: 'Truck 1', driver: 'Driver 1' }] })],
    driverHours: [{ driver: 'Driver 1', ...hours }],
  });

test('a driver who must rest leaves later', async () => {
  expect((await planOf(tiredDay({ notBefore: '09:30' }))).routes[0]).toMatchObject({
    departMin: 570,
    driver: 'Driver 1',
  });
});

test.each([{ notBefore: '11:30' }, { notAfter: '06:30' }, { maxDrivingMin: 100 }, { maxWorkMin: 100 }])(
  'with %o the freight stays, the reason names the driver, and the remedy is another vehicle',
  async (hours) => {
    const { unassigned } = await planOf(tiredDay(hours));
    expect(unassigned[0].reason).toContain("Other days limit the drivers' hours: Driver 1");
    expect(unassigned[0].remedy).toMatch(/^It fits with one more TRUCK/);
    expect(checkPlan(tiredDay(hours), await planOf(tiredDay({})))[0].code).toMatch(/^driver-/);
  },
);
