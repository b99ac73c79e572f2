import Database from 'better-sqlite3';
import { openToRead } from '../open-store.ts';
import { writeStamp, type Stamp } from './stamp.ts';

const ALL_PAGES = 2 ** 31 - 1;

/**
 * Copies a store through SQLite's backup API, even while the app writes to it. All pages are copied in one step, since
 * between steps each write by the app would start the copy again. The copy is a single file, which opens on a read-only
 * disk.
 */
export async function copyStore(from: string, to: string, stamp: Stamp): Promise<void> {
  const source = openToRead(from);
  try {
    await source.backup(to, { progress: () => ALL_PAGES });
  } finally {
    source.close();
  }
  const copy = new Database(to);
  try {
    // The lock is exclusive, since a write-ahead log otherwise needs shared memory, which a network drive lacks.
    copy.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = DELETE');
    writeStamp(copy, stamp);
  } finally {
    copy.close();
  }
}
