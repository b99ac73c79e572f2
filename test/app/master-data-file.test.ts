import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { saveOfficeTable } from '../../src-main/store/travel.ts';
import { officeTableOf } from '../../src-main/travel/office-table.ts';
import { EVERY_FIELD } from '../formats/every-field.ts';
import { storedPath, tablesOf } from '../formats/stored-formats.ts';
import { exported, masterFileOf, merge, open } from '../support/history-files.ts';
import { openOffice } from '../support/past-runs.ts';
import { add, edit, openExampleOffice } from '../support/renaming.ts';

/** A table that a migration adds must come through the file, or be named here. */
const NOT_MASTER_DATA =
  /^(days|scenarios|orders|order_lists|overrides|runs?(_.*)?|releases|actuals|history_names|planned_ids|noted_inputs|input_keys|import_mappings|road_network|road_table|unfinished_rows|upgrade_notes|invoices|day_events|proposed_stops|regular_design)$/;

function masterRows({ store }) {
  const tables = tablesOf(store).filter((table) => !NOT_MASTER_DATA.test(table));
  const rowsOf = (table) =>
    store.prepare(`SELECT * FROM ${table} ${/^supplier_/.test(table) ? 'ORDER BY 1, 2' : ''}`).all();
  return Object.fromEntries(tables.map((table) => [table, rowsOf(table)]));
}

test('every table of master data comes through the file, cell for cell', async () => {
  const [there, here] = [await openOffice(), await openOffice()];
  const { depot, suppliers, boxTypes, palletTypes, vehicleTypes, rules } = EVERY_FIELD;
  const week = [{ weekday: 2, open: '07:00', close: '12:00' }];
  const tables = {
    depot: [{ ...depot, id: 'PLANT' }],
    boxTypes: [...boxTypes, { ...boxTypes[0], id: 'OLD', isArchived: true }],
    palletTypes,
    carriers: [{ id: 'H1', name: 'Haulier', phone: '0102', collectsAt: '15:00' }],
    rateCards: [{ id: 'Card', carrier: 'H1', validFrom: '2027-01-01', kgPerM3: 200 }],
    shipmentRates: [{ rateCard: 'Card', postcodes: '70-79', maxKg: 500, pricePer100Kg: 12.5 }],
    vehicleRates: [
      { rateCard: 'Card', vehicleType: 'VAN', fixedCost: 300, overtime: { afterMin: 480, costPerHour: 9 } },
    ],
    dieselSurcharges: [{ carrier: 'H1', month: '2027-01', percent: 8 }],
    vehicleTypes,
    drivers: [
      { name: 'Spare driver', phone: '0100' },
      { name: 'Driver 1', phone: '0101' },
      { name: 'Retired driver', isArchived: true },
    ],
    vehicles: [
      { name: 'Van 2', vehicleType: 'VAN' },
      { name: 'Sold van', vehicleType: 'VAN', driver: 'Retired driver', isArchived: true },
      { name: 'Van 1', vehicleType: 'VAN', driver: 'Driver 1' },
    ],
    suppliers: suppliers.map((site, at) => ({ ...site, week, closedDays: ['2027-12-24'], isArchived: at === 2 })),
  };
  await there.call('masterData.import', { label: 'Fill', tables });
  await there.call('company.change', { label: 'Rules', name: 'Other works', rules });
  const part = {
    id: 'A1',
    name: 'Bracket',
    supplier: 'B',
    boxType: 'CRATE',
    piecesPerBox: 40,
    grossKg: 25,
    gate: 'G2',
  };
  await there.call('masterData.import', { label: 'Parts', tables: { parts: [{ ...part, dueBy: '13:30' }] } });
  const pair = { supplier: 'B', packaging: 'CRATE' };
  await there.call('empties.saveRules', {
    label: 'Add',
    saves: [{ record: { ...pair, rule: 'ahead', daysAhead: 2 } }],
  });
  const stock = { ...pair, date: '2027-01-01', kind: 'opening stock', quantity: 30, note: 'Counted' };
  await there.call('empties.saveEntries', { label: 'Add', saves: [{ record: stock }] });
  const mistake = { ...stock, kind: 'correction' };
  await there.call('empties.saveEntries', { label: 'Add', saves: [{ record: mistake }] });
  await there.call('empties.deleteEntries', { entries: [mistake] });
  await edit(there, 'suppliers', 'B', { id: 'Z' });
  const orders = [{ id: 'S1', supplier: 'Z', direction: 'pickup', boxType: 'CRATE', quantity: 2, weekdays: [1] }];
  await there.call('standingOrders.save', { label: 'Add', orders });
  await there.call('travel.correct', {
    from: 'PLANT',
    to: 'Z',
    km: 7,
    minutes: 9,
    tollKm: 2,
    note: 'Ferry',
    bothWays: false,
  });
  const rush = {
    name: 'Rush',
    weekdays: [1],
    hours: { open: '07:00', close: '09:00' },
    speedFactor: 0.6,
    sites: ['Z'],
  };
  await there.call('slowHours.save', { label: 'Add', saves: [{ record: rush }] });
  const stop = { route: 'R1', supplier: 'Z', weekdays: [1, 4], slot: { open: '07:00', close: '08:00' } };
  const usual = {
    vehicle: 'Van 1',
    driver: 'Driver 1',
    stockDays: 2,
    validFrom: '2027-01-04',
    validUntil: '2027-12-31',
  };
  await there.call('regular.save', { label: 'Add', saves: [{ record: { ...stop, ...usual } }] });
  await there.call('roads.setSpeeds', { ...DEFAULT_SPEEDS, classKmh: { ...DEFAULT_SPEEDS.classKmh, motorway: 71 } });
  const table = officeTableOf([{ from: 'Z', to: '0042', km: 5, tollKm: 3 }]);
  saveOfficeTable(there.store, { ...table, fileName: 'legs.csv', legs: 1, importedAt: '2025-03-03T08:00:00.000Z' });

  const rows = masterRows(there);
  expect(Object.keys(rows).filter((name) => rows[name].length === 0)).toEqual([]);
  const file = await masterFileOf(there);
  await merge(here, file, () => true);
  expect(masterRows(here)).toEqual(rows);
  for (const count of (await open(here, file)).counts) expect(count).toMatchObject({ added: 0, differing: 0 });
});

