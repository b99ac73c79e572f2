/** A re-plan from files: the scenario has changed, and the plan being driven is taken to have gone as written. */
import { describe, expect, test } from 'vitest';
import { checkPlan, findingsOf } from '../../../src-main/domain/check/check-plan.ts';
import { NO_LOCKS } from '../../../src-main/domain/locks.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { dayUnderWay } from '../../../src-main/domain/under-way/day-under-way.ts';
import { PlanEditor } from '../../../src-main/solver/editing/plan-editor.ts';
import { planFromNow } from '../../../src-main/solver/from-now/plan-from-now.ts';
import { assertPastIsKept } from '../../support/random-events.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const pallet = (supplier, direction, fields) => ({
  supplier,
  direction,
  quantity: 1,
  palletType: 'EUR',
  heightMm: 1200,
  weightKg: 100,
  ...fields,
});
const withSupplier = (scenario, id, fields) => ({
  ...scenario,
  suppliers: scenario.suppliers.map((each) => (each.id === id ? { ...each, ...fields } : each)),
});
const withOrder = (scenario, order) => ({
  ...scenario,
  orders: [...scenario.orders, { id: 'LATE', priority: 0, ...order }],
});
const firstPlanOf = (scenario) => planOf(scenario, { iterations: 20 });
const suppliersOf = ({ stops }) => stops.map(({ supplier }) => supplier);

/** `broken` has the codes of all the rules that the whole day breaks, those on record included. */
async function replanned(scenario, driven, nowMin) {
  const given = { ...driven, underWay: { nowMin } };
  const settings = runSettingsSchema.parse({ iterations: 50 });
  const { plan } = await planFromNow(scenario, { plan: given, locks: NO_LOCKS }, settings);
  assertPastIsKept(given, plan);
  return { plan, broken: checkPlan(scenario, { ...plan, underWay: undefined }).map(({ code }) => code) };
}

describe('a truck with no straight road home', () => {
  /** Each road is one way, and is written as its two ends and its minutes. P is the plant. */
  function dayOn(roads) {
    const ids = ['P', 'A', 'B', 'C'];
    const km = ids.map((from) => ids.map((to) => (from === to ? 0 : (roads[from + to] ?? null))));
    return smallDay({
      depot: { id: 'P' },
      suppliers: ['A', 'B', 'C'].map((id) => supplierAt(id, 0, { serviceMin: 5 })),
      orders: [pallet('A', 'pickup'), pallet('B', 'pickup')],
      travel: { kind: 'matrix', ids, km, minutes: km },
    });
  }
  const ring = { PA: 10, AB: 10, BP: 10 };

  test('passes through another supplier that is open, when the planned one has closed', async () => {
    const day = dayOn({ ...ring, AC: 30, CP: 30 });
    const { plan, broken } = await replanned(withSupplier(day, 'B', { windows: [] }), await firstPlanOf(day), 305);
    expect([suppliersOf(plan.routes[0]), plan.routes[0].stops[0].load.length, broken]).toEqual([['A', 'C'], 1, []]);
  });

  test('has a stop at the closed supplier if the only road leads there, and that is on record', async () => {
    const closed = withSupplier(dayOn(ring), 'B', { windows: [] });
    const { plan, broken } = await replanned(closed, await firstPlanOf(dayOn(ring)), 312);
    expect(plan.routes).toMatchObject([
      { km: 30, returnMin: 340, stops: [{ supplier: 'A' }, { supplier: 'B', arriveMin: 325, load: [] }] },
    ]);
    expect([broken, findingsOf(closed, plan).toCome]).toEqual([['window-missed'], []]);
    for (const nowMin of [312, 320, 335])
      expect((await replanned(closed, plan, nowMin)).plan.routes).toEqual(plan.routes);
  });

  test('names every supplier on a longer way, also when it is home too late', async () => {
    const driven = await firstPlanOf(dayOn(ring));
    const { plan, broken } = await replanned(dayOn({ PA: 10, AC: 600, CB: 600, BP: 10 }), driven, 312);
    expect([suppliersOf(plan.routes[0]), plan.routes[0].km, broken]).toEqual([['A', 'C', 'B'], 1220, ['depot-hours']]);
  });
});

