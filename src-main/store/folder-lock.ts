import { accessSync, constants, existsSync, mkdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../domain/input-error.ts';
import { sizeOf } from './inspect-store.ts';
import { explainStoreError, sqliteCodeOf } from './store-errors.ts';

export const LOCK_FILE = 'milkrun.lock';

/**
 * Keeps a second app, of either host, out of a data folder, and returns a function that unlocks it. The lock is
 * SQLite's, on an empty database. The system drops it when the process dies, so it never goes stale.
 */
export function lockFolder(folder: string): () => void {
  mkdirSync(folder, { recursive: true });
  accessSync(folder, constants.W_OK);
  const path = join(folder, LOCK_FILE);
  // A read-only lock file would open without locking anything.
  if (existsSync(path)) accessSync(path, constants.W_OK);
  // The lock file should be empty. Any content comes from a faulty disk, and SQLite would refuse it.
  if (sizeOf(path) > 0) truncateSync(path);
  let lock: Database.Database | undefined;
  try {
    lock = new Database(path, { timeout: 0 });
    // With its journal in memory the lock needs no disk space, so the app can still start and report a full disk.
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return lock.close.bind(lock);
  } catch (error) {
    lock?.close();
    if (sqliteCodeOf(error) !== 'BUSY') throw explainStoreError(error, `The data in ${folder}`);
    throw new InputError(`Milkrun is already running on the data in ${folder}. Close it first.`);
  }
}
