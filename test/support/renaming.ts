import { renameInPlan, renameInScenario } from '../../src-main/domain/master-keys.ts';
import { readMasterData, saveMasterData } from '../../src-main/store/master-data.ts';
import { example } from './example.ts';
import { openOffice } from './past-runs.ts';

/** Changes fields of a row of master data, as typing in its table does. */
export async function edit(desk, table, was, fields) {
  if (table === 'depot') return desk.call('depot.change', { label: 'Edit', fields });
  const row = (await desk.call('masterData.get'))[table].find((each) => (each.id ?? each.name) === was);
  await desk.call('masterData.save', { table, label: 'Edit', saves: [{ was, record: { ...row, ...fields } }] });
}

export const add = (desk, table, record) =>
  desk.call('masterData.save', { table, label: 'Add', saves: [{ was: null, record }] });

/** An office whose master data is that of the two-supplier day. `release` plans that day with other ids: `{ A: 'Z' }`. */
export async function openExampleOffice() {
  const desk = await openOffice();
  const { scenario } = example();
  const inUse = (things) => things.map((thing) => ({ closedDays: [], ...thing, isArchived: false }));
  const tables = ['suppliers', 'boxTypes', 'palletTypes', 'vehicleTypes'].map((name) => [name, inUse(scenario[name])]);
  saveMasterData(desk.store, { ...readMasterData(desk.store), depot: scenario.depot, ...Object.fromEntries(tables) });

  function release(date, ids = {}) {
    const rename = (_table, id) => ids[id] ?? id;
    const names = new Map(readMasterData(desk.store).suppliers.map(({ id, name }) => [id, name]));
    function change(day) {
      Object.assign(day, { scenario: renameInScenario(day.scenario, rename), plan: renameInPlan(day.plan, rename) });
      for (const supplier of day.scenario.suppliers) supplier.name = names.get(supplier.id);
    }
    return desk.addPastRun(date, { change, isReleased: true });
  }
  return Object.assign(desk, { release });
}

export const daysBySupplier = async (desk) =>
  Object.fromEntries((await desk.call('trends.get')).suppliers.map(({ code, days }) => [code, days]));