describe('a loading that has begun', () => {
  const docked = (fields) => smallDay({ depot: { docks: { count: 1, fixedMin: 20 } }, ...fields });

  test('stays in the plan with its pallets in their places, when only a pickup is left to make', async () => {
    const day = docked({
      suppliers: [supplierAt('A', 10), supplierAt('B', 20)],
      orders: [pallet('A', 'delivery'), pallet('B', 'pickup')],
    });
    const driven = await firstPlanOf(day);
    const [{ loading, stowage, stops }] = driven.routes;
    const [id] = stops.flatMap(({ unload }) => unload);
    const { plan, broken } = await replanned(withSupplier(day, 'A', { windows: [] }), driven, loading.startMin + 5);
    expect(plan.routes).toMatchObject([
      { loading, stops: [{ supplier: 'B' }], undelivered: { stowage: stowage.filter((each) => each.pallet === id) } },
    ]);
    expect(broken).toEqual([]);
  });

  test('stays in the plan when the truck can fetch a late order instead', async () => {
    const day = docked({ suppliers: [supplierAt('A', 10), supplierAt('B', 20)], orders: [pallet('A', 'delivery')] });
    const driven = await firstPlanOf(day);
    const [{ loading }] = driven.routes;
    const changed = withOrder(withSupplier(day, 'A', { windows: [] }), pallet('B', 'pickup'));
    const { plan, broken } = await replanned(changed, driven, loading.startMin + 5);
    expect([plan.routes, broken]).toMatchObject([[{ loading, stops: [{ supplier: 'B' }] }], []]);
  });

  test('before the depot opened, as a report of an early departure has it, is on record and bars no re-plan', async () => {
    const day = docked({ suppliers: [supplierAt('A', 60)], orders: [pallet('A', 'delivery')] });
    const left = { kind: 'time', vehicle: 'TRUCK-1', trip: 0, moment: 'left', atMin: 310 };
    const { plan } = await replanned(day, dayUnderWay(day, await firstPlanOf(day), [left], 315).plan, 315);
    expect(findingsOf(day, plan)).toMatchObject({ toCome: [], recorded: [{ code: 'depot-hours' }] });
  });

  test('for a second trip leaves earlier than planned, when the supplier now closes earlier', async () => {
    const day = docked({
      suppliers: [
        supplierAt('A', 10, { windows: [open('05:00', '05:30')] }),
        supplierAt('B', 20, { windows: [open('12:00', '13:00')] }),
      ],
      vehicleTypes: [truck({ maxTrips: 2 })],
      orders: [pallet('A', 'pickup'), pallet('B', 'delivery', { readyAt: '07:00' })],
    });
    const driven = await firstPlanOf(day);
    const loading = { dock: 1, startMin: 420, endMin: 440 };
    const stops = [{ ...driven.routes[1].stops[0], arriveMin: 720, startMin: 720, departMin: 720 }];
    Object.assign(driven.routes[1], { loading, departMin: 700, stops, returnMin: 740 });
    const sooner = withSupplier(day, 'B', { windows: [open('08:00', '09:00')] });
    const { plan, broken } = await replanned(sooner, driven, 480);
    expect([plan.routes[1], plan.unassigned, broken]).toMatchObject([{ loading, departMin: 480 }, [], []]);
    const never = withSupplier(day, 'B', { windows: [open('06:00', '07:00')] });
    expect((await replanned(never, driven, 480)).plan.routes).toHaveLength(1);
  });
});

