/** Translates between the ids that master data has today and the keys under which history knows it. */
import type { Statement } from 'better-sqlite3';
import { renameUnnamed, type KeyedTable, type MasterKey, type Rename } from '../domain/master-keys.ts';
import { selectAll, selectOne, upsert, type Store } from './rows.ts';

/** The SQL name of each table, with the column of its ids. */
export const ID_COLUMNS: Record<KeyedTable, { table: string; column: 'id' | 'name' }> = {
  depot: { table: 'depot', column: 'id' },
  suppliers: { table: 'suppliers', column: 'id' },
  boxTypes: { table: 'box_types', column: 'id' },
  palletTypes: { table: 'pallet_types', column: 'id' },
  vehicleTypes: { table: 'vehicle_types', column: 'id' },
  drivers: { table: 'drivers', column: 'name' },
  vehicles: { table: 'vehicles', column: 'name' },
  parts: { table: 'parts', column: 'id' },
  carriers: { table: 'carriers', column: 'id' },
  rateCards: { table: 'rate_cards', column: 'id' },
};

/**
 * The second thing to have an id gets that id, this mark and a 2 as its key. The mark is a character that nobody types.
 */
const REUSED = '\u001f';

export const isReused = (key: string): boolean => key.includes(REUSED);

const statements = new WeakMap<Store, Map<string, Statement<string[]>>>();

/** A merge asks these few questions for each supplier of each run, and preparing one takes longer than answering it. */
function lookUp<Row>(store: Store, sql: string, ...parameters: string[]): Row | undefined {
  const prepared = statements.get(store) ?? new Map<string, Statement<string[]>>();
  const statement = prepared.get(sql) ?? store.prepare<string[]>(sql);
  statements.set(store, prepared.set(sql, statement));
  return statement.get(...parameters) as Row | undefined;
}

/** The row of master data that has this id today, archived or not. Its name is empty if it has none. */
export function findHolder(store: Store, kind: KeyedTable, id: string): { name: string } | undefined {
  const { table, column } = ID_COLUMNS[kind];
  return lookUp(store, `SELECT coalesce(name, '') AS name FROM ${table} WHERE ${column} = ?`, id);
}

function findIdOf(store: Store, kind: KeyedTable, key: string): string | undefined {
  return lookUp<{ id: string }>(store, 'SELECT id FROM master_keys WHERE kind = ? AND key = ?', kind, key)?.id;
}

export function keyOf(store: Store, kind: KeyedTable, id: string): string {
  const sql = 'SELECT key FROM master_keys WHERE kind = ? AND id = ? ORDER BY rowid LIMIT 1';
  const first = lookUp<{ key: string }>(store, sql, kind, id);
  if (first) return first.key;
  if (!findHolder(store, kind, id)) return kind === 'vehicles' ? renameUnnamed(id, keyOf.bind(null, store)) : id;
  let key = id;
  for (let turn = 2; findIdOf(store, kind, key) !== undefined; turn++) key = id + REUSED + turn;
  return key;
}

/** The id that this key's thing has today. A thing that this workstation does not know goes by its first id. */
export function idOf(store: Store, kind: KeyedTable, key: string): string {
  const known = findIdOf(store, kind, key);
  if (known !== undefined) return known;
  const [id, turn] = key.split(REUSED);
  if (turn) return keyOf(store, kind, id) === key ? id : `${id} (${turn})`;
  return kind === 'vehicles' && !findHolder(store, kind, id) ? renameUnnamed(id, idOf.bind(null, store)) : id;
}

/**
 * Gives today's id for one that was read from a paper of unknown age. If something has that id today, it is taken to be
 * meant.
 */
export const todaysIdOf = (store: Store, kind: KeyedTable, id: string): string =>
  findHolder(store, kind, id) ? id : idOf(store, kind, id);

/** Caches `find`, for a read that repeats the same ids. The result must not be used after a write. */
export function remembering(store: Store, find: typeof idOf): Rename {
  const found = new Map<string, string>();
  return (kind, id) => {
    const name = `${kind} ${id}`;
    if (!found.has(name)) found.set(name, find(store, kind, id));
    return found.get(name) as string;
  };
}

function addKey(store: Store, kind: KeyedTable, key: string, id: string): void {
  store.prepare('INSERT OR IGNORE INTO master_keys VALUES (?, ?, ?)').run(kind, key, id);
}

/**
 * Call this before a thing gives up its id. It records the thing's key, and the old id too unless that is the key of
 * another thing.
 */
export function keepKeys(store: Store, kind: KeyedTable, id: string): void {
  for (const key of [keyOf(store, kind, id), id]) addKey(store, kind, key, id);
}

export function moveKeys(store: Store, kind: KeyedTable, from: string, to: string): void {
  store.prepare('UPDATE master_keys SET id = ? WHERE kind = ? AND id = ?').run(to, kind, from);
}

export function forgetKeys(store: Store, kind: KeyedTable, id: string): void {
  store.prepare('DELETE FROM master_keys WHERE kind = ? AND id = ?').run(kind, id);
}

/**
 * Notes that another workstation's keys mean the thing that has this id here. A key of another thing here is not taken
 * over.
 */
export function adoptKeys(store: Store, kind: KeyedTable, id: string, keys: readonly string[]): void {
  const isNew = !findHolder(store, kind, id);
  for (const key of keys) {
    const meant = idOf(store, kind, key);
    if (meant === id && key === id) continue;
    const isHeld = meant !== id && findHolder(store, kind, meant) !== undefined;
    // A thing that was renamed to this key has it only as its id, so the key is free for a new thing.
    if (isHeld && (!isNew || keyOf(store, kind, meant) === key)) continue;
    // The thing's own key has to stay first among its keys.
    if (!isNew) addKey(store, kind, keyOf(store, kind, id), id);
    if (isHeld) addKey(store, kind, key, id);
    else upsert(store, 'master_keys', [{ kind, key, id }]);
  }
}

/** Each thing's first key comes before its other keys. */
export const listKeys = (store: Store): MasterKey[] =>
  selectAll(store, 'SELECT kind AS "table", id, key FROM master_keys ORDER BY rowid');

/** The ids that things have given up, as people wrote them. Two things may have had the same one. */
export const listFormerIds = (store: Store): MasterKey[] =>
  listKeys(store)
    .map((each) => ({ ...each, key: each.key.split(REUSED)[0] }))
    .filter(({ id, key }) => key !== id);

export const getInputKeys = (store: Store, hash: string): MasterKey[] =>
  selectOne<{ keys: MasterKey[] }>(store, 'SELECT keys_json FROM input_keys WHERE hash = ?', hash)?.keys ?? [];

export function saveInputKeys(store: Store, hash: string, keys: MasterKey[]): void {
  if (keys.length > 0) upsert(store, 'input_keys', [{ hash, keys }]);
}
