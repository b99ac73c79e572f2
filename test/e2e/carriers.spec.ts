import { readFileSync } from 'node:fs';
import { CARRIER_DATA, ordersOn, planOn } from '../support/carrier-month.ts';
import { call } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, rowsOf, startEmpty } from './support/steps.ts';

const RATES = `Synthetic Groupage: price per 100 kg

Zone;PLZ;bis 500 kg;bis 2.500 kg
South;70-79;52,00;48,00
North;20-29;21,40;17,90
East;01-09;19,30;16,20
Minimum 45,00
`;

test(
  'rates are imported, freight is dragged to a carrier and back, and its invoice is checked',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const dialog = page.getByRole('dialog');
    const run = (name, args) => call(page, name, args);
    const open = (address) => page.evaluate((hash) => (location.hash = hash), address);
    await startEmpty(page);
    await run('masterData.import', { label: 'Set up', tables: { ...CARRIER_DATA, shipmentRates: [] } });

    await test.step("a carrier's own table becomes its rates", async () => {
      await page.getByRole('link', { name: 'Carriers' }).click();
      await page.getByRole('tab', { name: 'Shipment rates' }).click();
      await button(page, 'Import a spreadsheet…').click();
      await desk.pickFile(desk.writeFile('rates.csv', RATES), () => button(dialog, 'Choose file…').click());
      await expect(dialog).toContainText('6 rates for Groupage 2026');
      await expectAccessible(page, 'rates-import');
      await button(dialog, 'Import 6 rates').click();
      await expect(page.getByRole('grid', { name: 'Shipment rates of Groupage 2026' })).toContainText('17.9');
      await expectAccessible(page, 'rates');
      await page.getByRole('tab', { name: 'Diesel surcharge' }).click();
      await page.getByRole('grid').getByText('New row').last().click();
      for (const text of ['5/2026', '13']) {
        await page.keyboard.type(text);
        await page.keyboard.press('Tab');
      }
      await expect
        .poll(async () => (await run('masterData.get')).dieselSurcharges)
        .toContainEqual({ carrier: 'GROUP', month: '2026-05', percent: 13 });
      await page.getByRole('tab', { name: 'Suppliers’ zones' }).click();
      await expect(rowsOf(page, 'Suppliers and their zones').filter({ hasText: 'Eastern Seals' })).toContainText(
        /01067\s*East/,
      );
    });

    await test.step('a stop is dragged to the carrier, and a shipment onto a route', async () => {
      const { id } = await planOn(run, '2026-04-01', { isReleased: false });
      await open(`plan?run=${id}`);
      await page.getByRole('tab', { name: 'Shipments' }).click();
      const shipments = page.getByRole('group', { name: 'Shipments', exact: true }).getByRole('listitem');
      await expect(shipments.filter({ hasText: 'Far Fasteners' })).toContainText(/161\.10.*By carrier/s);
      await page.getByRole('grid', { name: 'Stops' }).locator('tr', { hasText: 'Midland' }).hover();
      await page.mouse.down();
      await page.getByRole('tab', { name: 'Shipments' }).hover();
      await page.getByRole('tab', { name: 'Map' }).hover();
      await page.getByText('Drop here to send it by carrier').hover();
      await page.mouse.up();
      await expect(shipments).toHaveCount(3);
      await expectAccessible(page, 'plan-shipments');
      await shipments
        .filter({ hasText: 'Midland' })
        .dragTo(rowsOf(page, 'Routes').first(), { sourcePosition: { x: 18, y: 20 } });
      await expect(shipments).toHaveCount(2);
    });

    await test.step('the papers name the agreed prices', async () => {
      const { id } = await planOn(run, '2026-04-02', { orders: ordersOn('2026-04-02') });
      await open(`print?run=${id}`);
      await page.getByLabel('CMR consignment notes').check();
      const paper = page.frameLocator('iframe').locator('body');
      await expect(paper).toContainText(
        /Transport order.*260402-HIRED-1-1.*Shipment list.*260402-FAR-P.*CMR consignment note/s,
      );
    });

    await test.step('an invoice is held against the statement', async () => {
      await open('invoices?month=2026-04&of=GROUP');
      await expect(rowsOf(page, 'Statement')).toHaveCount(2);
      await expectAccessible(page, 'statement');
      await button(page, 'Import an invoice…').click();
      const invoice =
        'Date,Supplier,Freight,Diesel\n2026-04-02,Far Fasteners,214.80,30.00\n2026-04-03,Far Fasteners,80,10';
      await desk.pickFile(desk.writeFile('april.csv', invoice), () => button(dialog, 'Choose file…').click());
      await button(dialog, 'Import 2 invoice lines').click();
      const findings = rowsOf(page, 'Invoice against statement');
      for (const finding of [/Different.*Diesel \+3\.15/s, /Not billed.*Eastern/s, /Not ordered/])
        await expect(findings.filter({ hasText: finding })).toHaveCount(1);
      await expectAccessible(page, 'invoice-check');
      await button(page, 'Export the differences').click();
      const file = await desk.saveFile(() => page.getByRole('menuitem', { name: 'CSV, with commas' }).click());
      expect(readFileSync(file, 'utf8').trim().split('\n')).toHaveLength(4);
      await page.getByRole('tab', { name: 'At another tariff' }).click();
      await page.getByLabel('Prices change by %').fill('10');
      await expect(page.getByText(/These would have cost.*or 10%/)).toBeVisible();
      await expectAccessible(page, 'other-tariff');
    });
  },
);
