/** A scenario's orders, and the standing orders. */
import { byId } from '../domain/collections.ts';
import { isSameOrder, ORDER_FIELDS, type DayOrder, type OrderChange } from '../domain/orders/day-order.ts';
import type { StandingOrder } from '../domain/orders/standing-orders.ts';
import type { Order } from '../domain/scenario.ts';
import { addList } from './order-lists.ts';
import { inTransaction, selectAll, selectOne, upsert, type Store } from './rows.ts';
import { listWhatIfIds } from './scenarios.ts';

const FIELDS = ORDER_FIELDS.map((field) => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)).join(
  ', ',
);
const WITH_SOURCE = `${FIELDS}, source, list_id, number, standing_id, called_for, called_due_by`;
const STORED_FIELDS = [
  ...ORDER_FIELDS,
  'source',
  'listId',
  'number',
  'standingId',
  'calledFor',
  'calledDueBy',
] as const;
const AMONG_IDS = 'id IN (SELECT value FROM json_each(?))';

interface Placed {
  id: string;
  position: number;
}

/** The orders come in the order in which they were entered. */
export function listOrders(store: Store, scenarioId: number): Order[] {
  return selectAll(store, `SELECT ${FIELDS} FROM orders WHERE scenario_id = ? ORDER BY position`, scenarioId);
}

/** Like `listOrders`, with each order's source. */
export function listDayOrders(store: Store, scenarioId: number): DayOrder[] {
  return selectAll(store, `SELECT ${WITH_SOURCE} FROM orders WHERE scenario_id = ? ORDER BY position`, scenarioId);
}

export function findDayOrders(store: Store, scenarioId: number, ids: readonly string[]): Map<string, DayOrder> {
  const sql = `SELECT ${WITH_SOURCE} FROM orders WHERE scenario_id = ? AND ${AMONG_IDS}`;
  return byId(selectAll<DayOrder>(store, sql, scenarioId, JSON.stringify(ids)));
}

export function listOrdersOfParts(store: Store, scenarioId: number, parts: readonly string[]): DayOrder[] {
  const sql = `SELECT ${WITH_SOURCE} FROM orders WHERE scenario_id = ? AND part IN (SELECT value FROM json_each(?))`;
  return selectAll(store, sql, scenarioId, JSON.stringify(parts));
}

/** Lists the orders that the rules for empties have made. */
export function listReturnOrders(store: Store, scenarioId: number): DayOrder[] {
  return selectAll(store, `SELECT ${WITH_SOURCE} FROM orders WHERE scenario_id = ? AND source = 'empties'`, scenarioId);
}

/** The call-offs for days from `from` on that are collected early, each with the day whose main scenario holds it. */
export function listEarlyOrders(store: Store, from: string): { date: string; order: DayOrder }[] {
  const rows = selectAll<DayOrder & { date: string }>(
    store,
    `SELECT ${WITH_SOURCE}, (SELECT date FROM scenarios WHERE id = scenario_id) AS date FROM orders
     WHERE called_for >= ? AND scenario_id IN (SELECT min(id) FROM scenarios WHERE own_data IS NULL GROUP BY date)
     ORDER BY called_for, scenario_id, position`,
    from,
  );
  return rows.map(({ date, ...order }) => ({ date, order }));
}

export function listOrderIds(store: Store, scenarioId: number): string[] {
  return store.prepare<[number], string>('SELECT id FROM orders WHERE scenario_id = ?').pluck().all(scenarioId);
}

export function countOrders(store: Store, scenarioId: number): number {
  const sql = 'SELECT count(*) AS count FROM orders WHERE scenario_id = ?';
  return selectOne<{ count: number }>(store, sql, scenarioId)?.count ?? 0;
}

export interface OrderDifferences {
  added: number;
  changed: number;
  removed: number;
}

/** Counts how one scenario's orders differ from another's, matched by id. Returns undefined if they are the same. */
export function compareOrders(store: Store, scenarioId: number, baseId: number): OrderDifferences | undefined {
  const fieldsOf = (table: string): string => FIELDS.replace(/\w+/g, `${table}.$&`);
  const [{ kept, changed }] = selectAll<{ kept: number; changed: number }>(
    store,
    `SELECT count(*) AS kept, total((${fieldsOf('own')}) IS NOT (${fieldsOf('base')})) AS changed
     FROM orders AS own JOIN orders AS base ON base.scenario_id = ? AND base.id = own.id WHERE own.scenario_id = ?`,
    baseId,
    scenarioId,
  );
  const [added, removed] = [scenarioId, baseId].map((id) => countOrders(store, id) - kept);
  return added + changed + removed > 0 ? { added, changed, removed } : undefined;
}

/** A what-if follows its base for as long as it has the same orders. So do the what-ifs that were made from it. */
export function listFollowers(store: Store, scenarioId: number): number[] {
  return listWhatIfIds(store, scenarioId)
    .filter((id) => !compareOrders(store, id, scenarioId))
    .flatMap((id) => [id, ...listFollowers(store, id)]);
}

