import { writeFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { regularExceptionsOf } from '../../src-main/domain/regular/exceptions.ts';
import { renderSheets } from '../../src-main/sheets/render-sheets.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';
import { openTestApp } from '../support/test-app.ts';

const WEEK = ['04', '05', '06', '07', '08'].map((day) => `2027-01-${day}`);
const [MON, TUE, WED, THU] = WEEK;
const setToday = (date) => vi.setSystemTime(new Date(`${date}T09:00`));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  setToday('2027-01-01');
});
afterEach(() => vi.useRealTimers());

const slot = (open, close) => ({ open, close });
const stop = (route, supplier, more = {}) => ({ route, supplier, weekdays: [1, 2, 3, 4, 5], ...more });
const save = (desk, ...records) =>
  desk.call('regular.save', { label: 'Add', saves: records.map((record) => ({ record })) });

async function piecesByDay(desk) {
  const days = await Promise.all(WEEK.map((date) => desk.orders(date)));
  return days.map((orders) => orders.reduce((total, { pieces = 0 }) => total + pieces, 0));
}

async function designed(desk) {
  while ((await desk.call('regular.proposal')).progress) await new Promise((resolve) => setTimeout(resolve, 5));
  return desk.call('regular.proposal');
}

async function withNamedFleet() {
  const desk = await openSmallPlant();
  await desk.importTable('drivers', 'Name\nDriver A\nDriver B');
  await desk.importTable('vehicles', 'Name,Vehicle type,Driver\nBox 1,OWN18,Driver A\nBox 2,OWN18,');
  return desk;
}

test('a day keeps to its routes, with their slots, usual vehicle and driver, and the sheets name them', async () => {
  const desk = await withNamedFleet();
  await desk.importCallOffs(callOffs(`${MON},CLIP,500`, `${MON},AXLE,100`));
  await save(
    desk,
    stop('Ring', 'S1', { slot: slot('10:00', '11:00'), vehicle: 'Box 2', driver: 'Driver B' }),
    stop('Ring', 'S2', { slot: slot('12:00', '13:00') }),
  );
  await desk.call('company.change', { label: 'Cost', rules: { changeCost: 500 } });
  const { id, input, plan } = await desk.release(MON);
  expect(plan.totals.changes).toBe(0);
  expect(plan.routes).toMatchObject([{ regularRoute: 'Ring', vehicle: 'Box 2', driver: 'Driver B' }]);
  expect(renderSheets(input, plan, { kinds: ['route'] })).toContain('Ring · Box 2');
  expect(await desk.call('regular.trends')).toMatchObject({ routes: [{ route: 'Ring', driven: 1, exceptions: 0 }] });
  expect(await desk.call('timetables.preview', { paper: 'A4', supplier: 'S2' })).toMatch(/South[^]*12:00–13:00/);

  const [{ id: scenarioId }] = await desk.call('scenarios.list', { date: MON });
  const free = await desk.call('scenarios.copy', { scenarioId, override: { kind: 'planFreely' } });
  await desk.call('runs.start', { scenarioId: free.id, settings: { iterations: 30, threads: 1 } });
  await expect.poll(() => desk.call('runs.countUnderWay')).toBe(0);
  expect((await desk.call('regular.freeWhatIf', { runId: id })).run.totals.cost).toBeLessThan(plan.totals.cost);

  await save(desk, stop('Later', 'S1', { validFrom: TUE }));
  expect(await desk.call('scenarios.changedSince', { runId: id })).toEqual([]);
  await save(desk, stop('Ring', 'S2', { slot: slot('13:00', '14:00'), vehicle: 'Box 2', driver: 'Driver B' }));
  expect(await desk.call('scenarios.changedSince', { runId: id })).toEqual(['regular routes']);
});

