import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { call, solve } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, goTo, openSample, rowsOf } from './support/steps.ts';

const dialog = (page, name) => page.getByRole('dialog', { name });

test(
  'settings change what is shown, typed and printed, and outlast a restart',
  { tag: '@thorough' },
  async ({ desk }) => {
    let { page } = desk;
    await openSample(page);
    const { scenarios } = await call(page, 'days.get', { date: new Date().toLocaleDateString('sv') });
    const run = await solve(page, scenarios[0].id, 20);

    await page.keyboard.press('Control+,');
    await page.getByLabel('Regional format').selectOption('German (Germany)');
    await page.getByLabel('Currency').selectOption('EUR · Euro');
    await page.getByLabel('Usual time limit').selectOption('2 s');
    await page.getByLabel('Cores').selectOption({ index: 1 });
    await expect(page.getByLabel('Example')).toContainText(/\d\d\.\d\d\.\d{4}\s*12\.345,6 km\s*12\.345,60\s€/);
    await expectAccessible(page, 'settings');
    await page.getByLabel('Theme').selectOption('Dark');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(18, 22, 28)');

    await test.step('a grid and a form read a German number', async () => {
      await goTo(page, 'Packaging');
      await expect(rowsOf(page, 'Pallet types').first()).toBeVisible();
      const headers = await page.getByRole('columnheader').allInnerTexts();
      const cell = (name) =>
        rowsOf(page, 'Pallet types')
          .first()
          .locator(`[aria-colindex="${headers.findIndex((text) => name.test(text)) + 1}"]`);
      await cell(/Length/).click();
      await page.keyboard.type('1.100\n');
      await expect(cell(/Length/)).toHaveText('1100');
      await cell(/Tare/).click();
      await page.keyboard.type('7,250\n');
      await expect(cell(/Tare/)).toHaveText('7,25');
      await expect
        .poll(async () => (await call(page, 'masterData.get')).palletTypes)
        .toContainEqual(expect.objectContaining({ lengthMm: 1100, tareKg: 7.25 }));
    });

    await desk.restart();
    ({ page } = desk);
    await expect(page.getByLabel('Time limit').locator(':checked')).toHaveText('2 s');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(18, 22, 28)');

    await test.step('a date is typed day first', async () => {
      await button(page, 'Copy a day…').click();
      await page.getByLabel('To', { exact: true }).fill('3/4/31');
      await page.keyboard.press('Tab');
      await expect(page.getByLabel('To', { exact: true })).toHaveValue('03.04.2031');
      await page.keyboard.press('Escape');
    });

    await page.keyboard.press('Control+p');
    const cost = run.totals.cost.toLocaleString('de-DE', { style: 'currency', currency: 'EUR' });
    await expect(page.getByTitle('Preview')).toHaveAttribute('srcdoc', new RegExp(cost));

    await goTo(page, 'Days');
    await expect(button(page, 'Plan')).toBeVisible();
    await page.keyboard.press('F9');
    await expect
      .poll(async () => (await call(page, 'runs.list', { limit: 1 }))[0].settings)
      .toMatchObject({ timeLimitSec: 2, threads: 1 });
  },
);

test('Help has the manual, the keys, the licences and diagnostics', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await openSample(page);
  const manual = dialog(page, 'Manual');
  const heading = (name) => manual.getByRole('heading', { name, exact: true });

  await page.keyboard.press('F1');
  await expect(heading('The morning')).toBeInViewport();
  await expect(manual.getByRole('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  await expectAccessible(page, 'manual');
  await manual.getByRole('link', { name: 'master data' }).click();
  await expect(heading('Setting up a plant')).toBeInViewport();
  await button(manual, 'Back').click();
  await expect(heading('The morning')).toBeInViewport();
  await manual.getByLabel('Search the manual').fill('ambigous');
  await page.keyboard.press('Enter');
  await expect(heading('Ambiguous values')).toBeInViewport();
  await expectAccessible(page, 'manual-search');
  await button(manual, 'Done').click();

  await goTo(page, 'Actual times');
  await page.keyboard.press('F1');
  await expect(heading('Actual times')).toBeInViewport();

  await page.keyboard.press('Control+/');
  await expect(dialog(page, 'Keyboard shortcuts')).toContainText(/Alt\+1\s*Days/);
  await expectAccessible(page, 'shortcuts');
  await page.keyboard.press('Escape');

  await goTo(page, 'Settings');
  await button(page, 'About Milkrun').click();
  await expect(dialog(page, 'About Milkrun')).toContainText(/Version \d.*better-sqlite3/s);
  await expectAccessible(page, 'about');
  await page.keyboard.press('Escape');

  // As an uncaught error arrives, but without failing this test.
  await page.evaluate(() => dispatchEvent(new ErrorEvent('error', { error: new RangeError('Acme is out of range') })));
  await expect.poll(() => desk.log).toContain('Acme is out of range');
  await button(page, 'Save diagnostics…').click();
  await expectAccessible(page, 'diagnostics');
  const files = unzipSync(readFileSync(await desk.saveFile(() => button(page, 'Save…').click())));
  expect(strFromU8(files['log.txt'])).toContain('RangeError');
  expect(
    Object.values(files)
      .map((file) => strFromU8(file))
      .join(),
  ).not.toMatch(/Acme|Sample company/);
});
