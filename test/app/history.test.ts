import { expect, test } from 'vitest';
import { today } from '../../src-main/app/days/open-day.ts';
import { addDays } from '../../src-main/domain/period.ts';
import { saveDraft } from '../../src-main/store/drafts.ts';
import { addRelease } from '../../src-main/store/releases.ts';
import { listSuppliers, saveSuppliers } from '../../src-main/store/suppliers.ts';
import { example } from '../support/example.ts';
import { openOffice } from '../support/past-runs.ts';
import { openTestApp } from '../support/test-app.ts';

const [MON, TUE, WED] = ['2025-03-03', '2025-03-04', '2025-03-05'];
const dearerBy = (more) => (day) => (day.van.fixedCost += more);

test('runs are found by date, supplier, vehicle, scenario, note and state', async () => {
  const desk = await openOffice();
  const first = desk.addPastRun(MON, { isReleased: true });
  const second = desk.addPastRun(MON, { isReleased: true, scenarioName: 'ŚWIĘTO 100%' });
  const other = desk.addPastRun(TUE, {
    state: 'stopped',
    change({ scenario, route }) {
      route.vehicle = 'VAN-2';
      scenario.orders = scenario.orders.filter((order) => order.supplier === 'B');
    },
  });
  await desk.call('history.note', { runId: first.id, note: "Snow; it's late" });
  const ids = async (filter) => (await desk.search(filter)).map(({ id }) => id);
  expect(await ids()).toEqual([other.id, second.id, first.id]);
  expect(await ids({ from: TUE })).toEqual([other.id]);
  expect(await ids({ supplier: 'A' })).toEqual([second.id, first.id]);
  expect(await ids({ supplier: 'B', vehicle: 'VAN-2' })).toEqual([other.id]);
  expect(await ids({ words: 'swieto' })).toEqual([second.id]);
  expect(await ids({ words: '%' })).toEqual([second.id]);
  expect(await ids({ words: "IT'S main" })).toEqual([first.id]);
  expect([
    await ids({ state: 'released' }),
    await ids({ state: 'superseded' }),
    await ids({ state: 'stopped' }),
  ]).toEqual([[second.id], [first.id], [other.id]]);
  expect((await desk.call('history.search', { limit: 1 })).count).toBe(3);
  await desk.call('undo.take', { direction: 'undo' });
  expect(await ids({ words: 'snow' })).toEqual([]);
});

test('an old input goes to the solver as it was, as a new run of its day', async () => {
  const desk = await openOffice();
  const old = desk.addPastRun(MON);
  const again = await desk.call('history.runAgain', { runId: old.id });
  expect(again).toMatchObject({ date: MON, number: 2, inputHash: old.inputHash, appVersion: desk.host.version });
  expect(desk.processes[0].received[0].args).toMatchObject({ scenario: example().scenario, settings: { seed: 7 } });
  await expect(desk.call('comparison.get', { runIds: [old.id, again.id] })).rejects.toThrow('has not ended yet');
});

test('sheets are marked unless their plan is the released one', async () => {
  const desk = await openOffice();
  const runs = [{ isReleased: true }, { isReleased: true }, {}].map((standing) => desk.addPastRun(MON, standing));
  const pages = await Promise.all(
    runs.map(({ id }) => desk.call('sheets.preview', { runId: id, kinds: ['summary'], paper: 'A4' })),
  );
  expect(pages.map((html) => /class="stamp">(.*?)</.exec(html)?.[1])).toEqual(['SUPERSEDED', undefined, 'DRAFT']);
  expect(pages[1]).toMatch(new RegExp(`${MON}.*Plan version 2<`));
});

test('pruning keeps what was released, what that was edited from, notes and later days', async () => {
  const desk = await openOffice();
  const parent = desk.addPastRun(MON);
  const kept = [
    parent,
    desk.addPastRun(MON, { parent, isReleased: true }),
    desk.addPastRun(MON, { isReleased: true }),
    desk.addPastRun(TUE),
  ];
  const noted = desk.addPastRun(MON);
  desk.addPastRun(MON, { change: ({ route, a }) => (route.vehicle = a.name = 'Gone') });
  await desk.call('history.note', { runId: noted.id, note: 'Keep' });
  await desk.search();
  expect(await desk.call('history.countPrunable', { before: TUE, keepsNoted: false })).toBe(2);
  expect(await desk.call('history.prune', { before: TUE, keepsNoted: true })).toBe(1);
  const { runs, vehicles } = await desk.call('history.search', { limit: 10 });
  expect(runs.map(({ id }) => id).sort()).toEqual([...kept, noted].map(({ id }) => id).sort());
  expect(vehicles.map(({ code }) => code)).toEqual(['VAN-1']);
  expect(desk.store.prepare('SELECT count(*) FROM run_inputs').pluck().get()).toBe(1);
});

