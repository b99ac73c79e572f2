import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { Calendar } from '../../../src-main/solver/docks/calendar.ts';
import { PlanEditor } from '../../../src-main/solver/editing/plan-editor.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { dayOf } from '../../support/brute-force.ts';
import { randomDay } from '../../support/random-days.ts';
import { constructed } from '../../support/searches.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const oneDock = (fixedMin) => ({ docks: { count: 1, fixedMin } });
const slotsOf = (plan, kind) => plan.routes.map((route) => route[kind].startMin).sort((a, b) => a - b);

test('a calendar gives the first minute at which a dock is free for long enough', () => {
  const random = new Random(1);
  for (let round = 0; round < 50; round++) {
    const count = 1 + random.below(3);
    const [calendar, booked] = [new Calendar(count), Array.from({ length: count }, () => [])];
    for (let call = 0; call < 15; call++) {
      const [from, minutes] = [random.below(100), random.below(20)];
      const isFree = (slots, at) => slots.every(([start, end]) => at >= end || at + minutes <= start);
      let expected = from;
      while (!booked.some((slots) => isFree(slots, expected))) expected++;
      expect(calendar.earliest(from, minutes)).toBe(expected);
      expect(isFree(booked[calendar.dock], expected)).toBe(true);
      calendar.book(calendar.dock, expected, expected + minutes);
      booked[calendar.dock].push([expected, expected + minutes]);
    }
  }
});

test('the queues of a plan do not depend on the order of its routes', () => {
  let queued = 0;
  for (let seed = 0; seed < 60; seed++) {
    const day = dayOf(randomDay(seed, { plantRules: true, boxes: false }));
    if (!day.dockScheduler) continue;
    const routes = constructed(day, seed).search.solution.snapshot();
    const [forwards, backwards] = [routes, routes.toReversed()].map((some) => day.dockScheduler.queuesOf(some));
    expect([backwards.lateMin, backwards.cost]).toEqual([0, forwards.cost]);
    if (forwards.routes.length > 1) queued++;
  }
  expect(queued).toBeGreaterThan(10);
});

test('the truck that must leave first is loaded first, and none stands loaded for longer than it must', async () => {
  const suppliers = [
    supplierAt('LATE', 10, { windows: [open('12:00', '12:00')] }),
    supplierAt('EARLY', -30, { windows: [open('06:30', '06:30')] }),
  ];
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 9000 }));
  const plan = await planOf(smallDay({ depot: oneDock(60), suppliers, orders, vehicleTypes: [truck({ count: 2 })] }));
  expect(slotsOf(plan, 'loading')).toEqual([300, 650]);
});

test('freight that is due first is unloaded first, though its truck is back later', async () => {
  const suppliers = [
    supplierAt('NEAR', 10, { windows: [open('08:00', '08:00')] }),
    supplierAt('FAR', -20, { windows: [open('08:00', '08:00')] }),
  ];
  const orders = [
    { supplier: 'NEAR', direction: 'pickup', weightKg: 9000 },
    { supplier: 'FAR', direction: 'pickup', weightKg: 9000, dueBy: '09:20' },
  ];
  const plan = await planOf(smallDay({ depot: oneDock(60), suppliers, orders, vehicleTypes: [truck({ count: 2 })] }));
  expect(plan.unassigned).toEqual([]);
  expect(slotsOf(plan, 'unloading')).toEqual([500, 560]);
});

test('the search takes dearer routes where the cheapest ones could not all be loaded in time', async () => {
  // Two vans are cheaper than the truck, but the dock loads only one vehicle before the windows close.
  const windows = [open('06:00', '07:00')];
  const suppliers = [supplierAt('A', 10, { windows }), supplierAt('B', -10, { windows })];
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 900 }));
  const vehicleTypes = [truck({ id: 'VAN', count: 2, payloadKg: 1000, fixedCost: 10 }), truck()];
  const typesWith = async (count) => {
    const plan = await planOf(smallDay({ depot: { docks: { count, fixedMin: 60 } }, suppliers, orders, vehicleTypes }));
    expect(plan.unassigned).toEqual([]);
    return plan.routes.map(({ vehicleType }) => vehicleType);
  };
  expect(await typesWith(2)).toEqual(['VAN', 'VAN']);
  expect(await typesWith(1)).toEqual(['TRUCK']);
});

test('a supplier with one forklift serves its trucks in turn, and they leave so as not to wait', async () => {
  const suppliers = [supplierAt('A', 30, { serviceMin: 40, maxVehicles: 1 })];
  const orders = Array.from({ length: 3 }, () => ({ weightKg: 9000 }));
  const plan = await planOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 3, costPerHour: 60 })] }));
  expect(plan.routes.map(({ departMin, returnMin }) => [departMin, returnMin])).toEqual([
    [300, 400],
    [340, 440],
    [380, 480],
  ]);
});

test('a hand edit books its truck around the slots of the others, which stay', async () => {
  const suppliers = [supplierAt('A', 10), supplierAt('B', 20)];
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 100 }));
  const scenario = smallDay({ depot: oneDock(30), suppliers, orders, vehicleTypes: [truck({ count: 2 })] });
  const editor = new PlanEditor(scenario);
  const { plan: half } = editor.apply(await planOf(scenario), { kind: 'unassign-stop', route: 0, stop: 0 });
  const supplier = scenario.orders.find(({ id }) => id === half.unassigned[0].order).supplier;
  const to = { place: 'new-vehicle', vehicleType: 'TRUCK' };
  const { plan, violations } = editor.apply(half, { kind: 'place-freight', supplier, to });
  expect(violations).toEqual([]);
  expect(plan.routes[0]).toEqual(half.routes[0]);
  expect(slotsOf(plan, 'loading')).toEqual([300, 330]);
});

test('on days with order times, docks and busy suppliers, each plan is valid', async () => {
  let withSlots = 0;
  for (let seed = 0; seed < 80; seed++) {
    const scenario = randomDay(seed, { plantRules: true, timeRules: seed % 3 === 0, maxScale: 3 });
    const plan = await planOf(scenario, { iterations: 30 });
    expect(checkPlan(scenario, plan), scenario.name).toEqual([]);
    if (plan.routes.some(({ loading, unloading }) => loading ?? unloading)) withSlots++;
  }
  expect(withSlots).toBeGreaterThan(25);
});

test('a truck that a queue at the plant makes late is still late once its stop is booked at the supplier', () => {
  const suppliers = [
    supplierAt('A', 10, { windows: [open('05:00', '06:30')], serviceMin: 5, maxVehicles: 2 }),
    supplierAt('B', 10),
    supplierAt('C', 10),
  ];
  const orders = ['A', 'A', 'B', 'C'].map((supplier) => ({ supplier, direction: 'delivery', weightKg: 10 }));
  const day = dayOf(
    smallDay({ depot: oneDock(60), suppliers, orders, vehicleTypes: [truck({ count: 2, maxTrips: 2 })] }),
  );
  const [[a], [b], [c]] = day.options.slice(1);
  const routes = [b, c].map((next, i) => ({
    vehicle: day.territory.vehicles[0],
    stops: [day.stop(a.dock, [a.pieces[i]], 0), day.reload, next],
  }));
  // The second truck is loaded from 06:00 to 07:00, and reaches A 40 minutes after it has closed.
  expect(day.dockScheduler.queuesOf(routes).lateMin).toBeGreaterThanOrEqual(40);
});
