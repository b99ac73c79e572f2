import { writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { describeChecksOff } from '../../src-main/domain/checks-off.ts';
import { figuresBySupplier, figuresOfPlan } from '../../src-main/domain/comparison/plan-figures.ts';
import { BOX_PRESETS, PALLET_PRESETS, VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { withSafetyUpgrade } from '../../src-main/domain/safety-upgrade.ts';
import { readStore } from '../../src-main/store/open-store.ts';
import { unpackStored } from '../formats/stored-formats.ts';
import { example } from '../support/example.ts';
import { masterFileOf, merge } from '../support/history-files.ts';
import { helpersInProcess } from '../support/helpers-in-process.ts';
import { openSample } from '../support/sample-desk.ts';
import { openTestApp } from '../support/test-app.ts';

const SAFE = { driverRules: 'eu', headroomMm: 100, maxImbalanceKg: expect.any(Number), axles: expect.any(Object) };

async function openWithPresets(suppliers = [], hostParts = {}) {
  const desk = openTestApp(hostParts);
  await desk.call('company.startEmpty', { name: 'Test works' });
  const vehicleTypes = VEHICLE_PRESETS.map((type) => ({ ...type, count: 2 }));
  const tables = { vehicleTypes, boxTypes: BOX_PRESETS, palletTypes: PALLET_PRESETS, suppliers };
  await desk.call('masterData.import', { label: 'Presets', tables });
  await desk.call('depot.change', { label: 'Place', fields: { location: { lat: 49, lon: 9 } } });
  return desk;
}

test('with presets alone, long days and heavy loads are released lawful and safe, with no check off', async () => {
  const suppliers = [0.2, 0.5, 0.9, 1.3, 1.6].map((north, at) => ({
    id: `S${at}`,
    location: { lat: 49 + north, lon: 9 },
    serviceMin: 40,
    serviceMinPerPallet: 2,
  }));
  const ready = (palletType, quantity, heightMm, weightKg) => ({ palletType, quantity, heightMm, weightKg });
  const freight = [
    ['S0', 'pickup', ready('EUR', 23, 1200, 1000)],
    ['S1', 'delivery', ready('MESH', 14, 970, 400)],
    ['S1', 'pickup', ready('EUR', 4, 1900, 900)],
    ['S2', 'pickup', { boxType: 'KLT-6429', quantity: 70 }],
    ['S2', 'pickup', { boxType: 'KLT-3215', quantity: 50 }],
    ['S3', 'delivery', ready('IND', 3, 2392, 1400)],
    ['S4', 'pickup', ready('MESH', 5, 970, 1200)],
  ];
  const orders = freight.map(([supplier, direction, what], at) => ({ id: `${at}`, supplier, direction, ...what }));
  const desk = await openWithPresets(suppliers, { startProcess: helpersInProcess([]) });
  const { id: scenarioId } = await desk.call('orders.save', { into: { date: '2027-01-04' }, label: 'Type', orders });
  const { id: runId } = await desk.call('runs.start', { scenarioId, settings: { iterations: 100, threads: 1 } });
  while (await desk.call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 5));
  const { input, plan, revision } = await desk.call('runs.get', { runId });
  await desk.call('releases.add', { runId, revision });

  for (const type of input.vehicleTypes) expect(type).toMatchObject({ ...SAFE, grossKg: expect.any(Number) });
  expect(input.suppliers[2].palletTypes).toEqual(['EUR', 'IND', 'IND-2']);
  expect(input.boxTypes).toMatchObject([{ modular: true }, { modular: true }]);
  expect(input.palletTypes.map(({ stacksOn }) => stacksOn)).toEqual(input.palletTypes.map(({ id }) => [id]));
  expect([checkPlan(input, plan), plan.unassigned, describeChecksOff(input, plan.routes)]).toEqual([[], [], []]);
  expect(plan.routes.some(({ breaks }) => breaks)).toBe(true);
  expect(plan.proof.lowerBound).toBeGreaterThan(0);
});

test('an upgrade gives the safe defaults, says so until that is read, and leaves every run as it was', async () => {
  const desk = await openSample();
  const documents = (store) =>
    ['run_inputs', 'run_results'].map((name) => store.prepare(`SELECT * FROM ${name}`).all());
  let before;
  desk.restart(() => {
    writeFileSync(desk.storePath, unpackStored('store-10.sqlite.gz'));
    before = readStore(desk.storePath, documents);
  });
  const { vehicleTypes, boxTypes } = await desk.call('masterData.get');
  expect(vehicleTypes).toMatchObject([SAFE, SAFE]);
  expect(boxTypes.every(({ modular }) => modular)).toBe(true);
  expect(readStore(desk.storePath, documents)).toEqual(before);

  desk.restart();
  expect((await desk.call('company.get')).upgradeNotes).toContain(
    '18 t curtain-sider: EU hours, 100 mm of headroom, side balance within 2,375 kg, estimated axle limits.',
  );
  await desk.call('company.dismissUpgradeNotes');
  desk.restart();
  expect((await desk.call('company.get')).upgradeNotes).toEqual([]);
});

test("a type that is still a preset gets the preset's new figures, and the office's own figures stay", () => {
  const [rigid, klt] = [VEHICLE_PRESETS[2], BOX_PRESETS[0]];
  const { id, name, payloadKg, cargo, access, fixedCost, costPerKm, costPerHour, maxTrips } = rigid;
  const earlier = { id, name, payloadKg, cargo, access, fixedCost, costPerKm, costPerHour, maxTrips, count: 3 };
  const hours = { maxDrivingMin: 540, drivingBreak: { afterMin: 270, minutes: 45 } };
  const own = { ...earlier, ...hours, payloadKg: 8000, axles: { ...rigid.axles, rearMaxKg: 6000 } };
  const pallet = (id, lengthMm, widthMm) => ({ id, lengthMm, widthMm, maxTopLoadKg: 1000 });
  const after = withSafetyUpgrade({
    vehicleTypes: [{ ...earlier, ...hours }, own],
    boxTypes: [147, 150].map((heightMm) => ({ ...klt, modular: undefined, heightMm })),
    palletTypes: [pallet('EUR', 1200, 800), pallet('HALF', 800, 600), pallet('GIBO', 1240, 835)],
  });
  expect(after.vehicleTypes).toEqual([
    { ...rigid, count: 3 },
    { ...own, driverRules: 'eu', headroomMm: 100, maxImbalanceKg: 2000 },
  ]);
  expect(after.boxTypes).toEqual([klt, { ...klt, heightMm: 150 }]);
  expect(after.palletTypes.map(({ stacksOn }) => stacksOn)).toEqual([['EUR', 'HALF'], ['EUR', 'HALF'], ['GIBO']]);
});

test('a master data file carries a check that is off, but an older file cannot turn one off', async () => {
  const there = await openWithPresets();
  const record = { ...VEHICLE_PRESETS[0], driverRules: undefined };
  await there.call('masterData.save', { table: 'vehicleTypes', label: 'Off', saves: [{ record }] });
  const file = await masterFileOf(there);
  const older = gzipSync(gunzipSync(file).toString().replace('"hasSafeDefaults":true,', ''));
  for (const [data, driverRules] of [
    [file, undefined],
    [older, 'eu'],
  ]) {
    const here = await openWithPresets();
    await merge(here, data, () => true);
    expect((await here.call('masterData.get')).vehicleTypes[0].driverRules).toBe(driverRules);
  }
});

test('what a pallet type stands on follows a new id, and keeps a type from being deleted', async () => {
  const desk = await openWithPresets();
  const [eur, industrial] = PALLET_PRESETS;
  const save = (was, record) =>
    desk.call('masterData.save', { table: 'palletTypes', label: 'Edit', saves: [{ was, record }] });
  const stacksOn = async () => (await desk.call('masterData.get')).palletTypes.slice(0, 2).map((type) => type.stacksOn);
  await save('EUR', { ...eur, stacksOn: ['EUR', 'IND'] });
  await save('IND', { ...industrial, id: 'EPAL3' });
  expect(await stacksOn()).toEqual([['EUR', 'EPAL3'], ['EPAL3']]);
  await desk.call('undo.take', { direction: 'undo' });
  expect(await stacksOn()).toEqual([['EUR', 'IND'], ['IND']]);
  expect(await desk.call('masterData.remove', { table: 'palletTypes', ids: ['IND', 'MESH'] })).toEqual({
    deleted: 1,
    archived: 1,
  });
});

test('Compare and Trends count no break as waiting', () => {
  const { scenario, plan, route, atB } = example();
  atB.startMin = atB.arriveMin + 50;
  route.breaks = [{ startMin: atB.arriveMin, minutes: 45 }];
  expect(figuresOfPlan(scenario, plan).waitMin).toBe(5);
  expect(figuresBySupplier(scenario, plan).map(({ waitMin }) => waitMin)).toEqual([0, 5]);
});
