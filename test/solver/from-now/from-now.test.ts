import { expect, test } from 'vitest';
import { checkPlan, findingsOf } from '../../../src-main/domain/check/check-plan.ts';
import { formatClock } from '../../../src-main/domain/clock.ts';
import { NO_LOCKS } from '../../../src-main/domain/locks.ts';
import { lookupsOf } from '../../../src-main/domain/lookups.ts';
import { applyOverrides } from '../../../src-main/domain/overrides.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { dayUnderWay } from '../../../src-main/domain/under-way/day-under-way.ts';
import { whereaboutsOf } from '../../../src-main/domain/under-way/freight.ts';
import { lateBy } from '../../../src-main/domain/under-way/projection.ts';
import { describeUnassigned } from '../../../src-main/domain/wording.ts';
import { PlanEditor } from '../../../src-main/solver/editing/plan-editor.ts';
import { replan } from '../../../src-main/solver/editing/replan.ts';
import { assertPastIsKept } from '../../support/random-events.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const pallets = (supplier, direction, quantity) => ({
  supplier,
  direction,
  quantity,
  palletType: 'EUR',
  heightMm: 1200,
  weightKg: 100,
});
const stopsOf = ({ routes }) =>
  routes.map(
    ({ vehicle, stops }) =>
      `${vehicle}: ${stops.map((stop) => `${stop.supplier} ${formatClock(stop.startMin)}`).join(', ')}`,
  );

/** Truck 1 leaves at 05:00, is at A from 06:00, at B from 07:10 and at C from 08:20 for ten minutes each, and is back at 11:30. */
const line = (vehicle, fields) =>
  smallDay({
    suppliers: [
      supplierAt('A', 60, { serviceMin: 10, windows: [open('06:00', '06:30')] }),
      supplierAt('B', 120, { serviceMin: 10, windows: [open('07:00', '07:40')] }),
      supplierAt('C', 180, { serviceMin: 10, windows: [open('08:00', '12:00')] }),
    ],
    vehicleTypes: [
      truck({ count: 2, access: 'side', vehicles: [{ name: 'Truck 1' }, { name: 'Truck 2' }], ...vehicle }),
    ],
    orders: [pallets('A', 'pickup', 4), pallets('B', 'delivery', 2), pallets('C', 'pickup', 3)],
    ...fields,
  });
const day = line();
const released = await planOf(day, { iterations: 20 });

async function replanned(events, nowMin, scenario = day, from = released) {
  const now = dayUnderWay(scenario, from, events, nowMin);
  const { plan } = await replan(
    now.scenario,
    { plan: now.plan, locks: NO_LOCKS },
    runSettingsSchema.parse({ iterations: 50 }),
  );
  assertPastIsKept(now.plan, plan);
  expect(checkPlan(now.scenario, plan)).toEqual([]);
  return { plan, scenario: now.scenario };
}
const late = (minutes, nowMin, plan = released) => lateBy(plan, [], { vehicle: 'Truck 1', nowMin, minutes });
const brokenDown = (fields) => ({ kind: 'breakdown', vehicle: 'Truck 1', atMin: 390, ...fields });

test('a day on which nothing has happened stays as it is', async () => {
  expect(stopsOf(released)).toEqual(['Truck 1: A 06:00, B 07:10, C 08:20']);
  expect((await replanned([], 400)).plan.routes).toEqual(released.routes);
});

test('a delay moves the later times, and what it puts at risk is still to come', () => {
  const { scenario, plan } = dayUnderWay(day, released, [late(45, 420)], 420);
  expect(stopsOf(plan)).toEqual(['Truck 1: A 06:00, B 07:55, C 09:05']);
  expect(findingsOf(scenario, plan)).toMatchObject({
    toCome: [{ code: 'window-missed', place: { supplier: 'B' } }],
    recorded: [],
  });
});

test('a window that was missed is recorded, and bars nothing', () => {
  const events = [{ kind: 'time', vehicle: 'Truck 1', trip: 0, stop: 1, moment: 'arrived', atMin: 475 }];
  const { scenario, plan } = dayUnderWay(day, released, events, 480);
  expect(findingsOf(scenario, plan)).toMatchObject({ toCome: [], recorded: [{ code: 'window-missed' }] });
});

