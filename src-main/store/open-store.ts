import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../domain/input-error.ts';
import { roundMoney } from '../domain/money.ts';
import safeDefaults from './migrations/015-safe-defaults.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { inTransaction, type Store } from './rows.ts';
import { giveSafeDefaults } from './upgrade-notes.ts';

export const STORE_FILE = 'milkrun.sqlite';

/** How long a write waits for another program's lock. It is short, since the window stands still meanwhile. */
const LOCK_PATIENCE_MS = 1000;
/** The write-ahead log is cut back to this after a large write. */
const LOG_BYTES = 16 * 2 ** 20;

export const storePath = (folder: string): string => join(folder, STORE_FILE);

export const versionOf = (store: Store): number => store.pragma('user_version', { simple: true }) as number;

export const newerStore = (path: string): InputError =>
  new InputError(`${path} was written by a newer Milkrun, and is left as it is. Install that version to open it.`);

/** Opens a store read-only, since a connection that may write would move the log into the file when it closes. */
export function openToRead(path: string): Store {
  // A rollback journal is left only if a new store is killed while it switches to WAL, and only a writer can clear it.
  return new Database(path, { readonly: !existsSync(`${path}-journal`), fileMustExist: true });
}

export function readStore<T>(path: string, read: (store: Store) => T): T {
  const store = openToRead(path);
  try {
    return read(store);
  } finally {
    store.close();
  }
}

/**
 * Runs all due migrations in one transaction, so that after a failure the version that wrote the store can still open
 * it.
 */
export function migrate(store: Store, migrations: readonly string[]): void {
  const steps = migrations.slice(versionOf(store));
  if (steps.length === 0) return;
  inTransaction(store, () => {
    for (const step of steps) store.exec(step);
    if (steps.includes(safeDefaults)) giveSafeDefaults(store);
    store.pragma(`user_version = ${migrations.length}`);
  });
}

/** Moves the write-ahead log's content into the store's file. Closing does so too, but does not report a failure. */
export function foldLog(path: string): void {
  if (!existsSync(path) || !existsSync(`${path}-wal`)) return;
  const store = new Database(path, { timeout: LOCK_PATIENCE_MS });
  try {
    if (store.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) !== 0)
      throw new InputError(`Another program is using ${path}. Close it, and try again.`);
  } finally {
    store.close();
  }
}

export function openStoreFile(path: string, migrations = MIGRATIONS): Store {
  mkdirSync(dirname(path), { recursive: true });
  if (existsSync(path)) {
    // SQLite would silently open a read-only file for reading, and stay so after the user had made it writable.
    accessSync(path, constants.W_OK);
    if (readStore(path, versionOf) > migrations.length) throw newerStore(path);
  }
  const store = new Database(path, { timeout: LOCK_PATIENCE_MS });
  try {
    // In WAL mode anything less can lose the last commits in a power cut, and so can a plain fsync on macOS.
    store.pragma('synchronous = FULL');
    store.pragma('fullfsync = ON');
    store.pragma('journal_mode = WAL');
    store.pragma(`journal_size_limit = ${LOG_BYTES}`);
    store.pragma('foreign_keys = ON');
    store.function('round_money', { deterministic: true }, (amount: number | null) => amount && roundMoney(amount));
    migrate(store, migrations);
    return store;
  } catch (error) {
    store.close();
    throw error;
  }
}

/** Opens the store in `folder`, making it or bringing it up to date. The app inspects it and backs it up first. */
export const openStore = (folder: string, migrations = MIGRATIONS): Store =>
  openStoreFile(storePath(folder), migrations);
