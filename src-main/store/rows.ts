/**
 * Maps rows to records by the columns' names: `max_load_kg` is `maxLoadKg`, `cargo__width_mm` is `cargo.widthMm`,
 * `is_…` is a boolean, `…_json` holds JSON, and NULL is an absent field.
 */
import type { Database } from 'better-sqlite3';

export type Store = Database;

type Fields = Record<string, unknown>;

interface Column {
  parents: string[];
  field: string;
  kind: 'plain' | 'boolean' | 'json';
}

function columnNamed(name: string): Column {
  const path = name
    .replace(/_json$/, '')
    .split('__')
    .map((part) => part.replace(/_(\w)/g, (_match, letter: string) => letter.toUpperCase()));
  const kind = name.endsWith('_json') ? 'json' : name.startsWith('is_') ? 'boolean' : 'plain';
  return { parents: path.slice(0, -1), field: path[path.length - 1], kind };
}

function toRecord(row: unknown[], columns: Column[]): Fields {
  const record: Fields = {};
  columns.forEach(({ parents, field, kind }, index) => {
    const cell = row[index];
    if (cell === null) return;
    const holder = parents.reduce((outer, key) => (outer[key] ??= {}) as Fields, record);
    holder[field] = kind === 'json' ? JSON.parse(cell as string) : kind === 'boolean' ? cell === 1 : cell;
  });
  return record;
}

function toCell(record: object, { parents, field, kind }: Column): unknown {
  let holder = record as Fields | undefined;
  for (const key of parents) holder = holder?.[key] as Fields | undefined;
  const value = holder?.[field];
  if (value === undefined) return null;
  return kind === 'json' ? JSON.stringify(value) : kind === 'boolean' ? Number(value) : value;
}

export function selectAll<T>(store: Store, sql: string, ...parameters: unknown[]): T[] {
  const statement = store.prepare<unknown[], unknown[]>(sql).raw();
  const columns = statement.columns().map(({ name }) => columnNamed(name));
  return statement.all(...parameters).map((row) => toRecord(row, columns) as T);
}

export function selectOne<T>(store: Store, sql: string, ...parameters: unknown[]): T | undefined {
  return selectAll<T>(store, sql, ...parameters)[0];
}

/** Inserts records, or updates in place those whose key exists, so that nothing cascades. `table` is never user text. */
export function upsert(store: Store, table: string, records: readonly object[]): void {
  const names = store.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(table);
  const columns = names.map(columnNamed);
  const statement = store.prepare(
    `INSERT INTO ${table} (${names.join(', ')}) VALUES (${names.map(() => '?').join(', ')})
     ON CONFLICT DO UPDATE SET ${names.map((name) => `${name} = excluded.${name}`).join(', ')}`,
  );
  for (const record of records) statement.run(columns.map((column) => toCell(record, column)));
}

/** Either all of the writes in `work` are kept, or none. Calls may be nested. */
export const inTransaction = <T>(store: Store, work: () => T): T => store.transaction(work)();
