import { readFileSync, writeFileSync } from 'node:fs';
import { renderPageAsImage } from 'unpdf';
import { call, solve } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { pdfPages } from './support/pdf-pages.ts';
import { button, expectAccessible, goTo, openSample } from './support/steps.ts';

const TEN = 600;

async function holdClock(page, time) {
  await goTo(page, 'Today');
  await page.getByLabel('Clock', { exact: true }).fill(time);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Clock held')).toBeVisible();
}

/** With MILKRUN_SCREENSHOTS naming a folder, leaves a picture of each page there. */
async function keepPictures(path, pages) {
  const folder = process.env.MILKRUN_SCREENSHOTS;
  for (const { number } of folder ? pages : []) {
    const options = { scale: 1.4, canvasImport: () => import('@napi-rs/canvas') };
    const image = await renderPageAsImage(new Uint8Array(readFileSync(path)), number, options);
    writeFileSync(`${folder}/today-sheet-${number}.png`, Buffer.from(image));
  }
}

test(
  'a breakdown at 10:00 is noted, outlasts a crash, and ends in calls and new sheets',
  { tag: '@thorough' },
  async ({ desk }) => {
    let { page } = desk;
    const dialog = () => page.getByRole('dialog');
    const state = () => page.getByRole('region', { name: 'State of the day' });
    const truckRow = () =>
      page.getByRole('table', { name: 'Trucks' }).getByRole('row', { name: new RegExp(`^${vehicle} `) });
    await openSample(page);
    await goTo(page, 'Today');
    await expect(page.getByText(/^No plan is released for/)).toBeVisible();
    await expectAccessible(page, 'today-empty');

    const first = await solve(page, 1);
    await call(page, 'releases.add', { runId: first.id, revision: first.revision });
    const nameOf = ({ supplier }) => first.input.suppliers.find(({ id }) => id === supplier).name;
    const isMidway = ({ stops }) => stops[0].departMin < TEN && stops.at(-1).arriveMin > TEN;
    const { vehicle, stops } = first.plan.routes.find(isMidway);
    const [done, open] = [
      stops.filter(({ departMin }) => departMin < TEN),
      stops.filter(({ startMin }) => startMin >= TEN),
    ];

    await test.step('the breakdown is noted', async () => {
      await holdClock(page, '1000');
      await expect(state()).toContainText('Nothing is at risk');
      await truckRow().click();
      const arrived = page.getByLabel(`${nameOf(done[0])}: arrived`, { exact: true });
      await arrived.fill(await arrived.getAttribute('placeholder'));
      await arrived.press('Enter');
      await expect(page.getByRole('img', { name: 'Reported' })).toHaveCount(1);
      await expectAccessible(page, 'today-on-time');
      await button(page, 'Broken down…').click();
      await expect(dialog().getByLabel('Since')).toHaveValue('10:00');
      await dialog().getByLabel('Send another truck').check();
      await expectAccessible(page, 'today-breakdown');
      await button(dialog(), 'Note').click();
      await expect(truckRow()).toContainText('Broken down for the day');
    });

    await test.step('it is still there after a crash', async () => {
      await desk.restart('SIGKILL');
      ({ page } = desk);
      await holdClock(page, '10:00');
      await truckRow().click();
      await expect(state()).toContainText(new RegExp(`${vehicle} cannot make ${open.length} stop`));
      await expect(page.getByRole('img', { name: 'Reported' })).toHaveCount(1);
      await expectAccessible(page, 'today-at-risk');
      await page.getByRole('tab', { name: 'Open freight' }).click();
      await expect(state()).toContainText(`Stranded in ${vehicle}`);
    });

    await test.step('the re-plan says whom to phone, and is released', async () => {
      await button(page, 'Re-plan from now').click();
      const calls = dialog().getByRole('list', { name: 'Whom to phone' });
      await expect(calls).toContainText(new RegExp(`${vehicle}.*Make no more stops today`, 's'), { timeout: 90_000 });
      for (const stop of open) await expect(calls).toContainText(nameOf(stop));
      await expectAccessible(page, 'today-calls');
      await button(dialog(), 'Release').click();
      await button(dialog(), 'Print what changed…').click();
    });

    await test.step('the new sheets keep the past', async () => {
      const path = await desk.savePdf(() => button(page, 'Save as PDF…').click());
      const pages = await pdfPages(path);
      await keepPictures(path, pages);
      for (const { text } of pages) expect(text).toMatch(/^(?!DRAFT).*Plan version 2 /);
      const text = pages.map((each) => each.text).join(' ');
      expect(text).toContain('Broken down at 10:00, for the day');
      expect(text).toContain(`Stop 1 is done: ${nameOf(done[0])}`);
      expect(text).toContain('Stranded');
      expect(text).not.toMatch(/☐ P\d+ \(fetched\)/);

      const { release } = await call(page, 'days.get', { date: first.date });
      const { plan } = await call(page, 'runs.get', { runId: release.runId });
      const pastOf = ({ routes }) =>
        routes
          .flatMap((route) => [
            ...(route.departMin < TEN ? [`${route.vehicle} leaves ${Math.round(route.departMin)}`] : []),
            ...route.stops.flatMap(({ supplier, startMin }) =>
              startMin < TEN ? `${route.vehicle} at ${supplier}` : [],
            ),
          ])
          .sort();
      expect(pastOf(plan)).toEqual(pastOf(first.plan));
    });

    await test.step('what stays open goes to the next day', async () => {
      await goTo(page, 'Today');
      await expect(state()).not.toContainText('cannot make');
      await page.getByRole('tab', { name: 'Open freight' }).click();
      await expectAccessible(page, 'today-open-freight');
      await button(page, 'Carry all to the next day…').click();
      await button(dialog(), 'Carry over').click();
      await expect(
        state()
          .getByRole('link', { name: /^carried to/ })
          .first(),
      ).toBeVisible();
      await expect(button(page, 'Carry all to the next day…')).toBeHidden();
    });
  },
);

