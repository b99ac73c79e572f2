import { expect, test } from 'vitest';
import { plannedLines, recordOf } from '../../src-main/domain/comparison/actuals.ts';
import { saveActuals } from '../../src-main/store/history/actuals.ts';
import { preview } from '../exchange/office.ts';
import { example } from '../support/example.ts';
import { openOffice } from '../support/past-runs.ts';

const [MON, TUE] = ['2026-04-13', '2026-04-14'];
const DEPOT = example().scenario.depot.id;

const at = (place, entries, more) => ({ date: MON, vehicle: 'VAN-1', place, ...entries, ...more });
const toOtherVan = ({ route }) => (route.vehicle = 'VAN-2');

async function openReleased(change) {
  const desk = await openOffice();
  desk.addPastRun(MON, { isReleased: true, change });
  return Object.assign(desk, {
    save: (records, more) => desk.call('actuals.save', { records, ...more }),
    noted: async (date = MON) =>
      (await desk.call('actuals.ofDay', { date })).filter((line) => line.actual).map(recordOf),
    figures: () => desk.call('actuals.punctuality'),
  });
}

async function recordsIn(file) {
  const { depot, suppliers } = example().scenario;
  const { records, faults } = await preview(file, 'actuals', { known: { depot, suppliers } });
  expect(faults).toEqual([]);
  return records;
}

test('an import changes only the cells that it fills, and takes 945 for 09:45', async () => {
  const desk = await openReleased();
  await desk.save([
    at(DEPOT, { left: '07:00', arrived: '10:00' }),
    at('A', { arrived: '07:30', started: '07:35', left: '07:50' }),
  ]);
  await desk.save(await recordsIn(`Date,Vehicle,Place,Distance km\n${MON},VAN-1,${DEPOT},70`));
  await desk.save(
    await recordsIn(
      `Date,Vehicle,Place,Arrived,Left\n${MON},VAN-1,A,725,\n${MON},VAN-1,${DEPOT},945,\n${MON},VAN-1,B,,`,
    ),
  );
  expect(await desk.noted()).toMatchObject([
    { left: '07:00', arrived: '09:45', km: 70 },
    { arrived: '07:25', started: '07:35', left: '07:50' },
  ]);
  await desk.save([at('A', { started: null })]);
  expect((await desk.noted())[1]).toMatchObject({ arrived: '07:25', started: undefined, left: '07:50' });
});

test('the preview holds each line against its own day, and saving does just that', async () => {
  const desk = await openReleased();
  desk.addPastRun(TUE, { isReleased: true });
  await desk.save([at('A', { arrived: '07:30', left: '07:45' }), at('A', { arrived: '07:31' }, { date: TUE })]);
  const records = [
    at('A', { arrived: '07:33' }),
    at('B', { left: '08:20' }),
    at('A', { arrived: '07:31' }, { date: TUE }),
  ];
  const { changes, faults } = await desk.call('actuals.review', { records });
  expect(faults).toEqual([]);
  expect(changes.map(({ before, after }) => [before.actual, after.actual])).toEqual([
    [
      { arriveMin: 450, departMin: 465 },
      { arriveMin: 453, departMin: 465 },
    ],
    [undefined, { departMin: 500 }],
  ]);
  await desk.save(records);
  expect(await desk.noted()).toEqual(changes.map(({ after }) => recordOf(after)));
  expect((await desk.call('actuals.review', { records })).changes).toEqual([]);
  await expect(desk.save([records[0], { ...records[0], vehicle: 'van-1', trip: 1 }])).rejects.toThrow('is given twice');
});

test('times out of order across a trip are refused, also against those noted before', async () => {
  const desk = await openReleased();
  await desk.save([at('A', { arrived: '07:30', left: '07:50' })]);
  const refusals = [
    [at('B', { arrived: '07:40' }), /VAN-1: arrived at .* at 07:40, before it left .* at 07:50/],
    [at(DEPOT, { left: '07:35' }), /arrived at .* at 07:30, before it left .* at 07:35/],
    [at(DEPOT, { arrived: '07:45' }), /came back to .* at 07:45, before it left .* at 07:50/],
    [at('A', { arrived: '08:00' }), /left at 07:50, before it arrived at 08:00/],
  ];
  for (const [record, cause] of refusals)
    for (const isReordered of [false, true]) await expect(desk.save([record], { isReordered })).rejects.toThrow(cause);
  expect(await desk.noted()).toHaveLength(1);
});

