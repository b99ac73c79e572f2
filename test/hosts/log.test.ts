import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder } from '../support/temp-folder.ts';

// Before the log takes hold of it, or the megabytes below would go to the terminal too.
vi.spyOn(console, 'error').mockImplementation(() => undefined);
const { keepLog, log, note, readLog } = await import('../../src-main/hosts/log.ts');
const { openHostedApp } = await import('../../src-main/hosts/hosted-app.ts');
const { startChildProcess } = await import('../../src-main/hosts/browser/child-process.ts');
const { baseHost } = await import('../../src-main/hosts/base-host.ts');

test('the log keeps two files of about 1 MB, with the newest entries', () => {
  const folder = tempFolder();
  keepLog(folder);
  for (let entry = 1; entry <= 70; entry++) log(`${'x'.repeat(50_000)} ${entry} 100%s`);
  expect(readdirSync(folder)).toEqual(['milkrun.log', 'milkrun.old.log']);
  expect(statSync(join(folder, 'milkrun.old.log')).size).toBeLessThan(1.1 * 1024 ** 2);
  expect(readLog({ withData: true })).toMatch(/ 69 100%s\s.* 70 100%s\s+$/s);
});

test('a log that cannot be written stops nothing, and goes on when it can', () => {
  const folder = tempFolder();
  const file = join(folder, 'milkrun.log');
  keepLog(folder);
  note('before');
  rmSync(file);
  mkdirSync(file);
  note('lost');
  rmSync(file, { recursive: true });
  note('after');
  expect(readLog({ withData: true })).toMatch(/^\S+ note after\s+$/);
});

test('without data, only our own words and the places in the code are left', () => {
  keepLog(tempFolder());
  note('runs.start failed');
  log(
    [
      'TypeError: Acme has no dock',
      '2026-01-01T00:00:00.000Z note Acme',
      '    at Acme on Mondays',
      '    at async Run.end (C:\\Users\\Ana Silva\\Milkrun\\out\\main\\chunk-app.cjs:12:3)',
      '    at /home/ana/milkrun/out/main/cli.cjs:4:5',
    ].join('\n'),
  );
  expect(readLog({ withData: false }).replace(/\S+Z /g, '').split('\n')).toEqual([
    'note runs.start failed',
    'text TypeError (left out)',
    '      at async Run.end chunk-app.cjs:12:3',
    '      at cli.cjs:4:5',
  ]);
});

test("a refused command and a helper's death are logged, and helpers write in the region's format", async () => {
  vi.stubEnv('MILKRUN_HOME', tempFolder());
  const helpers = [];
  const startProcess = (...args) => helpers[helpers.push(startChildProcess(...args)) - 1];
  const app = openHostedApp({ ...baseHost(), locale: 'de-DE', startProcess });
  const logged = () => readLog({ withData: true });
  try {
    await app.run('company.startEmpty', { name: '' });
    expect(logged()).toMatch(/note company.startEmpty was refused\s+\S+ text name: Give the/);

    const base64 = btoa('Id,Length mm,Width mm,Height mm,Weight kg\nB,400,300,200,123456');
    const { id } = (await app.run('imports.open', { base64 })).result;
    const preview = async () => JSON.stringify(await app.run('imports.preview', { id, table: 'boxTypes', known: {} }));
    expect(await preview()).toContain('123.456 kg');
    await app.run('settings.change', { locale: 'en-US' });
    expect(await preview()).toContain('123,456 kg');

    helpers.at(-1).kill();
    await expect.poll(logged, { timeout: 30_000 }).toContain('note spreadsheet-process ended unasked');
  } finally {
    app.close();
  }
});
