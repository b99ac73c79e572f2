import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { MIGRATIONS } from '../../src-main/store/migrations/index.ts';
import { openStore, readStore, storePath } from '../../src-main/store/open-store.ts';
import { openSample } from '../support/sample-desk.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { openTestApp } from '../support/test-app.ts';
import { gunzipSync } from 'node:zlib';
import {
  columnsOf,
  CURRENT,
  storedOf,
  storedPath,
  tablesOf,
  unpackStored,
  writeStoreOfVersion,
} from './stored-formats.ts';

const storedJson = (name) => JSON.parse(readFileSync(storedPath(name), 'utf8'));
const linesOf = (bytes) =>
  bytes
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const schemaOf = (store) => store.prepare('SELECT type, name, sql FROM sqlite_schema ORDER BY name').all();

function rowsOf(store, columns) {
  const read = ([table, names]) => [table, store.prepare(`SELECT ${names} FROM ${table} ORDER BY ${names}`).all()];
  return Object.fromEntries(Object.entries(columns).map(read));
}

/** An upgrade fills these where they are empty, or has them worked out anew; `safe-defaults.test.ts` covers that. */
const isUpgraded = (table, column) => /^(vehicle_types\.axles__.*|run_figures\.stamp)$/.test(`${table}.${column}`);

/** Migrates the store in `folder`, which must keep every cell and end with the schema of a new one. */
function expectToMigrateWhole(folder) {
  const columns = readStore(storePath(folder), (old) =>
    Object.fromEntries(
      tablesOf(old).map((table) => [table, columnsOf(old, table).filter((name) => !isUpgraded(table, name))]),
    ),
  );
  const rows = readStore(storePath(folder), (old) => rowsOf(old, columns));
  const [store, fresh] = [openStore(folder), openStore(tempFolder())];
  expect(Object.keys(rows).filter((table) => rows[table].length === 0)).toEqual([]);
  expect(rowsOf(store, columns)).toEqual(rows);
  expect(schemaOf(store), 'A migration that has a stored file must not be changed').toEqual(schemaOf(fresh));
  expect(store.pragma('foreign_key_check')).toEqual([]);
  store.close();
  fresh.close();
}

test.each(Object.values(CURRENT))('%s is stored', (name) => {
  expect(existsSync(storedPath(name)), 'The format has changed. Run `npm run fixtures`, and commit the new file').toBe(
    true,
  );
});

test.each(storedOf('store'))('%s migrates whole, and the app reads all that is in it', async (name) => {
  const folder = tempFolder();
  writeFileSync(storePath(folder), unpackStored(name));
  expectToMigrateWhole(folder);

  const desk = await openSample();
  desk.restart(() => writeFileSync(desk.storePath, unpackStored(name)));
  const { runs } = await desk.call('history.search', { limit: 99 });
  expect(runs).toHaveLength(4);
  for (const { id } of runs) {
    const { input, plan } = await desk.call('runs.get', { runId: id });
    expect(checkPlan(readScenario(input).scenario, readPlan(plan))).toEqual([]);
  }
  for (const { date } of (await desk.call('days.list')).days) {
    for (const { id } of await desk.call('scenarios.list', { date })) {
      await desk.call('scenarioFile.save', { scenarioId: id });
      expect(readScenario(JSON.parse(desk.saved.at(-1))).scenario.orders).not.toEqual([]);
    }
  }
  expect((await desk.call('comparison.get', { runIds: runs.map(({ id }) => id) })).runs).toHaveLength(4);
  expect(await desk.call('travel.get')).toMatchObject({ table: { legs: 2 }, corrections: [{}, {}] });
  expect((await desk.call('actuals.punctuality')).suppliers).toMatchObject([{ supplier: 'B', actualServiceMin: 25 }]);
  expect(await desk.call('standingOrders.list')).toHaveLength(1);
});

const unstored = MIGRATIONS.map((_sql, at) => at + 1).slice(
  0,
  parseInt(storedOf('store')[0].slice('store-'.length)) - 1,
);

test.each(unstored)('a store of version %i migrates with its rows', (version) => {
  const folder = tempFolder();
  writeStoreOfVersion(storePath(folder), version);
  expectToMigrateWhole(folder);
});

test.each(storedOf('scenario'))('%s is read with every field', (name) => {
  expect(readScenario(storedJson(name)).scenario).toMatchObject(storedJson(name));
});

test.each(storedOf('plan'))('%s is read with every field, and is still valid', (name) => {
  const plan = readPlan(storedJson(name));
  expect(plan).toMatchObject(storedJson(name));
  const verdicts = storedOf('scenario').map((each) => checkPlan(readScenario(storedJson(each)).scenario, plan));
  expect(verdicts).toContainEqual([]);
});

const EXPORTS = { history: 'historyFile.exportPeriod', 'master-data': 'historyFile.exportMasterData' };

test.each(Object.keys(EXPORTS).flatMap((format) => storedOf(format).map((name) => [name, format])))(
  '%s is merged whole, so that an export gives all of it back',
  async (name, format) => {
    const desk = openTestApp();
    await desk.call('company.startEmpty', { name: 'Test works' });
    desk.pick = storedPath(name);
    const { token, conflicts } = await desk.call('historyFile.open');
    await desk.call('historyFile.merge', { token, take: conflicts.map(({ key }) => key) });
    await desk.call(EXPORTS[format], { workstation: 'Here' });
    const [stored, exported] = [unpackStored(name), gunzipSync(desk.saved[0])].map((bytes) => linesOf(bytes).slice(1));
    expect(exported).toMatchObject(stored);
  },
);
