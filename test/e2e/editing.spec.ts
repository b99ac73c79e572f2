import { open, smallDay, supplierAt, truck } from '../support/small-days.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, openScenarioFile, planDay, rowsOf, runState, startEmpty } from './support/steps.ts';

const box = { id: 'KLT', lengthMm: 600, widthMm: 400, heightMm: 280, weightKg: 10 };
const early = { windows: [open('05:00', '05:30')] };
const later = { windows: [open('06:00', '12:00')] };

/** One truck goes east and one west. A kilometre costs 1 and takes a minute. */
const day = smallDay({
  suppliers: [
    supplierAt('East 1', 10, early),
    supplierAt('East 2', 20, later),
    supplierAt('West 1', -10, early),
    supplierAt('West 2', -20, later),
  ],
  boxTypes: [box],
  vehicleTypes: [
    truck({ count: 3, fixedCost: 1, axles: { frontXMm: -500, rearXMm: 5000, frontMaxKg: 900, rearMaxKg: 900 } }),
  ],
  orders: ['East 1', 'East 2', 'West 1', 'West 2'].map((supplier) => ({ supplier, boxType: 'KLT', quantity: 8 })),
});

test('a plan is looked into, changed by key and by drag, re-planned around a lock, and released', async ({ desk }) => {
  const { page } = desk;
  const [totals, stops, dialog] = [
    page.getByRole('region', { name: 'Totals' }),
    page.getByRole('grid', { name: 'Stops' }),
    page.getByRole('dialog'),
  ];
  const stop = (name) => stops.locator('tr[aria-selected]', { hasText: name });
  const expectStops = (...names) => expect(stops.locator('tr[aria-selected]')).toContainText(names);
  await startEmpty(page);
  await openScenarioFile(desk, desk.writeFile('day.json', JSON.stringify(day)));
  await expect(page.getByText('From a file')).toBeVisible();
  await planDay(page);
  await expect(totals).toContainText(/82\.00.*Cheapest routes for these pallets/s);
  const goesEastFirst = await stop('East 1').isVisible();
  const [east, west] = [0, 1].map((index) => rowsOf(page, 'Routes').nth(goesEastFirst ? index : 1 - index));
  await page.getByLabel('Time limit').selectOption({ label: '2 s' });

  await test.step('the timeline, the stops and the truck share one selection', async () => {
    await east.click();
    await page.getByRole('tab', { name: 'Timeline' }).click();
    await page.getByRole('tab', { name: 'Truck' }).click();
    await button(page, '2D').click();
    await expect(page.getByRole('group', { name: 'Gauges' })).toContainText(/160 of 10,000 kg.*Rear axle/s);
    await page.getByRole('application', { name: 'Timeline' }).press('ArrowRight');
    await expect(stop('East 1')).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('group', { name: 'Gauges' })).toContainText('80 of 10,000 kg');
    await expectAccessible(page, 'plan-timeline-truck');
    await page.getByLabel('Look into a pallet').selectOption({ index: 1 });
    await button(page, 'Previous box').click();
    await expect(page.getByText('Box 7 of 8')).toBeVisible();
    await expect(page.getByRole('img', { name: 'from above' }).locator('.block')).toHaveCount(2 * (1 + 7));
    await page.getByRole('tab', { name: 'Routes' }).click();
  });

  await test.step('a key moves a stop, the broken rule shows at the stop, and undo takes the draft away', async () => {
    await stops.press('Alt+ArrowDown');
    await expectStops('East 2', 'East 1');
    await expect(stops).toContainText('40 min too late');
    await expect(stops).toBeFocused();
    await expectAccessible(page, 'plan-draft');
    await button(page, 'Release…').click();
    await expect(dialog).toContainText('It cannot be released');
    await expect(button(dialog, 'Release')).toBeDisabled();
    await button(dialog, 'Cancel').click();
    await page.keyboard.press('Control+z');
    await expectStops('East 1', 'East 2');
    await expect(runState(page)).toHaveText('Planned');
    await button(page, 'Release…').click();
    await button(dialog, 'Release').click();
    await button(dialog, 'Done').click();
  });

  await test.step('a drag moves a stop to another route, and says what that costs', async () => {
    await stop('East 2').dragTo(west);
    await expect(stops).toContainText(/Move East 2 to .*Cost \+20\.00, \+20 km/);
    await expectStops('West 1', /East 2|West 2/, /East 2|West 2/);
  });

  await test.step('"Move to" prices each place, and a supplier waives its window', async () => {
    await stop('West 1').click();
    await page.keyboard.press('m');
    await expect(dialog.locator('label', { hasText: 'Off the plan' })).toContainText(/[±−]\d/);
    await expectAccessible(page, 'plan-move');
    await page.keyboard.press('Escape');
    await stops.press('Alt+ArrowDown');
    await stops.getByRole('button', { name: /^Agreed: open until/ }).click();
    await expect(totals).toContainText('Checked against every rule');
  });

  await test.step('a late order finds its place, and a re-plan leaves a locked vehicle alone', async () => {
    await button(page, 'Late order…').click();
    await dialog.getByLabel('Supplier').selectOption('West 2');
    await dialog.getByLabel('Freight').selectOption({ label: 'KLT' });
    await dialog.getByLabel('Quantity').fill('4');
    await page.keyboard.press('Enter');
    await expect(totals).toContainText(/Pallets\s*5/);
    const locked = await stops.locator('tr[aria-selected]').allTextContents();
    await button(page, 'Lock vehicle').click();
    await button(page, 'Re-plan the rest…').click();
    await expect(dialog).toContainText('Routes that stay exactly as they are');
    await button(dialog, 'Re-plan').click();
    await expect(totals).toContainText('Re-planned from run 2');
    await west.click();
    await expect(stops.locator('tr[aria-selected]')).toHaveText(locked);
  });

  await test.step('a later release names the sheets that changed', async () => {
    await button(page, 'Release…').click();
    await expect(dialog.getByRole('table', { name: 'Sheets that differ' })).toContainText('Adds East 2');
    await expect(dialog.getByRole('table', { name: 'Suppliers to tell' })).toContainText('East 2');
    await expectAccessible(page, 'plan-release');
    await button(dialog, 'Release').click();
    await expect(page.getByRole('status', { name: 'Standing of the plan' })).toHaveText('Released');
  });
});
