import { describe, expect, test } from 'vitest';
import { addDays } from '../../src-main/domain/period.ts';
import { formatClock } from '../../src-main/domain/clock.ts';
import { helpersInProcess } from '../support/helpers-in-process.ts';
import { openTestApp } from '../support/test-app.ts';

const [MONDAY, TUESDAY] = ['2027-01-11', '2027-01-12'];
const week = (open, close) => [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({ weekday, open, close }));

/** One truck with its driver. A kilometre takes a minute, and each supplier is an hour away. */
async function openOffice() {
  const desk = openTestApp({ startProcess: helpersInProcess([]) });
  const save = (table, ...records) =>
    desk.call('masterData.save', { table, label: 'Add', saves: records.map((record) => ({ record })) });
  await desk.call('company.startEmpty', { name: 'Synthetic works' });
  const fields = { location: { x: 0, y: 0 }, window: { open: '05:00', close: '23:00' } };
  await desk.call('depot.change', { label: 'Set up', fields });
  await desk.call('travel.setEstimate', { speedKmh: 60, detourFactor: 1 });
  await save('vehicleTypes', { id: 'T', count: 1, payloadKg: 5000, driverRules: 'eu' });
  await save('vehicles', { name: 'Truck 1', vehicleType: 'T', driver: 'Driver 1' });
  await save('drivers', { name: 'Driver 2' });
  const supplier = (id, open, close) => ({ id, location: { x: 60, y: 0 }, week: week(open, close), closedDays: [] });
  await save('suppliers', supplier('EVENING', '21:00', '21:30'), supplier('MORNING', '06:00', '12:00'));
  const read = (runId) => desk.call('runs.get', { runId });
  const on = (run, name, args) => desk.call(name, { runId: run.id, revision: run.revision, ...args });
  async function plan(date, to) {
    const orders = [{ id: '1', supplier: to, direction: 'pickup', weightKg: 10 }];
    await desk.call('orders.save', { into: { date }, label: 'Add', orders });
    const [{ id: scenarioId }] = (await desk.call('days.get', { date })).scenarios;
    const { id } = await desk.call('runs.start', { scenarioId, settings: { iterations: 5 } });
    while (await desk.call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 5));
    return read(id);
  }
  const release = async (run) => (await on(run, 'releases.add'), run);
  const changed = (run) => desk.call('scenarios.changedSince', { runId: run.id });
  return { desk, plan, on, read, release, changed };
}

describe('a named driver across released days', () => {
  test('starts later after a late shift, later still after a late return, and under a new name too', async () => {
    const { desk, plan, release } = await openOffice();
    await release(await plan(MONDAY, 'EVENING'));
    expect((await plan(TUESDAY, 'MORNING')).plan.routes[0].departMin).toBe(9 * 60);

    const { depot } = await desk.call('masterData.get');
    await desk.call('actuals.save', {
      records: [{ date: MONDAY, vehicle: 'Truck 1', place: depot.id, arrived: '22:40' }],
    });
    await desk.call('masterData.save', {
      table: 'drivers',
      label: 'Rename',
      saves: [{ was: 'Driver 1', record: { name: 'Driver 9' } }],
    });
    desk.restart();
    const { input, plan: next } = await plan(TUESDAY, 'MORNING');
    expect([input.driverHours, next.routes[0].departMin]).toEqual([[{ driver: 'Driver 9', notBefore: 580 }], 580]);
  });

  test('bars the release of a plan that was made before the other day was released, whichever day that is', async () => {
    const { desk, plan, release, on, read, changed } = await openOffice();
    const [monday, tuesday] = [await plan(MONDAY, 'EVENING'), await plan(TUESDAY, 'MORNING')];
    await release(tuesday);
    await expect(release(monday)).rejects.toThrow(
      /Driver 1 is back with Truck 1 at 22:00, but is free only until 18:00/,
    );
    await desk.call('releases.withdraw', { date: TUESDAY, runId: tuesday.id });
    await release(monday);
    expect((await on(tuesday, 'releases.review')).violations).toMatchObject([{ code: 'driver-rest' }]);
    expect(await changed(tuesday)).toEqual(["drivers' hours"]);
    await expect(release(tuesday)).rejects.toThrow(/at 05:00, but is free only from 09:00/);

    const edit = { kind: 'change-driver', vehicle: 'Truck 1', driver: 'Driver 2' };
    await release(await read((await on(tuesday, 'edits.apply', { edit })).runId));
  });

  test('outdates no plan that keeps to the new hours', async () => {
    const { plan, release, changed } = await openOffice();
    const monday = await release(await plan(MONDAY, 'MORNING'));
    await release(await plan(TUESDAY, 'MORNING'));
    expect(await changed(monday)).toEqual([]);
  });
});

