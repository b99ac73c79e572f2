/** The files in `test/fixtures/formats`: one of each format as each version wrote it. None is ever changed or deleted. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { z } from 'zod';
import { ENTRY_SCHEMAS, headingSchema } from '../../src-main/domain/history-file.ts';
import { planSchema } from '../../src-main/domain/plan.ts';
import { scenarioSchema } from '../../src-main/domain/scenario.ts';
import { MIGRATIONS } from '../../src-main/store/migrations/index.ts';
import { openStoreFile } from '../../src-main/store/open-store.ts';
import { fixturePath } from '../support/fixtures.ts';

export const storedPath = (name) => fixturePath(`formats/${name}`);

/** The oldest first. */
export const storedOf = (format) =>
  readdirSync(storedPath(''))
    .filter((name) => name.startsWith(`${format}-`))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

/** Each field with its type, its fixed values and whether it may be left out; not its limits or wording. */
function fieldsOf(node, path = '') {
  const { type, properties = {}, required = [], items, prefixItems = [], anyOf = [], oneOf = [] } = node;
  return [
    `${path}: ${type} ${node.const ?? node.enum ?? ''}`,
    ...Object.entries(properties).flatMap(([name, field]) =>
      fieldsOf(field, `${path}.${name}${required.includes(name) ? '' : '?'}`),
    ),
    ...[items ?? [], prefixItems].flat().flatMap((item) => fieldsOf(item, `${path}[]`)),
    ...[...anyOf, ...oneOf].flatMap((choice) => fieldsOf(choice, path)),
  ];
}

/** A format gains optional fields within one version, so a name holds a hash of the fields as well. */
function nameFor(format, extension, head, entries = {}) {
  const fields = fieldsOf(z.toJSONSchema(z.object({ head, ...entries }), { io: 'input', unrepresentable: 'any' }));
  const hash = createHash('sha256').update(fields.sort().join('\n')).digest('hex').slice(0, 8);
  return `${format}-${head.shape.version.value}-${hash}.${extension}`;
}

const { 'master-data': masterData, ...historyEntries } = ENTRY_SCHEMAS;

/** The files that today's formats must have. */
export const CURRENT = {
  store: `store-${MIGRATIONS.length}.sqlite.gz`,
  scenario: nameFor('scenario', 'json', scenarioSchema),
  plan: nameFor('plan', 'json', planSchema),
  history: nameFor('history', 'milkrun', headingSchema, historyEntries),
  'master-data': nameFor('master-data', 'milkrun', headingSchema, { masterData }),
};

export const unpackStored = (name) => gunzipSync(readFileSync(storedPath(name)));

export const tablesOf = (store) =>
  store.prepare("SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'").pluck().all();

export const columnsOf = (store, table, schema = 'main') =>
  store.prepare('SELECT name FROM pragma_table_info(?, ?)').pluck().all(table, schema);

export const countRows = (store, tables = tablesOf(store)) =>
  Object.fromEntries(tables.map((table) => [table, store.prepare(`SELECT count(*) FROM ${table}`).pluck().get()]));

/** A store from before the oldest stored one, with as much of that one's rows as its tables can hold. */
export function writeStoreOfVersion(path, version) {
  const store = openStoreFile(path, MIGRATIONS.slice(0, version));
  const source = `${path}.source`;
  writeFileSync(source, unpackStored(storedOf('store')[0]));
  store.prepare('ATTACH ? AS source').run(source);
  store.transaction(() => {
    store.pragma('defer_foreign_keys = ON');
    for (const table of tablesOf(store)) {
      const known = columnsOf(store, table, 'source');
      const columns = columnsOf(store, table).filter((column) => known.includes(column));
      store.exec(`INSERT INTO main.${table} (${columns}) SELECT ${columns} FROM source.${table}`);
    }
  })();
  store.close();
  rmSync(source);
}
