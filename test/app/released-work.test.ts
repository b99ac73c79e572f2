/** What people are already working to: named trucks and drivers, labels, locks, and the reasons that they are given. */
import { expect, test } from 'vitest';
import { roundsOf, twoRounds } from '../solver/editing/two-rounds.ts';
import { moveBehind, openPlanned, stopOf, vehicleOf } from '../support/planning-app.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../support/small-days.ts';

const named = (count, drivers = []) => ({
  ...twoRounds,
  vehicleTypes: [
    {
      ...twoRounds.vehicleTypes[0],
      count,
      vehicles: Array.from({ length: count }, (_, i) => ({ name: `Truck ${i + 1}`, driver: drivers[i] })),
    },
  ],
});
const namesOf = ({ plan }) => plan.routes.map(({ vehicle }) => vehicle).sort();
const follow = { edit: { kind: 'follow-scenario' } };
const pallet = { direction: 'pickup', palletType: 'EUR', quantity: 1, heightMm: 900, weightKg: 50 };

test('a truck that is off the road does not drive, and the healthy ones keep their rounds', async () => {
  const { desk, scenarioId, first, change, replan } = await openPlanned(named(3));
  await desk.call('scenarios.override', { scenarioId, override: { kind: 'vehicleOff', vehicle: 'Truck 2' } });
  for (const run of [await change(first, 'edits.apply', follow), await replan(first)]) {
    expect([namesOf(run), roundsOf(run.plan), run.violations]).toEqual([
      ['Truck 1', 'Truck 3'],
      roundsOf(first.plan),
      [],
    ]);
    expect(run.plan.routes[0]).toEqual(first.plan.routes[0]);
  }
  await desk.call('scenarios.override', { scenarioId, override: { kind: 'vehicleOff', vehicle: 'Truck 3' } });
  for (const run of [await change(first, 'edits.apply', follow), await replan(first)])
    expect([namesOf(run), run.violations, run.totals.unassigned]).toEqual([['Truck 1'], [], 1]);
});

test('a driver is planned on one truck, and cannot be released on two', async () => {
  const { first, change, on, replan } = await openPlanned(named(2, ['Driver 1', 'Driver 1']));
  expect(first.plan.routes.map(({ driver }) => driver)).toEqual(['Driver 1', undefined]);
  const twice = await change(first, 'edits.apply', {
    edit: { kind: 'change-driver', vehicle: 'Truck 2', driver: 'Driver 1' },
  });
  await expect(on(twice, 'releases.add')).rejects.toThrow('Driver 1 is to drive both');
  expect((await replan(twice)).plan.routes.filter(({ driver }) => driver)).toHaveLength(1);
});

test('a stop that is taken off and put back has the same pallets, and no number is used again', async () => {
  const boxTypes = [{ id: 'BOX', lengthMm: 600, widthMm: 400, heightMm: 500, weightKg: 5, vertical: ['height'] }];
  const orders = twoRounds.orders.map(({ id, supplier, direction }) => ({
    id,
    supplier,
    direction,
    priority: 0,
    boxType: 'BOX',
    quantity: 20,
  }));
  const { first, change, replan } = await openPlanned({ ...twoRounds, boxTypes, orders });
  const { supplier } = first.plan.pallets.at(-1);
  const palletsOf = ({ plan }) =>
    plan.pallets.filter((each) => each.supplier === supplier).sort((a, b) => a.id.localeCompare(b.id));
  const off = await change(first, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(first, supplier) } });
  const added = await change(off, 'edits.addOrder', { order: { ...pallet, supplier: first.plan.pallets[0].supplier } });
  expect(added.plan.pallets.find(({ order }) => order === 'Late-1').id).toBe(`P${first.plan.pallets.length + 1}`);
  expect(added.plan.unassigned).toMatchObject([{ reason: 'It was taken off its route by hand.' }]);
  expect(palletsOf(await replan(added))).toEqual(palletsOf(first));
  const back = await change(added, 'edits.apply', { edit: { kind: 'place-freight', supplier, to: { place: 'best' } } });
  expect(palletsOf(back)).toEqual(palletsOf(first));
});

test('a lock holds against a late order, a hand edit and a change of the scenario', async () => {
  const { desk, scenarioId, first, change, on } = await openPlanned(twoRounds);
  const vehicle = vehicleOf(first, 'E2');
  const routeOf = ({ plan }) => plan.routes.find((route) => route.vehicle === vehicle);
  await desk.call('locks.set', { runId: first.id, locks: { vehicles: [vehicle], suppliers: ['W1'] }, isLocked: true });
  const added = await change(first, 'edits.addOrder', { order: { ...pallet, supplier: 'E2' } });
  expect([routeOf(added), added.plan.unassigned]).toEqual([routeOf(first), []]);
  await expect(on(added, 'edits.apply', moveBehind(added, 'W2', 'E1'))).rejects.toThrow(`${vehicle} is locked`);
  await expect(on(added, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(added, 'W1') } })).rejects.toThrow(
    'W1 is locked',
  );
  await desk.call('scenarios.override', { scenarioId, override: { kind: 'drivingTime', percent: 10 } });
  expect(routeOf(await change(added, 'edits.apply', follow))).toEqual(routeOf(first));
  await desk.call('scenarios.override', {
    scenarioId,
    override: { kind: 'scaleOrders', percent: -100, supplier: 'E1' },
  });
  const [{ id: runId }] = await desk.call('runs.list', { limit: 1 });
  await expect(on(await desk.call('runs.get', { runId }), 'edits.apply', follow)).rejects.toThrow(
    'its freight has changed',
  );
});