describe('slow hours', () => {
  const rush = { name: 'Rush', weekdays: [1], hours: { open: '05:00', close: '13:00' }, speedFactor: 0.5 };
  const save = (desk, record, was) => desk.call('slowHours.save', { label: 'Save', saves: [{ was, record }] });

  test('slow the plans of their weekdays, outdate them, are printed and compared, and can be undone', async () => {
    const { desk, plan, changed } = await openOffice();
    const [before, tuesday] = [await plan(MONDAY, 'MORNING'), await plan(TUESDAY, 'MORNING')];
    await save(desk, rush);
    expect([await changed(before), await changed(tuesday)]).toEqual([['travel'], []]);
    const after = await plan(MONDAY, 'MORNING');
    const [{ departMin, stops }] = after.plan.routes;
    expect(stops[0].arriveMin - departMin).toBe(120);
    const sheets = await desk.call('sheets.preview', { runId: after.id, kinds: ['summary'], paper: 'A4' });
    expect(JSON.stringify(sheets)).toContain('05:00–13:00 at 50% of the speed');
    await desk.call('slowHours.delete', { names: ['Rush'] });
    await desk.call('undo.take', { direction: 'undo' });
    expect(await desk.call('slowHours.list')).toEqual([rush]);
  });

  test("follow a supplier's new id, keep it from being deleted, and refuse an unknown place or a taken name", async () => {
    const { desk } = await openOffice();
    await save(desk, { ...rush, sites: ['MORNING'] });
    const record = { ...(await desk.call('masterData.get')).suppliers.find(({ id }) => id === 'MORNING'), id: 'EARLY' };
    await desk.call('masterData.save', { table: 'suppliers', label: 'Rename', saves: [{ was: 'MORNING', record }] });
    expect((await desk.call('slowHours.list'))[0].sites).toEqual(['EARLY']);
    await desk.call('undo.take', { direction: 'undo' });
    expect((await desk.call('slowHours.list'))[0].sites).toEqual(['MORNING']);
    expect(await desk.call('masterData.remove', { table: 'suppliers', ids: ['MORNING'] })).toMatchObject({
      archived: 1,
    });
    await expect(save(desk, { ...rush, sites: ['NOWHERE'] })).rejects.toThrow('no depot or supplier "NOWHERE"');
    await expect(save(desk, rush, null)).rejects.toThrow('the name of another row');
  });

  test('are offered once enough legs were slow, and no longer once they are added', async () => {
    const { desk, plan, release } = await openOffice();
    const { depot } = await desk.call('masterData.get');
    for (let day = 0; day < 5; day++) {
      const date = addDays(MONDAY, day);
      expect((await desk.call('slowHours.offers')).offers).toEqual([]);
      await release(await plan(date, 'MORNING'));
      const line = { date, vehicle: 'Truck 1' };
      const records = [
        { ...line, place: depot.id, left: '06:40', arrived: '10:00' },
        { ...line, place: 'MORNING', arrived: formatClock(498 + day), left: '09:00' },
      ];
      await desk.call('actuals.save', { records });
    }
    const { offers } = await desk.call('slowHours.offers');
    const learnt = { weekdays: [1, 2, 3, 4, 5], hours: { open: '07:00', close: '08:00' }, speedFactor: 0.6 };
    expect(offers).toEqual([{ ...learnt, legs: 5, days: 5 }]);
    await save(desk, { ...learnt, name: 'Learnt' });
    expect((await desk.call('slowHours.offers')).offers).toEqual([]);
  });
});
