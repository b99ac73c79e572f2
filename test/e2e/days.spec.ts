import { readFileSync } from 'node:fs';
import { fixtureJson, fixturePath, fixtureScenario } from '../support/fixtures.ts';
import { boxes, FRI, THU, WED } from '../support/orders.ts';
import { call } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import {
  button,
  expectAccessible,
  goTo,
  openPlainSample,
  openSample,
  openScenarioFile,
  rowsOf,
  SAMPLE,
  startEmpty,
} from './support/steps.ts';

const dialogOf = (page) => page.getByRole('dialog');
const ordersOf = (page) => page.getByRole('grid', { name: 'Orders' });
const expectOrders = (page, count) =>
  expect(page.getByRole('tabpanel')).toContainText(new RegExp(`\\b${count} orders?\\b`));

/** Into the grid that has the focus, from its active cell on. */
async function typeRow(page, cells) {
  for (const text of cells) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

test(
  'a day is filled, typed into, copied and exported, and stays so after a restart',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const total = SAMPLE.orders.length;
    await openPlainSample(page);
    await expectAccessible(page, 'days');
    await button(page, 'Export orders').click();
    const exported = await desk.saveFile(() => page.getByRole('menuitem', { name: 'Export as CSV…' }).click());

    await goTo(page, 'Standing orders');
    await page.getByRole('grid', { name: 'Standing orders' }).focus();
    await expectAccessible(page, 'standing-orders');
    await typeRow(page, ['Mon-Sun', 'S1', '0010', 'pickup', 'KLT-4147', '12']);
    await expect(page.getByText('1 standing order', { exact: true })).toBeVisible();

    // Tomorrow, by keyboard.
    await goTo(page, 'Days');
    await page.getByRole('button', { name: `today, ${total} orders` }).press('ArrowRight');
    await page.keyboard.press('Enter');
    await expect(page.getByText('No orders yet')).toBeVisible();
    await expectAccessible(page, 'day-empty');
    await ordersOf(page).focus();
    await typeRow(page, ['0042', '0020', 'delivery', 'KLT-6280', '5']);
    await expectOrders(page, 1);
    await typeRow(page, ['0043', '0030', 'delivery', 'KLT-6280', '6']);
    await expectOrders(page, 2);
    await button(page, 'Fill from standing orders').click();
    await expectOrders(page, 3);
    await button(page, 'Fill from standing orders').click();
    await expect(page.getByText('Already there: 1.')).toBeVisible();

    await button(page, 'Import…').click();
    await desk.pickFile(exported, () => button(page, 'Choose file…').click());
    for (const source of ['standing', 'typed'])
      await page
        .getByRole('radiogroup', { name: `a ${source} order` })
        .getByLabel('It comes in addition')
        .check();
    await expectAccessible(page, 'lookalikes');
    await button(page, `Import ${total} orders`).click();
    await expectOrders(page, total + 3);
    await page.keyboard.press('Control+z');
    await expectOrders(page, 3);

    await button(page, 'Copy a day…').click();
    const [from, to] = [
      await page.getByLabel('From', { exact: true }).inputValue(),
      await page.getByLabel('To', { exact: true }).inputValue(),
    ];
    await button(page, 'Copy').click();
    await expect(page).toHaveURL(new RegExp(to));

    await desk.restart();
    for (const date of [from, to]) {
      await desk.page.evaluate((hash) => (location.hash = hash), `days?date=${date}`);
      await expect(rowsOf(desk.page, 'Orders')).toHaveText([/0042/, /0043/, /S1/, /New row/]);
    }
  },
);

test(
  'what-ifs change only themselves, are planned in turn, and tell when they are outdated',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openSample(page);
    await openScenarioFile(desk, fixturePath('examples/two-suppliers.scenario.json'));
    await expectOrders(page, 4);
    await button(page, 'Scenario actions').click();
    const saved = await desk.saveFile(() => page.getByRole('menuitem', { name: 'Save as a scenario file…' }).click());
    expect(JSON.parse(readFileSync(saved, 'utf8'))).toEqual(fixtureScenario('examples/two-suppliers.scenario.json'));

    await button(page, 'What if…').click();
    await dialogOf(page).getByLabel('Change', { exact: true }).selectOption('A supplier has other hours');
    await dialogOf(page).getByLabel('Supplier', { exact: true }).selectOption('A');
    await dialogOf(page).getByLabel('Hours').fill('soon');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Write hours such as')).toBeVisible();
    await expectAccessible(page, 'what-if');
    await dialogOf(page).getByLabel('Hours').fill('closed');
    await dialogOf(page).getByLabel('Note').fill('Stocktaking');
    await dialogOf(page).getByLabel('Name').fill('<b>A</b> shut');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('tab', { selected: true })).toContainText('<b>A</b> shut');
    await ordersOf(page).press('Control+End');
    await button(page, 'Delete row').click();
    const changes = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
    await expect(changes).toHaveText([/is closed\. Stocktaking/, /1 removed/]);

    await button(page, 'Plan several…').click();
    await dialogOf(page).getByLabel('Time limit').selectOption({ label: '2 s' });
    for (const box of await dialogOf(page).getByRole('checkbox', { name: 'Main' }).all()) await box.uncheck();
    await button(page, 'Plan them').click();
    const results = page.getByRole('region', { name: 'Results' }).getByRole('row');
    await expect(results.filter({ hasText: /^Two suppliers/ })).toContainText(/Planned.*none/s);
    await expect(results.last()).toContainText(/Planned.*2 orders/s);

    await expect(results.last()).toContainText(/against Two suppliers.*With other orders, more left behind/s);
    await expectAccessible(page, 'difference');
    await button(page, 'What if…').click();
    await expect(dialogOf(page).getByLabel('Start from').locator(':checked')).toHaveText(/^Two suppliers/);
    await expectAccessible(page, 'second-what-if');
    await button(page, 'Cancel').click();

    await page.getByRole('button', { name: /^Remove: Orders differ/ }).click();
    await expectOrders(page, 4);
    await expect(results.last()).toContainText('Outdated: orders changed');
    await expect(results.filter({ hasText: 'Outdated' })).toHaveCount(1);
    await expect(results.last()).toContainText('Plan again to compare');
    await expectAccessible(page, 'results');
    await page.keyboard.press('Control+z');
    await expect(results.filter({ hasText: 'Outdated' })).toHaveCount(0);
    await button(page, 'Compare').click();
    await expect(page.getByRole('main')).toContainText(/Compare.*Two suppliers.*<b>A<\/b> shut/s);
  },
);

