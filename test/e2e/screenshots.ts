/** Makes the pictures in docs/guide/images: `npm run screenshots`, or with `-- NAME` those of one of the `WALKS`. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { CARRIER_DATA, planOn } from '../support/carrier-month.ts';
import { startBrowserHost } from './support/browser-host.ts';
import { launchChromium } from './support/chromium.ts';
import { call, solve } from './support/commands.ts';
import { followFirstDay } from './support/first-day.ts';
import { shiftClock, shiftingOptions } from './support/shifted-clock.ts';
import { button, goTo, openSample, rowsOf, runState, SAMPLE, startEmpty } from './support/steps.ts';

const IMAGES = fileURLToPath(new URL('../../docs/guide/images', import.meta.url));
const MOST_BYTES = 150_000;
/** The pictures show this Wednesday, from before the trucks leave, whenever they are taken. */
const DAY = '2026-10-14';
const START = new Date(`${DAY}T05:30`);

async function shoot(page, name) {
  await page.mouse.move(0, 0);
  await page.locator('aside[aria-label=Messages] button').last().waitFor({ state: 'detached' });
  // Charts, maps and the truck are drawn on canvases, which do not say when they are finished.
  await page.waitForTimeout(1500);
  const picture = await page.screenshot({ animations: 'disabled' });
  const png = await sharp(picture).png({ palette: true, dither: 0 }).toBuffer();
  if (png.length > MOST_BYTES) throw new Error(`${name}.png would take ${png.length} bytes`);
  writeFileSync(join(IMAGES, `${name}.png`), png);
  console.log(`${name}.png: ${Math.round(png.length / 1000)} kB`);
}

async function previewImport({ page, pickFile }, folder) {
  const rows = SAMPLE.orders
    .filter(({ part }) => part)
    .map(({ id, supplier, part, pieces, dueBy }, at) => [id, supplier, part, pieces + (at % 3) * 100, dueBy].join(';'));
  const path = join(folder, 'orders.csv');
  writeFileSync(path, ['Order no;Vendor;Material;Qty;Need time', ...rows].join('\n'));
  await button(page, 'Import…').click();
  await pickFile(path, () => button(page, 'Choose file…').click());
  await page.getByLabel('Replace that list').check();
  await page.getByRole('button', { name: /^Import \d+ orders$/, disabled: false }).waitFor();
  await shoot(page, 'import');
  await button(page, 'Cancel').click();
}

/** Plans by counted steps, so that the pictures do not depend on the machine, and opens the plan. */
async function plan(page, scenarioName) {
  const { scenarios } = await call(page, 'days.get', { date: DAY });
  const run = await solve(page, scenarios.find(({ name }) => name === scenarioName).id, 2000);
  await page.evaluate((hash) => (location.hash = hash), `plan?run=${run.id}`);
  await runState(page).getByText('Planned').waitFor();
  return run;
}

async function askWhatIf(page, change, name, fill) {
  await goTo(page, 'Days');
  await page.getByRole('tab', { name: 'Main' }).click();
  await button(page, 'What if…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Change', { exact: true }).selectOption(change);
  await fill?.(dialog);
  await dialog.getByLabel('Name').fill(name);
  await button(dialog, 'Add what-if').click();
  await page.getByRole('tab', { name, selected: true }).waitFor();
  await plan(page, name);
}

async function morning(host, folder) {
  const { page } = host;
  await openSample(page);
  await previewImport(host, folder);
  // The sample gets its past when History is first opened.
  await goTo(page, 'History');
  await rowsOf(page, 'Runs').first().waitFor();
  await goTo(page, 'Days');

  await plan(page, 'Main');
  await rowsOf(page, 'Routes').first().waitFor();
  // The map draws its ground after its routes.
  await page.locator('.grid-label').first().waitFor({ state: 'attached' });
  await shoot(page, 'plan');
  const planned = page.url();

  await askWhatIf(page, 'Roads are slower', 'Snow');
  await askWhatIf(page, 'A truck is off the road', 'No Truck 1', async (dialog) => {
    await dialog.getByLabel('Vehicle type').selectOption('RIGID-18T');
    await dialog.getByLabel('Vehicle', { exact: true }).selectOption('Truck 1');
    await dialog.getByLabel('Note').fill('In the workshop until noon.');
  });
  await goTo(page, 'Days');
  await page.getByRole('link', { name: 'Run 3', exact: true }).waitFor();
  await rowsOf(page, 'Orders').first().waitFor();
  await shoot(page, 'days');

  await page.goto(planned);
  await page.getByRole('grid', { name: 'Stops' }).locator('tr[aria-selected]').first().click();
  await button(page, 'Move to…').click();
  await page
    .getByRole('dialog')
    .locator('label', { hasText: /Off the plan.*\d/s })
    .waitFor();
  await shoot(page, 'move');
}

async function views({ page }) {
  const openTab = (name) => page.getByRole('tab', { name }).click();
  await openSample(page);
  await goTo(page, 'Fleet');
  await rowsOf(page, 'Vehicle types').first().waitFor();
  await shoot(page, 'fleet');
  await goTo(page, 'Trends');
  await page.locator('canvas').first().waitFor();
  await shoot(page, 'trends');

  const { id: runId, revision } = await plan(page, 'Main');
  await call(page, 'releases.add', { runId, revision });

  await openTab('Docks');
  await page.locator('.grid-label').first().waitFor({ state: 'attached' });
  await shoot(page, 'docks');
  await openTab('Timeline');
  await openTab('Truck');
  await page.locator('canvas').first().waitFor();
  await shoot(page, 'truck');
  await button(page, 'Print…').click();
  await page.getByText(/^\d+ pages$/).waitFor();
  await shoot(page, 'print');
}

async function invoice({ page, pickFile }, folder) {
  const run = (name, args) => call(page, name, args);
  await startEmpty(page, 'Synthetic plant');
  await run('masterData.import', { label: 'Set up', tables: CARRIER_DATA });
  await planOn(run, '2026-04-02');
  await page.evaluate(() => (location.hash = 'invoices?month=2026-04&of=GROUP'));
  const path = join(folder, 'april.csv');
  const lines = ['2026-04-02,Far Fasteners,214.80,30.00', '2026-04-03,Far Fasteners,80,10'];
  writeFileSync(path, ['Date,Supplier,Freight,Diesel', ...lines].join('\n'));
  await button(page, 'Import an invoice…').click();
  await pickFile(path, () => button(page, 'Choose file…').click());
  await button(page, 'Import 2 invoice lines').click();
  await rowsOf(page, 'Invoice against statement').first().waitFor();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await shoot(page, 'invoice');
}

/** Each starts on empty data. */
const WALKS = { firstDay: ({ page }) => followFirstDay(page, (name) => shoot(page, name)), morning, views, invoice };

const asked = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'milkrun-screenshots-'));
const browser = await launchChromium();
try {
  mkdirSync(IMAGES, { recursive: true });
  for (const name of asked.length > 0 ? asked : Object.keys(WALKS)) {
    const byMs = START.getTime() - Date.now();
    process.env.NODE_OPTIONS = shiftingOptions(byMs);
    const host = await startBrowserHost(browser, join(folder, name), () => {});
    await host.page.addInitScript(shiftClock, byMs);
    await host.page.reload();
    host.page.setDefaultTimeout(60_000);
    await WALKS[name](host, folder).finally(() => host.end());
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
