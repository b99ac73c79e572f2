import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test } from 'vitest';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { setRegion } from '../../src-main/domain/region.ts';
import { formatCost } from '../../src-main/domain/wording.ts';
import { systemLocale } from '../../src-main/hosts/system-locale.ts';
import { openTestApp } from '../support/test-app.ts';

afterEach(() => setRegion({}));

test('settings follow the system until they are chosen, and again once they are reset', async () => {
  const desk = openTestApp({ locale: 'en-US' });
  const settings = async () => (await desk.call('settings.get')).settings;
  expect(await settings()).toEqual({ theme: 'system', region: { locale: 'en-US' }, paper: 'Letter', timeLimitSec: 10 });

  await desk.call('company.startSample');
  await desk.call('settings.change', { locale: 'de-DE', currency: 'EUR', timeLimitSec: 30 });
  await desk.call('company.leaveSample');
  desk.restart();
  expect(await settings()).toMatchObject({ paper: 'A4', timeLimitSec: 30 });
  expect(formatCost(1200)).toBe('1.200,00\u00a0€');

  await desk.call('settings.change', { reset: ['locale'] });
  expect(formatCost(1200)).toBe('€1,200.00');
  await expect(desk.call('settings.change', { locale: 'de_DE' })).rejects.toThrow('locale: This is not a regional');
});

test('a bad value in the file spoils no other, and fields of a newer version are kept', async () => {
  const desk = openTestApp();
  const file = desk.pathOf('settings.json');
  writeFileSync(file, JSON.stringify({ theme: 'pink', paper: 'Letter', threads: 4096, later: 1 }));
  const { settings, system } = await desk.call('settings.change', { currency: 'PLN' });
  expect(settings).toMatchObject({ theme: 'system', paper: 'Letter', threads: system.cores });
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ later: 1, currency: 'PLN' });

  // As Notepad saves it.
  writeFileSync(file, '\ufeff{"theme": "dark"}');
  expect((await desk.call('settings.get')).choices).toEqual({ theme: 'dark' });
  // As Windows PowerShell saves it, with a comment and a comma too many.
  writeFileSync(file, '\ufeff{"theme": "dark", // for the night shift\r\n"paper": "Letter",}', 'utf16le');
  expect((await desk.call('settings.get')).choices).toEqual({ theme: 'dark', paper: 'Letter' });
  writeFileSync(file, '{"theme": "da');
  expect((await desk.call('settings.get')).choices).toEqual({});
});

test('a setting that cannot be saved is refused, and does not take effect', async () => {
  const desk = openTestApp();
  mkdirSync(desk.pathOf('settings.json'));
  await expect(desk.call('settings.change', { currency: 'EUR' })).rejects.toThrow('cannot be written');
  expect(formatCost(1)).toBe('1.00');
});

test.each([
  ['linux', { LANG: 'en_US.UTF-8', LC_NUMERIC: 'de_DE.UTF-8@euro' }, 'de-DE'],
  ['linux', { LANG: 'C.UTF-8' }, undefined],
  ['linux', { LANG: 'POSIX' }, undefined],
  ['linux', {}, undefined],
  ['win32', { LANG: 'en_US.UTF-8' }, 'pt-PT'],
])('on %s, %o is the locale %s', (platform, env, locale) => expect(systemLocale('pt-PT', env, platform)).toBe(locale));

test("diagnostics hold the company's data only when asked to", async () => {
  const desk = openTestApp();
  await desk.call('company.startSample');
  const { scenarios } = await desk.call('days.get', { date: new Date().toLocaleDateString('sv') });
  await desk.call('runs.start', { scenarioId: scenarios[0].id });
  const save = async (args) => {
    await desk.call('diagnostics.save', args);
    return Object.fromEntries(
      Object.entries(unzipSync(desk.saved.pop())).map(([name, bytes]) => [name, strFromU8(bytes)]),
    );
  };

  const { scenario } = readScenario(JSON.parse((await save({ withData: true }))['scenario.json']));
  const plain = await save({});
  expect(Object.keys(plain)).toEqual(['system.json', 'log.txt']);
  expect(JSON.parse(plain['system.json']).store.rows).toMatchObject({ runs: 1, orders: scenario.orders.length });
  for (const secret of [scenario.suppliers[0].name, 'Sample company', desk.host.dataFolder]) {
    expect(Object.values(plain).join()).not.toContain(secret);
  }
});
