/** Synthetic days and offices that between them print every kind of sheet. */
import { expect, vi } from 'vitest';
import { giveIds } from '../../src-main/domain/orders/order-ids.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { dayUnderWay } from '../../src-main/domain/under-way/day-under-way.ts';
import { nearestSupplier } from '../../src-main/domain/under-way/fetching.ts';
import { SHEET_KINDS } from '../../src-main/sheets/render-sheets.ts';
import { replan } from '../../src-main/solver/editing/replan.ts';
import { openCarrierOffice, planOn } from '../support/carrier-month.ts';
import { openPlanned, vehicleOf } from '../support/planning-app.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';
import { NO_LOCKS } from '../support/random-events.ts';
import { EUR, open, smallDay, supplierAt, truck } from '../support/small-days.ts';

/** Route sheets wait for their maps, so the process that finds roads ends at once and leaves them bare. */
export function withBareMaps(desk) {
  const { startProcess } = desk.host;
  desk.host.startProcess = (name, listener) =>
    name === 'roads-process' ? { send: () => setImmediate(listener.onExit), kill() {} } : startProcess(name, listener);
  return desk;
}

/** The plan again, after its first vehicle has broken down with freight aboard that another is to fetch. */
export async function afterBreakdown(scenario, plan) {
  const [route] = plan.routes;
  const atMin = Math.ceil(route.stops[0].departMin + 1);
  const event = { kind: 'breakdown', vehicle: route.vehicle, atMin, fetchNear: nearestSupplier(plan, route, atMin) };
  const now = dayUnderWay(scenario, plan, [event], atMin);
  const result = await replan(
    now.scenario,
    { plan: now.plan, locks: NO_LOCKS },
    runSettingsSchema.parse({ iterations: 5 }),
  );
  return { scenario: now.scenario, plan: result.plan };
}

/** `print` gives the app's previews, by name, once the company has that language. `data` holds all of the users' own text. */
export async function openOffices() {
  const [paper, month] = ['A4', '2026-04'];
  const hiring = withBareMaps(await openCarrierOffice());
  const runs = [await planOn(hiring.call, '2026-04-01'), await planOn(hiring.call, '2026-04-09')];
  const { statement } = (await hiring.call('statements.ofMonth', { month })).find(({ id }) => id === 'GROUP');
  const [first, second] = statement.map(({ reference, amount }) => ({ reference, amount }));
  const lines = [first, first, { ...second, amount: 7 }, { reference: 'X9', amount: 5 }].map((line, at) => ({
    ...line,
    row: at + 2,
  }));
  await hiring.call('invoices.import', { month, carrier: 'GROUP', title: 'R17', lines });

  const plant = withBareMaps(await openSmallPlant());
  const { depot } = await plant.call('masterData.get');
  const docks = { count: 2, fixedMin: 10, minPerPallet: 2 };
  await plant.call('masterData.import', { label: 'Docks', tables: { depot: [{ ...depot, docks }] } });
  await plant.rule({ rule: 'one for one' });
  const record = {
    route: 'R1',
    supplier: 'S1',
    weekdays: [1, 3, 5],
    slot: { open: '05:00', close: '05:10' },
    stockDays: 1,
  };
  await plant.call('regular.save', { label: 'Add', saves: [{ record }] });
  await plant.importCallOffs(callOffs('2027-01-04,CLIP,2450', '2027-01-04,HOSE,200', '2027-01-04,AXLE,100'));
  const parts = await plant.release('2027-01-04');

  async function print(language) {
    for (const desk of [hiring, plant]) await desk.call('company.change', { label: 'Language', language });
    return {
      hired: await hiring.call('sheets.preview', { runId: runs[0].id, kinds: [...SHEET_KINDS], paper }),
      parts: await plant.call('sheets.preview', { runId: parts.id, kinds: [...SHEET_KINDS], paper }),
      statement: await hiring.call('statements.preview', { month, carrier: 'GROUP', paper }),
      comparison: await hiring.call('comparison.preview', { runIds: runs.map(({ id }) => id), paper }),
      trends: await hiring.call('trends.preview', { paper }),
      empties: await plant.call('empties.preview', { paper }),
      timetable: await plant.call('timetables.preview', { paper }),
    };
  }
  const data = [runs, parts, await hiring.call('masterData.get'), await plant.call('masterData.get')];
  return { hiring, runs, plant, parts, print, data };
}

