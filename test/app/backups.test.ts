import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../src-main/store/migrations/index.ts';
import { openStore, readStore, STORE_FILE, storePath, versionOf } from '../../src-main/store/open-store.ts';
import { openSample } from '../support/sample-desk.ts';
import { changeStore, ruinPageOf } from '../support/store-files.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { SAMPLE_ROADS } from '../travel/sample-roads.ts';

const NEWER = `PRAGMA user_version = ${MIGRATIONS.length + 1}`;

/** A company's store as the first version had it. */
function writeOldStore(folder, sql = '') {
  const store = openStore(folder, MIGRATIONS.slice(0, 1));
  store.exec(`INSERT INTO company VALUES (1, 'Old works', 0, 60, 1.3, 0.75, 0, 'when-needed'); ${sql}`);
  store.close();
  return storePath(folder);
}

test('a restore brings the data back, keeps what it replaces, and ends the undo history', async () => {
  const desk = await openSample();
  const before = await desk.call('masterData.get');
  desk.pick = desk.pathOf(await desk.call('backups.create'));
  const backup = readFileSync(desk.pick);
  chmodSync(desk.pick, 0o444);
  await desk.rename('Later works');

  expect(await desk.call('backups.restore')).toBe(true);
  expect(await desk.call('masterData.get')).toEqual(before);
  expect(await desk.call('undo.next')).toEqual({});
  expect(readFileSync(desk.pick).equals(backup)).toBe(true);
  expect(await desk.backups()).toMatchObject([{ reason: 'before-restore', company: 'Later works' }]);

  await desk.rename('Restored works');
  await desk.call('undo.take', { direction: 'undo' });
  desk.restart();
  expect(await desk.name()).toBe('Sample company');
  await desk.call('backups.restore', { name: (await desk.backups())[0].name });
  expect(await desk.name()).toBe('Later works');
  expect(readdirSync(desk.host.dataFolder).filter((name) => name.includes('.tmp'))).toEqual([]);
});

test('what cannot be restored is refused by name, and changes nothing', async () => {
  const desk = await openSample();
  const good = desk.pathOf(await desk.call('backups.create'));
  await desk.rename('Later works');
  const harms = {
    'is empty': (path) => writeFileSync(path, ''),
    'is not a Milkrun store': (path) => writeFileSync(path, 'id;name\n'.repeat(999)),
    'is cut short': (path) => writeFileSync(path, readFileSync(good).subarray(0, 20_000)),
    'parts that cannot be read': (path) => ruinPageOf(path, 'supplier_windows_by_supplier'),
    'lacks the table "orders"': (path) => changeStore(path, 'DROP TABLE orders'),
    'of some other program': (path) => (rmSync(path), changeStore(path, 'CREATE TABLE songs (id)')),
    'newer Milkrun': (path) => changeStore(path, NEWER),
    'no such file': (path) => rmSync(path),
  };
  for (const [words, harm] of Object.entries(harms)) {
    copyFileSync(good, (desk.pick = desk.pathOf('bad.sqlite')));
    harm(desk.pick);
    await expect(desk.call('backups.restore')).rejects.toThrow(new RegExp(`^picked: .*${words}`));
  }
  await expect(desk.call('backups.restore', { name: `../${STORE_FILE}` })).rejects.toThrow('no longer exists');
  expect([await desk.name(), await desk.backups()]).toEqual(['Later works', []]);
  expect((await desk.call('undo.next')).undo).toBe('Rename');

  await desk.call('runs.start', { scenarioId: 1 });
  await expect(desk.call('backups.restore')).rejects.toThrow('A run is under way');
});

test('an older backup is migrated, and a store that was copied after a crash brings its log', async () => {
  const desk = await openSample();
  const crashed = storePath(tempFolder());
  for (const suffix of ['', '-wal']) copyFileSync(desk.storePath + suffix, crashed + suffix);
  desk.pick = writeOldStore(tempFolder());
  await desk.call('backups.restore');
  expect([await desk.name(), readStore(desk.storePath, versionOf)]).toEqual(['Old works', MIGRATIONS.length]);
  desk.pick = crashed;
  await desk.call('backups.restore');
  expect(await desk.name()).toBe('Sample company');
});