test('trends count a day once, by its current release, with what its edits cost', async () => {
  const desk = await openOffice();
  const solved = desk.addPastRun(MON, { isReleased: true });
  const edited = desk.addPastRun(MON, { parent: solved, change: dearerBy(10) });
  const released = desk.addPastRun(MON, { parent: edited, change: dearerBy(25), isReleased: true });
  desk.addPastRun(TUE);
  desk.addPastRun(WED, { isReleased: true, change: (day) => (day.a.name = '=1+1') });
  const { days, suppliers, vehicles } = await desk.call('trends.get');
  expect(days).toMatchObject([
    { date: MON, runId: released.id, cost: released.cost, edits: 2, editCost: expect.closeTo(25) },
    { date: WED, cost: solved.cost, km: 65, edits: 0, editCost: 0 },
  ]);
  expect(suppliers).toMatchObject([{ code: 'A', name: '=1+1', days: 2, palletsOut: 2, kg: 370 }, { code: 'B' }]);
  expect(vehicles).toMatchObject([{ name: 'VAN-1', days: 2, km: 130, floorFill: expect.closeTo(1.92 / 2.25) }]);
  expect((await desk.call('trends.get', { from: TUE, to: TUE })).days).toEqual([]);

  await desk.call('trends.export', { table: 'km', format: 'csv' });
  await desk.call('trends.export', { table: 'suppliers', format: 'csv' });
  expect(desk.saved[0].toString()).toBe(`\ufeffDate,Kilometres\r\n${MON},65\r\n${WED},65\r\n`);
  expect(desk.saved[1].toString()).toContain("A,'=1+1,2,");
});

test("in trends, the days, the vehicles and the period's total agree to the cent", async () => {
  const desk = await openOffice();
  for (const date of [MON, TUE, WED]) desk.addPastRun(date, { isReleased: true, change: dearerBy(0.004) });
  const { days, vehicles } = await desk.call('trends.get');
  expect(days.map(({ cost }) => cost)).toEqual([114.5, 114.5, 114.5]);
  // Pallets cost 2 a day.
  expect(vehicles.map(({ cost }) => cost)).toEqual([337.5]);
  await desk.call('trends.export', { format: 'csv' });
  expect(desk.saved[0].toString()).toMatch(/\r\nTotals\r\nReleased days,Cost,.*\r\n3,343\.5,/);
});

test('a CSV export of trends or of a comparison holds every table of the workbook', async () => {
  const desk = await openOffice();
  const runIds = [0, 10].map((more) => desk.addPastRun(MON, { isReleased: true, change: dearerBy(more) }).id);
  await desk.call('trends.export', { format: 'csv' });
  await desk.call('comparison.export', { runIds, format: 'csv-semicolon' });
  const [trends, comparison] = desk.saved.map((file) => file.toString().slice(1).split('\r\n\r\n'));
  const starting = (...starts) => starts.map((start) => expect.stringMatching(new RegExp(`^${start}`)));
  expect(trends).toEqual(
    starting('Date,Cost,', 'Suppliers\r\nSupplier,.*\r\nA,', 'Vehicles\r\n.*\r\nVAN-1,', 'Totals'),
  );
  expect(comparison).toEqual(
    starting(
      'Figure;',
      'Input\r\n.*\r\nPlan B;Fleet;',
      'Stops\r\nPlan;',
      'Routes\r\n.*\r\nPlan B;Unchanged;VAN-1;VAN-1;',
      'Suppliers\r\nPlan;Supplier;',
      'Summary\r\n.*\r\nPlan B;Plan B costs 10.00',
    ),
  );
});

