/** strace sees every process and thread of the app, Chromium's own included, from its first instruction. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeSheets } from '../../src-main/exchange/write-sheets.ts';
import { SAMPLE_ROADS } from '../travel/sample-roads.ts';
import { call, solve } from './support/commands.ts';
import { expect, test as base } from './support/desk.ts';
import { startElectron } from './support/electron-host.ts';
import { button, goTo, rowsOf } from './support/steps.ts';

/** No packet leaves without one of these naming its address. `execve` shows which processes were watched. */
const CALLS = 'connect,sendto,sendmsg,sendmmsg,execve';

const test = base.extend({
  traceFile: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'milkrun-trace-'));
      await use(join(folder, 'calls'));
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  startHost: [
    async ({ traceFile }, use) => {
      // -D leaves the app in the process that Playwright starts.
      const strace = `strace -D -f --seccomp-bpf -qq -s 60 -e signal=none -e trace=${CALLS} -o '${traceFile}'`;
      writeFileSync(`${traceFile}.sh`, `#!/bin/sh\nexec ${strace} "$MILKRUN_ELECTRON" "$@"\n`, { mode: 0o700 });
      await use((home, onLog) => startElectron(`${traceFile}.sh`, home, onLog));
    },
    { scope: 'worker' },
  ],
});

test.skip(!process.env.MILKRUN_ELECTRON || process.platform !== 'linux', 'It takes the packaged app, and strace.');

test("a whole day's work makes no network request, in any process @thorough", async ({ desk, traceFile }) => {
  const { page } = desk;
  // Misspelt, in a field that a spellchecker would look at.
  await page.getByLabel('Company name').pressSequentially('Tset wroks ');
  await button(page, 'Open the sample').click();
  await expect(rowsOf(page, 'Orders').first()).toBeVisible();

  const workbook = await writeSheets([{ name: 'Today', header: ['Supplier'], rows: [['A']] }], 'xlsx');
  await call(page, 'imports.open', { base64: Buffer.from(workbook).toString('base64') });
  await desk.pickFile(desk.writeFile('region.osm.pbf', SAMPLE_ROADS), () => call(page, 'roads.import'));

  const { today } = await call(page, 'days.list');
  const [scenario] = await call(page, 'scenarios.list', { date: today });
  const run = await solve(page, scenario.id, 20);
  const seen = { runId: run.id, revision: run.revision };
  await goTo(page, 'Plan');
  await expect(page.locator('path.route-line').first()).toBeAttached();
  await page.getByRole('tab', { name: 'Truck' }).click();
  await call(page, 'edits.try', { ...seen, edit: { kind: 'follow-scenario' } });
  await call(page, 'releases.add', seen);
  await desk.savePdf(() => call(page, 'sheets.savePdf', { runId: run.id, kinds: ['route'], paper: 'A4' }));
  await desk.saveFile(() => call(page, 'sheets.export', { runId: run.id, format: 'xlsx' }));
  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
  }

  const calls = readFileSync(traceFile, 'utf8').split('\n');
  for (const helper of ['spreadsheet', 'roads', 'solver', 'editor']) {
    const [, id] = new RegExp(`Started ${helper}-process as process (\\d+)`).exec(desk.log);
    expect(calls.filter((line) => line.startsWith(`${id} `)).length, `${helper} was watched`).toBeGreaterThan(0);
  }
  // Addresses do show, such as the display's.
  expect(calls.some((line) => /connect\(.*sa_family=AF_UNIX/.test(line))).toBe(true);
  expect(calls.filter((line) => /sa_family=AF_INET|systemd\/resolve/.test(line))).toEqual([]);
});
