/**
 * `npm run bench:call-offs -- [--parts N] [--lines N] [--days N]`: how long a large plant's synthetic parts and call-offs
 * take to import, with empties one for one, and how the window answers meanwhile. It drives the browser host, or the
 * packaged app that MILKRUN_ELECTRON names. Tasks under 50 ms are not reported by the browser, and count as 0.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { addDays } from '../../src-main/domain/period.ts';
import { startBrowserHost } from '../e2e/support/browser-host.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { call } from '../e2e/support/commands.ts';
import { startElectron } from '../e2e/support/electron-host.ts';
import { meterOf } from './page-meter.ts';

const SUPPLIERS = 400;
const BOXES = ['3147', '4147', '4280', '6147', '6280'];

const figure = (value) => ({ type: 'string', default: String(value) });
const { values } = parseArgs({ options: { parts: figure(20_000), lines: figure(100_000), days: figure(50) } });
const [parts, lines, days] = [values.parts, values.lines, values.days].map(Number);

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const supplierOf = (part) => `S${part % SUPPLIERS}`;
const tomorrow = addDays(new Date().toISOString().slice(0, 10), 1);

const partList = [
  'Part;Name;Supplier;Packaging;Pieces per box;Gross kg',
  ...times(parts, (at) => `A${at};Part ${at};${supplierOf(at)};${BOXES[at % 7] ?? '4147'};${10 + (at % 90)};12`),
];

/** In the second export every tenth line calls off more. */
const callOffs = (more) => [
  'Lieferant;Material;Abrufmenge;ME;Abholdatum;Bedarfszeit;Abladestelle;Lieferplan',
  ...times(lines, (at) => {
    const [part, date] = [at % parts, addDays(tomorrow, Math.floor((at * days) / lines))];
    const pieces = 50 + (at % 400) + (at % 10 === 0 ? more : 0);
    return `${supplierOf(part)};A${part};${pieces};ST;${date};${12 + (at % 8)}:00;Tor ${1 + (part % 3)};${55e7 + (part % SUPPLIERS)}`;
  }),
];

async function walk({ page, pickFile }, folder) {
  page.setDefaultTimeout(120_000);
  await call(page, 'company.startEmpty', { name: 'Large plant' });
  const tables = {
    boxTypes: BOXES.map((id) => ({ id, lengthMm: 400, widthMm: 300, heightMm: 147, weightKg: 1 })),
    suppliers: times(SUPPLIERS, (at) => ({ id: `S${at}`, closedDays: [], isArchived: false })),
  };
  await call(page, 'masterData.import', { label: 'Fill', tables });
  await call(page, 'empties.saveRules', { label: 'Rule', saves: [{ record: { rule: 'one for one' } }] });

  const [table, meter] = [{}, await meterOf(page)];
  // By CSS, since looking an element up by its role would itself be a long task.
  const find = (text) => page.locator('main button:enabled', { hasText: text }).last();
  async function importFile(name, rows) {
    const path = join(folder, `${name}.csv`);
    writeFileSync(path, rows.join('\n'));
    await find('Import…').click();
    table[`Preview ${name}`] = await meter(async () => {
      await pickFile(path, () => find('Choose file…').click());
      await find(/Import \d/).waitFor();
    });
    table[`Import ${name}`] = await meter(async () => {
      await find(/Import \d/).click();
      await page.locator('dialog').waitFor({ state: 'detached' });
      await page.locator('[role=grid] [aria-rowindex="5"]').first().waitFor();
    });
  }
  await page.evaluate(() => (location.hash = 'parts'));
  await importFile('parts', partList);
  await page.evaluate(() => (location.hash = 'days'));
  await page.locator('[role=grid][aria-label=Orders]').waitFor();
  await importFile('call-offs', callOffs(0));
  const steps = page.locator('[aria-label="Undo and redo"]');
  for (const [at, verb] of ['Undo', 'Redo'].entries())
    table[`${verb} call-offs`] = await meter(async () => {
      await steps.locator('button').nth(at).click();
      await steps.locator('progress').waitFor();
      await steps.locator('progress').waitFor({ state: 'detached' });
    });
  await importFile('the next call-offs', callOffs(100));
  return table;
}

const folder = mkdtempSync(join(tmpdir(), 'milkrun-call-offs-'));
const [home, packagedApp] = [join(folder, 'home'), process.env.MILKRUN_ELECTRON];
const browser = packagedApp ? undefined : await launchChromium();
const host = await (browser ? startBrowserHost(browser, home, () => {}) : startElectron(packagedApp, home, () => {}));
try {
  const table = await walk(host, folder);
  console.log(`${parts} parts, ${lines} lines on ${days} days. Milliseconds:`);
  console.table(table);
} finally {
  await host.end();
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
}
