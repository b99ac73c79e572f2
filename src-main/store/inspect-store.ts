/** What state a store's file is in, found without changing it. */
import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { MIGRATIONS } from './migrations/index.ts';
import { migrate, readStore, versionOf } from './open-store.ts';
import type { Store } from './rows.ts';
import { isDamage, sqliteCodeOf } from './store-errors.ts';

export type Finding =
  /** There is no file, or it was never filled. */
  | { kind: 'absent' }
  | { kind: 'current' | 'older' | 'newer' }
  /** `cause` follows "It", as in "is cut short". */
  | { kind: 'damaged'; cause: string };

/** `quick` reads the start of the file and of each table. `whole` runs SQLite's `integrity_check` on every page. */
export type Depth = 'quick' | 'whole';

/** Up to this size, checking the whole store keeps nobody waiting. */
const SMALL_BYTES = 16e6;
const SMALLEST_PAGE_BYTES = 512;

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Chooses how thoroughly to check a store while the user waits: only a small one is checked whole. */
export const depthFor = (path: string): Depth =>
  sizeOf(path) + sizeOf(`${path}-wal`) <= SMALL_BYTES ? 'whole' : 'quick';

const damaged = (cause: string): Finding => ({ kind: 'damaged', cause });

const tablesIn = (store: Store): string[] =>
  store.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();

function tablesOfVersion(version: number): string[] {
  const model = new Database(':memory:');
  migrate(model, MIGRATIONS.slice(0, version));
  const tables = tablesIn(model);
  model.close();
  return tables;
}

function examine(store: Store, depth: Depth): Finding {
  const version = versionOf(store);
  if (version > MIGRATIONS.length) return { kind: 'newer' };
  const tables = tablesIn(store);
  if (version === 0 && tables.length === 0) return { kind: 'absent' };
  if (version < 1 || !tables.includes('vehicle_types')) return damaged('is a database of some other program');
  for (const table of tablesOfVersion(version)) {
    if (!tables.includes(table)) return damaged(`lacks the table "${table}"`);
    store.prepare(`SELECT 1 FROM ${table} NOT INDEXED LIMIT 1`).get();
  }
  if (depth === 'whole' && store.pragma('integrity_check(1)', { simple: true }) !== 'ok')
    return damaged('has parts that cannot be read');
  return { kind: version < MIGRATIONS.length ? 'older' : 'current' };
}

/** Throws if the disk cannot be read, since that says nothing about the file. */
export function inspectStore(path: string, depth = depthFor(path)): Finding {
  const size = sizeOf(path);
  // SQLite would take an empty or tiny file for a new store, and delete its log.
  if (size === 0) return sizeOf(`${path}-wal`) === 0 ? { kind: 'absent' } : damaged('is missing or empty');
  if (size < SMALLEST_PAGE_BYTES) return damaged('is not a Milkrun store');
  try {
    return readStore(path, (store) => examine(store, depth));
  } catch (error) {
    const code = sqliteCodeOf(error);
    if (code === 'NOTADB') return damaged('is not a Milkrun store');
    // The statements above are valid, so a plain ERROR is about the file, such as "unsupported file format".
    if (isDamage(error) || code === 'ERROR') return damaged('is cut short, or has parts that cannot be read');
    throw error;
  }
}
