/** What a user does again and again. */
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { extractText } from 'unpdf';
import { call } from './commands.ts';

export const SAMPLE = JSON.parse(readFileSync(new URL('../../../resources/sample-day.json', import.meta.url), 'utf8'));

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const goTo = (page, screen) => page.getByRole('navigation').getByRole('link', { name: screen }).click();
/** Those in view, without the header. */
export const rowsOf = (page, table) =>
  page.getByRole('grid', { name: table }).locator('tbody, [role=rowgroup]').getByRole('row');
export const runState = (page) => page.getByRole('status', { name: 'State of the run' });

export async function openSample(page) {
  await button(page, 'Open the sample').click();
  await expect(rowsOf(page, 'Orders').first()).toBeVisible();
}

/** The sample as an office without parts has it, whose table of orders has only the plain columns. */
export async function openPlainSample(page) {
  await openSample(page);
  const into = { scenarioId: 1 };
  const orders = (await call(page, 'orders.list', into)).map(
    ({ part, partName, pieces, piecesPerBox, gate, boxWeightKg, empties, ...order }) => order,
  );
  await call(page, 'orders.save', { into, label: 'Type', orders });
  const { parts } = await call(page, 'masterData.get');
  await call(page, 'masterData.remove', { table: 'parts', ids: parts.map(({ id }) => id) });
  await expect(page.getByRole('columnheader', { name: 'Pieces' })).toHaveCount(0);
}

export async function startEmpty(page, name = 'Test works') {
  await page.getByLabel('Company name').fill(name);
  await button(page, 'Start empty').click();
  await goTo(page, 'Days');
  await expect(page.getByRole('heading', { name: 'Days' })).toBeVisible();
}

export function openScenarioFile(desk, path) {
  return desk.pickFile(path, () => button(desk.page, 'Open scenario file…').click());
}

export async function startPlanning(page, timeLimit) {
  await page.getByLabel('Time limit').selectOption({ label: timeLimit });
  const before = page.url();
  await page.getByRole('button', { name: /^Plan( again)?$/ }).click();
  await expect(page).not.toHaveURL(before);
}

export async function planDay(page, ordersLeftBehind = 0) {
  const totals = page.getByRole('region', { name: 'Totals' });
  const whole = new RegExp(`Left behind\\s*${ordersLeftBehind} order`);
  await startPlanning(page, '2 s');
  await expect(runState(page)).toHaveText('Planned', { timeout: 90_000 });
  await expect(totals).toContainText(whole);
}

/** With every run of white space as one space. */
export async function pdfText(path) {
  const { text } = await extractText(new Uint8Array(readFileSync(path)), { mergePages: true });
  return text.replace(/\s+/g, ' ');
}

/** In light and dark. With MILKRUN_SCREENSHOTS naming a folder, it also leaves a picture of each there. */
export async function expectAccessible(page, name) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    // Loading axe takes longer than most of its checks, so a page gets it once.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    // Legacy mode opens no second page, which Electron would refuse. A preview runs no script, so axe cannot enter it.
    const axe = new AxeBuilder({ page, axeSource })
      .setLegacyMode()
      .options({ iframes: false, resultTypes: ['violations'] });
    // Only colours differ between the two.
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const folder = process.env.MILKRUN_SCREENSHOTS;
    if (folder) await page.screenshot({ path: `${folder}/${name}-${colorScheme}.png` });
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}, ${colorScheme}: ${id} at ${html}`)),
    ).toEqual([]);
  }
}
