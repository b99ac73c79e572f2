import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../domain/input-error.ts';
import { explainStoreError, sqliteCodeOf } from './store-errors.ts';

/**
 * Keeps a second app, of either host, out of a data folder, and returns the release. The lock is SQLite's on an empty
 * database: the system drops it when the process dies, so it never goes stale.
 */
export function lockFolder(folder: string): () => void {
  mkdirSync(folder, { recursive: true });
  accessSync(folder, constants.W_OK);
  let lock: Database.Database | undefined;
  try {
    lock = new Database(join(folder, 'milkrun.lock'), { timeout: 0 });
    // With its journal in memory it takes no room, so a full disk can be told by the app itself.
    return lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE').close.bind(lock);
  } catch (error) {
    lock?.close();
    if (sqliteCodeOf(error) !== 'BUSY') throw explainStoreError(error, `The data in ${folder}`);
    throw new InputError(`Milkrun is already running on the data in ${folder}. Close it first.`);
  }
}
