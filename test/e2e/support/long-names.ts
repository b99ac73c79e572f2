/** The sample company with names as long as real offices' are, all synthetic. */
import { call, solve } from './commands.ts';
import { SAMPLE } from './steps.ts';

const FORMS = ['GmbH & Co. KG, Werk 2', 'Präzisionstechnik und Logistik GmbH', 'AG'];

async function lengthenMasterData(page) {
  const master = await call(page, 'masterData.get');
  const rename = (table, nameOf) => {
    const saves = master[table].map((row, at) => ({
      was: row.id ?? row.name,
      record: { ...row, name: nameOf(row, at) },
    }));
    return call(page, 'masterData.save', { table, label: 'Rename', saves });
  };
  await rename('suppliers', ({ name }, at) => `${name} ${FORMS[at % FORMS.length]}`);
  await rename('vehicleTypes', ({ name }) => `${name} with tail lift`);
  await rename('vehicles', (_row, at) => `Spedition Nord HN-MR 471${at}`);
}

/** Today gets a released plan, a draft that breaks a rule and leaves freight behind, and two planned what-ifs. */
export async function planWithLongNames(page) {
  await lengthenMasterData(page);
  const renames = SAMPLE.orders.map(({ id }) => ({ from: id, to: `PO-4500018${id}-010` }));
  const orders = SAMPLE.orders.map((order, at) => ({ ...order, id: renames[at].to }));
  const tooHeavy = { id: 'PO-45000189999-010', supplier: orders[0].supplier, direction: 'pickup', weightKg: 12_345.6 };
  await call(page, 'orders.save', { into: { scenarioId: 1 }, orders: [...orders, tooHeavy], renames, label: 'Type' });
  const { id: runId, revision, plan } = await solve(page, 1, 50);
  await call(page, 'releases.add', { runId, revision });
  const runIds = [runId];
  for (const [name, override] of [
    ['A fifth more of everything after the works holidays', { kind: 'scaleOrders', percent: 20 }],
    ['Snow on the motorway, roads are slower all morning', { kind: 'drivingTime', percent: 15 }],
  ]) {
    const whatIf = await call(page, 'scenarios.copy', { scenarioId: 1, name, override });
    runIds.push((await solve(page, whatIf.id, 50)).id);
  }
  const draft = await call(page, 'edits.apply', {
    runId,
    revision,
    edit: { kind: 'unassign-stop', route: 0, stop: 0 },
  });
  const windows = [{ open: '06:00', close: '06:10' }];
  const override = { kind: 'windows', supplier: plan.routes[1].stops[0].supplier, windows };
  await call(page, 'edits.override', { runId: draft.runId, revision: draft.revision, override });
  return [...runIds, draft.runId];
}
