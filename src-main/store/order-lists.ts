/** The imported lists that orders belong to. */
import { selectAll, type Store } from './rows.ts';

export function addList(store: Store, name: string): number {
  return Number(store.prepare('INSERT INTO order_lists (name) VALUES (?)').run(name).lastInsertRowid);
}

/** The names of the lists that these orders belong to, by id. */
export function namesOfLists(store: Store, orders: readonly { listId?: number }[]): Map<number, string> {
  const ids = JSON.stringify([...new Set(orders.map(({ listId }) => listId))]);
  const sql = 'SELECT id, name FROM order_lists WHERE id IN (SELECT value FROM json_each(?))';
  return new Map(store.prepare<[string], [number, string]>(sql).raw().all(ids));
}

/** The days on which any scenario has orders of these lists, the earliest first. */
export function datesOfLists(store: Store, listIds: readonly number[]): string[] {
  const sql = `SELECT DISTINCT date FROM scenarios
    WHERE id IN (SELECT scenario_id FROM orders WHERE list_id IN (SELECT value FROM json_each(?))) ORDER BY date`;
  return selectAll<{ date: string }>(store, sql, JSON.stringify(listIds)).map(({ date }) => date);
}

export function deleteEmptyLists(store: Store): void {
  store.exec('DELETE FROM order_lists WHERE NOT EXISTS (SELECT 1 FROM orders WHERE list_id = order_lists.id)');
}