test('a delivery that is too late stays in its truck, and is delivered once the supplier agrees', async () => {
  const events = [late(45, 420)];
  const { plan } = await replanned(events, 420);
  expect(plan.routes[0].undelivered.pallets).toHaveLength(2);
  expect(plan.unassigned).toMatchObject([
    { order: 'O2', quantity: 2, reason: expect.stringContaining('comes back in Truck 1') },
  ]);
  const longer = applyOverrides(day, [{ kind: 'windows', supplier: 'B', windows: [open('07:00', '08:00')] }]);
  const agreed = (await replanned(events, 425, longer, plan)).plan;
  expect([stopsOf(agreed), agreed.unassigned]).toEqual([['Truck 1: A 06:00, B 07:55, C 09:05'], []]);
});

test('after a breakdown another truck leaves now for the open stops, and the freight aboard is stranded', async () => {
  const { plan, scenario } = await replanned([brokenDown()], 390);
  expect(stopsOf(plan)).toEqual(['Truck 1: A 06:00', 'Truck 2: C 09:30']);
  expect(plan.routes[1].stops[0].load.toSorted()).toEqual(released.routes[0].stops[2].load.toSorted());
  expect([...whereaboutsOf(scenario, plan).values()]).toEqual([
    { travelling: 0, stranded: 4, open: 0 },
    { travelling: 0, stranded: 2, open: 0 },
    { travelling: 3, stranded: 0, open: 0 },
  ]);
});

test('stranded pallets are fetched under their own ids', async () => {
  const { plan } = await replanned([brokenDown({ fetchNear: 'A' })], 390);
  const aboard = released.routes[0].stops.slice(0, 2).flatMap(({ load, unload }) => [...load, ...unload]);
  const fetching = plan.routes[1].stops.find(({ supplier }) => supplier === 'Truck 1 (broken down)');
  expect(fetching.load.toSorted()).toEqual(aboard.map((id) => `${id} (fetched)`).toSorted());
});

test('a truck that waits for a short repair goes on with its round', async () => {
  expect(stopsOf((await replanned([brokenDown({ untilMin: 410 })], 390)).plan)).toEqual([
    'Truck 1: A 06:00, B 07:30, C 08:40',
  ]);
});

test('a truck that was given up for the day, and is repaired after all, delivers what it has', async () => {
  const { plan } = await replanned([brokenDown()], 390);
  const repaired = (await replanned([brokenDown(), brokenDown({ untilMin: 395 })], 392, day, plan)).plan;
  expect([repaired.unassigned, repaired.routes[0].stops[1].supplier]).toEqual([[], 'B']);
});

test('a short pickup moves no other pallet, and the rest stays open or goes on a later trip', async () => {
  const short = { kind: 'ready', order: 'O1', quantity: 1 };
  const { plan } = await replanned([short], 365);
  expect(plan.unassigned).toMatchObject([{ order: 'O1', quantity: 3, reason: 'It is not ready today.' }]);
  expect(released.routes[0].stowage).toEqual(expect.arrayContaining(plan.routes[0].stowage));
  const allDay = applyOverrides(day, [{ kind: 'windows', supplier: 'A', windows: [open('06:00', '18:00')] }]);
  const later = (await replanned([{ ...short, restAtMin: 600 }], 365, allDay)).plan;
  expect([stopsOf(later), later.unassigned]).toEqual([['Truck 1: A 06:00, B 07:10, C 08:20, A 10:30'], []]);
});

test('more freight goes on in the service that is going on', async () => {
  const { plan } = await replanned([{ kind: 'ready', order: 'O1', quantity: 6 }], 365);
  expect([stopsOf(plan), plan.routes[0].stops[0].load.length]).toEqual([stopsOf(released), 6]);
});

test('a driver goes on with the hours used, and time lost on the road counts as driving', async () => {
  const lawful = line({ driverRules: 'eu' });
  const first = await planOf(lawful, { iterations: 20 });
  const { plan } = await replanned([late(30, 490, first)], 490, lawful, first);
  const [route] = plan.routes;
  // 180 minutes of driving and the 30 that were lost leave 60 of the 270.
  expect(route.breaks.find(({ minutes }) => minutes >= 45).startMin).toBeLessThanOrEqual(route.stops[2].departMin + 60);
});