test('a draft counts each of its edits, and its figures follow it', async () => {
  const desk = await openOffice();
  const { id, inputHash } = desk.addPastRun(MON);
  const edit = (runId, vehicle) => {
    const { plan, route } = example();
    route.vehicle = vehicle;
    return saveDraft(desk.store, runId, { plan, violations: [], inputHash, appVersion: '1' });
  };
  const draftId = edit(id, 'Red');
  expect(await desk.search({ vehicle: 'Red' })).toHaveLength(1);
  edit(draftId, 'Blue');
  expect(await desk.search({ vehicle: 'Red' })).toEqual([]);
  addRelease(desk.store, (await desk.search({ vehicle: 'Blue' }))[0]);
  expect((await desk.call('trends.get')).days).toMatchObject([{ edits: 2 }]);
});

test('actual times give lateness and a service time, which can be adopted', async () => {
  const desk = await openOffice();
  const { id, name, serviceMin, serviceMinPerPallet } = example().a;
  saveSuppliers(desk.store, [{ id, name, serviceMin, serviceMinPerPallet, closedDays: [], isArchived: false }]);
  // Planned: from 07:28 to 07:40, with one pallet. One long stay must not move the median.
  const visits = { [MON]: ['07:38', '08:00'], [TUE]: ['07:48', '08:10'], [WED]: ['07:28', '10:00'] };
  const records = Object.entries(visits).map(([date, [arrived, left]]) => {
    desk.addPastRun(date, { isReleased: true });
    return { date, vehicle: 'van-1', place: 'A', arrived, left };
  });
  const trip = {
    date: MON,
    vehicle: 'VAN-1',
    place: example().scenario.depot.id,
    left: '07:00',
    arrived: '09:10',
    km: 70,
  };
  await desk.call('actuals.save', { records: [...records, trip] });
  const offer = { fromMin: serviceMin, toMin: serviceMin + 10 };
  expect(await desk.call('actuals.punctuality')).toMatchObject({
    suppliers: [{ visits: 3, meanLateMin: 10, worstLateMin: 20, plannedServiceMin: 12, actualServiceMin: 22, offer }],
    trips: { count: 1, plannedKm: 65, actualKm: 70 },
  });
  await desk.call('actuals.adoptServiceTime', { supplier: 'A', serviceMin: offer.toMin });
  expect(listSuppliers(desk.store)[0].serviceMin).toBe(offer.toMin);
  expect((await desk.call('actuals.punctuality')).suppliers[0].offer).toBeUndefined();
});

test('actual times are saved all or not at all, with every fault named', async () => {
  const desk = await openOffice();
  desk.addPastRun(MON, { isReleased: true });
  const good = { date: MON, vehicle: 'VAN-1', place: 'A', arrived: '07:30' };
  const bad = [{ date: TUE }, { vehicle: 'VAN1' }, { trip: 2 }, { place: 'Z' }, { left: '07:10' }, { km: 5 }];
  const { failure } = await desk.reply('actuals.save', {
    records: [good, ...bad.map((fields) => ({ ...good, ...fields }))],
  });
  for (const cause of [
    'no released plan',
    'no such vehicle',
    'no trip 2',
    'no stop there',
    'left at 07:10, before it arrived at 07:30',
    "depot's line",
  ])
    expect(failure.message).toContain(cause);
  expect((await desk.call('actuals.ofDay', { date: MON })).filter((line) => line.actual)).toEqual([]);
});

test('a time past midnight belongs to the night of its plan', async () => {
  const desk = await openOffice();
  desk.addPastRun(MON, {
    isReleased: true,
    change: ({ atA }) => Object.assign(atA, { arriveMin: 1430, startMin: 1430, departMin: 1442 }),
  });
  await desk.call('actuals.save', {
    records: [{ date: MON, vehicle: 'VAN-1', place: 'A', arrived: '23:55', left: '00:20' }],
  });
  expect((await desk.call('actuals.punctuality')).suppliers).toMatchObject([{ meanLateMin: 5, actualServiceMin: 25 }]);
});

test('the sample company has four weeks of released plans up to the last working day, once', async () => {
  const desk = openTestApp();
  await desk.call('company.startSample');
  const [{ days }, { count }] = await Promise.all([desk.call('trends.get'), desk.call('history.search', { limit: 1 })]);
  expect(days).toHaveLength(20);
  expect(days.at(-1).date < today() && days.at(-1).date >= addDays(today(), -3)).toBe(true);
  expect(days.some((day) => day.edits > 0)).toBe(true);
  expect((await desk.call('runs.get', { runId: days[0].runId })).input.date).toBe(days[0].date);
  desk.restart();
  expect((await desk.call('history.search', { limit: 1 })).count).toBe(count);
});
