/** Types that are typed or imported are planned on the safe side, unless a cell says otherwise. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { safeDefaultsOf } from '../../src-main/domain/safe-defaults.ts';
import { TABLES } from '../../src-main/domain/tables/tables.ts';
import { CellReader } from '../../src-renderer/ui/grid/cell-reader.ts';
import { fixturePath } from '../support/fixtures.ts';
import { described, preview } from './office.ts';

async function imported(table, content, known = {}) {
  const { records, faults, questions } = await preview(content, table, { known });
  expect([described(faults), questions]).toEqual([[], []]);
  return records;
}
const fileOf = (name) => readFileSync(fixturePath(`types/${name}.csv`));
const fleet = new CellReader(TABLES.vehicleTypes, {});
const BODY = { 'cargo.lengthMm': '7300', 'cargo.widthMm': '2450', 'cargo.heightMm': '2400' };
const typed = (type, texts) => fleet.read(type, texts).record;
const RIGID = typed(undefined, { id: 'R', count: '1', payloadKg: '9000', ...BODY });
const axlesOf = (id) => VEHICLE_PRESETS.find((preset) => preset.id === id).axles;

test('a fleet file that says nothing of the law gets EU hours, headroom, side balance and axles', async () => {
  const safe = { driverRules: 'eu', headroomMm: 100 };
  expect(await imported('vehicleTypes', fileOf('fleet'))).toMatchObject([
    { ...safe, maxImbalanceKg: 6000, axles: axlesOf('TRAILER'), maxShiftMin: 720 },
    { ...safe, maxImbalanceKg: 2250, axles: axlesOf('18T') },
    { ...safe, maxImbalanceKg: 6000, axles: axlesOf('MEGA') },
  ]);
});

test('a body is unloaded through its rear doors unless the office says otherwise', () => {
  const open = typed(RIGID, { access: 'any' });
  expect([RIGID, open, typed(open, { count: '2' })].map(({ access }) => access)).toEqual(['rear', 'any', 'any']);
});

test('imported KLTs keep their grid and cartons need none; pallets and mesh boxes stand on their own kind', async () => {
  expect((await imported('boxTypes', fileOf('boxes'))).map(({ modular }) => modular)).toEqual(Array(5).fill(true));
  const others = 'Id,Length mm,Width mm,Height mm,Weight kg,Modular\nCarton,600,400,200,5,\nKLT,600,400,280,5,no';
  expect((await imported('boxTypes', others)).map(({ modular }) => modular)).toEqual([undefined, undefined]);
  expect(await imported('palletTypes', fileOf('pallets'))).toMatchObject([
    { stacksOn: ['EUR'] },
    { stacksOn: ['GIBO'] },
  ]);
});

test('"Stacks on" may name a later row, any or none, and refuses a type that there is not', async () => {
  const head = 'Id;Name;Length mm;Width mm;Max height mm;Stacks on\n';
  const rows = 'HALF;;800;600;1000;"half; Euro"\nEUR;Euro;1200;800;1000;any\nTOP;;1200;800;1000;none';
  expect((await imported('palletTypes', head + rows)).map(({ stacksOn }) => stacksOn)).toEqual([
    ['HALF', 'EUR'],
    undefined,
    [],
  ]);
  const { faults } = await preview(`${head}HALF;;800;600;1000;EURO`, 'palletTypes');
  expect(described(faults)).toEqual([expect.stringMatching(/no pallet type "EURO".*EUR/)]);
});

test('a check that is turned off stays off through other edits and files, until its cell is cleared', async () => {
  const off = typed(RIGID, { driverRules: 'off', headroomMm: 'Aus', maxImbalanceKg: 'off', 'axles.rearXMm': 'off' });
  const [reimported] = await imported('vehicleTypes', 'Id,Count,Payload kg\nR,2,8000', { vehicleTypes: [off] });
  for (const type of [off, typed(off, { payloadKg: '8000' }), reimported])
    expect([type.driverRules, type.headroomMm, type.maxImbalanceKg, type.axles]).toEqual(Array(4).fill(undefined));
  expect(fleet.textsOf(off)).toMatchObject({ driverRules: 'off', headroomMm: 'off', 'axles.frontXMm': 'off' });
  expect(typed(off, { driverRules: '', headroomMm: '', maxImbalanceKg: '', 'axles.frontXMm': '' })).toEqual(RIGID);
  expect(Object.keys(fleet.read(off, { 'axles.frontXMm': '-900' }).faults)).toHaveLength(3);
});

test("a default follows the payload and the body, and the office's own figure does not", () => {
  const bare = typed(undefined, { id: 'R', count: '1', payloadKg: '9000' });
  expect(typed(bare, BODY)).toEqual(RIGID);
  const longer = { payloadKg: '24000', 'cargo.lengthMm': '13600' };
  expect(typed(RIGID, longer)).toMatchObject({ maxImbalanceKg: 6000, axles: axlesOf('TRAILER') });
  const own = typed(RIGID, { maxImbalanceKg: '1000', 'axles.rearMaxKg': '7000' });
  expect(typed(own, longer)).toMatchObject({ maxImbalanceKg: 1000, axles: own.axles });
});

test('the default axles of any type bear its full payload, spread evenly', () => {
  const sizes = [fc.integer({ min: 200, max: 40_000 }), fc.integer({ min: 1200, max: 16_000 })] as const;
  const bearsIt = (payloadKg, lengthMm) => {
    const { axles } = safeDefaultsOf({ payloadKg, cargo: { lengthMm, widthMm: 2400, heightMm: 2400 } });
    const rearKg = (payloadKg * (lengthMm / 2 - axles.frontXMm)) / (axles.rearXMm - axles.frontXMm);
    return rearKg <= axles.rearMaxKg && payloadKg - rearKg <= axles.frontMaxKg;
  };
  fc.assert(fc.property(...sizes, bearsIt), { seed: 1 });
});
