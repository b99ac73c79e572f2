import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readContents } from '../../src-main/store/backups/backup-files.ts';
import { readStamp, UNSTAMPED } from '../../src-main/store/backups/stamp.ts';
import { unpackStored } from '../formats/stored-formats.ts';
import { openSample } from '../support/sample-desk.ts';
import { overwrite, ruinPageOf } from '../support/store-files.ts';
import { tempFolder } from '../support/temp-folder.ts';

/** `backUpAt` sets the clock, gives the company that name, and makes the automatic backup. */
async function openOnClock() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2027-03-03T08:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const desk = await openSample();
  async function backUpAt(time, name) {
    vi.setSystemTime(`${time}Z`);
    await desk.rename(name);
    await desk.call('backups.createAutomatic');
  }
  const lastGood = async () => (await desk.call('backups.list')).lastGood;
  const damage = () => desk.restart(() => overwrite(desk.storePath, 0, 100));
  return Object.assign(desk, { backUpAt, lastGood, damage });
}

const companiesIn = (folder) => readdirSync(folder).map((name) => readContents(join(folder, name)).company);

const WAYS_ON = {
  async 'starting afresh'(desk) {
    await desk.call('store.startAfresh');
    await desk.call('company.startEmpty', { name: 'New works' });
  },
  async 'restoring an older backup'(desk) {
    await desk.call('backups.restore', { name: (await desk.backups()).at(-1).name });
  },
};

test.each(Object.keys(WAYS_ON))("after %s, a damaged store's last backup stays in both folders", async (way) => {
  const desk = await openOnClock();
  desk.pick = tempFolder();
  await desk.call('backups.chooseSecondFolder');
  await desk.backUpAt('2027-03-03T09:00', 'Latest work');
  desk.damage();
  await WAYS_ON[way](desk);
  for (const time of ['2027-03-03T09:01', '2028-03-03T09:00']) await desk.backUpAt(time, 'Afterwards');

  const { folder, secondFolder, backups } = await desk.call('backups.list');
  for (const each of [folder, secondFolder]) expect(companiesIn(each)).toContain('Latest work');
  const kept = backups.filter(({ isLastOfReplaced }) => isLastOfReplaced);
  expect(kept).toMatchObject([{ company: 'Latest work' }]);
  await desk.call('backups.delete', { name: kept[0].name });
  expect(companiesIn(folder)).not.toContain('Latest work');
});

test('where the last backup is damaged too, the good one before it is kept', async () => {
  const desk = await openOnClock();
  await desk.backUpAt('2027-03-03T07:00', 'First');
  await desk.backUpAt('2027-03-03T08:00', 'Sound');
  await desk.backUpAt('2027-03-03T09:00', 'Harmed');
  ruinPageOf(desk.pathOf(`backups/${(await desk.lastGood()).name}`), 'supplier_windows_by_supplier');
  desk.damage();
  await WAYS_ON['starting afresh'](desk);
  for (const hour of [10, 11, 12, 13]) await desk.backUpAt(`2027-03-03T${hour}:00`, 'Afterwards');
  expect((await desk.backups()).filter((each) => each.isLastOfReplaced)).toMatchObject([{ company: 'Sound' }]);
});

test('the data that a restore replaced outlasts a clock that jumps a year', async () => {
  const desk = await openOnClock();
  await desk.backUpAt('2027-03-03T08:00', 'Earlier');
  await desk.rename('Replaced');
  await desk.call('backups.restore', { name: (await desk.lastGood()).name });
  expect(readStamp(desk.storePath)).toEqual(UNSTAMPED);
  await desk.backUpAt('2028-03-03T08:00', 'Afterwards');
  expect(companiesIn(desk.pathOf('backups'))).toContain('Replaced');
});

test('the last good backup is the last that was made, whatever the clock said', async () => {
  const desk = await openOnClock();
  await desk.backUpAt('2028-03-03T08:00', 'A year ahead');
  await desk.backUpAt('2027-03-03T09:00', 'On time');
  expect((await desk.lastGood()).company).toBe('On time');
  await desk.backUpAt('2001-01-01T00:00', 'Flat battery');
  vi.setSystemTime('2029-01-01');
  desk.damage();
  expect((await desk.backups()).map(({ company }) => company)).toEqual(['Flat battery', 'On time', 'A year ahead']);
});

test('backups with no stamp come after those with one, and one from the future last of all', async () => {
  const desk = await openOnClock();
  const pathAt = (date) => desk.pathOf(`backups/milkrun-${date}T08-00-00-000Z-automatic.sqlite`);
  mkdirSync(desk.pathOf('backups'));
  writeFileSync(pathAt('2028-03-01'), unpackStored('store-10.sqlite.gz'));
  for (const date of ['2027-03-01', '2027-03-02']) copyFileSync(pathAt('2028-03-01'), pathAt(date));
  await desk.call('backups.createAutomatic');
  const dates = (await desk.backups()).map(({ madeAt }) => madeAt.slice(0, 10));
  expect(dates).toEqual(['2027-03-03', '2027-03-02', '2027-03-01', '2028-03-01']);

  desk.restart(() => rmSync(desk.storePath));
  await desk.call('backups.restore', { name: (await desk.backups())[1].name });
  expect((await desk.call('history.search', { limit: 9 })).count).toBe(4);
});
