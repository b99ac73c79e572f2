import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lockFolder } from '../../src-main/store/folder-lock.ts';
import { MIGRATIONS } from '../../src-main/store/migrations/index.ts';
import { openStore, STORE_FILE } from '../../src-main/store/open-store.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('a store commits durably and enforces its foreign keys', () => {
  const store = openStore(tempFolder());
  const settings = ['journal_mode', 'synchronous', 'user_version'].map((name) => store.pragma(name, { simple: true }));
  expect(settings).toEqual(['wal', 2, MIGRATIONS.length]);
  expect(() => store.exec("INSERT INTO scenarios (date, name) VALUES ('2027-01-01', 'x')")).toThrow(/FOREIGN KEY/);
  store.close();
});

test('every migration file is listed, at the place that its number gives', async () => {
  const folder = new URL('../../src-main/store/migrations/', import.meta.url);
  const files = readdirSync(folder).filter((name) => /^\d/.test(name));
  expect(files.map((name) => parseInt(name))).toEqual(MIGRATIONS.map((_sql, index) => index + 1));
  const modules = await Promise.all(files.map((name) => import(new URL(name, folder).href)));
  expect(modules.map((module) => module.default)).toEqual(MIGRATIONS);
});

test('a migration that fails leaves the store as it was', () => {
  const folder = tempFolder();
  expect(() => openStore(folder, [...MIGRATIONS, 'DROP TABLE orders; nonsense'])).toThrow(/syntax/);
  const store = openStore(folder);
  expect(store.prepare('SELECT count(*) FROM orders').pluck().get()).toBe(0);
  store.close();
});

test('a store from a newer version is refused untouched', () => {
  const folder = tempFolder();
  openStore(folder, [...MIGRATIONS, 'CREATE TABLE later (id)']).close();
  const before = readFileSync(join(folder, STORE_FILE));
  expect(() => openStore(folder)).toThrow(/newer Milkrun/);
  expect(readFileSync(join(folder, STORE_FILE)).equals(before)).toBe(true);
});

test('a data folder serves one app at a time', () => {
  const folder = tempFolder();
  const release = lockFolder(folder);
  expect(() => lockFolder(folder)).toThrow(/already running/);
  release();
  writeFileSync(join(folder, 'milkrun.lock'), 'ruined'.repeat(999));
  lockFolder(folder)();
});
