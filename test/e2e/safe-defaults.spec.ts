import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpackStored } from '../formats/stored-formats.ts';
import { expect, test } from './support/desk.ts';
import { cell, gridOf, type } from './support/grids.ts';
import { button, expectAccessible, goTo, openSample, runState, startPlanning } from './support/steps.ts';

test('a check that is turned off is named by the plan and its release', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await openSample(page);
  await goTo(page, 'Fleet');
  await page.getByRole('tab', { name: 'Loading and axles' }).click();
  const grid = gridOf(page, 'Vehicle types');
  await expect(cell(grid, 1, 3)).toHaveText('100');
  await cell(grid, 1, 6).click();
  await type(page, 'off\n');
  await expect(cell(grid, 1, 9)).toHaveText('off');
  await expectAccessible(page, 'fleet-loading');

  await goTo(page, 'Days');
  await startPlanning(page, '2 s');
  await expect(runState(page)).toHaveText('Planned', { timeout: 90_000 });
  const notChecked = 'Not checked for 18 t curtain-sider: axle loads.';
  await expect(page.getByRole('region', { name: 'Totals' })).toContainText(notChecked);
  await expectAccessible(page, 'plan-check-off');
  await button(page, 'Release…').click();
  await expect(page.getByRole('dialog')).toContainText(notChecked);
  await expect(page.getByRole('dialog')).not.toContainText('as printed');
  await expectAccessible(page, 'release-check-off');
});

test('an upgraded store tells once what it was given', { tag: '@thorough' }, async ({ desk }) => {
  await openSample(desk.page);
  await desk.host.end();
  const files = readdirSync(desk.home, { recursive: true }).filter((name) => /milkrun\.sqlite(-\w+)?$/.test(name));
  for (const name of files) rmSync(join(desk.home, name));
  writeFileSync(join(desk.home, files.sort()[0]), unpackStored('store-10.sqlite.gz'));
  await desk.start();
  await expect(desk.page.getByRole('dialog')).toContainText('7.5 t box truck: EU hours, 100 mm of headroom');
  await expectAccessible(desk.page, 'upgrade-notice');
  await button(desk.page, 'Show the fleet').click();
  await expect(cell(gridOf(desk.page, 'Vehicle types'), 1, 3)).toHaveText('100');

  await desk.restart();
  await goTo(desk.page, 'Fleet');
  await expect(desk.page.getByRole('dialog')).toHaveCount(0);
});
