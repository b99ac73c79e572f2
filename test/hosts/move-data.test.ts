/** Windows is played by its name and its two variables. The files and SQLite are real. */
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lockFolder } from '../../src-main/store/folder-lock.ts';
import { readContents } from '../../src-main/store/backups/backup-files.ts';
import { openStoreFile, storePath } from '../../src-main/store/open-store.ts';
import { MIGRATIONS } from '../../src-main/store/migrations/index.ts';
import { unpackStored } from '../formats/stored-formats.ts';
import { tempFolder } from '../support/temp-folder.ts';

vi.spyOn(console, 'error').mockImplementation(() => undefined);
const { dataFolder } = await import('../../src-main/hosts/data-folder.ts');
const { moveDataOffRoaming } = await import('../../src-main/hosts/move-data.ts');

/** A profile whose roaming part has the store of an earlier version, which crashed with its last change in the log. */
function onWindows() {
  const [roaming, local] = [tempFolder(), tempFolder()];
  const [from, to] = [roaming, local].map((part) => join(part, 'Milkrun', 'data'));
  mkdirSync(join(from, 'backups'), { recursive: true });
  writeFileSync(join(from, 'backups', 'one.sqlite'), 'a backup');
  const crashed = storePath(tempFolder());
  writeFileSync(crashed, unpackStored('store-10.sqlite.gz'));
  const store = openStoreFile(crashed, MIGRATIONS.slice(0, 10)).exec("UPDATE company SET name = 'Last change'");
  for (const suffix of ['', '-wal']) copyFileSync(crashed + suffix, storePath(from) + suffix);
  store.close();

  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.stubEnv('APPDATA', roaming).stubEnv('LOCALAPPDATA', local).stubEnv('MILKRUN_HOME', '');
  onTestFinished(() => (platform.mockRestore(), vi.unstubAllEnvs()));
  return { roaming, local, from, to };
}

const WHOLE = { company: 'Last change', runs: 4 };

test('a first start on Windows takes the local part of the profile', () => {
  const { from, to } = onWindows();
  rmSync(from, { recursive: true });
  moveDataOffRoaming();
  expect(dataFolder()).toBe(to);
});

test('data in the roaming part is moved whole, over what a killed move left, and the original is kept', () => {
  const { roaming, from, to } = onWindows();
  mkdirSync(`${to}-arriving`, { recursive: true });
  writeFileSync(join(`${to}-arriving`, 'damage.json'), '');
  expect(dataFolder()).toBe(from);
  moveDataOffRoaming();
  expect(dataFolder()).toBe(to);
  expect(readdirSync(to)).toEqual(['backups', 'milkrun.sqlite', 'milkrun.sqlite-wal']);
  expect(readContents(storePath(to))).toEqual(WHOLE);
  expect(readFileSync(join(to, 'backups', 'one.sqlite'), 'utf8')).toBe('a backup');
  const [left] = readdirSync(join(roaming, 'Milkrun'));
  expect(left).toMatch(/^data-moved-/);
  expect(readContents(storePath(join(roaming, 'Milkrun', left)))).toEqual(WHOLE);

  // A roaming profile can bring the old folder back from another workstation.
  mkdirSync(from);
  moveDataOffRoaming();
  expect([dataFolder(), readContents(storePath(to))]).toEqual([to, WHOLE]);
});

test('data that is in use, or cannot be copied whole, stays where it is until a later start', () => {
  const { local, from, to } = onWindows();
  const unlock = lockFolder(from);
  moveDataOffRoaming();
  unlock();
  expect(dataFolder()).toBe(from);

  symlinkSync(join(from, 'nowhere'), join(from, 'roads'), 'junction');
  moveDataOffRoaming();
  expect([dataFolder(), readdirSync(join(local, 'Milkrun'))]).toEqual([from, []]);
  rmSync(join(from, 'roads'));
  moveDataOffRoaming();
  expect(readContents(storePath(to))).toEqual(WHOLE);
});

test('a roaming folder that is offline is not taken for a first start, and MILKRUN_HOME overrules both', () => {
  const { roaming, to } = onWindows();
  vi.stubEnv('APPDATA', join(roaming, 'offline'));
  expect(moveDataOffRoaming).toThrow('cannot be reached');
  vi.stubEnv('APPDATA', roaming).stubEnv('MILKRUN_HOME', join(roaming, 'chosen'));
  moveDataOffRoaming();
  expect([dataFolder(), existsSync(to)]).toEqual([join(roaming, 'chosen', 'data'), false]);
});
