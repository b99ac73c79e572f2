import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspectStore } from '../../src-main/store/inspect-store.ts';
import { openSample } from '../support/sample-desk.ts';
import { enlarge, overwrite, ruinPageOf } from '../support/store-files.ts';

const HARMS = {
  'a ruined header': (path) => overwrite(path, 0, 100),
  'a ruined schema': (path) => overwrite(path, 100, 3000),
  'a ruined index': (path) => ruinPageOf(path, 'supplier_windows_by_supplier'),
  'half of it gone': (path) => truncateSync(path, 100_000),
  'one byte left': (path) => truncateSync(path, 1),
};

test.each(Object.keys(HARMS))('a store with %s is set aside, and the last good backup restores it', async (harm) => {
  const desk = await openSample();
  await desk.call('backups.createAutomatic');
  let bytes;
  desk.restart(() => (HARMS[harm](desk.storePath), (bytes = readFileSync(desk.storePath))));
  const state = await desk.call('store.state');
  expect(state.kind).toBe('damaged');
  desk.restart();
  expect(await desk.call('store.state')).toEqual(state);

  await desk.call('backups.restore', { name: (await desk.call('backups.list')).lastGood.name });
  desk.restart();
  expect([await desk.name(), (await desk.call('store.state')).kind]).toEqual(['Sample company', 'open']);
  expect(readFileSync(state.keptAt).equals(bytes)).toBe(true);
});

test('a backup that is damaged too is passed over', async () => {
  const desk = await openSample();
  await desk.call('backups.createAutomatic');
  await desk.rename('Later works');
  await desk.call('backups.restore', { name: (await desk.backups())[0].name });
  const { folder, lastGood } = await desk.call('backups.list');
  expect(lastGood.company).toBe('Later works');
  HARMS['a ruined index'](join(folder, lastGood.name));
  expect(await desk.call('backups.list')).toMatchObject({
    backups: [{ state: 'damaged' }, { state: 'current' }],
    lastGood: { company: 'Sample company' },
  });
});

test('a store that is lost is not taken for a first start, and starting afresh keeps the backups', async () => {
  const desk = await openSample();
  await desk.call('backups.createAutomatic');
  desk.restart(() => rmSync(desk.storePath));
  expect(await desk.call('store.state')).toEqual({ kind: 'damaged', cause: 'is missing or empty' });
  await desk.call('store.startAfresh');
  desk.restart();
  expect([await desk.call('store.state'), await desk.name()]).toEqual([{ kind: 'open' }, undefined]);
  expect(await desk.backups()).toHaveLength(1);
});

test('the log of a store that was emptied is kept', async () => {
  const desk = await openSample();
  const log = readFileSync(`${desk.storePath}-wal`);
  desk.restart(() => (truncateSync(desk.storePath), writeFileSync(`${desk.storePath}-wal`, log)));
  expect(readFileSync((await desk.call('store.state')).keptAt).equals(log)).toBe(true);
});

test('damage deep in a large store is found by a command that meets it, and by a backup', async () => {
  const desk = await openSample();
  await desk.call('backups.createAutomatic');
  const [good] = await desk.backups();
  const kind = async () => (await desk.call('store.state')).kind;
  desk.restart(() => (enlarge(desk.storePath), ruinPageOf(desk.storePath, 'sqlite_autoindex_import_mappings_1')));
  expect(await kind()).toBe('open');
  await expect(desk.call('imports.remember', { signature: 'z', mapping: [] })).rejects.toThrow('checked for damage');
  await expect.poll(kind).toBe('damaged');

  const bytes = readFileSync((await desk.call('store.state')).keptAt);
  await desk.call('store.startAfresh');
  desk.restart(() => writeFileSync(desk.storePath, bytes));
  await desk.call('backups.createAutomatic');
  expect([await kind(), await desk.backups()]).toEqual(['damaged', [{ ...good, isLastOfReplaced: true }]]);
});

test('whatever is overwritten, an inspection gives a finding and changes no byte', async () => {
  const desk = await openSample();
  const path = desk.pathOf(await desk.call('backups.create'));
  const sound = readFileSync(path);
  const offsets = fc.oneof(fc.nat(120), fc.nat(4096), fc.nat(sound.length - 1));
  const kinds = new Set();
  const property = fc.property(offsets, fc.integer({ min: 1, max: 5000 }), (offset, length) => {
    writeFileSync(path, sound);
    overwrite(path, offset, length);
    const harmed = readFileSync(path);
    kinds.add(inspectStore(path).kind);
    return readFileSync(path).equals(harmed);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
  expect(kinds).toContain('damaged');
});
