/** Where the ids of master data are used, so that a new id reaches every use and nothing in use is deleted. */
import type { MasterTable } from '../domain/company.ts';
import type { Store } from './rows.ts';

interface Uses {
  table: string;
  key: string;
  /** Its column in orders and standing orders, which have no foreign keys. */
  inOrders?: string;
  /** Its field in an override. */
  inOverrides?: string;
  /** Queries for the ids that other master data names. Foreign keys carry a new id there. */
  inMasterData?: string[];
}

const USES: Record<MasterTable, Uses> = {
  suppliers: {
    table: 'suppliers',
    key: 'id',
    inOrders: 'supplier',
    inOverrides: 'supplier',
    inMasterData: ['SELECT from_site FROM travel_corrections', 'SELECT to_site FROM travel_corrections'],
  },
  boxTypes: { table: 'box_types', key: 'id', inOrders: 'box_type' },
  palletTypes: {
    table: 'pallet_types',
    key: 'id',
    inOrders: 'pallet_type',
    inMasterData: ['SELECT pallet_type FROM supplier_pallet_types'],
  },
  vehicleTypes: {
    table: 'vehicle_types',
    key: 'id',
    inOverrides: 'vehicleType',
    inMasterData: ['SELECT vehicle_type FROM supplier_vehicle_types', 'SELECT vehicle_type FROM vehicles'],
  },
  drivers: { table: 'drivers', key: 'name', inMasterData: ['SELECT driver FROM vehicles'] },
  vehicles: { table: 'vehicles', key: 'name', inOverrides: 'vehicle' },
};

/** A scenario from a file has ids of its own. */
const ON_MASTER_DATA = 'scenario_id IN (SELECT id FROM scenarios WHERE own_data IS NULL)';

export function listIds(store: Store, name: MasterTable): Set<string> {
  const { table, key } = USES[name];
  return new Set(store.prepare<[], string>(`SELECT ${key} FROM ${table}`).pluck().all());
}

/** Runs keep the id that they were planned with. */
export function renameId(store: Store, name: MasterTable, from: string, to: string): void {
  const { table, key, inOrders, inOverrides } = USES[name];
  const run = (sql: string): unknown => store.prepare(sql).run({ from, to });
  run(`UPDATE ${table} SET ${key} = @to WHERE ${key} = @from`);
  if (inOrders) {
    run(`UPDATE orders SET ${inOrders} = @to WHERE ${inOrders} = @from AND ${ON_MASTER_DATA}`);
    run(`UPDATE standing_orders SET ${inOrders} = @to WHERE ${inOrders} = @from`);
  }
  if (inOverrides) {
    run(`UPDATE overrides SET override_json = json_set(override_json, '$.${inOverrides}', @to)
         WHERE override_json ->> '${inOverrides}' = @from AND ${ON_MASTER_DATA}`);
  }
}

function unusedAmong(store: Store, name: MasterTable, ids: string[]): Set<string> {
  const { inOrders, inOverrides, inMasterData = [] } = USES[name];
  const queries = [...inMasterData, `SELECT id FROM planned_ids WHERE kind = '${name}'`];
  if (inOverrides) queries.push(`SELECT override_json ->> '${inOverrides}' FROM overrides WHERE ${ON_MASTER_DATA}`);
  if (inOrders) {
    queries.push(`SELECT ${inOrders} FROM standing_orders`);
    queries.push(`SELECT DISTINCT ${inOrders} FROM orders WHERE ${ON_MASTER_DATA}`);
  }
  const unused = new Set(ids);
  for (const sql of queries) for (const id of store.prepare<[], string>(sql).pluck().all()) unused.delete(id);
  return unused;
}

/** Deletes those that nothing refers to, and archives the others. */
export function removeIds(store: Store, name: MasterTable, ids: string[]): { deleted: number; archived: number } {
  const { table, key } = USES[name];
  const unused = unusedAmong(store, name, ids);
  const among = `WHERE ${key} IN (SELECT value FROM json_each(?))`;
  return {
    deleted: store.prepare(`DELETE FROM ${table} ${among}`).run(JSON.stringify([...unused])).changes,
    archived: store.prepare(`UPDATE ${table} SET is_archived = 1 ${among}`).run(JSON.stringify(ids)).changes,
  };
}