test('a pickup aboard that would now be late comes home first, and the open stop goes to another truck', async () => {
  const due = line(
    {},
    {
      orders: [
        { ...pallets('A', 'pickup', 4), dueBy: '11:35' },
        pallets('B', 'delivery', 2),
        pallets('C', 'pickup', 3),
      ],
    },
  );
  const first = await planOf(due, { iterations: 20 });
  const { plan, scenario } = await replanned([late(10, 380, first)], 380, due, first);
  expect([stopsOf(plan), findingsOf(scenario, plan).recorded]).toEqual([
    ['Truck 1: A 06:00, B 07:20', 'Truck 2: C 09:20'],
    [],
  ]);
});

test('no dock is booked in the past, and a late order that cannot be reached says by how much', async () => {
  const docked = line({}, { depot: { docks: { count: 1, fixedMin: 10 } } });
  const first = await planOf(docked, { iterations: 20 });
  const orders = [...docked.orders, ...['A', 'C'].map((id) => ({ ...pallets(id, 'delivery', 1), id, priority: 0 }))];
  const { plan } = await replanned([], 380, { ...docked, orders }, first);
  expect(plan.routes[1].loading).toEqual({ dock: 1, startMin: 380, endMin: 390 });
  expect(plan.unassigned).toMatchObject([
    { order: 'A', reason: 'Service at A must start by 06:30, and no vehicle can be there before 07:30.' },
  ]);
});

test('by hand, only what is still to come can be changed, and a delivery stays with its truck', async () => {
  const { plan, scenario } = await replanned([], 365);
  const editor = new PlanEditor(scenario);
  const move = (stop) =>
    editor.apply(plan, { kind: 'move-stop', route: 0, stop, to: { place: 'new-vehicle', vehicleType: 'TRUCK' } });
  expect(() => move(0)).toThrow('The past cannot be changed');
  expect(() => move(1)).toThrow('That delivery is in Truck 1');
  expect([stopsOf(move(2).plan), move(2).violations]).toEqual([['Truck 1: A 06:00, B 07:10', 'Truck 2: C 09:05'], []]);
  const off = editor.apply(plan, { kind: 'unassign-stop', route: 0, stop: 2 }).plan;
  expect(off.unassigned).toMatchObject([{ order: 'O3', quantity: 3, reason: 'It was taken off its route by hand.' }]);
  const back = editor.apply(off, { kind: 'place-freight', supplier: 'C', to: { place: 'best' } }).plan;
  expect(back.routes[0].stops[2].load.toSorted()).toEqual(plan.routes[0].stops[2].load.toSorted());
});

const withSupplier = (scenario, id, fields) => ({
  ...scenario,
  suppliers: scenario.suppliers.map((each) => (each.id === id ? { ...each, ...fields } : each)),
});
const brokenRules = ({ scenario, plan }) =>
  checkPlan(scenario, { ...plan, underWay: undefined }).map(({ code }) => code);

test('a leg that slow hours have lengthened gets the break that its driver now needs, and only once', async () => {
  const resting = line({ drivingBreak: { afterMin: 400, minutes: 30 } });
  const first = await planOf(resting, { iterations: 20 });
  const slowHours = [{ open: '09:00', close: '20:00', speedFactor: 0.5 }];
  const slow = { ...resting, travel: { ...resting.travel, slowHours } };
  const result = await replanned([], 540, slow, first);
  // It left C at 08:30, after 180 minutes of driving. The way home now takes 30 minutes and twice 150.
  expect(result.plan.routes[0]).toMatchObject({ breaks: [{ startMin: 730, minutes: 30 }], returnMin: 870 });
  expect(brokenRules(result)).toEqual([]);
  expect((await replanned([], 600, slow, result.plan)).plan.routes).toEqual(result.plan.routes);
});