test('without its road network, a restored store says so and plans by the same road times', async () => {
  const desk = await openSample();
  writeFileSync((desk.pick = desk.pathOf('roads.pbf')), SAMPLE_ROADS);
  await desk.call('roads.import');
  await expect.poll(async () => (await desk.call('roads.progress')).computing, { timeout: 60_000 }).toBeUndefined();
  const legs = await desk.call('travel.legs', { from: 'PLANT' });
  expect(legs[0].leg.source).toBe('roads');
  desk.pick = desk.pathOf(await desk.call('backups.create'));
  await desk.call('roads.remove');

  await desk.call('backups.restore');
  expect((await desk.call('store.state')).restored.lacksRoads).toBe(true);
  expect((await desk.call('travel.get')).failure).toMatch(/missing\. Import the extract again/);
  expect(await desk.call('travel.legs', { from: 'PLANT' })).toEqual(legs);
  await desk.call('runs.start', { scenarioId: 1 });
  expect(desk.processes[0].received[0].args.scenario.travel.source).toMatch(/^OpenStreetMap roads/);
});

test('a store is backed up before it is migrated, and commands wait for that', async () => {
  const desk = await openSample();
  desk.restart(() => (rmSync(desk.storePath), writeOldStore(desk.host.dataFolder)));
  expect(await desk.call('store.state')).toEqual({ kind: 'upgrading' });
  expect(await desk.name()).toBe('Old works');
  expect(await desk.backups()).toMatchObject([{ reason: 'before-upgrade', state: 'older', company: 'Old works' }]);
});

test('a store is not migrated without its backup, nor in part', async () => {
  const desk = await openSample();
  const inTheWay = desk.pathOf('backups');
  desk.restart(() => {
    rmSync(desk.storePath);
    // The ninth migration makes this table.
    writeOldStore(desk.host.dataFolder, 'CREATE TABLE actuals (id)');
    writeFileSync(inTheWay, '');
  });
  await expect(desk.name()).rejects.toThrow(/backups.*is a file, not a folder/);
  rmSync(inTheWay);
  await desk.call('store.retry');
  await expect(desk.name()).rejects.toThrow(/brought up to date.*\n.*actuals already exists/);
  expect(readStore(desk.storePath, versionOf)).toBe(1);
});

test('a store of a newer version is refused untouched, log and all, and a backup can take its place', async () => {
  const desk = await openSample();
  await desk.call('backups.createAutomatic');
  const files = ['', '-wal'].map((suffix) => desk.storePath + suffix);
  let bytes;
  desk.restart(() => {
    const newer = openStore(desk.host.dataFolder).exec(NEWER);
    bytes = files.map((path) => readFileSync(path));
    newer.close();
    files.forEach((path, at) => writeFileSync(path, bytes[at]));
  });
  expect(await desk.call('store.state')).toEqual({ kind: 'refused', message: expect.stringMatching(/newer Milkrun/) });
  await expect(desk.rename('x')).rejects.toThrow('newer Milkrun');
  desk.restart();
  expect(files.map((path, at) => readFileSync(path).equals(bytes[at]))).toEqual([true, true]);

  await desk.call('backups.restore', { name: (await desk.call('backups.list')).lastGood.name });
  expect(await desk.name()).toBe('Sample company');
  expect((await desk.backups())[0]).toMatchObject({ reason: 'before-restore', state: 'newer' });
});

test('an automatic backup goes to the second folder too, and tells when it cannot', async () => {
  const desk = await openSample();
  desk.pick = tempFolder();
  await desk.call('backups.chooseSecondFolder');
  await desk.rename('Later works');
  await desk.call('backups.createAutomatic');
  const { secondFolder, lastGood } = await desk.call('backups.list');
  const copy = join(secondFolder, readdirSync(secondFolder).sort().at(-1));
  expect(readStore(copy, (store) => store.prepare('SELECT name FROM company').pluck().get())).toBe('Later works');
  expect(lastGood).toMatchObject({ reason: 'automatic', company: 'Later works' });

  rmSync(desk.pick, { recursive: true });
  await desk.call('backups.createAutomatic');
  expect((await desk.call('backups.status')).failure).toMatch(/made, but not copied.*\n.*no such file or folder/);
  expect(existsSync(desk.pick)).toBe(false);
});