test(
  'a corrected week is previewed order by order, and a copied day is filled for its own weekday',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const changes = rowsOf(page, 'Changes');
    async function preview(name, rows) {
      const path = desk.writeFile(name, ['Supplier,Direction,Box type,Quantity,Date', ...rows].join('\n'));
      await button(page, 'Import…').click();
      await desk.pickFile(path, () => button(page, 'Choose file…').click());
    }
    await openSample(page);
    const standing = [
      { ...boxes('Early', '0010', 24), weekdays: [1, 2, 3, 4] },
      { ...boxes('Late', '0010', 12), weekdays: [5] },
    ];
    await call(page, 'standingOrders.save', { label: 'Add', orders: standing });
    const rows = [`20,pickup,KLT-6280,5,${THU}`, `30,pickup,KLT-6280,6,${THU}`, `30,pickup,KLT-6280,7,${WED}`];
    await preview('week.csv', rows);
    await expect(button(page, 'Import 3 orders')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(new RegExp(WED));
    await expectOrders(page, 1);

    await preview('week, corrected.csv', [rows[0].replace(',5,', ',50,'), rows[2], `40,pickup,KLT-6280,8,${WED}`]);
    await expect(button(page, 'Import 3 orders')).toBeDisabled();
    await expect(page.getByLabel('Replace that list')).toBeFocused();
    await page.keyboard.press('Space');
    await expect(changes).toHaveText([
      /Removed\s*Thu 8 Jan 2099.*Bretten Coatings/s,
      /Changed\s*Thu 8 Jan 2099.*5 × KLT-6280 → 50 × KLT-6280/s,
      /Added\s*Wed 7 Jan 2099\s*Main.*Bruchsal Cables/s,
    ]);
    await expect(dialogOf(page).getByRole('status')).toHaveText('2 days: 1 added, 1 changed, 1 removed, 1 unchanged');
    await expectAccessible(page, 'corrected-list');
    await button(page, 'Import 3 orders').click();
    await expectOrders(page, 2);

    await call(page, 'standingOrders.fill', { into: { date: THU } });
    await call(page, 'days.copy', { from: THU, to: FRI });
    await page.evaluate((hash) => (location.hash = hash), `days?date=${FRI}`);
    await expect(rowsOf(page, 'Orders').nth(1)).toContainText('Early');
    await button(page, 'Fill from standing orders').click();
    await expect(changes).toHaveText([/Early → Late.*24 × KLT-4147 → 12 × KLT-4147/s]);
    await expectAccessible(page, 'fill');
    await button(page, 'Fill the day').click();
    await expect(rowsOf(page, 'Orders')).toHaveText([/50/, /Late.*12/s, /New row/]);
    await page.getByLabel('Filter Orders').fill('corrected');
    await expect(rowsOf(page, 'Orders')).toHaveText([/50/, /New row/]);
    await expect(page.getByText('Source: Copy of week, corrected.csv')).toBeVisible();
  },
);

test(
  'the sample is left for an empty company, which says what to do and refuses a broken file',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await button(page, 'Start empty').click();
    await expect(page.getByText('Give the company a name.')).toBeVisible();
    await expectAccessible(page, 'welcome');
    await openSample(page);
    await button(page, 'Leave the sample…').click();
    await button(dialogOf(page), 'Delete the sample').click();
    await startEmpty(page);
    await expect(page.getByText('No suppliers yet')).toBeVisible();
    await button(page, 'Plan').click();
    await expect(page.getByText('This scenario has no orders to plan.')).toBeVisible();

    const broken = fixtureJson('examples/two-suppliers.scenario.json');
    broken.orders[2].supplier = 'Nowhere';
    await openScenarioFile(desk, desk.writeFile('broken.json', JSON.stringify(broken)));
    await expect(page.getByRole('alert').last()).toContainText(
      /opened\s*broken\.json: orders\[2\]\.supplier.*Nowhere/s,
    );
    await expect(page.getByRole('tab')).toHaveCount(1);
    await expectAccessible(page, 'refused');
  },
);
