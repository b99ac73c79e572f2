import type { WeeklySlowHours } from '../domain/slow-hours.ts';
import { selectAll, upsert, type Store } from './rows.ts';

/** The rows come in the order in which they were entered. */
export const listSlowHours = (store: Store): WeeklySlowHours[] =>
  selectAll(store, 'SELECT * FROM slow_hours ORDER BY rowid');

export const saveSlowHours = (store: Store, records: readonly WeeklySlowHours[]): void =>
  upsert(store, 'slow_hours', records);

export function renameSlowHours(store: Store, from: string, to: string): void {
  store.prepare('UPDATE slow_hours SET name = ? WHERE name = ?').run(to, from);
}

export function deleteSlowHours(store: Store, names: readonly string[]): void {
  store.prepare('DELETE FROM slow_hours WHERE name IN (SELECT value FROM json_each(?))').run(JSON.stringify(names));
}
