import { expect, test } from 'vitest';
import { compareRuns } from '../../src-main/domain/comparison/compare-runs.ts';
import { sheetChanges } from '../../src-main/domain/sheet-changes.ts';
import { planSheets } from '../../src-main/exchange/export-plan.ts';
import { renderSheets } from '../../src-main/sheets/render-sheets.ts';
import { STORE_FILE } from '../../src-main/store/open-store.ts';
import { described, office, preview } from '../exchange/office.ts';
import { exported, masterFileOf, merge } from '../support/history-files.ts';
import { plantDay } from '../support/plant-day.ts';
import { openPlanned } from '../support/planning-app.ts';
import { changeStore } from '../support/store-files.ts';
import { openTestApp } from '../support/test-app.ts';

const label = 'Edit';
const wordsOf = ({ input, plan }, kind) =>
  renderSheets(input, plan, { kinds: [kind] })
    .replace(/<svg.*?<\/svg>|<style.*?<\/style>|<[^>]+>/gs, ' ')
    .replace(/\s+/g, ' ');

async function openCompany() {
  const desk = openTestApp();
  await desk.call('company.startEmpty', { name: 'Works' });
  await desk.call('depot.change', { label, fields: { location: { lat: 49, lon: 10 } } });
  return desk;
}

test("docks and a supplier's turns and times outlast a restart, and pass to another workstation", async () => {
  const [desk, other] = [await openCompany(), await openCompany()];
  const supplier = { id: 'A', maxVehicles: 1, readyAt: '08:00', dueBy: '13:30' };
  await desk.call('depot.changeDocks', { label, count: 2 });
  await desk.call('depot.changeDocks', { label, minPerPallet: 0.5 });
  await desk.call('masterData.save', { table: 'suppliers', label, saves: [{ record: supplier }] });
  desk.restart();
  await merge(other, await masterFileOf(desk), () => true);
  expect(await other.call('masterData.get')).toMatchObject({
    depot: { docks: { count: 2, fixedMin: 10, minPerPallet: 0.5 } },
    suppliers: [supplier],
  });
  await desk.call('depot.changeDocks', { label, count: null });
  expect((await desk.call('masterData.get')).depot.docks).toBeUndefined();
});

test("a supplier's usual times hold for its pickups that have none of their own", async () => {
  const desk = await openCompany();
  const record = { id: 'A', location: { lat: 49.1, lon: 10 }, readyAt: '08:00', dueBy: '13:30' };
  await desk.call('masterData.save', { table: 'suppliers', label, saves: [{ record }] });
  const lines = [{ direction: 'pickup' }, { direction: 'pickup', dueBy: '10:00' }, { direction: 'delivery' }].map(
    (fields, at) => ({ id: `O${at}`, supplier: 'A', weightKg: 5, ...fields }),
  );
  await desk.call('orders.import', { into: { date: '2027-01-04' }, name: 'List', lines });
  const [{ id }] = await desk.call('scenarios.list', { date: '2027-01-04' });
  await desk.call('scenarioFile.save', { scenarioId: id });
  const { orders } = JSON.parse(desk.saved.at(-1));
  expect(orders.map(({ readyAt, dueBy }) => [readyAt, dueBy])).toEqual([
    ['08:00', '13:30'],
    ['08:00', '10:00'],
    [undefined, undefined],
  ]);
});

test('a depot file sets the docks, and one without their columns keeps them', async () => {
  const counted = await preview('Id;Window;Rampen\nPLANT;05:00-22:00;3', 'depot');
  expect(counted.records[0].docks).toEqual({ count: 3, fixedMin: 10, minPerPallet: 1 });
  expect(described(counted.warnings).join()).toContain('a slot is taken to last 10 min');
  const known = { ...office, depot: counted.records[0] };
  const [kept] = (await preview('Id,Window,Reload min\nPLANT,05:00-22:00,45', 'depot', { known })).records;
  expect(kept).toMatchObject({ reloadMin: 45, docks: counted.records[0].docks });
  const uncounted = await preview('Id,Window,Dock slot min\nPLANT,05:00-22:00,15', 'depot');
  expect(described(uncounted.faults).join()).toMatch(
    /Docks: is missing, but the columns that go with it are filled in/,
  );
});

