import { fixtureJson } from '../support/fixtures.ts';
import { call } from './support/commands.ts';
import { longOrderList, seedCompany } from './support/company.ts';
import { expect, test } from './support/desk.ts';
import { button, goTo } from './support/steps.ts';

const DAY = fixtureJson('days/office-1.json');
const ROWS = 20_000;

/** Holds the latest helper process of that name still, so that "meanwhile" does not depend on the machine's speed. */
async function whileHeld(desk, name, work) {
  const pid = await desk.processId(name);
  process.kill(pid, 'SIGSTOP');
  await work().finally(() => process.kill(pid, 'SIGCONT'));
}

test(
  'the window takes input while a run is going and while 20,000 rows are read',
  { tag: '@thorough' },
  async ({ desk }) => {
    test.skip(process.platform === 'win32', 'Windows has no signal that holds a process still.');
    const { page } = desk;
    const dialog = page.getByRole('dialog');
    const orders = page.getByRole('grid', { name: 'Orders' });
    const { id: scenarioId } = await seedCompany(page, DAY);
    await call(page, 'runs.start', { scenarioId, settings: { timeLimitSec: 600, threads: 1 } });

    await test.step('an order is typed over and saved during the run', async () => {
      await goTo(page, 'Days');
      await orders.locator('[aria-rowindex="2"] > [aria-colindex="6"]').click();
      await page.keyboard.type('77\n');
      await expect.poll(async () => (await call(page, 'orders.list', { scenarioId }))[0].quantity).toBe(77);
    });

    await test.step('a column is changed, and commands are answered, while the rows are being read', async () => {
      await button(page, 'Import…').click();
      await desk.pickFile(desk.writeFile('long.csv', longOrderList(DAY, ROWS)), () =>
        button(dialog, 'Choose file…').click(),
      );
      await expect(dialog.getByLabel('Replace that list')).toBeVisible();
      await whileHeld(desk, 'spreadsheet-process', async () => {
        await dialog.getByLabel('Read Order as').selectOption('Leave out');
        await dialog.getByLabel('Replace that list').check();
        expect(await call(page, 'runs.countUnderWay')).toBe(1);
        await expect(dialog.getByRole('status')).toHaveText('Reading…');
      });
    });

    await test.step('all of them are imported, with the run still going', async () => {
      await button(dialog, 'Import 20,000 orders').click();
      await expect(orders).toHaveAttribute('aria-rowcount', String(ROWS + 2));
      await orders.press('Control+ArrowDown');
      await expect(orders.getByRole('rowheader', { name: String(ROWS) })).toBeInViewport();
      expect(await call(page, 'runs.countUnderWay')).toBe(1);
    });
  },
);
