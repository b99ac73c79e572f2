/** A thing stays one thing when its id or its name changes. */
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finderOf } from '../../src-main/domain/cells/references.ts';
import { storePath } from '../../src-main/store/open-store.ts';
import { unpackStored } from '../formats/stored-formats.ts';
import { example } from '../support/example.ts';
import { helpersInProcess } from '../support/helpers-in-process.ts';
import { exported, masterFileOf, merge, open } from '../support/history-files.ts';
import { openOffice } from '../support/past-runs.ts';
import { add, daysBySupplier, edit, openExampleOffice } from '../support/renaming.ts';
import { openSample } from '../support/sample-desk.ts';
import { openTestApp } from '../support/test-app.ts';

const [MON, TUE, WED] = ['2025-03-03', '2025-03-04', '2025-03-05'];
const DEPOT = example().scenario.depot.id;
const undo = (desk) => desk.call('undo.take', { direction: 'undo' });
const datesOf = async (desk, filter) => (await desk.search(filter)).map(({ date }) => date);
const note = (desk, date, vehicle, place, times) =>
  desk.call('actuals.save', { records: [{ date, vehicle, place, ...times }] });
const noted = async (desk, date) =>
  (await desk.call('actuals.ofDay', { date })).flatMap(({ vehicle, place, actual }) =>
    actual ? [[vehicle, place, actual.arriveMin]] : [],
  );

test('History, Trends and actual times know a supplier through a new id and a new name, and back', async () => {
  const desk = await openExampleOffice();
  await edit(desk, 'suppliers', 'A', { name: 'Acme' });
  desk.release(MON);
  await note(desk, MON, 'VAN-1', 'A', { arrived: '07:30' });
  await edit(desk, 'suppliers', 'A', { id: 'Z' });
  desk.release(TUE, { A: 'Z' });
  await note(desk, TUE, 'VAN-1', 'Z', { arrived: '07:40' });
  await edit(desk, 'suppliers', 'Z', { name: 'Zenith' });

  expect((await desk.call('history.search', { limit: 9 })).suppliers).toMatchObject([
    { code: 'Z', name: 'Zenith' },
    { code: 'B' },
  ]);
  expect(await datesOf(desk, { supplier: 'Z' })).toEqual([TUE, MON]);
  expect((await desk.call('trends.get')).suppliers).toMatchObject([{}, { code: 'Z', name: 'Zenith', days: 2 }]);
  expect((await desk.call('actuals.punctuality')).suppliers).toMatchObject([
    { supplier: 'Z', name: 'Zenith', visits: 2 },
  ]);
  const places = finderOf((await desk.call('actuals.days')).places);
  for (const text of ['Z', 'Zenith', 'A', 'Acme']) expect(places.byIdOrName(text)).toMatchObject([{ id: 'Z' }]);
  await note(desk, MON, 'VAN-1', 'Z', { arrived: '07:35' });
  expect(await noted(desk, MON)).toEqual([['VAN-1', 'Z', 455]]);

  for (let step = 0; step < 4; step++) await undo(desk);
  desk.restart();
  expect(await daysBySupplier(desk)).toEqual({ A: 2, B: 2 });
  expect(await desk.call('masterData.remove', { table: 'suppliers', ids: ['A'] })).toEqual({ deleted: 0, archived: 1 });
});