test('freight that cannot be in time is accepted as late, which the release, the sheets and history keep', async () => {
  const { desk, first, on, change } = await openPlanned(plantDay());
  expect(first.plan.unassigned).toMatchObject([
    { order: 'O2', lateMin: 20, reason: expect.stringContaining('20 min too late') },
  ]);
  const offer = await on(first, 'edits.offerLateness', { supplier: 'West' });
  expect(offer.lateness).toEqual(['West, order O2: due 07:00, brought 07:20, 20 min late.']);
  await expect(on(first, 'edits.offerLateness', { supplier: 'East' })).rejects.toThrow('has a due time');

  const draft = await change(first, 'edits.acceptLateness', {
    override: { ...offer.override, note: 'Line has stock' },
  });
  const told = 'West, order O2: due 07:00, brought 07:20, 20 min late (Line has stock).';
  expect(draft.plan.unassigned).toEqual([]);
  expect(await on(draft, 'releases.review')).toMatchObject({ violations: [], isOutdated: false, acceptedLate: [told] });
  expect(wordsOf(draft, 'summary')).toContain(`Accepted as late ${told}`);
  expect(wordsOf(draft, 'route')).toContain('Due at the plant 07:00: 20 min late, accepted');
  expect(wordsOf(draft, 'docks')).toMatch(
    /07:00 07:20 \d Unload 1 pallet TRUCK-\d.* back 07:00 From West 07:00 20 min late accepted/,
  );
  expect(planSheets(draft.input, draft.plan).find(({ name }) => name === 'Due times').rows).toContainEqual([
    ...['O2', 'West', 'pickup', { minutes: 420 }, { minutes: 440 }, -20, 'yes', 'Line has stock'],
  ]);
  const [{ sentences, input }] = compareRuns([first, draft]).differences;
  expect(sentences).toContain('It brings 1 order late, and plan A nothing.');
  expect(input).toMatchObject([{ what: 'due time of pickup O2', before: '07:00', after: '07:20' }]);

  await on(draft, 'releases.add');
  const other = await openCompany();
  await merge(other, await exported(desk));
  const merged = await other.call('runs.get', { runId: draft.id });
  expect([merged.input.acceptedLate, merged.plan.routes]).toEqual([draft.input.acceptedLate, draft.plan.routes]);
});

test('Trends counts the slots at the docks and the orders accepted as late, also of a day whose figures are older', async () => {
  const { desk, first, on, change } = await openPlanned(plantDay());
  const { override } = await on(first, 'edits.offerLateness', { supplier: 'West' });
  const draft = await change(first, 'edits.acceptLateness', { override });
  await on(draft, 'releases.add');
  const slots = draft.plan.routes.flatMap(({ loading, unloading }) => [loading, unloading].filter(Boolean));
  const dockMin = slots.reduce((total, { startMin, endMin }) => total + endMin - startMin, 0);
  const figures = { dockSlots: slots.length, dockMin, yardMin: 0, lateOrders: 1, leastSlackMin: -20 };
  const { days, suppliers } = await desk.call('trends.get', {});
  expect(days).toMatchObject([figures]);
  expect(suppliers.map(({ name, lateOrders }) => `${name} ${lateOrders}`)).toEqual(['East 0', 'West 1']);
  const report = JSON.stringify(await desk.call('trends.preview', { paper: 'A4' }));
  expect(report).toMatch(/Orders brought late.*Least time to spare.*−20.min/);

  changeStore(desk.pathOf(STORE_FILE), 'UPDATE run_figures SET dock_slots = NULL, late_orders = NULL');
  expect(await desk.call('trends.days', {})).toMatchObject([figures]);
});

test('an offer of lateness names the freight that would make room', async () => {
  const day = plantDay();
  Object.assign(day.vehicleTypes[0], { count: 1, maxTrips: 1, payloadKg: 40 });
  day.orders = [day.orders[0], { ...day.orders[1], priority: 1 }];
  const { first, on } = await openPlanned(day);
  const { displaced } = await on(first, 'edits.offerLateness', { supplier: 'West' });
  expect(displaced).toEqual(['Order O1: 4 × KLT from East']);
});

test('the other docks keep their numbers when one is closed', async () => {
  const { desk, scenarioId, first, change } = await openPlanned(plantDay());
  const close = (dock) => desk.call('scenarios.override', { scenarioId, override: { kind: 'dockClosed', dock } });
  expect(wordsOf(first, 'loading')).toContain('Load at dock 1');
  await expect(close(4)).rejects.toThrow('The plant has no dock 4.');
  for (const dock of [1, 2, 1]) await close(dock);
  const draft = await change(first, 'edits.apply', { edit: { kind: 'follow-scenario' } });
  expect(draft.violations).toEqual([]);
  expect(draft.input.depot.docks).toMatchObject({ count: 1, numbers: [3] });
  expect(wordsOf(draft, 'loading')).toContain('Load at dock 3');
  expect(sheetChanges(first, draft)).toMatchObject([{ details: ['Other dock slots'] }]);
  expect(compareRuns([first, draft]).differences[0].routes).toMatchObject([{ kind: 'other-slots' }]);
});
