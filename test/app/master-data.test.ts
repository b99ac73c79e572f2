import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { MASTER_TABLES } from '../../src-main/domain/company.ts';
import { BOX_PRESETS, PALLET_PRESETS, VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { packDocument } from '../../src-main/store/documents.ts';
import { STORE_FILE } from '../../src-main/store/open-store.ts';
import { openSmallPlant } from '../support/plant-desk.ts';
import { helpersInProcess } from '../support/helpers-in-process.ts';
import { openTestApp } from '../support/test-app.ts';

const startProcess = helpersInProcess();

async function openSample() {
  const desk = openTestApp({ startProcess });
  await desk.call('company.startSample');
  const master = await desk.call('masterData.get');
  const save = (table, ...saves) => desk.call('masterData.save', { table, label: 'Edit', saves });
  const orders = () => desk.call('orders.list', { scenarioId: 1 });
  return { desk, master, save, orders };
}

async function previewOf(desk, data, table, options = {}) {
  writeFileSync((desk.pick = desk.pathOf('sheet')), data);
  const { id } = await desk.call('imports.open', await desk.call('imports.pick'));
  return desk.call('imports.preview', { id, table, known: await desk.call('masterData.get'), ...options });
}

test('a new id reaches orders, overrides and other master data, and undo brings the old one back', async () => {
  const { desk, master, save, orders } = await openSample();
  const [[supplier], [pallet], [type], before] = [
    master.suppliers,
    master.palletTypes,
    master.vehicleTypes,
    await orders(),
  ];
  await desk.call('scenarios.override', {
    scenarioId: 1,
    override: { kind: 'windows', supplier: supplier.id, windows: [] },
  });
  await save('suppliers', { was: supplier.id, record: { ...supplier, id: 'S' } });
  await save('palletTypes', { was: pallet.id, record: { ...pallet, id: 'P' } });
  await save('vehicleTypes', { was: type.id, record: { ...type, id: 'V' } });

  await desk.call('scenarioFile.save', { scenarioId: 1 });
  const day = JSON.parse(desk.saved[0]);
  expect(day.suppliers[0]).toMatchObject({ id: 'S', windows: [], palletTypes: ['P', 'IND'] });
  expect(day.vehicleTypes[0]).toMatchObject({ id: 'V', vehicles: type.vehicles });
  expect(day.orders.filter((order) => order.supplier === 'S')).toHaveLength(
    before.filter((order) => order.supplier === supplier.id).length,
  );

  for (let step = 0; step < 3; step++) await desk.call('undo.take', { direction: 'undo' });
  expect([await desk.call('masterData.get'), await orders()]).toEqual([master, before]);
});

test('a taken id, an unknown reference or a bad figure is refused by row and column, and nothing is saved', async () => {
  const { desk, master, save } = await openSample();
  const [first, second] = master.suppliers;
  const renamed = { was: first.id, record: { ...first, id: 'S' } };
  await expect(save('suppliers', renamed, { was: null, record: second })).rejects.toThrow(
    /^saves\[1].id: there is already/,
  );
  await expect(save('suppliers', { record: { id: 'PLANT' } })).rejects.toThrow("saves[0].id: is the depot's id");
  await expect(save('suppliers', { record: { id: 'N', serviceMin: -1 } })).rejects.toThrow('saves[0].serviceMin');
  await expect(save('vehicles', { record: { name: 'T', vehicleType: 'X' } })).rejects.toThrow('no vehicle type "X"');
  await expect(desk.call('depot.change', { label: 'Edit', fields: { id: first.id } })).rejects.toThrow(
    'id of a supplier',
  );
  expect([await desk.call('masterData.get'), await desk.call('undo.next')]).toEqual([master, {}]);
});

test('what orders or a run refer to is archived, and only the rest is deleted', async () => {
  const { desk, master, save } = await openSample();
  const remove = (table, ...ids) => desk.call('masterData.remove', { table, ids });
  await save('suppliers', { record: { id: 'NEW' } });
  expect(await remove('suppliers', 'NEW', master.suppliers[0].id)).toEqual({ deleted: 1, archived: 1 });
  expect(await remove('vehicles', 'Truck 1')).toEqual({ deleted: 1, archived: 0 });
  await desk.call('runs.start', { scenarioId: 1 });
  expect(await remove('vehicles', 'Truck 2')).toEqual({ deleted: 0, archived: 1 });
  expect((await desk.call('masterData.get')).vehicleTypes[0].vehicles).toEqual([{ name: 'Truck 3' }]);
});

test('an input that came packed keeps its ids from being deleted, however many came after it', async () => {
  const { desk, save } = await openSample();
  await save('suppliers', { record: { id: 'OLD' } }, { record: { id: 'NEW' } });
  const store = new Database(desk.pathOf(STORE_FILE));
  const add = store.prepare('INSERT INTO run_inputs VALUES (?, ?)');
  const inputOf = (id) =>
    packDocument({ depot: { id: 'PLANT' }, suppliers: [{ id }], boxTypes: [], palletTypes: [], vehicleTypes: [] });
  store.transaction(() => ['OLD', ...Array(300).keys()].forEach((id) => add.run(`${id}`, inputOf(`${id}`))))();
  store.close();
  expect(await desk.call('masterData.remove', { table: 'suppliers', ids: ['OLD', 'NEW'] })).toEqual({
    deleted: 1,
    archived: 1,
  });
});

test("a driver's new name reaches the vehicle, and one who drives is archived", async () => {
  const { desk, save } = await openSample();
  await save('vehicles', { record: { name: 'Truck 1', vehicleType: 'RIGID-18T', driver: 'Early' } });
  await save(
    'drivers',
    { was: 'Early', record: { name: 'Early shift', phone: '0711 42' } },
    { record: { name: 'Spare' } },
  );
  expect(await desk.call('masterData.remove', { table: 'drivers', ids: ['Early shift', 'Spare'] })).toEqual({
    deleted: 1,
    archived: 1,
  });
  const { vehicles, drivers } = await desk.call('masterData.get');
  expect([vehicles[0].driver, drivers]).toEqual([
    'Early shift',
    [{ name: 'Early shift', phone: '0711 42', isArchived: true }],
  ]);
});

test('several tables are imported all or none', async () => {
  const { desk, master } = await openSample();
  const tables = { drivers: [{ name: 'Spare' }], vehicles: [{ name: 'T', vehicleType: 'X' }] };
  await expect(desk.call('masterData.import', { label: 'Import', tables })).rejects.toThrow('no vehicle type "X"');
  expect(await desk.call('masterData.get')).toEqual(master);
});

test('suppliers with no service time at all get the usual one, with one warning', async () => {
  const { desk } = await openSample();
  const file = 'Id,Service min,Service per pallet min\nA,,\nB,0,\nC,,2\nD,,';
  const { records, warnings } = await previewOf(desk, file, 'suppliers');
  expect(records.map(({ serviceMin }) => serviceMin)).toEqual([15, 0, 0, 15]);
  expect(warnings).toMatchObject([{ row: 2, cause: expect.stringMatching(/15 min, here and in 1 other row$/) }]);
});

test('a day with a place that has no coordinates is refused by name, with where to enter them', async () => {
  const { desk, master, save } = await openSample();
  await save('suppliers', { record: { ...master.suppliers[1], location: undefined } });
  await desk.call('depot.change', { label: 'Edit', fields: { location: null } });
  await expect(desk.call('runs.start', { scenarioId: 1 })).rejects.toThrow(
    /^The depot has no coordinates.*under Depot.*\nPforzheim Stampings has no coordinates.*under Suppliers/,
  );
});

test('leaving the sample forgets its steps', async () => {
  const { desk } = await openSample();
  await desk.call('masterData.remove', { table: 'vehicles', ids: ['Truck 1'] });
  await desk.call('company.leaveSample');
  expect(await desk.call('undo.next')).toEqual({});
});

test('one workbook of all master data, presets included, imports into an empty company unchanged', async () => {
  const { desk, save } = await openSample();
  const presets = { boxTypes: BOX_PRESETS, palletTypes: PALLET_PRESETS, vehicleTypes: VEHICLE_PRESETS };
  for (const [table, records] of Object.entries(presets)) await save(table, ...records.map((record) => ({ record })));
  await desk.call('masterData.remove', { table: 'suppliers', ids: ['0010'] });
  const master = await desk.call('masterData.get');
  const tables = MASTER_TABLES.map((table) => ({ table, records: master[table] }));
  await desk.call('tables.export', { title: 'All', format: 'xlsx', tables });

  const other = openTestApp({ startProcess });
  await other.call('company.startEmpty', { name: 'Works' });
  for (const table of MASTER_TABLES) {
    const { records, faults, questions } = await previewOf(other, desk.saved[0], table);
    expect([faults, questions]).toEqual([[], []]);
    await other.call('masterData.save', { table, label: 'Import', saves: records.map((record) => ({ record })) });
  }
  const copy = await other.call('masterData.get');
  for (const table of MASTER_TABLES) expect(copy[table]).toEqual(master[table]);
});

test('a mapping is remembered, and a file without a Driver column keeps the drivers', async () => {
  const { desk, save } = await openSample();
  await save('vehicles', { record: { name: 'Truck 1', vehicleType: 'RIGID-18T', driver: 'Early shift' } });
  const file = 'Wagen,Art\nTruck 1,BOX-7.5T';
  const { signature, mapping } = await previewOf(desk, file, 'vehicles', { mapping: ['name', 'vehicleType'] });
  await desk.call('imports.remember', { signature, mapping });
  desk.restart();
  const { records } = await previewOf(desk, file, 'vehicles');
  expect(records).toEqual([{ name: 'Truck 1', vehicleType: 'BOX-7.5T', driver: 'Early shift' }]);
});

test('a file that is no spreadsheet, or a helper that dies, gives a clear error', async () => {
  const { desk } = await openSample();
  await expect(previewOf(desk, '%PDF-1.7', 'orders')).rejects.toThrow('This is not a spreadsheet');
  const dying = openTestApp();
  const opening = dying.call('imports.open', { base64: '' });
  void dying.processes[0].die();
  await expect(opening).rejects.toThrow('ended early, and nothing was changed');
});

test.each([
  ['added', { record: { id: 'NEW', location: { lat: 49.3, lon: 10.6 } } }],
  ['renamed', { was: 'S1', record: { id: 'NEW', location: { lat: 49.3, lon: 10.6 } } }],
])('undo does not take a supplier that was %s away from the orders of a day that has been planned', async (_, save) => {
  const desk = await openSmallPlant();
  await desk.call('masterData.save', { table: 'suppliers', label: 'Edit', saves: [save] });
  const orders = [{ id: '1', supplier: 'NEW', direction: 'pickup', weightKg: 10 }];
  await desk.call('orders.save', { into: { date: '2097-01-07' }, label: 'Type', orders });
  await desk.plan('2097-01-07');
  await expect(desk.undo()).rejects.toThrow('runs that were made since depend on it');
  await expect(desk.undo()).rejects.toThrow('orders that were made since depend on it');
  expect((await desk.plan('2097-01-07')).plan.unassigned).toEqual([]);
});
