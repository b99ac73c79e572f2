import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundlePath } from '../../../src-main/hosts/paths.ts';
import { readContents } from '../../../src-main/store/backups/backup-files.ts';
import { storePath } from '../../../src-main/store/open-store.ts';
import { AS_A_USER } from '../../support/as-a-user.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { openTestApp } from '../../support/test-app.ts';

function milkrun(home, args, lead = []) {
  const [program, ...rest] = [...lead, process.execPath, bundlePath('cli'), ...args];
  return spawnSync(program, rest, { encoding: 'utf8', env: { ...process.env, MILKRUN_HOME: home } });
}

const refusal = (words) => ({ status: 2, stderr: expect.stringMatching(words) });

test('a backup taken while the app runs is restored on another workstation', async () => {
  const [home, other, stick] = [tempFolder(), tempFolder(), join(tempFolder(), 'new folder')];
  expect(milkrun(home, ['backup'])).toMatchObject(refusal('no data in'));
  const desk = openTestApp({ dataFolder: join(home, 'data') });
  await desk.call('company.startEmpty', { name: 'Test works' });

  const backup = milkrun(home, ['backup', stick]).stdout.trim();
  expect(milkrun(home, ['backup', '--list', stick]).stdout).toMatch(/manual\.sqlite .* kB {2}Test works, 0 runs\n$/);
  expect(milkrun(home, ['restore', backup])).toMatchObject(refusal('already running'));
  expect(milkrun(other, ['restore', stick])).toMatchObject({ status: 0, stderr: expect.stringContaining(backup) });
  const store = storePath(join(other, 'data'));
  expect(readContents(store).company).toBe('Test works');

  // Windows has no such permission for a folder.
  if (process.platform === 'win32') return;
  const bytes = readFileSync(store);
  chmodSync(join(other, 'data'), 0o555);
  onTestFinished(() => chmodSync(join(other, 'data'), 0o755));
  expect(milkrun(other, ['restore', backup], AS_A_USER)).toMatchObject(refusal('data: cannot be written: permission'));
  expect(readFileSync(store).equals(bytes)).toBe(true);
});

test("restoring from the second folder names the workstation's folder in it", async () => {
  const [home, share] = [tempFolder(), tempFolder()];
  await openTestApp({ dataFolder: join(home, 'data') }).call('company.startEmpty', { name: 'Test works' });
  milkrun(home, ['backup', share, '--always']);
  expect(milkrun(tempFolder(), ['restore', share])).toMatchObject(refusal('folder in it: "Milkrun backups of .+"'));
});
