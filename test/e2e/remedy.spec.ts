import { smallDay, supplierAt, truck } from '../support/small-days.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, openScenarioFile, planDay, startEmpty } from './support/steps.ts';

const xs = [10, 12, 14, 16, 18, 20, 22, 24];

/** Each supplier's two pallets fill half a truck, and there is one truck. */
const day = smallDay({
  suppliers: xs.map((x) => supplierAt(`Supplier ${x}`, x)),
  vehicleTypes: [truck({ name: '7.5 t truck', payloadKg: 400 })],
  orders: xs.map((x) => ({ supplier: `Supplier ${x}`, palletType: 'EUR', quantity: 2, heightMm: 900, weightKg: 100 })),
});

test("the day's remedy places all that was left behind, and can be undone", { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  const totals = page.getByRole('region', { name: 'Totals' });
  await startEmpty(page);
  await openScenarioFile(desk, desk.writeFile('day.json', JSON.stringify(day)));
  await expect(page.getByText('From a file')).toBeVisible();
  await planDay(page, 6);
  await page.getByRole('tab', { name: /Left behind/ }).click();
  await expect(page.getByText('All 6 orders fit with 3 more of 7.5 t truck.')).toBeVisible({ timeout: 30_000 });
  await expectAccessible(page, 'day-remedy');
  await button(page, 'Apply and place').click();
  await expect(totals).toContainText(/Left behind\s*0 orders/);
  await page.keyboard.press('Control+z');
  await expect(totals).toContainText(/Left behind\s*6 orders/);
});
