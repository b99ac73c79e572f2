import { readFileSync } from 'node:fs';
import { workingDaysBefore } from '../../src-main/app/history/sample-dates.ts';
import { expect, test } from './support/desk.ts';
import {
  button,
  expectAccessible,
  goTo,
  openSample,
  openScenarioFile,
  pdfText,
  rowsOf,
  SAMPLE,
  startEmpty,
} from './support/steps.ts';
import { call, solve } from './support/commands.ts';

const tab = (page, name) => page.getByRole('tab', { name });
const cellsOf = (row) => row.getByRole('gridcell');

test(
  'two runs that differ by one window are compared, and exactly that is found',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const [supplier] = SAMPLE.suppliers;
    await startEmpty(page);
    await openScenarioFile(desk, desk.writeFile('day.json', JSON.stringify(SAMPLE)));
    await expect(page.getByRole('tab', { name: SAMPLE.name })).toBeVisible();
    const { today } = await call(page, 'days.list');
    const main = (await call(page, 'scenarios.list', { date: today })).find(({ isFromFile }) => isFromFile);
    const override = { kind: 'windows', supplier: supplier.id, windows: [{ open: '15:00', close: '16:00' }] };
    const late = await call(page, 'scenarios.copy', { scenarioId: main.id, name: 'Late dock', override });
    const costs = [];
    for (const { id } of [main, late]) costs.push((await solve(page, id, 50)).totals.cost);

    await goTo(page, 'History');
    await expect(rowsOf(page, 'Runs').first()).toContainText('Late dock');
    await button(rowsOf(page, 'Runs').first(), 'Note and details').click();
    await page.getByRole('textbox', { name: 'Note' }).fill('Agreed by phone');
    await button(page, 'Save').click();
    await expect(rowsOf(page, 'Runs').first()).toContainText('Agreed by phone');
    for (const number of [1, 2]) await page.getByLabel(`Compare run ${number} of ${today}`).check();
    await expectAccessible(page, 'history-ticked');
    await page.getByRole('searchbox').fill('PHONE');
    await expect(rowsOf(page, 'Runs')).toHaveCount(1);
    await button(page, 'Compare 2 runs').click();

    const sentence = `One thing differs in the input: ${supplier.name}, windows from 06:30–10:30 to 15:00–16:00.`;
    await expect(page.getByRole('region', { name: 'Plan B against plan A' })).toContainText(sentence);
    const money = (cost) => cost.toLocaleString('en-GB', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    await expect(page.getByRole('table', { name: 'Totals' }).getByRole('row').nth(1)).toContainText(
      new RegExp(costs.map(money).join('\\s*')),
    );
    await expectAccessible(page, 'compare');
    await tab(page, 'Input').click();
    await expect(cellsOf(rowsOf(page, 'Changes to the input'))).toHaveText([
      'Windows',
      supplier.name,
      'windows',
      '06:30–10:30',
      '15:00–16:00',
    ]);
    await tab(page, 'Stops').click();
    await expect(rowsOf(page, 'Stops that changed').filter({ hasText: supplier.name })).toContainText(/1[56]:\d\d · /);
    await tab(page, 'Map').click();
    await expect(page.getByRole('application')).toContainText(SAMPLE.depot.name);
    await tab(page, 'Timeline').click();
    await expect(page.getByRole('img', { name: new RegExp(`^${supplier.name}, `) })).toHaveCount(2);
    await expectAccessible(page, 'compare-timeline');

    await button(page, 'Print…').click();
    expect(await pdfText(await desk.savePdf(() => button(page, 'Save as PDF…').click()))).toContain(sentence);
  },
);

