import { readFileSync } from 'node:fs';
import { ADDED_FIELDS } from '../../src-main/domain/orders/day-order.ts';
import { helpersInProcess } from './helpers-in-process.ts';
import { openTestApp } from './test-app.ts';

export const plantFile = (name) => readFileSync(new URL(`../fixtures/plant-week/${name}`, import.meta.url));

/** In the order in which they refer to each other. */
export const PLANT_FILES = {
  depot: 'depot.csv',
  boxTypes: 'boxes.csv',
  palletTypes: 'pallets.csv',
  vehicleTypes: 'fleet.csv',
  suppliers: 'suppliers.csv',
  parts: 'parts.csv',
};

/** An empty company that has imported these files of master data, with the commands that the page sends. */
export async function openPlant(files = Object.entries(PLANT_FILES).map(([table, name]) => [table, plantFile(name)])) {
  const desk = openTestApp({ startProcess: helpersInProcess() });
  await desk.call('company.startEmpty', { name: 'Plant' });

  async function read(table, data) {
    const { id } = await desk.call('imports.open', { base64: Buffer.from(data).toString('base64') });
    const known = await desk.call(table === 'orders' ? 'orders.catalogue' : 'masterData.get');
    return desk.call('imports.preview', { id, table, known, holdsRecords: table === 'orders' });
  }
  async function readSound(table, data) {
    const preview = await read(table, data);
    const [obstacle] = [...preview.faults, ...preview.questions];
    if (obstacle) throw new Error(`${table}, ${obstacle.place}: ${obstacle.cause}`);
    return preview;
  }
  async function importTable(table, data) {
    const { records } = await readSound(table, data);
    await desk.call('masterData.import', { label: 'Import', tables: { [table]: records } });
  }
  async function requestOf(data, { name = 'call-offs.csv', answers, date = '2027-01-04' } = {}) {
    const { held, mapping } = await readSound('orders', data);
    const lacking = ADDED_FIELDS.filter((field) => !mapping.includes(field));
    return { into: { date }, name, lines: held.token, lacking, answers };
  }
  async function plan(date, iterations = 30) {
    const [{ id: scenarioId }] = await desk.call('scenarios.list', { date });
    const { id } = await desk.call('runs.start', { scenarioId, settings: { iterations, threads: 1 } });
    while (await desk.call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 5));
    return desk.call('runs.get', { runId: id });
  }
  for (const [table, data] of files) await importTable(table, data);
  return Object.assign(desk, {
    read,
    importTable,
    requestOf,
    plan,
    previewCallOffs: async (...file) => desk.call('orders.previewImport', await requestOf(...file)),
    importCallOffs: async (...file) => desk.call('orders.import', await requestOf(...file)),
    orders: (date) => desk.call('orders.list', { date }),
    rule: (...rules) => desk.call('empties.saveRules', { label: 'Rule', saves: rules.map((record) => ({ record })) }),
    undo: () => desk.call('undo.take', { direction: 'undo' }),
    async release(date) {
      const run = await plan(date);
      await desk.call('releases.add', { runId: run.id, revision: run.revision });
      return run;
    },
  });
}

/** Two suppliers and four parts: in a box, in a box that folds, in a mesh box, and in a carton that is thrown away. */
export const openSmallPlant = () =>
  openPlant([
    ['depot', plantFile('depot.csv')],
    ['palletTypes', plantFile('pallets.csv')],
    ['vehicleTypes', plantFile('fleet.csv')],
    [
      'boxTypes',
      `Id,Length mm,Width mm,Height mm,Weight kg,Empty kg,Folded height mm
       BOX,400,300,147,15,1.1,
       FOLD,600,400,280,20,3,95
       CARTON,400,300,200,8,,`,
    ],
    ['suppliers', 'Id,Name,Latitude,Longitude\nS1,North,49.42,10.6\nS2,South,49.2,10.6'],
    [
      'parts',
      `Part,Name,Supplier,Packaging,Pieces per box,Gross kg,Gate,May share a pallet,Due by
       CLIP,Clip,S1,BOX,100,12,Gate 1,,
       HOSE,Hose,S1,FOLD,20,9,Gate 2,no,18:00
       AXLE,Axle,S2,GIBO,50,700,,,
       FOAM,Foam,S2,CARTON,10,2,,,`,
    ],
  ]);

/** Each line is "date,part,pieces". */
export const callOffs = (...lines) => ['Date,Part,Pieces', ...lines].join('\n');
