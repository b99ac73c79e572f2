import type { UnfinishedRow } from '../domain/unfinished.ts';
import { selectAll, upsert, type Store } from './rows.ts';

/** The rows come in the order in which they were begun. */
export function listUnfinishedRows(store: Store, list: string): UnfinishedRow[] {
  const sql = 'SELECT key, texts_json, saved_json, faults_json FROM unfinished_rows WHERE list = ? ORDER BY rowid';
  return selectAll(store, sql, list);
}

export function saveUnfinishedRows(store: Store, list: string, rows: UnfinishedRow[]): void {
  upsert(
    store,
    'unfinished_rows',
    rows.map((row) => ({ ...row, list })),
  );
}

export function deleteUnfinishedRows(store: Store, list: string, keys: string[]): void {
  const remove = store.prepare('DELETE FROM unfinished_rows WHERE list = ? AND key = ?');
  for (const key of keys) remove.run(list, key);
}