test('new ids for everything are no difference in Compare, split no vehicle, and leave the run as it was planned', async () => {
  const desk = await openExampleOffice();
  const { crate } = example();
  const first = desk.release(MON);
  await note(desk, MON, 'VAN-1', DEPOT, { arrived: '09:00' });
  const ids = { A: 'Z', VAN: 'BUS', 'VAN-1': 'BUS-1', EUR: 'EPAL', [crate.id]: 'BIN', [DEPOT]: 'WORKS' };
  const tables = { suppliers: 'A', vehicleTypes: 'VAN', palletTypes: 'EUR', boxTypes: crate.id, depot: DEPOT };
  for (const [table, id] of Object.entries(tables)) await edit(desk, table, id, { id: ids[id] });
  expect(await desk.call('masterData.remove', { table: 'boxTypes', ids: ['BIN'] })).toEqual({
    deleted: 0,
    archived: 1,
  });
  const second = desk.release(TUE, ids);

  const { differences } = await desk.call('comparison.get', { runIds: [first.id, second.id] });
  expect(differences).toMatchObject([{ input: [], stops: [], routes: [{ kind: 'same' }] }]);
  await edit(desk, 'vehicleTypes', 'BUS', { name: 'Minibus' });
  expect((await desk.call('trends.get')).vehicles).toMatchObject([{ name: 'BUS-1', typeName: 'Minibus', days: 2 }]);
  expect(await datesOf(desk, { vehicle: 'BUS-1' })).toEqual([TUE, MON]);
  expect(await noted(desk, MON)).toEqual([['BUS-1', 'WORKS', 540]]);
  expect((await desk.call('runs.get', { runId: first.id })).input).toEqual(example().scenario);
});

test('a renamed vehicle keeps its history, and its sheet may come back under the old name', async () => {
  const desk = await openExampleOffice();
  await add(desk, 'vehicles', { name: 'Blue', vehicleType: 'VAN' });
  const release = (date, vehicle) => {
    const change = ({ van, route }) => ((van.vehicles = [{ name: vehicle }]), (route.vehicle = vehicle));
    desk.addPastRun(date, { change, isReleased: true });
  };
  release(MON, 'Blue');
  await edit(desk, 'vehicles', 'Blue', { name: 'Navy' });
  release(TUE, 'Navy');
  expect((await desk.call('trends.get')).vehicles).toMatchObject([{ name: 'Navy', days: 2 }]);
  await note(desk, MON, 'Blue', 'A', { arrived: '07:30' });
  expect(await noted(desk, MON)).toEqual([['Navy', 'A', 450]]);
});

test('an id that goes to a new supplier takes no history along, also when an old input is run again', async () => {
  const desk = await openExampleOffice();
  const first = desk.release(MON);
  await edit(desk, 'suppliers', 'A', { id: 'Z' });
  await add(desk, 'suppliers', { id: 'A', name: 'Newcomer', closedDays: [], isArchived: false });
  desk.release(TUE);
  expect(await daysBySupplier(desk)).toEqual({ Z: 1, A: 1, B: 2 });
  expect([await datesOf(desk, { supplier: 'Z' }), await datesOf(desk, { supplier: 'A' })]).toEqual([[MON], [TUE]]);
  const again = await desk.call('history.runAgain', { runId: first.id });
  await desk.processes[0].tell({ plan: example().plan });
  await desk.processes[0].die();
  expect((await desk.search({ supplier: 'Z' })).map(({ id }) => id)).toEqual([again.id, first.id]);
});

test("a store of the first release joins a supplier's runs when its id changes", async () => {
  const desk = await openSample();
  desk.restart(() => writeFileSync(storePath(desk.host.dataFolder), unpackStored('store-10.sqlite.gz')));
  const before = await desk.call('actuals.punctuality');
  await add(desk, 'suppliers', { id: 'B', closedDays: [], isArchived: false });
  await edit(desk, 'suppliers', 'B', { id: 'Z' });
  expect((await desk.call('history.search', { limit: 9, supplier: 'Z' })).count).toBe(4);
  expect((await desk.call('actuals.punctuality')).suppliers).toEqual([
    { ...before.suppliers[0], supplier: 'Z', name: 'Z' },
  ]);
});

