import { writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { minuteMeant, minutePromised } from '../../src-main/domain/today/typed-time.ts';
import { openPlanned, vehicleOf } from '../support/planning-app.ts';
import { open, smallDay, supplierAt, truck } from '../support/small-days.ts';
import { openTestApp } from '../support/test-app.ts';

const date = '2027-01-08';
const at = (time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
const pallets = { direction: 'pickup', palletType: 'EUR', quantity: 2, heightMm: 1200, weightKg: 100 };
const box = { id: 'KLT', lengthMm: 600, widthMm: 400, heightMm: 280, weightKg: 10 };
const site = (id, x, from, to) => supplierAt(id, x, { windows: [open(from, to)], serviceMin: 10 });

/** One truck goes east and one west, each to a supplier at 08:00 and to another at 11:00. A third stands by. */
const day = smallDay({
  date,
  suppliers: [
    site('E1', 30, '07:50', '08:00'),
    site('E2', 60, '11:00', '12:00'),
    site('W1', -30, '07:50', '08:00'),
    site('W2', -60, '11:00', '12:00'),
  ],
  boxTypes: [box],
  vehicleTypes: [
    truck({ count: 3, fixedCost: 1, vehicles: ['T1', 'T2', 'T3'].map((name) => ({ name, driver: `${name} driver` })) }),
  ],
  orders: [
    { id: 'e1', supplier: 'E1', ...pallets },
    { id: 'e2', supplier: 'E2', direction: 'pickup', boxType: 'KLT', quantity: 12 },
    { id: 'w1', supplier: 'W1', ...pallets },
    { id: 'w2', supplier: 'W2', ...pallets, dueBy: '13:00' },
  ],
});

async function openReleased(scenario = day) {
  const app = await openPlanned(scenario);
  const { desk, first, on, read } = app;
  await on(first, 'releases.add');
  const tell = (name, time, args) => desk.call(`today.${name}`, { date, nowMin: at(time), ...args });
  async function replan(time) {
    const { id } = await tell('replan', time, { settings: { iterations: 100 } });
    await vi.waitFor(async () => expect(await desk.call('runs.countUnderWay')).toBe(0), 30_000);
    const run = await read(id);
    expect(run.failure).toBeUndefined();
    return run;
  }
  const truckAt = async (time, vehicle) => (await tell('get', time)).trucks.find((each) => each.vehicle === vehicle);
  const ordersOn = async (other) => {
    const { scenarios } = await desk.call('days.get', { date: other });
    const orders = scenarios.length > 0 ? await desk.call('orders.list', { scenarioId: scenarios[0].id }) : [];
    return orders.map(({ id, quantity }) => [id, quantity]);
  };
  return { ...app, tell, replan, truckAt, ordersOn, east: vehicleOf(first, 'E1'), west: vehicleOf(first, 'W1') };
}

const risksAt = async (tell, time) => (await tell('get', time)).risks.map(({ text }) => text).join('\n');

test('a day with no release has nothing to follow or to report on', async () => {
  const { desk } = await openPlanned(day);
  expect(await desk.call('today.get', { date, nowMin: 600 })).toBeUndefined();
  await expect(desk.call('today.replan', { date, nowMin: 600 })).rejects.toThrow(/no released plan/);
});

test('a time is entered once, moves later times, can be corrected, and outlasts a restart', async () => {
  const { desk, tell, truckAt, east } = await openReleased();
  expect([(await truckAt('05:00', east)).where, await risksAt(tell, '05:00')]).toEqual([
    expect.stringMatching(/^At the depot/),
    '',
  ]);
  const arrived = { vehicle: east, trip: 0, stop: 0, moment: 'arrived' };
  await expect(tell('noteTime', '08:50', { ...arrived, atMin: at('18:50') })).rejects.toThrow(/still to come/);
  await tell('noteTime', '08:50', { ...arrived, atMin: at('08:05') });
  await tell('noteTime', '08:50', { ...arrived, atMin: at('08:45') });
  desk.restart();
  const lines = await desk.call('actuals.ofDay', { date });
  expect(lines.flatMap(({ place, actual }) => (actual ? [[place, actual]] : []))).toEqual([
    ['E1', { arriveMin: at('08:45') }],
  ]);
  const { where, steps } = await truckAt('08:50', east);
  expect([where, steps[1].second]).toMatchObject(['At E1', { expectedMin: at('08:55'), isReported: false }]);
  expect((await tell('get', '08:50')).recorded).toEqual([expect.stringMatching(/E1.*45 min too late/)]);

  await desk.call('actuals.save', { records: [{ date, vehicle: east, place: 'E1', left: '09:20' }] });
  expect((await truckAt('09:30', east)).steps[1].second).toMatchObject({ expectedMin: at('09:20'), isReported: true });
  await expect(tell('noteTime', '09:30', { ...arrived, atMin: at('09:25') })).rejects.toThrow(/before it arrived/);
  await tell('noteTime', '09:30', { ...arrived, atMin: null });
  expect((await truckAt('09:30', east)).steps[1].first.isReported).toBe(false);
});

test('a delay shows the windows and due times at risk, until it is taken back', async () => {
  const { desk, tell, truckAt, west } = await openReleased();
  await tell('noteDelay', '10:59', { vehicle: west, minutes: 45 });
  expect(await risksAt(tell, '10:59')).toMatch(/45 min late, and has only 5 min in hand/);
  await tell('noteDelay', '10:59', { vehicle: west, minutes: 90 });
  expect([(await truckAt('10:59', west)).lateMin, (await tell('get', '10:59')).reports.length]).toEqual([90, 1]);
  const risks = await risksAt(tell, '10:59');
  expect([/W2.*30 min too late/.test(risks), /w2.*13:00/.test(risks)]).toEqual([true, true]);
  await desk.call('undo.take', { direction: 'undo' });
  await tell('noteDelay', '10:59', { vehicle: west, minutes: 0 });
  expect(await risksAt(tell, '10:59')).toBe('');
});

test("a delay shows a driver's hours at risk", async () => {
  const { tell, east } = await openReleased({ ...day, vehicleTypes: [{ ...day.vehicleTypes[0], maxShiftMin: 300 }] });
  await tell('noteTime', '08:05', { vehicle: east, trip: 0, stop: 0, moment: 'arrived', atMin: at('08:00') });
  await tell('noteTime', '08:05', { vehicle: east, trip: 0, moment: 'left', atMin: at('07:30') });
  await tell('noteDelay', '08:05', { vehicle: east, minutes: 195 });
  expect(await risksAt(tell, '08:05')).toMatch(/has a shift of/);
});

test('after a breakdown the rest is re-planned and released, with the calls to make and sheets that keep the past', async () => {
  const { desk, first, on, read, tell, replan, east, west } = await openReleased();
  await tell('noteTime', '08:45', { vehicle: west, trip: 0, stop: 0, moment: 'arrived', atMin: at('08:45') });
  await tell('noteBreakdown', '08:45', { vehicle: east, atMin: at('08:20') });
  desk.restart();
  expect(await risksAt(tell, '09:00')).toContain(`${east} cannot make 1 stop: E2.`);
  expect((await tell('get', '09:00')).stranded).toMatchObject([
    { vehicle: east, pallets: [{ supplier: 'E1' }, { supplier: 'E1' }] },
  ]);
  const unaware = await on(first, 'edits.apply', { edit: { kind: 'change-driver', vehicle: west, driver: 'Relief' } });
  await expect(desk.call('releases.add', unaware)).rejects.toThrow(/does not know what has happened/);

  const run = await replan('09:00');
  expect((await tell('get', '09:00')).proposal).toEqual({ id: run.id, number: run.number, nowMin: at('09:00') });
  const review = await on(run, 'releases.review');
  expect(review).toMatchObject({
    violations: [],
    unassigned: 0,
    isOutdated: false,
    recorded: [expect.stringMatching(/W1.*too late/)],
  });
  const calls = Object.fromEntries(review.succession.calls.map(({ name, words }) => [name, words.join(' ')]));
  expect(calls).toEqual({
    [east]: 'Make no more stops today. The freight stays in the truck.',
    T3: 'You now go out. 10:00 leave the depot 11:00 E2 (load 1 pallet) 12:10 back at the depot',
    E2: expect.stringMatching(new RegExp(`^Expect T3 at 11:00, in place of ${east} at`)),
  });
  await on(run, 'releases.add');
  expect([await risksAt(tell, '09:05'), (await read(run.id)).nowMin]).toEqual(['', at('09:00')]);
  const sheets = JSON.stringify(
    await desk.call('sheets.preview', { runId: run.id, kinds: ['summary', 'route'], paper: 'A4' }),
  );
  for (const words of ['Re-planned at 09:00', 'Stop 1 is done', 'Broken down at 08:20', 'Stranded'])
    expect(sheets).toContain(words);

  await tell('noteBreakdown', '09:10', { vehicle: east, atMin: at('08:20'), fetchNear: 'E1' });
  const fetching = await replan('09:10');
  await on(fetching, 'releases.add');
  const { stranded, calls: later, open: left } = await tell('get', '09:10');
  expect([stranded[0].pallets.map(({ fetchedBy }) => fetchedBy), left]).toEqual([['T3', 'T3'], []]);
  expect(later.find(({ name }) => name === east).words.join(' ')).toMatch(/Hand 2 pallets over to T3 at/);

  const { suppliers } = await desk.call('history.search', { limit: 1 });
  expect(suppliers.filter(({ name }) => name.includes('broken down'))).toEqual([]);
});

test('a re-plan that a later report has overtaken cannot be released', async () => {
  const { on, tell, replan, east } = await openReleased();
  const run = await replan('09:00');
  expect((await on(run, 'releases.review')).succession.calls).toEqual([]);
  await tell('noteBreakdown', '09:05', { vehicle: east, atMin: at('09:05') });
  await expect(on(run, 'releases.add')).rejects.toThrow(/no longer fits/);
});

test('what is short is carried to the next working day once, and leaves it if it travels today after all', async () => {
  const { desk, on, tell, replan, ordersOn } = await openReleased();
  await tell('noteReady', '09:00', {
    orders: [
      { order: 'e2', quantity: 5 },
      { order: 'w2', quantity: 0 },
    ],
  });
  const { open: left, nextDay } = await tell('get', '09:00');
  expect([left.map(({ order, amount }) => [order, amount]), nextDay]).toEqual([
    [
      ['e2', 7],
      ['w2', 2],
    ],
    '2027-01-11',
  ]);
  await expect(tell('carryOver', '09:00', { toDate: date })).rejects.toThrow(/later day/);
  expect(await tell('carryOver', '09:00', { toDate: nextDay })).toBe(2);
  await on(await replan('09:00'), 'releases.add');
  desk.restart();
  expect(await tell('carryOver', '09:00', { toDate: '2027-01-12' })).toBe(0);
  expect(await ordersOn(nextDay)).toEqual([
    [`e2 from ${date}`, 7],
    [`w2 from ${date}`, 2],
  ]);

  await tell('noteReady', '09:10', { orders: [{ order: 'e2', quantity: 10 }] });
  await on(await replan('09:10'), 'releases.add');
  expect(await ordersOn(nextDay)).toEqual([
    [`e2 from ${date}`, 2],
    [`w2 from ${date}`, 2],
  ]);
  const { id } = (await tell('get', '09:10')).reports.find(
    ({ event }) => event.kind === 'carried' && event.order === 'w2',
  );
  await tell('removeReport', '09:10', { id });
  expect(await ordersOn(nextDay)).toEqual([[`e2 from ${date}`, 2]]);
});

test('a rest that is ready later, and more than was ordered, travel today', async () => {
  const { on, tell, replan } = await openReleased();
  await tell('noteReady', '09:00', {
    orders: [
      { order: 'e2', quantity: 4, restAtMin: at('11:45') },
      { order: 'w2', quantity: 3 },
    ],
  });
  expect(await risksAt(tell, '09:00')).toMatch(/W2: no place yet for 1 ready pallet .* of order w2/);
  const run = await replan('09:00');
  expect(await on(run, 'releases.review')).toMatchObject({ violations: [], unassigned: 0, isOutdated: false });
  await on(run, 'releases.add');
  expect(await tell('get', '09:00')).toMatchObject({ risks: [], open: [] });
});

test('a late order is placed, an early closing is explained, and both can be taken back', async () => {
  const { desk, tell, replan, scenarioId } = await openReleased();
  await expect(
    tell('addOrder', '09:00', { order: { supplier: 'X', direction: 'pickup', weightKg: 5 } }),
  ).rejects.toThrow(/order\.supplier/);
  await tell('addOrder', '09:00', { order: { supplier: 'W2', direction: 'pickup', weightKg: 5 } });
  await expect(tell('noteClosing', '09:00', { supplier: 'E2', atMin: at('13:00') })).rejects.toThrow(/closed by then/);
  await tell('noteClosing', '09:00', { supplier: 'E2', atMin: at('11:30') });
  await tell('noteClosing', '09:00', { supplier: 'E2', atMin: at('10:00') });
  const { plan } = await replan('09:00');
  expect(plan.routes.flatMap(({ stops }) => stops.flatMap(({ loose }) => loose))).toEqual(['Late-1']);
  expect(plan.unassigned).toMatchObject([{ order: 'e2', reason: expect.stringMatching(/closed/) }]);

  const { reports } = await tell('get', '09:00');
  expect(reports.map(({ words }) => words)).toEqual([
    'Late order Late-1: 5 kg of loose freight from W2.',
    'E2 closes at 10:00.',
  ]);
  for (const { id } of reports) await tell('removeReport', '09:00', { id });
  expect([await risksAt(tell, '09:00'), (await desk.call('orders.list', { scenarioId })).length]).toEqual(['', 4]);
});

test('reports, re-plans and a withdrawal reach another workstation in the history file, once', async () => {
  const { desk, on, tell, replan, east } = await openReleased();
  await tell('noteBreakdown', '09:00', { vehicle: east, atMin: at('08:20') });
  await tell('noteReady', '09:00', { orders: [{ order: 'w2', quantity: 1 }] });
  await tell('carryOver', '09:00', { toDate: '2027-01-11', orders: ['w2'] });
  const run = await replan('09:00');
  await on(run, 'releases.add');
  const other = openTestApp();
  await other.call('company.startEmpty', { name: 'Second' });
  async function merge() {
    await desk.call('historyFile.exportPeriod', { workstation: 'First' });
    other.pick = other.pathOf('period.milkrun');
    writeFileSync(other.pick, desk.saved.at(-1));
    const { token, refused } = await other.call('historyFile.open');
    expect(refused).toEqual([]);
    await other.call('historyFile.merge', { token, take: [] });
  }
  await merge();
  await merge();
  const [here, there] = await Promise.all([desk, other].map((each) => each.call('today.get', { date, nowMin: 600 })));
  const shown = ({ reports, trucks, open: left, stranded }) => [
    reports.map(({ words }) => words),
    trucks,
    left,
    stranded,
  ];
  expect(shown(there)).toEqual(shown(here));
  await on(run, 'releases.withdraw', { date });
  await merge();
  expect((await other.call('runs.summary', { runId: run.id })).release).toBe('withdrawn');
});

test('a truck that is out for the day needs no dock, and its floor plan and its due freight are still shown', async () => {
  const orders = [
    { id: 'in', supplier: 'E1', ...pallets, dueBy: '14:00' },
    { id: 'out', supplier: 'E2', ...pallets, direction: 'delivery' },
    { id: 'w1', supplier: 'W1', ...pallets },
  ];
  const { desk, on, tell, replan, east } = await openReleased({
    ...day,
    depot: { ...day.depot, docks: { count: 2, fixedMin: 10 } },
    orders,
  });
  await tell('noteBreakdown', '09:00', { vehicle: east, atMin: at('08:20') });
  const run = await replan('09:00');
  await on(run, 'releases.add');
  const { recorded, stranded, open: left } = await tell('get', '09:00');
  expect([recorded, left]).toMatchObject([[], [{ order: 'out', amount: 2, reason: `It is stranded in ${east}.` }]]);
  expect(stranded[0].pallets.map(({ dueMin }) => dueMin)).toEqual([at('14:00'), at('14:00'), undefined, undefined]);
  const sheets = await desk.call('sheets.preview', { runId: run.id, kinds: ['loading'], paper: 'A4' });
  expect(JSON.stringify(sheets).match(/>stays</g)).toHaveLength(4);
});

test("stranded pallets that no truck can fetch count as their order, and such a day's run is not planned again", async () => {
  const { desk, tell, replan, east } = await openReleased({
    ...day,
    suppliers: [day.suppliers[0], site('W1', -30, '11:00', '12:00')],
    vehicleTypes: [truck({ count: 1 })],
    orders: [day.orders[0], { ...day.orders[0], id: 'w1', supplier: 'W1' }],
  });
  await tell('noteBreakdown', '09:00', { vehicle: east, atMin: at('08:20'), fetchNear: 'E1' });
  const run = await replan('09:00');
  expect([run.plan.unassigned.length, run.totals.unassigned]).toEqual([3, 2]);
  await expect(desk.call('history.runAgain', { runId: run.id })).rejects.toThrow(/while its day was under way/);
});

test('a supplier whose truck only comes later hears the new time and the old', async () => {
  const suppliers = day.suppliers.with(1, site('E2', 60, '08:30', '12:00'));
  const { on, tell, replan, east } = await openReleased({ ...day, suppliers });
  await tell('noteDelay', '08:20', { vehicle: east, minutes: 30 });
  const { succession } = await on(await replan('08:20'), 'releases.review');
  const call = succession.calls.find(({ name }) => name === 'E2');
  expect(call.words).toEqual([expect.stringMatching(/^Expect T\d at \d\d:\d\d, in place of \d\d:\d\d\.$/)]);
});

/** One truck calls at E1 before midnight and at W1 at 02:30, and is back at 03:40. The depot closes at 04:00. */
const night = smallDay({
  date,
  depot: { window: open('20:00', '04:00') },
  suppliers: [site('E1', 30, '23:00', '23:00'), site('W1', -60, '02:30', '03:30')],
  vehicleTypes: [truck({ count: 2, vehicles: [{ name: 'T1' }, { name: 'T2' }] })],
  orders: ['E1', 'W1'].map((supplier) => ({ supplier, ...pallets })),
});

test('a night shift stays on the screen until its depot closes and its late trucks are back', async () => {
  const { desk, tell } = await openReleased(night);
  const shownAt = (time) => desk.call('today.which', { date: '2027-01-09', nowMin: at(time) });
  expect([await shownAt('03:50'), await shownAt('04:10')]).toEqual([date, '2027-01-09']);
  await tell('noteDelay', '27:00', { vehicle: 'T1', minutes: 60 });
  expect([await shownAt('04:30'), await shownAt('04:50')]).toEqual([date, '2027-01-09']);
});

test('a typed time belongs to the day on which it is nearest to the shift', async () => {
  const view = await (await openReleased(night)).tell('get', '25:00');
  const typed = ['19:00', '23:00', '01:00', '04:30'].map((time) => minuteMeant(at(time), view));
  expect(typed).toEqual(['19:00', '23:00', '25:00', '28:30'].map(at));
  expect(minutePromised(at('15:00'), view)).toBe(at('39:00'));
  expect(minuteMeant(at('00:30'), { shift: { open: 300, close: 1320 }, nowMin: 1300 })).toBe(30);
  expect(minuteMeant(at('00:30'), { shift: { open: 0, close: 1500 }, nowMin: 1480 })).toBe(at('24:30'));
});

test('after midnight, times and closings are noted and the night is re-planned', async () => {
  const { desk, tell, replan, truckAt } = await openReleased(night);
  await tell('noteTime', '24:20', { vehicle: 'T1', trip: 0, stop: 0, moment: 'done', atMin: at('24:10') });
  const lines = await desk.call('actuals.ofDay', { date });
  expect(lines.flatMap(({ actual }) => actual ?? [])).toMatchObject([{ departMin: at('24:10') }]);
  expect((await truckAt('24:20', 'T1')).where).toContain('W1');
  await tell('noteBreakdown', '24:20', { vehicle: 'T1', atMin: at('24:20') });
  await tell('noteClosing', '24:20', { supplier: 'W1', atMin: at('26:45') });
  const { plan, input } = await replan('24:20');
  expect(input.suppliers[1].windows).toEqual([{ open: at('26:30'), close: at('26:45') }]);
  expect(plan.routes[1]).toMatchObject({ vehicle: 'T2', stops: [{ supplier: 'W1', startMin: at('26:30') }] });
});