test(
  'the other reports are noted in their dialogs, corrected and taken back',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const [dialog, state] = [page.getByRole('dialog'), page.getByRole('region', { name: 'State of the day' })];
    const reports = page.getByRole('group', { name: 'Reports' }).getByRole('listitem');
    await openSample(page);
    const { id: runId, revision, plan, input } = await solve(page, 1, 50);
    await call(page, 'releases.add', { runId, revision });
    const { supplier } = plan.routes
      .flatMap(({ stops }) => stops)
      .find(({ startMin, load }) => startMin > TEN && load.length > 0);
    const { name } = input.suppliers.find(({ id }) => id === supplier);
    await holdClock(page, '800');

    await button(page, 'Running late…').click();
    await button(dialog, '45 min').click();
    await expect(page.getByRole('table', { name: 'Trucks' })).toContainText('45 min late');

    await button(page, 'Less or more ready…').click();
    await dialog.getByLabel('Supplier').selectOption(supplier);
    await button(dialog, 'Nothing to collect').click();
    await expectAccessible(page, 'today-ready');
    await button(dialog, 'Note').click();
    await expect(state).toContainText(`${name}: the load has changed.`);

    await button(page, 'Closes early…').click();
    await dialog.getByLabel('Supplier').selectOption(supplier);
    await dialog.getByLabel('Closes at').fill('soon');
    await button(dialog, 'Note').click();
    await expect(dialog).toContainText('“soon” is not a time');
    await dialog.getByLabel('Closes at').fill('930');
    await button(dialog, 'Note').click();
    await expect(state).toContainText(new RegExp(`at ${name}: service starts`));

    await button(page, 'Late order…').click();
    await dialog.getByLabel('Supplier').selectOption(supplier);
    await dialog.getByLabel('Freight').selectOption({ label: 'Loose freight' });
    await dialog.getByLabel('Weight kg').fill('40');
    await button(dialog, 'Add').click();
    await expect(state).toContainText('no place yet for 40 kg of loose freight');
    await expectAccessible(page, 'today-risks');

    await test.step('the released plan is now outdated, and its review does not vouch for it', async () => {
      await page.getByRole('link', { name: 'Run 1' }).click();
      await button(page, 'Review release…').click();
      await expect(dialog).toContainText('have changed since it was made');
      await expect(dialog).not.toContainText('Checked against every rule');
      await button(dialog, 'Done').click();
      await goTo(page, 'Today');
    });

    await page.getByRole('tab', { name: 'Reported' }).click();
    await page.getByRole('button', { name: /^Correct: .* is running late/ }).click();
    await dialog.getByLabel('Minutes behind its sheet').fill('20');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('table', { name: 'Trucks' })).toContainText('20 min late');
    await expectAccessible(page, 'today-reported');
    for (let left = await reports.count(); left > 0; left--) {
      await reports
        .first()
        .getByRole('button', { name: /^Take back/ })
        .click();
      await expect(reports).toHaveCount(left - 1);
    }
    await page.getByRole('tab', { name: 'At risk' }).click();
    await expect(state).toContainText('Nothing is at risk');
  },
);