test('locking one moved stop does not make a re-plan swap the rounds of two trucks', async () => {
  const xs = { E1: 30, E2: 40, E3: 50, W1: -30, W2: -40, W3: -50 };
  const day = smallDay({
    suppliers: Object.entries(xs).map(([id, x]) => supplierAt(id, x)),
    vehicleTypes: [truck({ count: 2, payloadKg: 400, fixedCost: 0 })],
    orders: Object.keys(xs).map((supplier) => ({ supplier, weightKg: 100 })),
  });
  const { desk, first, change, replan } = await openPlanned(day);
  const moved = await change(first, 'edits.apply', moveBehind(first, 'W1', 'E1'));
  await desk.call('locks.set', { runId: moved.id, locks: { suppliers: ['W1'] }, isLocked: true });
  const again = await replan(moved);
  expect(['W1', 'E3', 'W3'].map((id) => vehicleOf(again, id))).toEqual(
    ['E3', 'E3', 'W3'].map((id) => vehicleOf(first, id)),
  );
});

test('a late order is placed on as many idle trucks as it takes, or gets its true reason and holds back no other', async () => {
  const { first, change } = await openPlanned(named(5));
  const tall = await change(first, 'edits.addOrder', { order: { ...pallet, supplier: 'E2', heightMm: 3000 } });
  expect(tall.plan.unassigned).toMatchObject([
    { verdict: 'impossible', reason: expect.stringContaining('The pallet is 3,000 mm high') },
  ]);
  const small = await change(tall, 'edits.addOrder', { order: { ...pallet, supplier: 'E2' } });
  const large = await change(small, 'edits.addOrder', {
    order: { ...pallet, supplier: 'W2', quantity: 4, weightKg: 400 },
  });
  expect([large.plan.unassigned, large.violations]).toEqual([tall.plan.unassigned, []]);
});

/** Each supplier's two pallets fill half a truck, and there is one truck. */
const shortOfTrucks = smallDay({
  suppliers: [10, 12, 14, 16, 18, 20, 22, 24].map((x) => supplierAt(`S${x}`, x)),
  vehicleTypes: [truck({ name: '7.5 t truck', payloadKg: 400 })],
  orders: [10, 12, 14, 16, 18, 20, 22, 24].map((x) => ({ ...pallet, supplier: `S${x}`, quantity: 2, weightKg: 100 })),
});

test('the orders that lack a vehicle share one remedy', async () => {
  const { unassigned } = await planOf(shortOfTrucks, { iterations: 20 });
  expect(unassigned.map(({ remedy }) => remedy)).toEqual(
    Array(6).fill('It is one of 6 orders that all fit with 3 more of 7.5 t truck.'),
  );
});

test("the day's remedy is applied as it was tried, in one step, and reasons follow the fleet", async () => {
  const { desk, scenarioId, first, change, on } = await openPlanned(shortOfTrucks);
  const { words, overrides, totals } = await on(first, 'edits.remedy');
  expect(words).toBe('All 6 orders fit with 3 more of 7.5 t truck.');
  const applied = await change(first, 'edits.applyRemedy', { overrides });
  expect([applied.totals, applied.violations, totals.unassigned]).toEqual([totals, [], 0]);
  await desk.call('undo.take', { direction: 'undo' });
  expect(await desk.call('scenarios.changedSince', { runId: first.id })).toEqual([]);

  await desk.call('scenarios.override', {
    scenarioId,
    override: { kind: 'vehicleCount', vehicleType: 'TRUCK', change: 3 },
  });
  const followed = await change(first, 'edits.apply', follow);
  expect(new Set(followed.plan.unassigned.map(({ reason }) => reason))).toEqual(
    new Set(['It has not been placed yet, and the plan has room for it.']),
  );
  expect(await on(followed, 'edits.remedy')).toMatchObject({
    overrides: [],
    words: 'All 6 orders fit into the plan as the day stands.',
  });
});

test('where no truck helps, the remedy asks a supplier to stay open', async () => {
  const day = smallDay({
    suppliers: [supplierAt('A', 10), supplierAt('B', 90, { windows: [open('05:00', '06:00')] })],
    orders: ['A', 'B'].map((supplier) => ({ supplier, weightKg: 10 })),
  });
  const { first, on } = await openPlanned(day);
  expect((await on(first, 'edits.remedy')).words).toBe('The order fits if B stays open until 06:35.');
});
