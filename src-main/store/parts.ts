import type { Part } from '../domain/parts/part.ts';
import { selectAll, upsert, type Store } from './rows.ts';

export function listParts(store: Store): Part[] {
  return selectAll(store, 'SELECT * FROM parts ORDER BY rowid');
}

export function findParts(store: Store, ids: readonly string[]): Part[] {
  return selectAll(store, 'SELECT * FROM parts WHERE id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
}

/** The orders of these parts stay as they are; `app/parts/save-parts.ts` makes them follow. */
export function writeParts(store: Store, parts: readonly Part[]): void {
  upsert(store, 'parts', parts);
}
