import { expect, test } from 'vitest';
import { openTestApp } from '../support/test-app.ts';

const [MON, TUE] = ['2027-01-04', '2027-01-05'];
const row = (key, texts, faults = {}, saved = {}) => ({ key, texts, saved, faults });
const HALF = row(
  'new',
  { weightKg: '300', supplier: 'S3', direction: 'pickup', palletType: 'EUR' },
  { heightMm: 'is empty' },
);

async function openDesk() {
  const desk = openTestApp();
  await desk.call('company.startEmpty', { name: 'Test works' });
  await desk.call('masterData.save', { table: 'suppliers', label: 'Add', saves: [{ record: { id: 'S3' } }] });
  const orders = [{ id: '1', supplier: 'S3', direction: 'pickup', weightKg: 5 }];
  return Object.assign(desk, {
    addOrder: async () => (await desk.call('orders.save', { into: { date: MON }, label: 'Add', orders })).id,
    keep: (list, rows, dropped = []) => desk.call('unfinished.keep', { list, rows, dropped }),
    leftOut: async (date, ...scenarioIds) =>
      (await desk.call('unfinished.leftOut', { date, scenarioIds })).map(({ name, cause }) => `${name}. ${cause}`),
  });
}

test("an unfinished order outlasts a restart, and the coming and going of its day's scenario", async () => {
  const desk = await openDesk();
  const list = { table: 'orders', date: MON };
  await desk.keep(list, [HALF]);
  desk.restart();
  const scenarioId = await desk.addOrder();
  expect(await desk.call('unfinished.list', { ...list, scenarioId })).toEqual([HALF]);
  expect(await desk.leftOut(MON, scenarioId)).toEqual(['Order: S3, pickup, 300, EUR. Height mm: is empty']);
  expect(await desk.leftOut(TUE, null)).toEqual([]);

  const second = row('other', { supplier: 'S3' });
  await desk.keep({ ...list, scenarioId }, [second]);
  await desk.call('undo.take', { direction: 'undo' });
  expect(await desk.call('unfinished.list', list)).toEqual([HALF, second]);
  await desk.keep({ ...list, scenarioId }, [], [HALF.key]);
  expect(await desk.call('unfinished.list', list)).toEqual([second]);
});

test("a what-if that follows Main is asked about the rows of both, and Main not about the what-if's", async () => {
  const desk = await openDesk();
  const main = await desk.addOrder();
  const { id } = await desk.call('scenarios.copy', { scenarioId: main, name: 'What-if' });
  await desk.keep({ table: 'orders', date: MON, scenarioId: main }, [HALF]);
  await desk.keep({ table: 'orders', date: MON, scenarioId: id }, [row('1', { weightKg: 'x' }, {}, { id: '1' })]);
  expect(await desk.leftOut(MON, main)).toHaveLength(1);
  expect(await desk.leftOut(MON, id)).toHaveLength(2);
  expect(await desk.leftOut(MON, main, id)).toHaveLength(2);
});

test("master data, standing orders, the depot's fields and the day's actual times are named too", async () => {
  const desk = await openDesk();
  await desk.keep({ table: 'standingOrders' }, [row('new', { supplier: 'S3' }, { weekdays: 'is needed' })]);
  await desk.keep({ table: 'depot' }, [row('Hours', { Hours: 'early' }, { Hours: 'is not a window' })]);
  await desk.keep({ table: 'suppliers' }, [row('S3', { day1: '8-' }, { day1: 'is not a window' }, { id: 'S3' })]);
  for (const date of [MON, TUE])
    await desk.keep({ table: 'actuals', date }, [row('line', { left: '945' }, {}, { vehicle: 'Van', place: 'S3' })]);
  expect(await desk.leftOut(MON, await desk.addOrder())).toEqual([
    'Standing order: S3. Weekdays: is needed',
    'Depot: early. Hours: is not a window',
    'Supplier: S3, 8-. Monday: is not a window',
    'Actual time: Van, S3, 945. The typing was not finished.',
  ]);
});