test('a plan takes in new ids with its stops, pallets and locks unchanged, and needs no new sheets', async () => {
  const desk = openTestApp({ startProcess: helpersInProcess() });
  await desk.call('company.startSample');
  const settings = { iterations: 20, threads: 1 };
  async function ended({ id }) {
    await expect.poll(() => desk.call('runs.countUnderWay'), { timeout: 100_000 }).toBe(0);
    return desk.call('runs.get', { runId: id });
  }
  const { id: runId, revision, plan } = await ended(await desk.call('runs.start', { scenarioId: 1, settings }));
  await desk.call('releases.add', { runId, revision });
  const [{ vehicleType, stops }] = plan.routes;
  const [{ supplier }] = stops;
  await desk.call('locks.set', { runId, locks: { vehicles: [], suppliers: [supplier] }, isLocked: true });
  await edit(desk, 'suppliers', supplier, { id: 'NEW' });
  await edit(desk, 'vehicleTypes', vehicleType, { id: 'TYPE' });
  await edit(desk, 'palletTypes', plan.pallets[0].palletType, { id: 'DECK' });

  const draft = await desk.call('edits.apply', { runId, revision, edit: { kind: 'follow-scenario' } });
  const followed = await desk.call('runs.get', { runId: draft.runId });
  expect(followed.plan).toMatchObject({ unassigned: [], totals: plan.totals });
  expect(followed.plan.routes[0].stops[0]).toEqual({ ...stops[0], supplier: 'NEW' });
  const { succession } = await desk.call('releases.review', draft);
  expect(succession.changes.filter(({ change }) => change !== 'same')).toEqual([]);
  const replanned = await ended(await desk.call('runs.replan', { runId, revision, settings }));
  for (const id of [draft.runId, replanned.id])
    expect((await desk.call('locks.get', { runId: id })).suppliers).toEqual(['NEW']);
});

test('runs and actual times from a workstation that changed an id merge into the same supplier, either way', async () => {
  const [there, here, reviewer] = [await openExampleOffice(), await openExampleOffice(), await openOffice()];
  there.release(MON);
  await note(there, MON, 'VAN-1', 'A', { arrived: '07:30' });
  await merge(here, await exported(there));
  await edit(there, 'suppliers', 'A', { id: 'Z', name: 'Zenith' });
  there.release(TUE, { A: 'Z' });
  here.release(WED);

  const { counts } = await merge(here, await exported(there));
  expect(counts).toContainEqual({ kind: 'actuals', added: 0, known: 1, differing: 0 });
  await merge(there, await exported(here));
  expect([await daysBySupplier(here), await daysBySupplier(there)]).toEqual([
    { A: 3, B: 3 },
    { Z: 3, B: 3 },
  ]);
  // This one has no master data at all.
  await merge(reviewer, await exported(there));
  expect(await daysBySupplier(reviewer)).toEqual({ Z: 3, B: 3 });
  expect(await noted(reviewer, MON)).toEqual([['VAN-1', 'Z', 450]]);
});

test("a changed id in the master data file is a conflict about one supplier, and the file's orders and legs follow", async () => {
  const [there, here] = [await openExampleOffice(), await openExampleOffice()];
  await edit(there, 'suppliers', 'A', { id: 'Z' });
  await edit(there, 'depot', DEPOT, { id: 'WORKS' });
  const orders = [{ id: 'S1', supplier: 'Z', direction: 'pickup', weightKg: 40, weekdays: [1] }];
  await there.call('standingOrders.save', { label: 'Add', orders });
  await there.call('travel.correct', { from: 'WORKS', to: 'Z', km: 7, bothWays: false });
  const held = async () => [
    (await here.call('masterData.get')).suppliers.map(({ id }) => id),
    (await here.call('standingOrders.list')).map(({ supplier }) => supplier),
    (await here.call('travel.get')).corrections.map(({ from, to }) => `${from} to ${to}`),
  ];

  const file = await masterFileOf(there);
  expect((await merge(here, file)).conflicts).toMatchObject([
    { here: `id: ${DEPOT}`, inFile: 'id: WORKS' },
    { here: 'id: A', inFile: 'id: Z' },
  ]);
  expect(await held()).toEqual([['A', 'B'], ['A'], [`${DEPOT} to A`]]);
  await merge(here, file, () => true);
  expect(await held()).toEqual([['Z', 'B'], ['Z'], ['WORKS to Z']]);
  await undo(here);
  expect(await held()).toEqual([['A', 'B'], ['A'], [`${DEPOT} to A`]]);
});