test('an exception tells what forces it', async () => {
  const desk = await openSmallPlant();
  await desk.importCallOffs(callOffs(`${MON},HOSE,20`, `${MON},AXLE,50`, `${TUE},AXLE,1500`, `${TUE},CLIP,150000`));
  await desk.call('company.change', { label: 'Cost', rules: { changeCost: 500 } });
  await save(desk, stop('R1', 'S1', { slot: slot('19:00', '20:00') }), stop('R1', 'S2'));
  const wordsOn = async (date) => {
    const { input, plan } = await desk.plan(date, 10);
    return regularExceptionsOf(lookupsOf(input, plan), plan).map(({ what, why }) => `${what}: ${why}`);
  };
  expect(await wordsOn(MON)).toEqual([
    expect.stringMatching(/^North .*: its freight is needed at the plant by 18:00$/),
  ]);
  expect(await wordsOn(TUE)).toEqual([expect.stringMatching(/moves to .*: R1 would be [\d,]+ (kg|pallets?) over$/)]);
});

test('stops follow new ids, keep their supplier from being deleted, and reach another workstation', async () => {
  const desk = await withNamedFleet();
  await save(desk, stop('R1', 'S1', { vehicle: 'Box 1' }), stop('R1', 'S2'));
  await expect(save(desk, stop('R1', 'S1', { validFrom: TUE }))).rejects.toThrow('already calls there');
  const { suppliers } = await desk.call('masterData.get');
  const saves = [{ was: 'S1', record: { ...suppliers[0], id: 'N' } }];
  await desk.call('masterData.save', { table: 'suppliers', label: 'Rename', saves });
  const stops = [stop('R1', 'N', { vehicle: 'Box 1' }), stop('R1', 'S2', { vehicle: 'Box 1' })];
  expect(await desk.call('regular.list')).toEqual(stops);
  expect(await desk.call('masterData.remove', { table: 'suppliers', ids: ['S2'] })).toMatchObject({ deleted: 0 });
  await desk.undo();
  await desk.call('historyFile.exportMasterData', { workstation: 'First' });
  const other = openTestApp();
  await other.call('company.startEmpty', { name: 'Second' });
  writeFileSync((other.pick = other.pathOf('master')), desk.saved.at(-1));
  await other.call('historyFile.merge', { token: (await other.call('historyFile.open')).token, take: [] });
  expect(await other.call('regular.list')).toEqual(stops);
});

test('an office’s timetable is imported as it is written', async () => {
  const desk = await withNamedFleet();
  const file =
    'Tour;Lieferant;Wochentage;Zeitfenster;Kennzeichen;Gültig ab\nT1;North;Mo, Mi;7:00-8:00;box 1;18.01.2027';
  expect((await desk.read('regularStops', file)).records).toEqual([
    stop('T1', 'S1', { weekdays: [1, 3], slot: slot('07:00', '08:00'), vehicle: 'Box 1', validFrom: '2027-01-18' }),
  ]);
  expect((await desk.read('regularStops', file.replace('box 1', 'Box 9'))).faults[0].cause).toContain(
    'no vehicle "Box 9"',
  );
});

test('an adopted plan replaces the routes of its weekdays from its date, and no others', async () => {
  const desk = await openSmallPlant();
  await desk.importCallOffs(callOffs(`${MON},CLIP,500`));
  const run = await desk.plan(MON);
  await save(desk, stop('R1', 'S1'));
  await desk.call('regular.adoptPlan', { runId: run.id, revision: run.revision, from: WED, weekdays: [1] });
  expect(await desk.call('regular.list')).toMatchObject([
    { route: 'R1', validUntil: TUE },
    { route: 'R1', weekdays: [2, 3, 4, 5], validFrom: WED },
    { route: 'R2', weekdays: [1], validFrom: WED },
  ]);
});

