import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';
import { readMasterData, saveMasterData } from '../../src-main/store/master-data.ts';
import { findOfficeTable, listCorrections, saveOfficeTable } from '../../src-main/store/travel.ts';
import { officeTableOf } from '../../src-main/travel/office-table.ts';
import { twoRounds } from '../solver/editing/two-rounds.ts';
import { example } from '../support/example.ts';
import { edited, edits, fuzz } from '../support/fuzz.ts';
import { exported, merge, open } from '../support/history-files.ts';
import { changeAnywhere } from '../support/mutations.ts';
import { openOffice } from '../support/past-runs.ts';
import { moveBehind, openPlanned } from '../support/planning-app.ts';
import { openTestApp } from '../support/test-app.ts';

const [MON, TUE] = ['2025-03-03', '2025-03-04'];

const linesOf = (data) =>
  gunzipSync(data)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const fileOf = (lines) => gzipSync(lines.map((line) => JSON.stringify(line)).join('\n'));

/** `change` gets the file's lines, parsed. */
function rewritten(data, change) {
  const lines = linesOf(data);
  change(lines);
  return fileOf(lines);
}

/** A file changed anywhere is refused on opening, or else merges, and leaves a store that `screens` can show. */
async function fuzzMerging(desk, file, screens) {
  const files = fc.oneof(
    { arbitrary: changeAnywhere(linesOf(file), 'same-type').map(fileOf), weight: 4 },
    { arbitrary: changeAnywhere(linesOf(file), 'any').map(fileOf), weight: 3 },
    edits.map((changes) => gzipSync(edited(gunzipSync(file).toString(), changes))),
    fc.tuple(fc.nat(file.length - 1), fc.nat(255)).map(([at, byte]) => Uint8Array.from(file).with(at, byte)),
  );
  await fuzz(
    files,
    async (data) => {
      const { token, conflicts } = await open(desk, data).catch(({ message }) => {
        expect(desk.log).toEqual([]);
        throw new InputError(message);
      });
      await desk.call('historyFile.merge', { token, take: conflicts.map(({ key }) => key) });
      return Promise.all(screens.map((name) => desk.call(name, { limit: 9 })));
    },
    60,
  );
}

const everything = ({ store }) =>
  ['runs', 'run_inputs', 'run_results', 'releases', 'run_notes', 'run_sources', 'actuals'].map((table) =>
    store.prepare(`SELECT * FROM ${table}`).all(),
  );

async function north() {
  const desk = await openOffice();
  const parent = desk.addPastRun(MON);
  const released = desk.addPastRun(MON, { parent, isReleased: true, change: (day) => (day.van.fixedCost += 10) });
  desk.addPastRun(TUE);
  await desk.call('history.note', { runId: released.id, note: 'Theirs' });
  await desk.call('actuals.save', { records: [{ date: MON, vehicle: 'VAN-1', place: 'A', arrived: '07:30' }] });
  return { desk, released, file: await exported(desk) };
}

test('a period arrives whole, and a second merge changes nothing', async () => {
  const [{ desk: there, released, file }, here] = [await north(), await openOffice()];
  const first = await merge(here, file);
  expect(first.counts.map(({ kind, added }) => `${kind} ${added}`)).toEqual([
    'runs 3',
    'releases 1',
    'notes 1',
    'actuals 1',
  ]);
  for (const name of ['trends.get', 'actuals.punctuality'])
    expect(await here.call(name)).toEqual(await there.call(name));
  const { revision, ...run } = await there.call('runs.get', { runId: released.id });
  expect(await here.call('runs.get', { runId: released.id })).toMatchObject(run);

  const before = everything(here);
  const second = await merge(here, file);
  expect(second.counts.every(({ added, differing }) => added + differing === 0)).toBe(true);
  expect(everything(here)).toEqual(before);
  expect(
    (await open(there, await exported(here))).counts.every(({ added, differing }) => added + differing === 0),
  ).toBe(true);
});

test('an export can keep to a period, or to released plans', async () => {
  const [{ desk }, here] = [await north(), await openOffice()];
  const runsIn = async (args) =>
    (await open(here, await exported(desk, 'historyFile.exportPeriod', args))).counts[0].added;
  expect([await runsIn({ from: TUE }), await runsIn({ isReleasedOnly: true })]).toEqual([1, 2]);
  await expect(runsIn({ to: '2020-01-01' })).rejects.toThrow('no runs to export');
});

