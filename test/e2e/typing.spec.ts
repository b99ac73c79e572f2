import { call } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { cell, gridOf, type } from './support/grids.ts';
import { button, expectAccessible, goTo, openPlainSample, openSample, runState, SAMPLE } from './support/steps.ts';

const SUPPLIER = SAMPLE.suppliers[2].id;
const NEW_ROW = SAMPLE.orders.length + 1;

const leftOut = (page) => page.getByRole('list', { name: 'Rows that are not saved' }).getByRole('listitem');

async function addedOrders(page) {
  const { days } = await call(page, 'days.list');
  return (await call(page, 'orders.list', { date: days.at(-1).date })).slice(SAMPLE.orders.length);
}

test(
  'a typed row is saved whole, or else is kept, and named by Plan and Release',
  { tag: '@thorough' },
  async ({ desk }) => {
    let { page } = desk;
    await openPlainSample(page);
    await button(page, 'Add').click();
    await type(page, `\t${SUPPLIER}\tpickup\t\t1\t300\t`);
    expect(await addedOrders(page)).toEqual([]);
    await type(page, 'EUR\t1100\n');
    const pallet = { quantity: 1, weightKg: 300, palletType: 'EUR', heightMm: 1100 };
    await expect.poll(() => addedOrders(page)).toMatchObject([pallet]);

    await type(page, `\t${SUPPLIER}\tpickup\t\t2\t310\tEUR\n\t${SUPPLIER}\tdelivery\t\t\t45`);
    await goTo(page, 'Depot');
    await page.getByLabel('Hours').fill('early');
    await page.keyboard.press('Tab');
    await goTo(page, 'Days');
    await button(page, 'Add').click();
    await type(page, `\t${SUPPLIER}\tpickup\t\t\t77`);
    const { days } = await call(page, 'days.list');
    const kept = () => call(page, 'unfinished.list', { table: 'orders', date: days.at(-1).date });
    await expect.poll(async () => (await kept()).map(({ texts }) => texts.weightKg)).toEqual(['310', '77']);

    await desk.restart();
    ({ page } = desk);
    await expect(page.getByText('2 rows not saved')).toBeVisible();
    expect(await addedOrders(page)).toMatchObject([pallet, { direction: 'delivery', weightKg: 45 }]);
    await button(page, 'Copy a day…').click();
    await expect(page.getByRole('dialog')).toContainText('leaves out what is typed in 2 unsaved rows');
    await button(page, 'Cancel').click();
    await page.getByLabel('Time limit').selectOption({ label: '2 s' });
    await button(page, 'Plan').click();
    await expect(leftOut(page)).toHaveText([
      /2, 310, EUR\s*Height mm: is empty/,
      /77\s*The typing was not/,
      /early\s*Hours/,
    ]);
    await expectAccessible(page, 'unfinished-plan');
    await leftOut(page).last().getByRole('link').click();
    await expect(page.getByLabel('Hours')).toHaveValue('early');
    await page.getByLabel('Hours').press('Escape');

    await goTo(page, 'Days');
    await button(page, 'Plan').click();
    await button(page, 'Finish them first').click();
    await expect(gridOf(page, 'Orders')).toBeFocused();
    await expect(cell(gridOf(page, 'Orders'), NEW_ROW + 2, 8)).toHaveAttribute('aria-selected', 'true');
    await cell(gridOf(page, 'Orders'), NEW_ROW + 3, 6).click();
    await expectAccessible(page, 'unfinished-rows');
    await page.keyboard.press('Enter');
    await button(page, 'Plan').click();
    await button(page, 'Plan without it').click();
    await expect(runState(page)).toHaveText('Planned', { timeout: 90_000 });
    expect(await addedOrders(page)).toHaveLength(3);

    await expect(page.getByText('does not know of 1 unsaved row')).toBeVisible();
    await button(page, 'Release…').click();
    await expect(leftOut(page)).toHaveText([/2, 310, EUR/]);
    await expect(button(page, 'Release')).toBeDisabled();
    await expectAccessible(page, 'unfinished-release');
    await page.getByLabel('Release it all the same').check();
    await button(page, 'Release').click();
    await button(page, 'Done').click();

    await goTo(page, 'Actual times');
    const arrived = () => page.getByRole('textbox', { name: /: arrived$/ }).first();
    await arrived().fill('945');
    await expect
      .poll(() => call(page, 'unfinished.list', { table: 'actuals', date: days.at(-1).date }))
      .toHaveLength(1);
    await desk.restart();
    ({ page } = desk);
    await goTo(page, 'Actual times');
    await expect(arrived()).toHaveValue('945');
    await arrived().press('Enter');
    await expect(arrived()).toHaveValue('09:45');
  },
);

test(
  'a date that cannot be read changes no filter, and holds up its dialog',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openSample(page);
    await goTo(page, 'Trends');
    await page.getByLabel('Period').selectOption('Last 7 days');
    const [to, url] = [page.getByLabel('To', { exact: true }), page.url()];
    await to.clear();
    await to.pressSequentially('30.11.2026');
    await expect(page).toHaveURL(/to=2026-11-30/);
    await to.fill('31.11.2026');
    await to.press('Tab');
    await expect(page.getByRole('alert')).toContainText('"31.11.2026" is not a date');
    await expect(to).toHaveValue('31.11.2026');
    await expect(page).toHaveURL(url);
    await expectAccessible(page, 'unreadable-date');
    await page.getByLabel('Period').selectOption('All days');
    await expect(page.getByRole('alert')).toBeHidden();

    await goTo(page, 'Days');
    await button(page, 'Copy a day…').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('To', { exact: true }).fill('31.11.2026');
    await page.keyboard.press('Enter');
    await expect(dialog.getByRole('alert')).toContainText('is not a date');
    await expectAccessible(page, 'unreadable-date-dialog');
    await expect(page.getByRole('button', { name: /^Undo Copy/ })).toHaveCount(0);
  },
);

test(
  'the preview of actual times is true for a day that is not on the screen',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const dialog = page.getByRole('dialog');
    await openSample(page);
    const { date } = (await call(page, 'actuals.days')).days.filter(({ lines }) => lines > 0).at(-1);
    const [trip, stop] = await call(page, 'actuals.ofDay', { date });
    const choose = (name, rows) => {
      const file = desk.writeFile('times.csv', ['Date,Vehicle,Place,Arrived,Distance km', ...rows].join('\n'));
      return desk.pickFile(file, () => button(dialog, name).click());
    };
    await goTo(page, 'Actual times');
    await button(page, 'Import…').click();
    await choose('Choose file…', [`${date},${trip.vehicle},${trip.place},545,`]);
    await expect(dialog).toContainText('came back at 05:45, before it left');
    await expect(button(dialog, 'Import 1 actual time')).toBeDisabled();
    await expectAccessible(page, 'actuals-import-refused');
    await choose('Another file…', [
      `${date},${trip.vehicle},${trip.place},,321`,
      `${date},${stop.vehicle},${stop.place},,`,
    ]);
    await expect(dialog.getByRole('status')).toHaveText('1 changed');
    await expectAccessible(page, 'actuals-import');
    await button(dialog, 'Import 1 actual time').click();
    await expect(dialog).toBeHidden();
    const [after, same] = await call(page, 'actuals.ofDay', { date });
    expect([after.actual, same]).toEqual([{ ...trip.actual, km: 321 }, stop]);
  },
);