describe('breaks before now', () => {
  const drivingBreak = { afterMin: 100, minutes: 30 };
  const resting = (suppliers, orders) =>
    smallDay({ suppliers, orders, vehicleTypes: [truck({ maxTrips: 2, drivingBreak })] });
  const breaksOf = ({ routes }) => routes.flatMap(({ breaks = [] }) => breaks);

  /** The truck has driven 80 minutes and is back at 06:20. At 08:00 there is a late order, 40 minutes away. */
  const home = resting([supplierAt('A', 40)], [pallet('A', 'pickup')]);
  const more = withOrder(home, pallet('A', 'pickup'));

  test('are not made up for a truck that has stood at the depot', async () => {
    const { plan, broken } = await replanned(more, await firstPlanOf(home), 480);
    expect([plan.unassigned, broken, breaksOf(plan).length]).toEqual([[], [], 1]);
    expect(breaksOf(plan)[0].startMin).toBeGreaterThanOrEqual(480);
  });

  test('are not made up by a hand edit either', async () => {
    const driven = await firstPlanOf(home);
    const unassigned = [{ order: 'LATE', quantity: 1, reason: 'It came late.' }];
    const edit = { kind: 'place-freight', supplier: 'A', to: { place: 'best' } };
    const { plan, violations } = new PlanEditor(more).apply({ ...driven, unassigned, underWay: { nowMin: 480 } }, edit);
    expect([plan.unassigned, violations, breaksOf(plan).length]).toEqual([[], [], 1]);
    expect(breaksOf(plan)[0].startMin).toBeGreaterThanOrEqual(480);
  });

  test('a long stay at the depot counts as a break only if no other truck can take the freight', async () => {
    const lawful = (count) => ({ ...home, vehicleTypes: [{ ...home.vehicleTypes[0], driverRules: 'eu', count }] });
    const driven = await firstPlanOf(lawful(1));
    const [alone, withSpare] = await Promise.all(
      [1, 2].map((count) => replanned(withOrder(lawful(count), pallet('A', 'pickup')), driven, 720)),
    );
    expect([alone.plan.unassigned, alone.broken, breaksOf(alone.plan)[0].startMin]).toEqual([[], [], 380]);
    expect([withSpare.plan.totals.vehicles, withSpare.broken, breaksOf(withSpare.plan)]).toEqual([2, [], []]);
  });

  /** The truck is at A at 05:10 and reaches B at 06:20, where its driver rests until B opens. */
  const waiting = resting(
    [
      supplierAt('A', 10, { windows: [open('05:10', '05:10')] }),
      supplierAt('B', 80, { windows: [open('06:50', '07:30')] }),
    ],
    [pallet('A', 'pickup'), pallet('B', 'pickup')],
  );

  test('a break that is going on is finished, although the supplier has closed', async () => {
    const driven = await firstPlanOf(waiting);
    expect(breaksOf(driven)).toEqual([{ startMin: 380, minutes: 30 }]);
    const { plan } = await replanned(withSupplier(waiting, 'B', { windows: [] }), driven, 385);
    expect([breaksOf(plan), plan.routes[0].returnMin]).toEqual([breaksOf(driven), driven.routes[0].returnMin]);
  });

  test('a break that is going on is cut short, and stays listed, when the supplier is about to close', async () => {
    const closing = withSupplier(waiting, 'B', { windows: [open('06:00', '06:40')] });
    const { plan, broken } = await replanned(closing, await firstPlanOf(waiting), 398);
    expect([breaksOf(plan)[0], plan.unassigned, broken]).toEqual([{ startMin: 380, minutes: 18 }, [], []]);
  });
});

describe('an empty call at a supplier that serves one vehicle at a time', () => {
  const day = smallDay({
    suppliers: [supplierAt('A', 60, { serviceMin: 30, maxVehicles: 1 })],
    vehicleTypes: [truck({ count: 2, payloadKg: 100 })],
    orders: [pallet('A', 'pickup'), pallet('A', 'pickup')],
  });

  test('waits for its turn', async () => {
    const driven = await firstPlanOf(day);
    const [first] = driven.routes.toSorted((a, b) => a.departMin - b.departMin);
    const { order } = driven.pallets.find(({ id }) => id === first.stops[0].load[0]);
    const slower = {
      ...withSupplier(day, 'A', { serviceMin: 50 }),
      orders: day.orders.filter(({ id }) => id === order),
    };
    const { plan, broken } = await replanned(slower, driven, 350);
    expect([plan.routes.map(({ stops }) => stops[0].startMin).sort(), broken]).toEqual([[360, 410], []]);
  });

  test('holds its turn against a truck that is sent for a late order', async () => {
    const long = withSupplier({ ...day, orders: [day.orders[0]] }, 'A', { serviceMin: 100 });
    const other = withOrder({ ...long, orders: [] }, pallet('A', 'delivery'));
    const { plan, broken } = await replanned(other, await firstPlanOf(long), 305);
    expect([plan.routes.map(({ stops }) => stops[0].startMin), broken]).toEqual([[360, 460], []]);
  });
});

