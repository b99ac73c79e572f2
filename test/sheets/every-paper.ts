/** Synthetic days and offices that between them print every kind of sheet. */
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { dayUnderWay } from '../../src-main/domain/under-way/day-under-way.ts';
import { nearestSupplier } from '../../src-main/domain/under-way/fetching.ts';
import { SHEET_KINDS } from '../../src-main/sheets/render-sheets.ts';
import { replan } from '../../src-main/solver/editing/replan.ts';
import { openCarrierOffice, planOn } from '../support/carrier-month.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';
import { NO_LOCKS } from '../support/random-events.ts';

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