test('taking a vehicle type leaves the vehicles that only this workstation has, and the preview counts what is added', async () => {
  const [there, here] = [await openExampleOffice(), await openExampleOffice()];
  await add(here, 'vehicles', { name: 'Ours', vehicleType: 'VAN' });
  await add(there, 'vehicles', { name: 'Theirs', vehicleType: 'VAN', driver: 'Driver 1' });
  await edit(there, 'vehicleTypes', 'VAN', { fixedCost: 999 });
  const { counts, conflicts } = await merge(here, await masterFileOf(there), () => true);
  expect(conflicts).toMatchObject([{ inFile: 'fixed cost: 999' }]);
  expect(counts[0]).toMatchObject({ kind: 'master', added: 2, differing: 1 });
  expect((await here.call('masterData.get')).vehicles).toMatchObject([
    { name: 'Ours', isArchived: false },
    { name: 'Theirs', driver: 'Driver 1' },
  ]);
});

test("a file of the first release, which has no phones, leaves a driver's phone alone", async () => {
  const desk = await openOffice();
  await add(desk, 'drivers', { name: 'Driver 1', phone: '0101' });
  await merge(desk, readFileSync(storedPath('master-data-1-7944507e.milkrun')), () => true);
  const { drivers, vehicles } = await desk.call('masterData.get');
  expect(drivers).toEqual([{ name: 'Driver 1', phone: '0101', isArchived: false }]);
  expect(vehicles[0].driver).toBe('Driver 1');
});

test('merged actual times fill a line, and a conflict that is taken erases nothing that the file lacks', async () => {
  const [there, here] = [await openExampleOffice(), await openExampleOffice()];
  const date = '2025-03-03';
  const note = (desk, times) =>
    desk.call('actuals.save', { records: [{ date, vehicle: 'VAN-1', place: 'A', ...times }] });
  const line = async () => (await here.call('actuals.ofDay', { date }))[1].actual;
  there.release(date);
  await merge(here, await exported(there));
  await note(here, { arrived: '07:30' });
  await note(there, { left: '07:50' });
  expect((await merge(here, await exported(there))).conflicts).toEqual([]);
  expect(await line()).toEqual({ arriveMin: 450, departMin: 470 });

  await note(there, { left: '07:55' });
  expect((await merge(here, await exported(there), () => true)).conflicts).toMatchObject([
    { here: 'arrived 07:30, left 07:50', inFile: 'arrived 07:30, left 07:55' },
  ]);
  expect(await line()).toEqual({ arriveMin: 450, departMin: 475 });
});

test('a standing order that both offices entered, each under its own id, is not doubled', async () => {
  const [there, here] = [await openExampleOffice(), await openExampleOffice()];
  const order = { supplier: 'A', direction: 'pickup', weightKg: 40, weekdays: [1, 3] };
  await here.call('standingOrders.save', { label: 'Add', orders: [{ ...order, id: 'Ours' }] });
  const orders = [
    { ...order, id: 'Same' },
    { ...order, id: 'Fridays', weekdays: [5] },
  ];
  await there.call('standingOrders.save', { label: 'Add', orders });
  const { counts } = await merge(here, await masterFileOf(there));
  expect(counts).toContainEqual({ kind: 'standing', added: 1, known: 1, differing: 0 });
  expect((await here.call('standingOrders.list')).map(({ id }) => id)).toEqual(['Ours', 'Fridays']);
});
