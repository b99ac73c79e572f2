/** Where the ids of master data are used, so that a new id reaches every use and nothing in use is deleted. */
import { randomUUID } from 'node:crypto';
import type { MasterTable } from '../domain/company.ts';
import { InputError } from '../domain/input-error.ts';
import type { KeyedTable } from '../domain/master-keys.ts';
import { findHolder, forgetKeys, ID_COLUMNS, idOf, keepKeys, moveKeys } from './master-keys.ts';
import { listPlannedKeys } from './planned-ids.ts';
import type { Store } from './rows.ts';

interface Uses {
  /** The column that holds such an id in orders and standing orders, which have no foreign keys. */
  inOrders?: string;
  /** The field of an override that holds such an id. */
  inOverrides?: string;
  /** Queries for the ids that other master data names. Foreign keys follow a change of id there. */
  inMasterData?: string[];
}

const inPartsAndAccounts = (column: string): string[] =>
  ['parts', 'empties_entries'].map((table) => `SELECT DISTINCT ${column} FROM ${table}`);

const USES: Record<KeyedTable, Uses> = {
  depot: {},
  carriers: {
    inOverrides: 'carrier',
    inMasterData: ['SELECT haulier FROM vehicle_types', 'SELECT carrier FROM rate_cards'],
  },
  rateCards: { inOverrides: 'rateCard' },
  parts: { inOrders: 'part' },
  suppliers: {
    inOrders: 'supplier',
    inOverrides: 'supplier',
    inMasterData: [
      'SELECT from_site FROM travel_corrections',
      'SELECT to_site FROM travel_corrections',
      'SELECT value FROM slow_hours, json_each(sites_json)',
      'SELECT supplier FROM regular_stops',
      ...inPartsAndAccounts('supplier'),
    ],
  },
  boxTypes: { inOrders: 'box_type', inMasterData: inPartsAndAccounts('box_type') },
  palletTypes: {
    inOrders: 'pallet_type',
    inMasterData: [
      'SELECT value FROM pallet_types AS type, json_each(stacks_on_json) WHERE value != type.id',
      'SELECT pallet_type FROM supplier_pallet_types',
      ...inPartsAndAccounts('pallet_type'),
    ],
  },
  vehicleTypes: {
    inOverrides: 'vehicleType',
    inMasterData: [
      'SELECT vehicle_type FROM supplier_vehicle_types',
      'SELECT vehicle_type FROM vehicles',
      'SELECT vehicle_type FROM vehicle_rates',
    ],
  },
  drivers: { inMasterData: ['SELECT driver FROM vehicles', 'SELECT driver FROM regular_stops'] },
  vehicles: { inOverrides: 'vehicle', inMasterData: ['SELECT vehicle FROM regular_stops'] },
};

/** A scenario from a file has ids of its own. */
const ON_MASTER_DATA = 'scenario_id IN (SELECT id FROM scenarios WHERE own_data IS NULL)';

export function listIds(store: Store, name: MasterTable): Set<string> {
  const { table, column } = ID_COLUMNS[name];
  return new Set(store.prepare<[], string>(`SELECT ${column} FROM ${table}`).pluck().all());
}