test('conflicts are shown, and only those ticked are overwritten', async () => {
  const [{ released, file }, here] = [await north(), await openOffice()];
  const own = here.addPastRun(MON, { isReleased: true });
  await here.call('actuals.save', { records: [{ date: MON, vehicle: 'VAN-1', place: 'A', arrived: '07:45' }] });
  await merge(here, file);
  await here.call('history.note', { runId: released.id, note: 'Ours' });
  const { conflicts } = await merge(here, file);
  expect(conflicts).toMatchObject([
    { here: 'Ours', inFile: 'Theirs' },
    { subject: `The released plan of ${MON}` },
    { here: 'arrived 07:45', inFile: 'arrived 07:30' },
  ]);
  // Run 1 was taken here, so the file's goes to the end.
  expect(await here.search({ to: MON })).toMatchObject([
    { number: 3, source: { workstation: 'North', number: 1 } },
    { number: 2, note: 'Ours' },
    { id: own.id, release: 'current' },
  ]);

  await merge(here, file, ({ subject }) => subject.includes('released'));
  expect(await here.search({ to: MON })).toMatchObject([
    {},
    { note: 'Ours', release: 'current' },
    { release: 'superseded' },
  ]);
  expect((await open(here, file)).conflicts).toHaveLength(2);
});

test('a plan that breaks a rule is left out, and so is the release of a broken draft', async () => {
  const [{ file }, here] = [await north(), await openOffice()];
  const forged = rewritten(file, ([, solved, edited]) =>
    [solved, edited].forEach(({ plan }) => plan.routes[0].stops.pop()),
  );
  const { refused } = await merge(here, forged);
  expect(refused).toEqual([
    expect.stringContaining(`Run 1 of ${MON}: its plan breaks a rule.`),
    expect.stringContaining(`A release of ${MON}: its plan breaks a rule.`),
  ]);
  const [, draft] = await here.search();
  expect(draft.violationCount).toBeGreaterThan(0);
  expect(draft.release).toBeUndefined();
});

test('a draft that was edited further is a conflict, and its release comes only with it', async () => {
  const [{ desk: there, first, change }, here] = [await openPlanned(twoRounds), await openOffice()];
  const planHere = async ({ id }) => (await here.call('runs.get', { runId: id })).plan;
  const draft = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  const earlier = await exported(there);
  await merge(here, earlier);
  const later = await change(draft, 'edits.apply', moveBehind(draft, 'W2', 'W1'));
  expect(later.id).toBe(draft.id);
  await there.call('releases.add', { runId: later.id, revision: later.revision });
  const file = await exported(there);

  const { conflicts, counts } = await merge(here, file);
  expect(conflicts).toMatchObject([
    { here: expect.stringMatching(/^Run 2, edit 1/), inFile: expect.stringMatching(/^Run 2, edit 2.*released there$/) },
  ]);
  expect(counts).toEqual([{ kind: 'runs', added: 0, known: 1, differing: 1 }]);
  expect([await planHere(draft), await here.search({ state: 'released' })]).toEqual([draft.plan, []]);

  await merge(here, file, () => true);
  expect(await planHere(draft)).toEqual(later.plan);
  expect(await here.search()).toMatchObject([{ id: draft.id, editCount: 2, release: 'current' }, { id: first.id }]);
  expect(await here.call('trends.get')).toEqual(await there.call('trends.get'));
  expect((await open(here, file)).conflicts).toEqual([]);
  expect((await merge(here, earlier, () => true)).refused).toEqual([expect.stringContaining('has been released here')]);
  expect(await planHere(draft)).toEqual(later.plan);
});

test('a merge tells its progress, and other commands are answered between its days', async () => {
  const [{ file }, here] = [await north(), await openOffice()];
  const [told, seen] = [[], []];
  here.app.subscribe(({ name, data }) => {
    if (name !== 'historyFile.progress') return;
    told.push(`${data.work} ${data.share}`);
    if (data.work === 'merging') seen.push(here.search());
  });
  await merge(here, file);
  expect(told).toEqual(['checking 0', 'checking 1', 'merging 0.5', 'merging 1']);
  expect((await Promise.all(seen)).map((runs) => runs.length)).toEqual([2, 3]);
});

test('closing a file while it is read ends its helper', async () => {
  const { file } = await north();
  let isKilled = false;
  const here = openTestApp({
    startProcess: () => ({ send: () => void here.call('historyFile.close'), kill: () => (isKilled = true) }),
  });
  expect([await open(here, file), isKilled]).toEqual([undefined, true]);
});

test('a bad file is refused with its cause, and nothing is stored', async () => {
  const [{ file }, here] = [await north(), await openOffice()];
  const flipped = Buffer.from(file);
  flipped[file.length - 6] ^= 1;
  const cases = [
    ['', 'picked: is empty'],
    [JSON.stringify(example().scenario), 'is not a Milkrun history file'],
    [gzipSync('a,b\n1,2'), 'is not a Milkrun history file'],
    [file.subarray(0, -20), 'is damaged or cut short'],
    [flipped, 'is damaged or cut short'],
    [rewritten(file, ([heading]) => (heading.version = 2)), 'needs a newer Milkrun'],
    [rewritten(file, (lines) => (lines[2].date = 'Monday')), 'line 3: date: must be a date'],
    [rewritten(file, ([heading]) => (heading.exportedAt = '2026-12-31 12:54')), 'exportedAt: must be a time in UTC'],
    [rewritten(file, (lines) => lines.push({ kind: 'constructor' })), 'is of no known kind'],
    [rewritten(file, (lines) => lines.push(lines[1])), 'repeats a run'],
  ];
  for (const [data, message] of cases) await expect(open(here, data)).rejects.toThrow(message);
  await expect(here.call('historyFile.merge', { token: 'none', take: [] })).rejects.toThrow('no longer open');
  expect(await here.search()).toEqual([]);
});

