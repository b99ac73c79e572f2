/**
 * `npm run bench:desk -- DAY_FILE [--seconds S]`: how the window answers on a large day, during a run and during an
 * import. The file's data becomes the company's master data. It drives the browser host, or the packaged app that
 * MILKRUN_ELECTRON names. Tasks under 50 ms are not reported by the browser, and count as 0.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startBrowserHost } from '../e2e/support/browser-host.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { call } from '../e2e/support/commands.ts';
import { longOrderList, seedCompany } from '../e2e/support/company.ts';
import { startElectron } from '../e2e/support/electron-host.ts';
import { meterOf } from './page-meter.ts';

const IMPORTED_ROWS = 20_000;
const STEPS = 30;
/** About as fast as a held key repeats, or a wheel turns. */
const STEP_MS = 35;
/** Long enough for what follows a change, such as the question whether a plan is outdated. */
const AFTERMATH_MS = 1200;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '15' } },
});
if (positionals.length !== 1) throw new Error('Usage: npm run bench:desk -- DAY_FILE [--seconds S]');
const day = JSON.parse(readFileSync(positionals[0], 'utf8'));

async function walk({ page, pickFile }, folder) {
  page.setDefaultTimeout(120_000);
  const scenario = await seedCompany(page, day);
  const [table, meter] = [{}, await meterOf(page)];
  const measure = async (name, work) => (table[name] = await meter(work));

  // By CSS, since looking an element up by its role would itself be a long task.
  const grid = (label) => page.locator(`[role=grid][aria-label="${label}"]`);
  const press = (text) => page.locator('button', { hasText: text }).last().click();
  const show = (screen) => page.evaluate((hash) => (location.hash = hash), screen);
  async function repeat(step, times = STEPS) {
    for (let turn = 0; turn < times; turn++) await Promise.all([step(), sleep(STEP_MS)]);
  }
  async function scroll(name, element) {
    await element.hover({ position: { x: 150, y: 60 } });
    await measure(name, () => repeat(() => page.mouse.wheel(0, 120)));
  }
  async function select(name, element) {
    await element.focus();
    await measure(name, () => repeat(() => page.keyboard.press('ArrowDown')));
  }
  const settle = (name, work) => measure(name, () => work().then(() => sleep(AFTERMATH_MS)));

  await show('suppliers');
  await scroll('Scroll the suppliers', grid('Suppliers'));
  await show('days');
  await scroll('Scroll the orders', grid('Orders'));
  await select('Select orders', grid('Orders'));

  await settle('Start a run', () =>
    call(page, 'runs.start', { scenarioId: scenario.id, settings: { timeLimitSec: Number(values.seconds) } }),
  );
  await measure('Select orders during the run', async () => {
    while (await call(page, 'runs.countUnderWay')) await repeat(() => page.keyboard.press('ArrowDown'));
  });

  await settle('Open the plan', () => show('plan').then(() => grid('Routes').waitFor()));
  await page.locator('[role=tab][title=Map]').click();
  await sleep(AFTERMATH_MS * 3);
  await select('Select routes, with the map', grid('Routes'));
  await scroll('Scroll the routes', grid('Routes').locator('..'));
  await grid('Routes').press('Home');
  await grid('Stops').press('Home');
  await settle('Take a stop off', async () => {
    await page.keyboard.press('Delete');
    await page.locator('[aria-label="Standing of the plan"]', { hasText: 'Draft' }).waitFor();
  });
  await press('Timeline');
  const timeline = page.locator('[aria-label^="Timeline."]');
  await select('Select routes in the timeline', timeline);
  await scroll('Scroll the timeline', timeline);

  await show('days');
  const path = join(folder, 'orders.csv');
  writeFileSync(path, longOrderList(day, IMPORTED_ROWS));
  await press('Import…');
  await measure('Preview the import', async () => {
    await pickFile(path, () => press('Choose file…'));
    await page.locator('label', { hasText: 'Replace that list' }).click();
  });
  const rowCount = (count) => page.locator(`[aria-label=Orders][aria-rowcount="${count + 2}"]`).waitFor();
  await settle('Import', () => press(/Import \d/).then(() => rowCount(IMPORTED_ROWS)));
  await scroll('Scroll the imported orders', grid('Orders'));
  await grid('Orders').focus();
  await settle('Undo the import', () => page.keyboard.press('Control+z').then(() => rowCount(day.orders.length)));
  return table;
}

const folder = mkdtempSync(join(tmpdir(), 'milkrun-desk-'));
const [home, packagedApp] = [join(folder, 'home'), process.env.MILKRUN_ELECTRON];
const browser = packagedApp ? undefined : await launchChromium();
const host = await (browser ? startBrowserHost(browser, home, () => {}) : startElectron(packagedApp, home, () => {}));
try {
  const table = await walk(host, folder);
  console.log(`${day.suppliers.length} suppliers, ${day.orders.length} orders, ${IMPORTED_ROWS} rows. Milliseconds:`);
  console.table(table);
} finally {
  await host.end();
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
}