test('a driver who is held up on a leg takes the break on it when the driving time is up', async () => {
  const lawful = line({ driverRules: 'eu' }, { orders: [pallets('C', 'pickup', 3)] });
  const first = await planOf(lawful, { iterations: 20 });
  const { departMin, stops } = first.routes[0];
  const events = [late(120, departMin + 130, first)];
  const { plan } = await replanned(events, departMin + 130, lawful, first);
  expect(plan.routes[0].breaks[0]).toEqual({ startMin: departMin + 270, minutes: 45 });
  expect(plan.routes[0].stops[0].arriveMin).toBe(stops[0].arriveMin + 120 + 45);
  expect((await replanned(events, departMin + 140, lawful, plan)).plan.routes).toEqual(plan.routes);
});

test('a truck that can hand nothing over does not wait for a window beyond its hours', async () => {
  const opensLate = withSupplier(day, 'C', { windows: [open('20:00', '21:00')] });
  const result = await replanned([], 460, opensLate);
  expect(result.plan.routes[0]).toMatchObject({ stops: [{}, {}, { startMin: 500, load: [] }], returnMin: 690 });
  expect(brokenRules(result)).toEqual(['window-missed']);
});

test('a call with nothing to hand over still has its break before the sixth hour of work ends', async () => {
  const lawful = withSupplier(line({ driverRules: 'eu' }), 'C', { serviceMin: 170 });
  const first = await planOf(lawful, { iterations: 20 });
  const nowMin = first.routes[0].stops[2].arriveMin - 1;
  const closed = withSupplier(lawful, 'C', { serviceMin: 340, windows: [] });
  expect(brokenRules(await replanned([], nowMin, closed, first))).not.toContain('break-missing');
});

test('a late order does not delay a pickup aboard that is planned to arrive just on time', async () => {
  const far = line(
    { count: 1, vehicles: undefined },
    {
      suppliers: [supplierAt('A', 60, { serviceMin: 10 }), supplierAt('B', 70, { serviceMin: 10 })],
      orders: [{ ...pallets('A', 'pickup', 1), dueBy: 430 }],
    },
  );
  const first = await planOf(far, { iterations: 20 });
  // A plan's times are rounded to five decimals.
  first.routes[0].stops[0].departMin += 0.00001;
  const more = { ...far, orders: [...far.orders, { ...pallets('B', 'pickup', 1), id: 'LATE', priority: 0 }] };
  const result = await replanned([], 365, more, first);
  expect([brokenRules(result), result.plan.unassigned.map(({ order }) => order)]).toEqual([[], ['LATE']]);
});

test('a loading that broke a rule of the docks is past, and bars nothing', async () => {
  const first = await planOf(line({}, { depot: { docks: { count: 1, fixedMin: 10 } } }), { iterations: 20 });
  const { plan } = await replanned([], 330, line({}, { depot: { docks: { count: 1, fixedMin: 30 } } }), first);
  expect(plan.routes[0].loading).toEqual(first.routes[0].loading);
});

test('a regular route that is gone, and second visits that are no longer allowed, leave the plan', async () => {
  const twice = line({}, { orders: [pallets('C', 'pickup', 25)] });
  const first = await planOf(twice, { iterations: 20 });
  first.routes[0].regularRoute = 'Gone';
  const { plan } = await replanned([], 200, { ...twice, rules: { ...twice.rules, splitVisits: 'never' } }, first);
  expect([first.routes.length, plan.routes.map(({ regularRoute }) => regularRoute)]).toEqual([2, [undefined]]);
});

test('a fault of the given plan that cannot be mended is bad input, not a failure of the solver', async () => {
  const twice = line({}, { orders: [pallets('C', 'delivery', 25)] });
  const first = await planOf(twice, { iterations: 20 });
  const once = { ...twice, rules: { ...twice.rules, splitVisits: 'never' } };
  await expect(replanned([], 479, once, first)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining('C gets a second visit'),
  });
});

test('a request to stop is heard between the rounds', async () => {
  const tooMuch = { ...day, orders: [...day.orders, { ...pallets('C', 'pickup', 60), id: 'LATE', priority: 0 }] };
  const from = { plan: dayUnderWay(tooMuch, released, [], 400).plan, locks: NO_LOCKS };
  const [stop, settings] = [new AbortController(), runSettingsSchema.parse({ iterations: 100_000 })];
  setImmediate(() => stop.abort());
  const { plan, report } = await replan(tooMuch, from, settings, { signal: stop.signal });
  expect([report.ended, checkPlan(tooMuch, plan)]).toEqual(['stopped', []]);
});

