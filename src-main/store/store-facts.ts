import type { Store } from './rows.ts';

/** The store's format and size, with nothing of what it holds. */
export function storeFacts(store: Store): Record<string, unknown> {
  const pragma = (name: string): number => store.pragma(name, { simple: true }) as number;
  const ask = (sql: string): unknown => store.prepare(sql).pluck().get();
  const tables = store
    .prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY 1")
    .pluck()
    .all();
  return {
    sqlite: ask('SELECT sqlite_version()'),
    format: pragma('user_version'),
    bytes: pragma('page_count') * pragma('page_size'),
    rows: Object.fromEntries(tables.map((table) => [table, ask(`SELECT count(*) FROM ${table}`)])),
  };
}