test('stops that were driven in another order are saved once the user says so', async () => {
  const desk = await openReleased();
  const records = [at('A', { arrived: '08:30', left: '08:50' }), at('B', { arrived: '07:40', left: '08:00' })];
  expect(await desk.call('actuals.review', { records })).toMatchObject({ faults: [{}], isReorderable: true });
  await desk.save(records, { isReordered: true });
  await desk.save([at(DEPOT, { arrived: '09:30', km: 70 })]);
  expect(await desk.noted()).toHaveLength(3);
});

test('a second trip cannot leave before the first is back', async () => {
  const desk = await openReleased(({ plan, route }) =>
    plan.routes.push({ ...route, departMin: 560, returnMin: 600, stops: [] }),
  );
  const records = [at(DEPOT, { arrived: '09:30' }), at(DEPOT, { left: '09:20' }, { trip: 2 })];
  await expect(desk.save(records)).rejects.toThrow(/trip 2: left .* at 09:20, before it came back to .* at 09:30/);
});

const RESTS = {
  after: ({ route, atB }) => {
    atB.departMin += 45;
    route.breaks = [{ startMin: 495, minutes: 45 }];
  },
  before: ({ route, atB }) => {
    Object.assign(atB, { startMin: 525, departMin: 540 });
    route.breaks = [{ startMin: 480, minutes: 45 }];
  },
};

test.each(Object.keys(RESTS))('a planned break %s the service is not service time', async (when) => {
  const desk = await openReleased(RESTS[when]);
  await desk.save([at('B', { arrived: '08:00', left: '09:05' })]);
  const figures = { suppliers: [{ plannedServiceMin: 15, actualServiceMin: 20 }] };
  expect(await desk.figures()).toMatchObject(figures);

  // As a line is after the upgrade of an older store.
  desk.store.exec('UPDATE actuals SET planned__rest__before_min = NULL, planned__rest__after_min = NULL');
  expect(await desk.figures()).toMatchObject(figures);

  await desk.save([at('B', { left: '08:18' })]);
  expect(await desk.figures()).toMatchObject({ suppliers: [{ actualServiceMin: 18 }] });
});

test('a visit that a second release gives to another vehicle stays one visit', async () => {
  const desk = await openReleased();
  await desk.save([at('A', { arrived: '07:30', left: '07:50' }), at(DEPOT, { km: 70 })]);
  desk.addPastRun(MON, { isReleased: true, change: toOtherVan });
  expect(await desk.call('actuals.ofDay', { date: MON })).toMatchObject([
    { vehicle: 'VAN-2', actual: { km: 70 } },
    { vehicle: 'VAN-2', actual: { arriveMin: 450 }, notedAs: { vehicle: 'VAN-1' } },
    { place: 'B' },
  ]);
  const once = (km, actualServiceMin) => ({
    suppliers: [{ visits: 1, actualServiceMin }],
    trips: { count: 1, actualKm: km },
  });
  await desk.save([at('A', { left: '07:55' })]);
  expect(await desk.figures()).toMatchObject(once(70, 25));
  await desk.save([at('A', { arrived: '07:40' }, { vehicle: 'VAN-2' }), at(DEPOT, { km: 72 }, { vehicle: 'VAN-2' })]);
  expect(await desk.figures()).toMatchObject(once(72, 15));
  await desk.call('undo.take', { direction: 'undo' });
  expect(await desk.figures()).toMatchObject(once(70, 25));
});

test('a visit that is stored under two releases counts once, as on the later', async () => {
  const desk = await openReleased();
  desk.addPastRun(MON, { isReleased: true, change: toOtherVan });
  const { scenario: input, plan } = example();
  const [, line] = plannedLines(MON, { input, plan });
  saveActuals(desk.store, [
    { ...line, actual: { arriveMin: 450 } },
    { ...line, vehicle: 'VAN-2', actual: { arriveMin: 458 } },
  ]);
  expect((await desk.figures()).suppliers).toMatchObject([{ visits: 1, meanLateMin: 10 }]);
});
