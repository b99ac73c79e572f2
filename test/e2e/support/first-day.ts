/** The steps of docs/guide/first-day.md, with the lists that the page gives and the results that it promises. */
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { cell, type } from './grids.ts';
import { button, goTo, runState } from './steps.ts';

const GUIDE = readFileSync(new URL('../../../docs/guide/first-day.md', import.meta.url), 'utf8');
const [SUPPLIERS, ORDERS] = [...GUIDE.matchAll(/```csv\r?\n(.*?)```/gs)].map(([, text]) => text);

async function addPresets(page, names) {
  const dialog = page.getByRole('dialog');
  await button(page, 'Presets…').click();
  for (const name of names) await dialog.getByLabel(name).check();
  await button(dialog, 'Add').click();
  await expect(dialog).toBeHidden();
}

async function importPasted(page, text, rows) {
  const dialog = page.getByRole('dialog');
  await button(page, 'Import…').click();
  await expect(dialog).toContainText('press Ctrl+V');
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
  await button(dialog, `Import ${rows}`).click();
  await expect(dialog).toBeHidden();
}

/** `onPicture` is called with the name of each of the guide's pictures, while the screen shows it. */
export async function followFirstDay(page, onPicture) {
  const dialog = page.getByRole('dialog');
  await page.getByLabel('Company name').fill('Example Works');
  await button(page, 'Start empty').click();
  await expect(page.getByRole('heading', { name: 'First steps' })).toBeVisible();
  await onPicture('first-steps');
  await goTo(page, 'Depot');
  await page.getByLabel('Coordinates').fill('48.78, 9.18');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Hours', { exact: true })).toHaveValue('06:00-18:00');

  await goTo(page, 'Fleet');
  await addPresets(page, ['7.5 t box truck']);
  await expect(page.getByRole('grid')).toContainText('7.5T');
  await cell(page.getByRole('grid'), 1, 3).click();
  await type(page, '3\n');
  await goTo(page, 'Packaging');
  await expect(page.getByRole('tab', { name: 'Box types' })).toBeVisible();
  await addPresets(page, ['EUR pallet']);
  await page.getByRole('tab', { name: 'Box types' }).click();
  await addPresets(page, ['KLT 4315', 'KLT 6429']);
  await goTo(page, 'Suppliers');
  await expect(button(page, 'Set hours…')).toBeVisible();
  await importPasted(page, SUPPLIERS, '4 suppliers');
  await goTo(page, 'Days');
  await expect(button(page, 'Copy a day…')).toBeVisible();
  await importPasted(page, ORDERS, '5 orders');

  await button(page, 'Plan').click();
  await expect(runState(page)).toHaveText('Planned', { timeout: 90_000 });
  await expect(page.getByRole('region', { name: 'Totals' })).toContainText(
    /Vehicles\s*2\s*Distance\s*205\s*km\s*Pallets\s*12\s*Left behind\s*0/,
  );
  await button(page, 'Release…').click();
  await button(dialog, 'Release').click();
  await button(dialog, 'Print…').click();
  for (const kind of ['Day summary', 'Route sheets', 'Loading sheets'])
    await expect(page.getByLabel(kind)).toBeChecked();

  await goTo(page, 'Today');
  // As a user does it: a click and then the keys, without clearing the field first.
  await page.getByLabel('Clock', { exact: true }).click();
  await page.keyboard.type('09:10');
  await page.keyboard.press('Enter');
  await page
    .getByRole('table', { name: 'Trucks' })
    .getByRole('row', { name: /^7.5T-2/ })
    .click();
  await button(page, 'Broken down…').click();
  await dialog.getByLabel('Send another truck for the 4 pallets aboard').check();
  await button(dialog, 'Note').click();
  await expect(page.getByRole('region', { name: 'State of the day' })).toContainText(
    'cannot make 1 stop: Valley Seals',
  );
  await onPicture('today');
  await button(page, 'Re-plan from now').click();
  const calls = dialog.getByRole('list', { name: 'Whom to phone' });
  await expect(calls).toContainText(/Hand 4 pallets over to 7.5T-3.*Valley Seals.*Expect 7.5T-3/s, { timeout: 90_000 });
  await onPicture('calls');
  await button(dialog, 'Release').click();
  await button(dialog, 'Print what changed…').click();
}
