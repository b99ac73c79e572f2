import { byId } from '../domain/collections.ts';
import { orderSchema, type Order } from '../domain/scenario.ts';
import type { StandingOrder } from '../domain/tables/orders.ts';
import { inTransaction, selectAll, selectOne, upsert, type Store } from './rows.ts';

const FIELDS = 'id, supplier, direction, priority, box_type, pallet_type, quantity, height_mm, weight_kg';

interface Placed {
  id: string;
  position: number;
}

/** An order whose id exists keeps its place; the others go to the end. */
function placed<T extends Order>(
  orders: readonly T[],
  existing: Placed[],
  last: number,
  scenarioId?: number,
): (T & Placed)[] {
  const positionOf = new Map(existing.map(({ id, position }) => [id, position]));
  return orders.map((order) => ({ scenarioId, position: positionOf.get(order.id) ?? ++last, ...order }));
}

/** In the order in which they were entered. */
export function listOrders(store: Store, scenarioId: number): Order[] {
  return selectAll(store, `SELECT ${FIELDS} FROM orders WHERE scenario_id = ? ORDER BY position`, scenarioId);
}

export function countOrders(store: Store, scenarioId: number): number {
  const sql = 'SELECT count(*) AS count FROM orders WHERE scenario_id = ?';
  return selectOne<{ count: number }>(store, sql, scenarioId)?.count ?? 0;
}

/** An order whose id exists is replaced in its place; the others go to the end. */
export function saveOrders(store: Store, scenarioId: number, orders: readonly Order[]): void {
  const existing = selectAll<Placed>(
    store,
    'SELECT id, position FROM orders WHERE scenario_id = ? AND id IN (SELECT value FROM json_each(?))',
    scenarioId,
    JSON.stringify(orders.map(({ id }) => id)),
  );
  const sql = 'SELECT max(position) AS last FROM orders WHERE scenario_id = ?';
  const last = selectOne<{ last?: number }>(store, sql, scenarioId)?.last ?? 0;
  const rows = placed(orders, existing, last, scenarioId);
  inTransaction(store, () => upsert(store, 'orders', rows));
}

/** It keeps its place. False if it is gone, or the new id is taken. */
export function renameOrder(store: Store, scenarioId: number, id: string, newId: string): boolean {
  const sql = 'UPDATE OR IGNORE orders SET id = ? WHERE scenario_id = ? AND id = ?';
  return store.prepare(sql).run(newId, scenarioId, id).changes > 0;
}

export function deleteOrders(store: Store, scenarioId: number, ids: readonly string[]): void {
  store
    .prepare('DELETE FROM orders WHERE scenario_id = ? AND id IN (SELECT value FROM json_each(?))')
    .run(scenarioId, JSON.stringify(ids));
}

/** Writes only what differs, since a corrected list is mostly the old one and each row written is kept for undo. */
export function replaceOrders(store: Store, scenarioId: number, orders: readonly Order[]): void {
  const sql = `SELECT position, ${FIELDS} FROM orders WHERE scenario_id = ?`;
  const old = byId(selectAll<Order & Placed>(store, sql, scenarioId));
  const fields = [...orderSchema.keyof().options, 'position'] as const;
  const changed = placed(orders, [], 0, scenarioId).filter((order) => {
    const before = old.get(order.id);
    old.delete(order.id);
    return fields.some((field) => before?.[field] !== order[field]);
  });
  inTransaction(store, () => {
    deleteOrders(store, scenarioId, [...old.keys()]);
    upsert(store, 'orders', changed);
  });
}

/** In place of those that the other scenario had. */
export function copyOrders(store: Store, fromId: number, toId: number): void {
  inTransaction(store, () => {
    store.prepare('DELETE FROM orders WHERE scenario_id = ?').run(toId);
    store
      .prepare(
        `INSERT INTO orders (scenario_id, position, ${FIELDS}) SELECT ?, position, ${FIELDS} FROM orders WHERE scenario_id = ?`,
      )
      .run(toId, fromId);
  });
}

export interface OrderDifferences {
  added: number;
  changed: number;
  removed: number;
}

/** How one scenario's orders differ from another's, matched by id. */
export function compareOrders(store: Store, scenarioId: number, baseId: number): OrderDifferences {
  const fieldsOf = (table: string): string => FIELDS.replace(/\w+/g, `${table}.$&`);
  const [{ kept, changed }] = selectAll<{ kept: number; changed: number }>(
    store,
    `SELECT count(*) AS kept, total((${fieldsOf('own')}) IS NOT (${fieldsOf('base')})) AS changed
     FROM orders AS own JOIN orders AS base ON base.scenario_id = ? AND base.id = own.id WHERE own.scenario_id = ?`,
    baseId,
    scenarioId,
  );
  return { added: countOrders(store, scenarioId) - kept, changed, removed: countOrders(store, baseId) - kept };
}

export function listStandingOrders(store: Store): StandingOrder[] {
  return selectAll(store, `SELECT ${FIELDS}, weekdays_json FROM standing_orders ORDER BY position`);
}

export function saveStandingOrders(store: Store, orders: readonly StandingOrder[]): void {
  const existing = selectAll<Placed>(store, 'SELECT id, position FROM standing_orders ORDER BY position');
  inTransaction(store, () =>
    upsert(store, 'standing_orders', placed(orders, existing, existing.at(-1)?.position ?? 0)),
  );
}

export function renameStandingOrder(store: Store, id: string, newId: string): boolean {
  return store.prepare('UPDATE OR IGNORE standing_orders SET id = ? WHERE id = ?').run(newId, id).changes > 0;
}

export function deleteStandingOrders(store: Store, ids: readonly string[]): void {
  store.prepare('DELETE FROM standing_orders WHERE id IN (SELECT value FROM json_each(?))').run(JSON.stringify(ids));
}