/**
 * A day on which everything happens for which Milkrun makes an id or a name: orders without numbers, folded empties, a
 * breakdown with loose freight to fetch, a short order, a late order, and freight that is carried over to the next day.
 */
export async function openEventfulOffice() {
  const [date, toDate, paper] = ['2027-01-08', '2027-01-11', 'A4'];
  const site = (id, x, from, to) => supplierAt(id, x, { windows: [open(from, to)], serviceMin: 10 });
  const pallets = { direction: 'pickup', palletType: 'EUR', quantity: 2, heightMm: 1200, weightKg: 100 };
  const given = smallDay({
    date,
    suppliers: [
      site('E1', 30, '07:50', '08:00'),
      site('E2', 60, '11:00', '12:00'),
      site('W1', -30, '07:50', '08:00'),
      site('W2', -60, '11:00', '16:00'),
    ],
    palletTypes: [{ ...EUR, maxTopLoadKg: 500 }],
    boxTypes: [{ id: 'KLT', lengthMm: 600, widthMm: 400, heightMm: 280, weightKg: 10, foldedHeightMm: 90 }],
    vehicleTypes: [truck({ count: 3, fixedCost: 1, vehicles: ['T1', 'T2', 'T3'].map((name) => ({ name })) })],
    orders: [
      { supplier: 'E1', direction: 'pickup', boxType: 'KLT', quantity: 8 },
      { supplier: 'E1', direction: 'pickup', weightKg: 40 },
      { supplier: 'E1', direction: 'pickup', weightKg: 25, part: 'A7', pieces: 10 },
      { supplier: 'E2', direction: 'delivery', weightKg: 30 },
      { supplier: 'E2', direction: 'delivery', boxType: 'KLT', quantity: 4, empties: 'folded' },
      { supplier: 'W1', ...pallets },
      { supplier: 'W2', ...pallets },
      { supplier: 'W2', direction: 'pickup', boxType: 'KLT', quantity: 6 },
    ],
  });
  const orders = given.orders.map((order) => ({ ...order, id: '' }));
  giveIds(orders);
  const { desk, first, on, read } = await openPlanned({ ...given, orders });
  await withBareMaps(desk).call('company.startEmpty', { name: 'Plant' });
  async function released({ id }) {
    await vi.waitFor(async () => expect(await desk.call('runs.countUnderWay')).toBe(0), 60_000);
    const run = await read(id);
    await on(run, 'releases.add');
    return run;
  }
  await released(first);
  const tell = (name, args) => desk.call(`today.${name}`, { date, nowMin: 510, ...args });
  await tell('noteBreakdown', { vehicle: vehicleOf(first, 'E1'), atMin: 500, fetchNear: 'E1' });
  const short = [
    { order: 'W2-pickup-EUR', quantity: 1, restAtMin: 780 },
    { order: 'W2-pickup-KLT', quantity: 2 },
  ];
  await tell('noteReady', { orders: short });
  await tell('addOrder', { order: { supplier: 'W2', direction: 'pickup', weightKg: 5 } });
  const settings = { iterations: 30, threads: 1 };
  const mended = await released(await tell('replan', { settings }));
  await tell('carryOver', { toDate });
  const [{ id: scenarioId }] = await desk.call('scenarios.list', { date: toDate });
  const next = await released(await desk.call('runs.start', { scenarioId, settings }));

  async function print(language) {
    await desk.call('company.change', { label: 'Language', language });
    const sheetsOf = (run, more) =>
      desk.call('sheets.preview', { runId: run.id, kinds: [...SHEET_KINDS], paper, ...more });
    return {
      superseded: await sheetsOf(first),
      mended: await sheetsOf(mended),
      changed: await sheetsOf(mended, { isChangedOnly: true }),
      next: await sheetsOf(next),
      comparison: await desk.call('comparison.preview', { runIds: [first.id, mended.id, next.id], paper }),
      trends: await desk.call('trends.preview', { paper }),
    };
  }
  return { print, data: [{ ...given, orders: [] }, await desk.call('masterData.get')] };
}
