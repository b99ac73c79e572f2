/**
 * A record inside each backup that gives its place in the sequence. A file's name cannot, since the clock may have been
 * wrong.
 */
import { readStore } from '../open-store.ts';
import { selectOne, type Store } from '../rows.ts';

export interface Stamp {
  /** This is higher than the serial of every backup that existed when this one was made. */
  serial: number;
  /** Which store it is a backup of. A restore or a fresh start puts a store with another id in its place. */
  storeId: string;
}

/** A backup by an earlier version has no stamp. It is older than all that have one, and is of the first store. */
export const UNSTAMPED: Stamp = { serial: 0, storeId: '' };

export const removeStamp = (store: Store): unknown => store.exec('DROP TABLE IF EXISTS backup_stamp');

export function writeStamp(copy: Store, stamp: Stamp): void {
  removeStamp(copy);
  copy.exec('CREATE TABLE backup_stamp (serial INTEGER NOT NULL, store_id TEXT NOT NULL) STRICT');
  copy.prepare('INSERT INTO backup_stamp VALUES (@serial, @storeId)').run(stamp);
}

export function readStamp(path: string): Stamp {
  try {
    return readStore(path, (backup) => selectOne<Stamp>(backup, 'SELECT * FROM backup_stamp')) ?? UNSTAMPED;
  } catch {
    // The backup has no such table, or it is damaged, which `inspectStore` will report.
    return UNSTAMPED;
  }
}