test('one delivery comes back in place of two, when it would keep the truck from both', async () => {
  const day = smallDay({
    suppliers: ['A', 'B', 'C', 'D'].map((id, at) =>
      supplierAt(id, 10 * (at + 1), { windows: [open(300, 310 + 10 * at)] }),
    ),
    orders: ['A', 'B', 'C', 'D'].map((id) => pallet(id, 'delivery')),
  });
  const { plan, broken } = await replanned(withSupplier(day, 'B', { serviceMin: 60 }), await firstPlanOf(day), 305);
  expect([suppliersOf(plan.routes[0]), broken]).toEqual([['A', 'C', 'D'], []]);
});

test("a haulier's truck collects nothing at its last stop if the way to the plant would pass its driving limit", async () => {
  const day = smallDay({
    suppliers: [supplierAt('A', 60)],
    vehicleTypes: [truck({ count: 2, oneWay: true, maxDrivingMin: 125 })],
    orders: [pallet('A', 'delivery'), pallet('A', 'pickup')],
  });
  const slow = { ...day, travel: { ...day.travel, slowHours: [{ open: '05:30', close: '12:00', speedFactor: 0.5 }] } };
  const { plan, broken } = await replanned(slow, await firstPlanOf(day), 330);
  const moves = plan.routes.map(({ stops: [{ unload, load }] }) => `${unload.length} off, ${load.length} on`);
  expect([moves, broken]).toEqual([['1 off, 0 on', '0 off, 1 on'], []]);
});

test('freight that no carrier could take is no reason to take its shipments apart in the next re-plan', async () => {
  const day = smallDay({
    suppliers: [supplierAt('A', 10, { windows: [] })],
    carriers: [{ id: 'C', rates: [{ maxPallets: 2, price: 20 }] }],
    orders: [pallet('A', 'delivery', { quantity: 5 })],
    rules: { splitVisits: 'never' },
  });
  let plan = await firstPlanOf(day);
  const leftIn = ({ unassigned }) => unassigned.reduce((total, { quantity }) => total + quantity, 0);
  for (const nowMin of [310, 320]) {
    const next = (await replanned(day, plan, nowMin)).plan;
    expect(next.shipments).toEqual(expect.arrayContaining(plan.shipments));
    expect(leftIn(next)).toBeLessThanOrEqual(leftIn(plan));
    plan = next;
  }
});

test('a delivery that is too late does not hold back the others for the same supplier', async () => {
  const day = smallDay({
    suppliers: [supplierAt('A', 10, { windows: [open('05:00', '05:10')] }), supplierAt('B', 60)],
    orders: [pallet('A', 'pickup'), pallet('B', 'delivery'), pallet('B', 'delivery', { quantity: 2 })],
  });
  const due = { ...day, orders: day.orders.with(1, { ...day.orders[1], dueBy: '05:30' }) };
  const { plan, broken } = await replanned(due, await firstPlanOf(day), 305);
  expect([plan.routes[0].stops[1].unload.length, plan.unassigned, broken]).toMatchObject([2, [{ order: 'O2' }], []]);
});

test('a truck that is planned to be back just as the depot closes is not held to be late for a rounded time', async () => {
  const day = smallDay({
    depot: { window: open('05:00', '07:00') },
    suppliers: [supplierAt('A', 60)],
    orders: [pallet('A', 'delivery'), pallet('A', 'pickup')],
  });
  const driven = await firstPlanOf(day);
  // A plan's times are rounded to five decimals.
  driven.routes[0].stops[0].arriveMin += 0.000005;
  const unready = { ...day, orders: day.orders.with(1, { ...day.orders[1], readyAt: '06:30' }) };
  const { plan, broken } = await replanned(unready, driven, 330);
  expect([plan.unassigned.map(({ order }) => order), broken]).toEqual([['O2'], []]);
});

test('a delivery that is planned for the last moment of its window is not given up for a rounded time', async () => {
  const day = smallDay({
    suppliers: [
      supplierAt('A', 10, { windows: [open('05:00', '05:15')] }),
      supplierAt('B', 60, { windows: [open('05:00', '06:00')] }),
    ],
    orders: [pallet('A', 'delivery'), pallet('B', 'delivery'), pallet('B', 'pickup')],
  });
  const driven = await firstPlanOf(day);
  for (const time of ['arriveMin', 'startMin', 'departMin']) driven.routes[0].stops[0][time] += 0.000005;
  const { plan, broken } = await replanned({ ...day, orders: day.orders.slice(0, 2) }, driven, 305);
  expect([plan.unassigned, broken]).toEqual([[], []]);
});
