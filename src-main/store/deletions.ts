/** Deletions are stored under the keys of what they name, and go in and out under today's ids. */
import { deletionKey, isDeleted, type Deletable, type Deletion } from '../domain/deletions.ts';
import { renameReferences } from '../domain/master-keys.ts';
import { idOf, keyOf, remembering } from './master-keys.ts';
import { selectAll, upsert, type Store } from './rows.ts';

/** Lists one kind of deletions from `first` to `last`, both included. For invoices these are months. */
export function listDeletions(store: Store, kind: Deletion['kind'], first: string, last: string): Deletion[] {
  const sql = 'SELECT * FROM deletions WHERE kind = ? AND date BETWEEN ? AND ? ORDER BY date, rowid';
  const toId = remembering(store, idOf);
  return selectAll<Deletion>(store, sql, kind, first, last).map((each) => renameReferences(each, toId));
}

/** A thing can have several keys, so its row is found by today's ids. */
export function findDeletion(store: Store, thing: Deletable): (Deletion & { row: number }) | undefined {
  const sql = 'SELECT rowid AS row, * FROM deletions WHERE kind = ? AND date = ? AND name = ?';
  const toId = remembering(store, idOf);
  return selectAll<Deletion & { row: number }>(store, sql, thing.kind, thing.date, thing.name)
    .map((each) => renameReferences(each, toId))
    .find((each) => deletionKey(each) === deletionKey(thing));
}

export function saveDeletion(store: Store, deletion: Deletion): void {
  const earlier = findDeletion(store, deletion);
  if (earlier) store.prepare('DELETE FROM deletions WHERE rowid = ?').run(earlier.row);
  upsert(store, 'deletions', [renameReferences(deletion, remembering(store, keyOf))]);
}

export function noteDeleted(store: Store, thing: Deletable): void {
  const earlier = findDeletion(store, thing);
  if (!earlier || !isDeleted(earlier)) saveDeletion(store, { ...thing, turn: (earlier?.turn ?? 0) + 1 });
}

export function noteEntered(store: Store, thing: Deletable): void {
  const earlier = findDeletion(store, thing);
  if (earlier && isDeleted(earlier)) saveDeletion(store, { ...thing, turn: earlier.turn + 1 });
}
