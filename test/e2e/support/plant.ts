/** Bringing the synthetic plant's files in through the screens. */
import { fixturePath } from '../../support/fixtures.ts';
import { expect } from './desk.ts';
import { button, goTo } from './steps.ts';

const MASTER_DATA = [
  ['Depot', 'depot.csv'],
  ['Packaging', 'pallets.csv'],
  ['Packaging', 'boxes.csv', 'Box types'],
  ['Fleet', 'fleet.csv'],
  ['Suppliers', 'suppliers.csv'],
  ['Parts', 'parts.csv'],
];

export const pathOf = (name) => fixturePath(`plant-week/${name}`);

export async function preview(desk, path) {
  await button(desk.page, 'Import…').click();
  await desk.pickFile(path, () => button(desk.page, 'Choose file…').click());
}

export async function confirm(page, label = /^Import \d/) {
  await page.getByRole('dialog').getByRole('button', { name: label }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

export async function importMasterData(desk) {
  for (const [screen, name, tab] of MASTER_DATA) {
    await goTo(desk.page, screen);
    if (tab) await desk.page.getByRole('tab', { name: tab }).click();
    await preview(desk, pathOf(name));
    await confirm(desk.page);
  }
}
