import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { storePath } from '../../src-main/store/open-store.ts';
import { fixtureJson } from '../support/fixtures.ts';
import { changeStore } from '../support/store-files.ts';
import { call } from './support/commands.ts';
import { seedCompany } from './support/company.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, goTo, rowsOf } from './support/steps.ts';

const storeOf = (desk) => storePath(join(desk.home, 'data'));
const company = ({ page }) => page.getByRole('navigation').locator('strong');

async function restartAfter(desk, harm) {
  await desk.host.end();
  harm(storeOf(desk));
  await desk.start();
}

test('back up, restore, and recover from a damaged or a newer store', { tag: '@thorough' }, async ({ desk }) => {
  await call(desk.page, 'company.startSample');
  await goTo(desk.page, 'Backups');
  await expect(rowsOf(desk.page, 'Backups'), 'one is made unasked').toHaveCount(1, { timeout: 60_000 });
  const backup = await desk.saveFile(() => button(desk.page, 'Back up…').click());
  await call(desk.page, 'company.change', { label: 'Rename', name: 'Later works' });
  await expect(company(desk)).toHaveText('Later works');

  await button(desk.page, 'Restore from a file…').click();
  await desk.pickFile(backup, () => button(desk.page, 'Choose the backup…').click());
  await expect(desk.page.getByText('Restored: Sample company, 0 runs.')).toBeVisible();
  await expect(company(desk)).toHaveText('Sample company');
  await rowsOf(desk.page, 'Backups').filter({ hasText: 'Before a restore' }).click();
  await expectAccessible(desk.page, 'backups');

  await call(desk.page, 'backups.createAutomatic');
  await restartAfter(desk, (path) => truncateSync(path, 50_000));
  await expect(desk.page.getByText(/The last good backup is of .*Sample company/)).toBeVisible();
  await expectAccessible(desk.page, 'damaged store');
  await button(desk.page, 'Restore the last good backup').click();
  await expect(company(desk)).toHaveText('Sample company');

  let bytes;
  await restartAfter(desk, (path) => (changeStore(path, 'PRAGMA user_version = 9999'), (bytes = readFileSync(path))));
  await expect(desk.page.getByRole('alert')).toContainText('was written by a newer Milkrun');
  await button(desk.page, 'Try again').click();
  await expectAccessible(desk.page, 'newer store');
  expect(readFileSync(storeOf(desk)).equals(bytes)).toBe(true);
});

test('a run outlives its page, and closing during it asks first', { tag: '@thorough' }, async ({ desk }) => {
  const { electron } = desk.host;
  test.skip(!electron, 'Only the desktop app has a window of its own');
  // A day too large to prove: a proof would end the sample day's run within seconds.
  const { id: scenarioId } = await seedCompany(desk.page, fixtureJson('days/office-1.json'));
  const { id } = await call(desk.page, 'runs.start', { scenarioId, settings: { timeLimitSec: 600, threads: 1 } });
  await expect.poll(async () => (await call(desk.page, 'runs.summary', { runId: id })).totals).toBeDefined();

  const question = await electron.evaluate(async ({ BrowserWindow, dialog }) => {
    const [window] = BrowserWindow.getAllWindows();
    return new Promise((resolve) => {
      dialog.showMessageBox = async (_window, { message, cancelId }) => (resolve(message), { response: cancelId });
      window.close();
    });
  });
  expect(question).toContain('A run is under way');

  const underWay = await electron.evaluate(async ({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    return webContents.executeJavaScript("milkrun.run('runs.countUnderWay', '{}')");
  });
  expect(JSON.parse(underWay).result).toBe(1);

  await desk.restart();
  expect(await call(desk.page, 'runs.get', { runId: id })).toMatchObject({ state: 'interrupted', plan: {} });
});
