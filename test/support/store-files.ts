/** Stores as files: harmed, or of another version. */
import { closeSync, openSync, writeSync } from 'node:fs';
import Database from 'better-sqlite3';
import { readStore } from '../../src-main/store/open-store.ts';

export function changeStore(path, sql) {
  const store = new Database(path);
  store.exec(sql);
  store.close();
}

export function overwrite(path, offset, length) {
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc(length, 0xa5), 0, length, offset);
  closeSync(file);
}

/** Ruins the last page of a table or index, which a quick look at a large table does not reach. */
export function ruinPageOf(path, name) {
  const sql = 'SELECT pgoffset, pgsize FROM dbstat WHERE name = ? ORDER BY path DESC LIMIT 1';
  const { pgoffset, pgsize } = readStore(path, (store) => store.prepare(sql).get(name));
  overwrite(path, pgoffset, pgsize);
}

/** Makes a store larger than those that are checked whole as they open. */
export function enlarge(path) {
  changeStore(
    path,
    `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 170)
     INSERT INTO import_mappings SELECT i, json_array(hex(zeroblob(50000))) FROM n`,
  );
}