function writeChanges(store: Store, scenarioId: number, changes: readonly OrderChange[]): void {
  const oldIds = JSON.stringify(changes.flatMap(({ before }) => before?.id ?? []));
  const ofScenario = 'FROM orders WHERE scenario_id = ?';
  const old = byId(selectAll<Placed>(store, `SELECT id, position ${ofScenario} AND ${AMONG_IDS}`, scenarioId, oldIds));
  let last = selectOne<{ last?: number }>(store, `SELECT max(position) AS last ${ofScenario}`, scenarioId)?.last ?? 0;
  const goneIds = changes.flatMap(({ before, after }) => (before && before.id !== after?.id ? before.id : []));
  store.prepare(`DELETE ${ofScenario} AND ${AMONG_IDS}`).run(scenarioId, JSON.stringify(goneIds));
  const rows = changes.flatMap(({ before, after }) =>
    after ? { scenarioId, position: (before && old.get(before.id)?.position) ?? ++last, ...after } : [],
  );
  upsert(store, 'orders', rows);
}

/**
 * Every change to a scenario's orders goes through here, so that the what-ifs that follow it get the change too. A
 * changed order keeps its place, and an added one goes to the end. Only what differs is written, since a corrected list
 * is mostly the old one and each row written is kept for undo. Tells whether anything differed.
 */
export function changeOrders(store: Store, scenarioId: number, changes: readonly OrderChange[]): boolean {
  const real = changes.filter(({ before, after }) => STORED_FIELDS.some((field) => before?.[field] !== after?.[field]));
  if (real.length === 0) return false;
  inTransaction(store, () => {
    for (const id of [scenarioId, ...listFollowers(store, scenarioId)]) writeChanges(store, id, real);
  });
  return true;
}

/**
 * Saves orders as the user typed them. An order that exists, under its id or the one in `formerIds`, keeps its source.
 */
export function saveOrders(
  store: Store,
  scenarioId: number,
  orders: readonly Order[],
  formerIds: ReadonlyMap<string, string> = new Map(),
): void {
  const formerId = ({ id }: Order): string => formerIds.get(id) ?? id;
  const existing = findDayOrders(store, scenarioId, orders.map(formerId));
  const changes = orders.map((order): OrderChange => {
    const before = existing.get(formerId(order));
    const { source = 'typed', listId, number, standingId, calledFor, calledDueBy } = before ?? {};
    const isTakenOver = source === 'empties' && before !== undefined && !isSameOrder(before, order);
    const after: DayOrder = { ...order, source: isTakenOver ? 'typed' : source, listId, number, standingId };
    if (calledFor) Object.assign(after, { calledFor, calledDueBy });
    // An id that the user gives is the number to print.
    if (before && before.id !== order.id) delete after.orderNumber;
    return { before, after };
  });
  changeOrders(store, scenarioId, changes);
}

export function deleteOrders(store: Store, scenarioId: number, ids: readonly string[]): void {
  const changes = [...findDayOrders(store, scenarioId, ids).values()].map((before) => ({ before }));
  changeOrders(store, scenarioId, changes);
}

/** Removes all of the scenario's orders, and adds these in the order given. */
export function replaceOrders(store: Store, scenarioId: number, orders: readonly DayOrder[]): void {
  const removals = listDayOrders(store, scenarioId).map((before) => ({ before }));
  changeOrders(store, scenarioId, [...removals, ...orders.map((after) => ({ after }))]);
}

/** Gives a new scenario its orders, as a list that a later import can replace. */
export function startWithList(store: Store, scenarioId: number, name: string, orders: readonly Order[]): void {
  if (orders.length === 0) return;
  const listId = addList(store, name);
  const listed = orders.map((order): DayOrder => ({
    ...order,
    source: 'list',
    listId,
    number: order.orderNumber ?? order.id,
  }));
  replaceOrders(store, scenarioId, listed);
}

/** Replaces the orders of one scenario by those of another, with their sources. */
export const copyOrders = (store: Store, fromId: number, toId: number): void =>
  replaceOrders(store, toId, listDayOrders(store, fromId));

export function listStandingOrders(store: Store): StandingOrder[] {
  return selectAll(store, `SELECT ${FIELDS}, weekdays_json FROM standing_orders ORDER BY position`);
}

/** An order whose id exists keeps its place in the list. The others go to the end. */
export function saveStandingOrders(store: Store, orders: readonly StandingOrder[]): void {
  const existing = selectAll<Placed>(store, 'SELECT id, position FROM standing_orders ORDER BY position');
  const old = byId(existing);
  let last = existing.at(-1)?.position ?? 0;
  const rows = orders.map((order) => ({ position: old.get(order.id)?.position ?? ++last, ...order }));
  inTransaction(store, () => upsert(store, 'standing_orders', rows));
}

/** The orders that were made from the standing order stay linked to it. */
export function renameStandingOrder(store: Store, id: string, newId: string): void {
  store.prepare('UPDATE standing_orders SET id = ? WHERE id = ?').run(newId, id);
}

export function deleteStandingOrders(store: Store, ids: readonly string[]): void {
  store.prepare(`DELETE FROM standing_orders WHERE ${AMONG_IDS}`).run(JSON.stringify(ids));
}
