/** From a plant's call-offs to adopted routes and a released week, through the screens. */
import { expect, test } from './support/desk.ts';
import { confirm, importMasterData, pathOf, preview } from './support/plant.ts';
import { button, expectAccessible, goTo, rowsOf, startEmpty, startPlanning } from './support/steps.ts';

test('call-offs become regular routes and five released days', { tag: '@thorough' }, async ({ desk }) => {
  test.setTimeout(180_000);
  const { page } = desk;
  const dialog = page.getByRole('dialog');
  await startEmpty(page);
  await importMasterData(desk);
  await goTo(page, 'Days');
  await preview(desk, pathOf('call-offs.csv'));
  await confirm(page);

  await goTo(page, 'Regular routes');
  await button(page, 'Design routes…').click();
  await expect(dialog).toContainText('5 days have orders');
  await button(dialog, 'Design').click();
  await expect(page.getByText('Below is the best so far')).toBeVisible({ timeout: 60_000 });
  await button(page, 'Stop').click();
  await expect(button(page, 'Adopt…')).toBeVisible({ timeout: 20_000 });

  const slot = page.getByRole('button', { name: /^Federn Erlangen on/ });
  const before = await slot.getAttribute('aria-label');
  await slot.press('ArrowRight');
  await expect(slot).not.toHaveAttribute('aria-label', before);
  await expectAccessible(page, 'regular-proposal');
  await button(page, 'Adopt…').click();
  await dialog.getByLabel('From').fill('2027-01-04');
  await button(dialog, 'Adopt').click();
  await expect(page.getByRole('tab', { name: 'Proposal' })).toHaveCount(0);

  for (const day of [4, 5, 6, 7, 8]) {
    await page.evaluate((date) => (location.hash = `#days?date=${date}`), `2027-01-0${day}`);
    await startPlanning(page, '2 s');
    await expect(button(page, 'Release…')).toBeVisible({ timeout: 60_000 });
    await expect(
      rowsOf(page, 'Routes')
        .filter({ hasText: /R\d+ · / })
        .first(),
    ).toBeVisible();
    await button(page, 'Release…').click();
    await dialog.getByRole('button', { name: /^Release/ }).click();
    await expect(button(page, 'Review release…')).toBeAttached();
    await page.keyboard.press('Escape');
  }
  await goTo(page, 'Trends');
  await page.getByRole('tab', { name: 'By regular route' }).click();
  await expect(page.getByText(/On the last 5 days/)).toBeVisible();
});
