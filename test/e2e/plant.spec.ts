/** A plant's week through the screens, from an empty company and with its files as they are. */
import { readFileSync } from 'node:fs';
import { call } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { confirm, importMasterData, pathOf, preview } from './support/plant.ts';
import { button, expectAccessible, goTo, rowsOf, startEmpty } from './support/steps.ts';

test(
  "a plant's files give planned days with empties, their account and its statement",
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await startEmpty(page);
    await goTo(page, 'First steps');
    await expectAccessible(page, 'first-steps');
    await importMasterData(desk);
    await expectAccessible(page, 'parts');

    await goTo(page, 'Days');
    await preview(desk, pathOf('call-offs.csv'));
    await expect(page.getByRole('dialog').locator('footer').getByRole('status')).toHaveText('5 days: 486 added');
    await expectAccessible(page, 'call-offs');
    await confirm(page, 'Import 486 orders');
    await button(page, 'Return one for one').click();
    await expect(page.getByRole('grid', { name: 'Orders' })).toHaveAttribute('aria-rowcount', /^1[5-9]\d$/);
    await expectAccessible(page, 'call-off-day');

    const [{ id: scenarioId }] = await call(page, 'scenarios.list', { date: '2027-01-04' });
    const { id: runId } = await call(page, 'runs.start', { scenarioId, settings: { iterations: 10, threads: 1 } });
    await expect.poll(() => call(page, 'runs.countUnderWay'), { timeout: 120_000 }).toBe(0);
    await goTo(page, 'Plan');
    const views = page.getByRole('region', { name: 'Views of the plan' });
    await expect(views).toContainText(/Liberec.*90 of 90 boxes · A\d{4}.*Empties.*may drive 9 h.*groupage carrier/s);
    await expectAccessible(page, 'plant-left-behind');
    await button(page, 'Late order…').click();
    await page.getByLabel('Supplier', { exact: true }).selectOption('0070010');
    await page.getByRole('dialog').getByLabel('Freight').selectOption({ label: 'A2014.993.02' });
    await page.getByRole('dialog').getByLabel('Pieces').fill('50');
    await expect(page.getByRole('dialog')).toContainText('2 × 3147');
    await button(page, 'Cancel').click();
    await page.evaluate(() => (location.hash = 'days?date=2027-01-04'));
    await call(page, 'releases.add', { runId, revision: (await call(page, 'runs.outline', { runId })).revision });

    const next = `${readFileSync(pathOf('call-offs.csv'), 'utf8').replace(';600;', ';650;')}0070010;A9000.001.00;250;ST;04.01.2027;13:30;Tor 1;550000010\n`;
    await preview(desk, desk.writeFile('call-offs 2.csv', next));
    await expect(page.getByRole('dialog')).toContainText('1 part is unknown: A9000.001.00');
    await expectAccessible(page, 'unknown-part');
    await button(page, 'Add it…').click();
    await page.getByLabel('Packaging of A9000.001.00').fill('4147');
    await page.getByLabel('Pieces per box of A9000.001.00').fill('100');
    await button(page, 'Add parts').click();
    await expect(page.getByRole('dialog', { name: 'Add parts' })).toContainText('Gross kg: is needed');
    await expectAccessible(page, 'add-parts');
    await page.getByLabel('Gross kg of A9000.001.00').fill('9.5');
    await button(page, 'Add parts').click();
    await expect(page.getByRole('dialog').locator('footer').getByRole('status')).toHaveText(
      '5 days: 1 added, 1 changed, 485 unchanged',
    );
    await expect(rowsOf(page, 'Changes').first()).toContainText('2 × GIBO → 3 × GIBO, rounded up');
    await expect(page.getByRole('dialog')).toContainText('A plan is released for Mon 4 Jan 2027');
    await expectAccessible(page, 'changed-call-offs');
    await confirm(page);

    await goTo(page, 'Parts');
    await page.getByRole('tab', { name: 'Rules for empties' }).click();
    await expect(rowsOf(page, 'Rules for empties').first()).toContainText('one for one');
    await expectAccessible(page, 'empties-rules');
    await page.getByRole('tab', { name: 'Stock and corrections' }).click();
    await preview(
      desk,
      desk.writeFile('stock.csv', 'Date,Supplier,Packaging,Kind,Quantity\n2027-01-01,0070010,GIBO,opening stock,12'),
    );
    await confirm(page);
    await page.getByRole('tab', { name: 'Accounts of empties' }).click();
    await expect(rowsOf(page, 'Balances').first()).toBeVisible();
    await expectAccessible(page, 'empties-accounts');
    await button(page, 'Print statement…').click();
    await page.getByLabel('Supplier').selectOption('0070010');
    await expect(page.getByTitle('Preview')).toHaveAttribute('srcdoc', /Stanztechnik Nürnberg[^]*Mesh box/);
    await expectAccessible(page, 'empties-statement');
  },
);