/** Truck 1 breaks down at 06:30 with A's pallets, near A. Truck 2 is cheapest if it calls at C first, which closes at 12:00. */
async function fetchedWhenDueBy(dueBy) {
  const orders = day.orders.with(0, { ...day.orders[0], dueBy });
  const result = await replanned([brokenDown({ fetchNear: 'A' })], 390, {
    ...day,
    orders,
    vehicleTypes: [{ ...day.vehicleTypes[0], maxTrips: 2 }],
  });
  const fetching = result.plan.routes.find(({ stops }) => stops.some(({ load }) => /fetched/.test(load.join())));
  return {
    ...result,
    backAt: formatClock(fetching.returnMin),
    recorded: findingsOf(result.scenario, result.plan).recorded,
  };
}

test('fetched freight keeps its due time, and each of its pallets counts once', async () => {
  const { plan, backAt, recorded } = await fetchedWhenDueBy('09:00');
  expect([backAt, recorded, plan.totals.pallets]).toEqual(['08:40', [], released.totals.pallets]);
});

test('freight that can no longer be fetched in time still comes first, and its lateness is recorded', async () => {
  const { plan, scenario, backAt, recorded } = await fetchedWhenDueBy('08:00');
  expect([backAt, recorded.length]).toEqual(['08:40', 4]);
  expect(recorded[0].message).toMatch(
    /^Truck 2 brings pallet P\d \(Truck 1, broken down near A\) at 08:40, 40 min too late/,
  );
  expect(describeUnassigned(lookupsOf(scenario, plan), { order: recorded[0].place.order, quantity: 1 })).toMatch(
    /^Pallet P\d, stranded in Truck 1, broken down near A$/,
  );
});

test('a re-plan gives a regular route its usual vehicle and driver, unless its truck is locked or the day is under way', async () => {
  const stops = ['A', 'B', 'C'].map((supplier) => ({ supplier }));
  const usual = line({}, { regularRoutes: [{ id: 'R1', stops, vehicle: 'Truck 2', driver: 'Driver B' }] });
  const first = await planOf(line({}, { regularRoutes: [{ id: 'R1', stops }] }), { iterations: 20 });
  const crewOf = ({ plan }) => plan.routes.map(({ vehicle, driver }) => [vehicle, driver]);
  const again = (locks) => replan(usual, { plan: first, locks }, runSettingsSchema.parse({ iterations: 20 }));
  expect(crewOf(await again(NO_LOCKS))).toEqual([['Truck 2', 'Driver B']]);
  expect(crewOf(await again({ vehicles: [], suppliers: ['B'] }))).toEqual([['Truck 1', undefined]]);
  expect(crewOf(await replanned([], 400, usual, first))).toEqual([['Truck 1', undefined]]);
  const heir = await replanned([brokenDown({ atMin: 200 })], 200, usual, first);
  expect(crewOf(heir)).toEqual([['Truck 2', 'Driver B']]);
});

test('a stop whose order is cancelled is still called at where the only road home leads through it', async () => {
  const km = [
    [0, 10, null],
    [null, 0, 10],
    [10, null, 0],
  ];
  const ring = smallDay({
    suppliers: [supplierAt('A', 0), supplierAt('B', 0)],
    orders: [pallets('A', 'pickup', 1), pallets('B', 'pickup', 1)],
    travel: { kind: 'matrix', ids: ['PLANT', 'A', 'B'], km, minutes: km },
  });
  const first = await planOf(ring, { iterations: 20 });
  const result = await replanned([], 305, { ...ring, orders: [ring.orders[0]] }, first);
  expect([result.plan.routes[0].stops.map(({ load }) => load.length), brokenRules(result)]).toEqual([[1, 0], []]);
});

test('the part of a delivery that is cancelled on the road comes back, and the rest is delivered', async () => {
  const { plan } = await replanned([], 380, { ...day, orders: day.orders.with(1, { ...day.orders[1], quantity: 1 }) });
  const [{ stops, undelivered }] = plan.routes;
  expect([stops[1].unload.length, undelivered.pallets.length, plan.unassigned]).toEqual([1, 1, []]);
});