function moveId(store: Store, name: KeyedTable, from: string, to: string): void {
  const { table, column } = ID_COLUMNS[name];
  const { inOrders, inOverrides } = USES[name];
  const run = (sql: string): unknown => store.prepare(sql).run({ from, to });
  run(`UPDATE ${table} SET ${column} = @to WHERE ${column} = @from`);
  moveKeys(store, name, from, to);
  if (name === 'palletTypes') {
    run(`UPDATE pallet_types
         SET stacks_on_json = (SELECT json_group_array(iif(value = @from, @to, value)) FROM json_each(stacks_on_json))
         WHERE @from IN (SELECT value FROM json_each(stacks_on_json))`);
  }
  if (inOrders) {
    run(`UPDATE orders SET ${inOrders} = @to WHERE ${inOrders} = @from AND ${ON_MASTER_DATA}`);
    run(`UPDATE standing_orders SET ${inOrders} = @to WHERE ${inOrders} = @from`);
  }
  if (name === 'parts') {
    // A part that shares no pallet is its own group.
    run(`UPDATE orders SET pallet_group = @to WHERE part = @to AND pallet_group = @from AND ${ON_MASTER_DATA}`);
    run('UPDATE standing_orders SET pallet_group = @to WHERE part = @to AND pallet_group = @from');
  }
  if (inOverrides) {
    run(`UPDATE overrides SET override_json = json_set(override_json, '$.${inOverrides}', @to)
         WHERE override_json ->> '${inOverrides}' = @from AND ${ON_MASTER_DATA}`);
  }
}

/** Runs keep the id that they were planned with, and know the thing by its key. */
export function renameId(store: Store, name: KeyedTable, from: string, to: string): void {
  keepKeys(store, name, from);
  moveId(store, name, from, to);
}

/** The depot and the suppliers share their ids, since travel names both in one list. */
export function isIdTaken(store: Store, name: KeyedTable, id: string): boolean {
  const tables: KeyedTable[] = name === 'depot' || name === 'suppliers' ? ['depot', 'suppliers'] : [name];
  return tables.some((table) => findHolder(store, table, id));
}

export interface IdChange {
  table: KeyedTable;
  from: string;
  to: string;
}

/**
 * Changes the ids all at once, so that one thing may take the id that another gives up. Call it inside a transaction.
 */
export function renameIds(store: Store, changes: readonly IdChange[]): void {
  const moves = changes.map((change) => ({ ...change, meanwhile: randomUUID() }));
  for (const { table, from, meanwhile } of moves) renameId(store, table, from, meanwhile);
  for (const { table, from, to, meanwhile } of moves) {
    if (isIdTaken(store, table, to))
      throw new InputError(
        `"${from}" cannot become "${to}" while another keeps that id. Take both changes, or neither.`,
      );
    moveId(store, table, meanwhile, to);
  }
}

/** The ids that orders and standing orders name. No foreign key guards them. */
export function listOrderedIds(store: Store, name: MasterTable): Set<string> {
  const { inOrders } = USES[name];
  if (!inOrders) return new Set();
  const sql = `SELECT ${inOrders} FROM standing_orders UNION SELECT ${inOrders} FROM orders WHERE ${ON_MASTER_DATA}`;
  return new Set(store.prepare<[], string>(sql).pluck().all());
}

function unusedAmong(store: Store, name: MasterTable, ids: string[]): Set<string> {
  const { inOverrides, inMasterData = [] } = USES[name];
  const queries = [...inMasterData];
  if (inOverrides) queries.push(`SELECT override_json ->> '${inOverrides}' FROM overrides WHERE ${ON_MASTER_DATA}`);
  const unused = new Set(ids);
  for (const id of listOrderedIds(store, name)) unused.delete(id);
  for (const sql of queries) for (const id of store.prepare<[], string>(sql).pluck().all()) unused.delete(id);
  for (const key of listPlannedKeys(store, name)) unused.delete(idOf(store, name, key));
  return unused;
}

/** Deletes those that nothing refers to, and archives the others. */
export function removeIds(store: Store, name: MasterTable, ids: string[]): { deleted: number; archived: number } {
  const { table, column } = ID_COLUMNS[name];
  const unused = unusedAmong(store, name, ids);
  const among = `WHERE ${column} IN (SELECT value FROM json_each(?))`;
  for (const id of unused) forgetKeys(store, name, id);
  return {
    deleted: store.prepare(`DELETE FROM ${table} ${among}`).run(JSON.stringify([...unused])).changes,
    archived: store.prepare(`UPDATE ${table} SET is_archived = 1 ${among}`).run(JSON.stringify(ids)).changes,
  };
}