test(
  "the sample's trends and returned sheets, and its history merged twice on another company",
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openSample(page);
    const [past] = workingDaysBefore(new Date().toLocaleDateString('sv'), 1);
    await page.evaluate((date) => (location.hash = `days?date=${date}`), past);
    await expect(
      page
        .getByRole('region', { name: 'Calendar' })
        .getByLabel(/released/)
        .first(),
    ).toBeVisible();
    await page.evaluate((date) => (location.hash = `history?date=${date}`), past);
    await expect(page.getByLabel('To', { exact: true })).toHaveValue(past);
    await expect(rowsOf(page, 'Runs').filter({ hasText: 'Released' })).toHaveCount(1);
    await page.getByLabel('Period').selectOption('All days');
    await goTo(page, 'Trends');
    await expect(page.getByRole('region', { name: 'Totals' })).toContainText(/Released days\s*20/);
    const totals = await page.getByRole('region', { name: 'Totals' }).textContent();
    await expectAccessible(page, 'trends');
    await button(page, 'Export the figures of Cost').click();
    const csv = await desk.saveFile(() => page.getByRole('menuitem', { name: 'CSV, with commas' }).click());
    const [lastDay] = readFileSync(csv, 'utf8').trim().split('\n').at(-1).split(',');
    const chart = page.getByRole('img', { name: 'Cost, day by day' });
    await chart.click({ position: { x: (await chart.boundingBox()).width - 8, y: 80 } });
    await expect(page).toHaveURL(/#plan\?run=/);
    expect((await call(page, 'runs.get', { runId: page.url().split('run=')[1] })).date).toBe(lastDay);

    await goTo(page, 'Actual times');
    const [arrived, left] = ['arrived', 'left'].map((verb) =>
      page.getByRole('textbox', { name: new RegExp(`: ${verb}$`) }),
    );
    await arrived.first().fill('905');
    await left.nth(1).fill('soon');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('is no time');
    await left.nth(1).fill('9:30');
    await page.keyboard.press('Enter');
    await expect(arrived.first()).toHaveValue('09:05');
    await expectAccessible(page, 'actuals');
    const [{ vehicle, place }] = (await call(page, 'actuals.ofDay', { date: lastDay })).filter((line) => line.actual);
    const name = 'Renamed since the sheet was printed';
    const supplier = (await call(page, 'masterData.get')).suppliers.find(({ id }) => id === place);
    const saves = [{ was: place, record: { ...supplier, id: 'RENAMED', name } }];
    await call(page, 'masterData.save', { table: 'suppliers', label: 'Rename', saves });
    await button(page, 'Import…').click();
    const sheet = desk.writeFile(
      'times.csv',
      `Date;Vehicle;Supplier;Arrival;Departure\n${lastDay};${vehicle};${name};9h10;9h40\n`,
    );
    await desk.pickFile(sheet, () =>
      page
        .getByRole('dialog')
        .getByRole('button', { name: /^Choose/ })
        .click(),
    );
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import 1/ })
      .click();
    await expect(arrived.first()).toHaveValue('09:10');
    await tab(page, 'By supplier').click();
    const slow = rowsOf(page, 'Suppliers').filter({ hasText: 'Bretten Coatings' });
    await expectAccessible(page, 'actuals-suppliers');
    await slow.getByRole('button', { name: /^Change from 15 to 2\d min/ }).click();
    await expect(slow.getByRole('button')).toHaveCount(0);

    await goTo(page, 'History');
    await button(page, 'Export…').click();
    const file = await desk.saveFile(() => button(page, 'Save file…').click());
    const { count } = await call(page, 'history.search', { limit: 1 });
    await goTo(page, 'Days');
    await call(page, 'company.leaveSample');
    await startEmpty(page);
    await goTo(page, 'History');
    const open = (path) => desk.pickFile(path, () => button(page, 'Merge a file…').click());
    const runsInFile = page.getByRole('dialog').getByRole('row', { name: /^Runs/ }).getByRole('cell');
    const stored = () =>
      Promise.all([
        call(page, 'history.search', { limit: 100 }),
        call(page, 'trends.get'),
        call(page, 'actuals.punctuality'),
      ]);

    await open(desk.writeFile('cut.milkrun', readFileSync(file).subarray(0, 2000)));
    await expect(page.getByText('cut.milkrun: is damaged or cut short')).toBeVisible();
    await open(file);
    await expect(runsInFile).toHaveText(['Runs', String(count), '0', '0']);
    await expectAccessible(page, 'merge');
    await button(page, 'Merge').click();
    await expect(page.getByText(`${count} runs`, { exact: true })).toBeVisible();
    const once = await stored();

    await open(file);
    await expect(runsInFile).toHaveText(['Runs', '0', String(count), '0']);
    await button(page, 'Merge').click();
    await expect(page.getByRole('dialog')).toBeHidden();
    expect(await stored()).toEqual(once);
    await goTo(page, 'Trends');
    await expect(page.getByRole('region', { name: 'Totals' })).toHaveText(totals);
  },
);