test('a new supplier whose id is in use here is added beside the other, once', async () => {
  const [there, here] = [await openExampleOffice(), await openExampleOffice()];
  await edit(here, 'suppliers', 'A', { id: 'C' });
  await add(there, 'suppliers', { id: 'C', name: 'Newcomer', closedDays: [], isArchived: false });
  const file = await masterFileOf(there);
  for (const time of [1, 2]) {
    await merge(here, file);
    expect(
      (await here.call('masterData.get')).suppliers.map(({ id }) => id),
      `${time}`,
    ).toEqual(['C', 'B', 'C (2)']);
  }
  await expect(merge(here, file, ({ inFile }) => inFile === 'id: C')).rejects.toThrow('Take both changes');
  await merge(here, file, () => true);
  const formerIds = [{ table: 'suppliers', id: 'C', key: 'C (2)' }];
  expect(await here.call('masterData.get')).toEqual({ ...(await there.call('masterData.get')), formerIds });
});

test('whatever is renamed, reused and undone, each supplier keeps its own days, on a second workstation too', async () => {
  const id = fc.constantFrom('A', 'B', 'C', 'D', 'E');
  const step = fc.record({
    kind: fc.constantFrom('rename', 'rename', 'add', 'plan', 'plan', 'undo'),
    id,
    at: fc.nat(9),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 20 }), async (steps) => {
    const [there, here] = [await openExampleOffice(), await openExampleOffice()];
    const suppliers = ['A', 'B'].map((id) => ({ id, days: 0 }));
    const renames = [];
    for (const [day, { kind, id, at }] of [{ kind: 'plan', at: 0 }, ...steps].entries()) {
      const [one, other] = [at, at + 1].map((each) => suppliers[each % suppliers.length]);
      if (kind === 'plan') {
        there.release(`2025-03-${10 + day}`, { A: one.id, B: other.id });
        one.days++;
        other.days++;
      } else if (kind === 'undo' && renames.length > 0) {
        await undo(there);
        Object.assign(...renames.pop());
      } else if (kind === 'undo' || suppliers.some((each) => each.id === id)) continue;
      else if (kind === 'add') {
        await add(there, 'suppliers', { id, name: `Supplier ${day}`, closedDays: [], isArchived: false });
        suppliers.push({ id, days: 0 });
        renames.length = 0;
      } else {
        await edit(there, 'suppliers', one.id, { id });
        renames.push([one, { id: one.id }]);
        one.id = id;
      }
    }
    const expected = Object.fromEntries(suppliers.flatMap(({ id, days }) => (days > 0 ? [[id, days]] : [])));
    expect(await daysBySupplier(there)).toEqual(expected);

    const files = [await exported(there), await masterFileOf(there)];
    for (const file of steps.length % 2 ? files : files.toReversed()) await merge(here, file, () => true);
    expect(await daysBySupplier(here)).toEqual(expected);
    expect((await open(here, files[1])).conflicts).toEqual([]);

    // This one has no master data at first, so it cannot know today's ids yet.
    const reviewer = await openOffice();
    await merge(reviewer, files[0]);
    expect(Object.values(await daysBySupplier(reviewer)).sort()).toEqual(Object.values(expected).sort());
    await merge(reviewer, files[1], () => true);
    expect(await daysBySupplier(reviewer)).toEqual(expected);
  });
  // A supplier that the other workstation lacks takes over the id of one that it has.
  const takeover = [
    { kind: 'rename', id: 'E', at: 1 },
    { kind: 'add', id: 'D' },
    { kind: 'rename', id: 'B', at: 2 },
    { kind: 'plan', at: 2 },
    { kind: 'plan', at: 1 },
  ];
  await fc.assert(property, {
    seed: 2,
    numRuns: 8,
    examples: [[takeover]],
    endOnFailure: true,
  });
});