test('call-offs move to the last regular day, and no corrected list doubles or loses one', async () => {
  const desk = await openSmallPlant();
  await save(desk, stop('R1', 'S1', { weekdays: [1, 4], stockDays: 2 }));
  const list = (pieces, from = 0) =>
    callOffs(...WEEK.flatMap((date, at) => (at >= from && pieces[at] ? `${date},HOSE,${pieces[at]}` : [])));
  const answers = { 'list call-offs.csv': 'replace', 'other days': 'remove' };
  const take = (...file) => desk.importCallOffs(list(...file), { answers });

  const { rows, questions } = await desk.previewCallOffs(list([20, 20, 60, 80, 100]));
  expect(questions).toMatchObject([{ id: 'regular days', answer: 'move' }]);
  expect(rows.filter(({ note }) => note?.startsWith('Called off for'))).toHaveLength(3);
  await take([20, 20, 60, 80, 100]);
  expect(await piecesByDay(desk)).toEqual([100, 0, 0, 180, 0]);
  expect((await desk.orders(MON)).map(({ dueBy }) => dueBy)).toEqual(['18:00', undefined, undefined]);
  expect((await desk.previewCallOffs(list([20, 20, 60, 80, 100]))).rows).toEqual([]);

  await take([0, 0, 40, 80, 0], 2);
  expect(await piecesByDay(desk)).toEqual([40, 0, 0, 80, 0]);
  await take([20, 20, 60, 80, 100]);

  // Monday has been driven, so only what is more comes on its own day.
  setToday(TUE);
  for (let again = 0; again < 2; again++) {
    await take([0, 20, 100, 80, 100], 1);
    expect(await piecesByDay(desk)).toEqual([100, 0, 40, 180, 0]);
  }

  await desk.call('regular.delete', { stops: await desk.call('regular.list') });
  expect(await desk.call('regular.countMoves')).toBe(1);
  await desk.call('regular.moveCallOffs');
  expect(await piecesByDay(desk)).toEqual([100, 0, 40, 80, 100]);
  expect(await desk.orders(WEEK[4])).toMatchObject([{ dueBy: '18:00' }]);
});

test('a design chooses weekdays, is replayed, outlives a restart, and is adopted and undone as one step', async () => {
  const desk = await openSmallPlant();
  await desk.importCallOffs(callOffs(...WEEK.flatMap((date) => [`${date},CLIP,100`, `${date},AXLE,50`])));
  const frequency = { leastPerWeek: 2, mostStockDays: 1, levelsDocks: false };
  await desk.call('regular.design', { from: MON, to: WEEK[4], iterations: 10, frequency });
  const { design, failure } = await designed(desk);
  expect(failure).toBeUndefined();
  const [proposal, free] = design.replay.rows;
  expect([proposal, free]).toMatchObject([{ visits: 6, kept: 6 }, { visits: 10 }]);
  expect(proposal.cost).toBeLessThan(free.cost);

  desk.restart();
  const [first] = await desk.call('regular.list', { list: 'proposed' });
  expect(first).toMatchObject({ weekdays: [1, 3, 5], stockDays: 1 });
  const saves = [{ before: first, record: { ...first, route: 'R9' } }];
  await desk.call('regular.save', { list: 'proposed', label: 'Move', saves });
  expect((await desk.call('regular.proposal')).isEdited).toBe(true);
  expect(await desk.call('regular.countMoves', { from: MON })).toBe(4);
  await desk.call('regular.adopt', { from: MON });
  expect(await piecesByDay(desk)).toEqual([300, 0, 300, 0, 150]);
  await desk.undo();
  expect(await piecesByDay(desk)).toEqual([150, 150, 150, 150, 150]);
  expect(await desk.call('regular.list')).toEqual([]);
  expect(await desk.call('regular.list', { list: 'proposed' })).toHaveLength(2);
});

test('a design that is stopped keeps its best so far', async () => {
  const desk = await openSmallPlant();
  await desk.importCallOffs(callOffs(`${MON},CLIP,100`, `${THU},CLIP,200`));
  await expect(desk.call('regular.design', { from: TUE, to: WED })).rejects.toThrow('No day of that period has orders');
  await desk.call('regular.design', { from: MON, to: THU, iterations: 10 });
  await expect(desk.call('regular.adopt', { from: MON })).rejects.toThrow('under way');
  await desk.call('regular.stop');
  expect((await designed(desk)).design.replay).toBeUndefined();
  expect(await desk.call('regular.list', { list: 'proposed' })).toMatchObject([{ supplier: 'S1', weekdays: [1, 4] }]);
});