test('fuzzed: history files', async () => {
  await fuzzMerging(await openOffice(), (await north()).file, ['history.search', 'trends.get', 'actuals.punctuality']);
});

describe('master data', () => {
  async function office(change?) {
    const desk = await openOffice();
    const { scenario } = example();
    const inUse = (things) => things.map((thing) => ({ ...thing, isArchived: false }));
    const week = [{ weekday: 1, open: '08:00', close: '12:00' }];
    const master = {
      ...readMasterData(desk.store),
      suppliers: inUse(scenario.suppliers).map((site) => ({ ...site, week, closedDays: [MON] })),
      boxTypes: inUse(scenario.boxTypes),
      palletTypes: inUse(scenario.palletTypes),
      vehicleTypes: inUse(scenario.vehicleTypes).map((type) => ({ ...type, vehicles: [{ name: 'Blue' }] })),
    };
    change?.(master);
    saveMasterData(desk.store, master);
    return desk;
  }

  test('fills an empty company, once, and can be undone', async () => {
    const [there, here] = [await office(), await openOffice()];
    const file = await exported(there, 'historyFile.exportMasterData');
    await merge(here, file);
    expect(readMasterData(here.store)).toEqual(readMasterData(there.store));
    expect((await merge(here, file)).counts).toMatchObject(Array(2).fill({ added: 0, differing: 0 }));
    await here.call('undo.take', { direction: 'undo' });
    expect(readMasterData(here.store).suppliers).toEqual([]);
    const broken = rewritten(file, ([, master]) => (master.suppliers[0].palletTypes = ['Nowhere']));
    await expect(open(here, broken)).rejects.toThrow('names "Nowhere", which the file lacks');
  });

  test('carries standing orders, the travel table and corrections, and overwrites none unasked; and fuzzed', async () => {
    const [there, here] = [await office(), await office()];
    async function fill(desk, km, weekdays) {
      const orders = [{ id: 'S1', supplier: 'A', direction: 'pickup', weightKg: 40, weekdays }];
      await desk.call('standingOrders.save', { label: 'Add', orders });
      await desk.call('travel.correct', { from: 'A', to: 'B', km, bothWays: false });
      const table = officeTableOf([
        { from: 'A', to: 'B', km },
        { from: 'B', to: 'A', noWay: true },
      ]);
      saveOfficeTable(desk.store, { ...table, fileName: `${km}.csv`, legs: 2, importedAt: `${MON}T08:00:00.000Z` });
    }
    const held = async (desk) => [
      await desk.call('standingOrders.list'),
      findOfficeTable(desk.store),
      listCorrections(desk.store),
    ];
    await fill(there, 7, [1, 3]);
    const file = await exported(there, 'historyFile.exportMasterData');
    await merge(here, file);
    expect(await held(here)).toEqual(await held(there));
    expect((await open(here, file)).conflicts).toEqual([]);

    await fill(here, 9, [5]);
    const own = await held(here);
    expect((await merge(here, file)).conflicts).toMatchObject([
      { subject: 'Standing order S1', here: 'weekdays: Fri', inFile: 'weekdays: Mon, Wed' },
      { subject: "The office's travel table", here: `9.csv: 2 legs, imported ${MON}` },
      { subject: 'The leg from A to B', here: 'km: 9', inFile: 'km: 7' },
    ]);
    expect(await held(here)).toEqual(own);
    await merge(here, file, () => true);
    expect(await held(here)).toEqual(await held(there));

    await fuzzMerging(here, file, ['standingOrders.list', 'travel.sites']);
  });

  test('overwrites no supplier and moves no vehicle unasked', async () => {
    const file = await exported(await office(), 'historyFile.exportMasterData');
    const here = await office(({ suppliers, vehicleTypes }) => {
      suppliers[0].week = [];
      vehicleTypes[0].id = 'OURS';
    });
    const { conflicts } = await merge(here, file);
    expect(conflicts).toMatchObject([
      { subject: 'Vehicle Blue', here: 'vehicle type: OURS', inFile: 'vehicle type: VAN' },
      { here: 'weekly windows: closed', inFile: 'weekly windows: Mon 08:00–12:00' },
    ]);
    expect(readMasterData(here.store)).toMatchObject({
      suppliers: [{ week: [] }, {}],
      vehicleTypes: [{ vehicles: [{ name: 'Blue' }] }, {}],
    });
    await merge(here, file, () => true);
    expect((await open(here, file)).conflicts).toEqual([]);
  });
});
