/** What a day's scenario takes from the master data. */
import { expect, test } from 'vitest';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';

const [MON, TUE] = ['2097-01-07', '2097-01-08'];

const save = (desk, table, was, record) =>
  desk.call('masterData.save', { table, label: 'Edit', saves: [{ was, record }] });

test('an archived driver gets no route, neither by a vehicle nor by a regular route', async () => {
  const desk = await openSmallPlant();
  for (const { id } of (await desk.call('masterData.get')).vehicleTypes)
    await save(desk, 'vehicles', null, { name: `${id} A`, vehicleType: id, driver: `Driver of ${id}` });
  await save(desk, 'drivers', null, { name: 'Regular' });
  const record = { route: 'R1', supplier: 'S1', weekdays: [1], driver: 'Regular' };
  await desk.call('regular.save', { label: 'Add', saves: [{ record }] });
  await desk.importCallOffs(callOffs(`${MON},CLIP,100`, `${TUE},CLIP,100`));
  const driverOn = async (date) => (await desk.plan(date)).plan.routes[0].driver;
  expect([await driverOn(MON), await driverOn(TUE)]).toEqual(['Regular', expect.stringMatching(/^Driver of/)]);
  for (const driver of (await desk.call('masterData.get')).drivers)
    await save(desk, 'drivers', driver.name, { ...driver, isArchived: true });
  expect([await driverOn(MON), await driverOn(TUE)]).toEqual([undefined, undefined]);
});

const onWeekdays = (...windows) =>
  [1, 2, 3, 4, 5].flatMap((weekday) => windows.map(([open, close]) => ({ weekday, open, close })));

test.each([
  ['always open', undefined, '00:00'],
  ['open all day on weekdays', onWeekdays(['00:00', '24:00']), '00:00'],
  ['open across midnight and after it', onWeekdays(['03:00', '04:00'], ['22:00', '02:00']), '22:00'],
])('a night shift calls at a supplier only until its closed day begins: %s', async (_name, week, open) => {
  const desk = await openSmallPlant();
  const [supplier] = (await desk.call('masterData.get')).suppliers;
  await save(desk, 'suppliers', supplier.id, { ...supplier, week, closedDays: [TUE] });
  await desk.importTable('depot', 'Id,Name,Latitude,Longitude,Opens,Closes\nPLANT,Plant,49.3,10.6,20:00,06:00');
  await desk.importCallOffs(callOffs(`${MON},CLIP,100`));
  const { input, plan } = await desk.plan(MON);
  expect(input.suppliers[0].windows).toEqual([{ open, close: '24:00' }]);
  expect(plan.routes[0].stops[0].startMin).toBeLessThan(24 * 60);
});
