import { plantDay } from '../support/plant-day.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, goTo, openScenarioFile, planDay, rowsOf, startEmpty } from './support/steps.ts';

test(
  'the docks have a timetable, and late freight is accepted and released',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const dialog = page.getByRole('dialog');
    await startEmpty(page);

    await test.step('the slots are asked for only once there are docks', async () => {
      await goTo(page, 'Depot');
      await expect(page.getByLabel('Minutes a slot')).toBeHidden();
      await page.getByLabel('Docks', { exact: true }).fill('3');
      await page.keyboard.press('Enter');
      await expect(page.getByLabel('Minutes a slot')).toHaveValue('10');
      await expectAccessible(page, 'docks-depot');
    });

    await goTo(page, 'Days');
    await openScenarioFile(desk, desk.writeFile('day.json', JSON.stringify(plantDay())));
    await expect(page.getByText('From a file')).toBeVisible();
    await planDay(page, 1);
    await expect(page.getByRole('grid', { name: 'Stops' })).toContainText(
      /Load at dock 1.*Due at the plant 08:30.*to spare.*Unload at dock/s,
    );
    await expect(page.getByText('20 min too late')).toBeVisible();
    await expectAccessible(page, 'docks-left-behind');

    await button(page, 'Accept as late: West').click();
    await expect(dialog).toContainText('due 07:00, brought 07:20, 20 min late');
    await dialog.getByLabel('Note').fill('Line has stock');
    await expectAccessible(page, 'docks-accept');
    await button(dialog, 'Accept as late').click();
    await expect(page.getByRole('grid', { name: 'Stops' })).toContainText('20 min late, accepted');

    await page.getByRole('tab', { name: 'Docks' }).click();
    await expect(rowsOf(page, 'Dock slots')).toHaveCount(3);
    await rowsOf(page, 'Dock slots').first().click();
    await expect(page.getByRole('grid', { name: 'Stops' })).toContainText('East');
    await expectAccessible(page, 'docks-timetable');

    await page.getByRole('button', { name: /^Release/ }).click();
    await expect(dialog).toContainText(/accepted as late.*20 min late \(Line has stock\)/s);
    await expectAccessible(page, 'docks-release');
  },
);

test(
  'freight that has no place is accepted as late until a typed time, and planned again',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const dialog = page.getByRole('dialog');
    const day = plantDay();
    Object.assign(day.vehicleTypes[0], { count: 1, maxTrips: 1, payloadKg: 40 });
    day.orders = [{ ...day.orders[0], quantity: 3 }, day.orders[1]];
    await startEmpty(page);
    await openScenarioFile(desk, desk.writeFile('day.json', JSON.stringify(day)));
    await expect(page.getByText('From a file')).toBeVisible();
    await planDay(page, 1);
    await button(page, 'Lock vehicle').click();
    await expect(page.getByRole('img', { name: 'Locked' }).first()).toBeVisible();
    await button(page, 'Accept as late: West').click();
    await dialog.getByLabel('It may be late until').fill('6:00');
    await button(dialog, 'Accept as late').click();
    await expect(dialog).toContainText('That is no later than the freight is due.');
    await dialog.getByLabel('It may be late until').fill('7:30');
    await button(dialog, 'Accept as late').click();
    await expect(dialog).toBeHidden();
    await planDay(page, 1);
    await expect(page.getByRole('grid', { name: 'Stops' })).toContainText('late, accepted');
  },
);
