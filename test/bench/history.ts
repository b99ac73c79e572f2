/** `npm run bench:history`: how long History, Trends and a comparison take to open on five years. See docs/developers/store.md. */
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApp } from '../../src-main/app/app.ts';
import { emptyCompany } from '../../src-main/app/company/first-start.ts';
import { legLookup } from '../../src-main/domain/legs.ts';
import { addDays } from '../../src-main/domain/period.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { roundTo } from '../../src-main/domain/units.ts';
import { baseHost } from '../../src-main/hosts/base-host.ts';
import { startChildProcess } from '../../src-main/hosts/browser/child-process.ts';
import { solve } from '../../src-main/solver/pipeline.ts';
import { packRun, saveMergedRelease, saveMergedRun } from '../../src-main/store/history/merged-runs.ts';
import { saveMasterData } from '../../src-main/store/master-data.ts';
import { openStore, STORE_FILE } from '../../src-main/store/open-store.ts';
import { inTransaction } from '../../src-main/store/rows.ts';
import { startBrowserHost } from '../e2e/support/browser-host.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { fixtureScenario } from '../support/fixtures.ts';

/** Weekends too. */
const DAYS = 1826;
const RUNS_A_DAY = 5;
const REPEATS = 5;
const FIRST_DAY = '2021-01-01';
const MERGED_DAYS = 14;
const REACTION_MS = 500;

/** With a full table of distances and times, as imported roads give: that is the larger kind of input. */
async function realRun(name) {
  const day = fixtureScenario(`days/${name}.json`);
  const ids = [day.depot, ...day.suppliers].map(({ id }) => id);
  const leg = legLookup(day);
  const table = (field) => ids.map((from) => ids.map((to) => roundTo(leg(from, to)[field], 3)));
  const input = { ...day, travel: { kind: 'matrix', ids, km: table('km'), minutes: table('minutes') } };
  const settings = runSettingsSchema.parse({ iterations: 50, threads: 1 });
  const { plan, report } = await solve(input, settings);
  const fields = {
    scenarioName: 'Main',
    origin: 'solver',
    state: 'done',
    appVersion: '0',
    settings,
    report,
    curve: [],
  };
  return packRun(fields, input, plan);
}

/** Every run gets copies of its own, so the store is as large as if no two inputs or plans were equal. */
function fillStore(folder, realRuns) {
  const store = openStore(folder);
  saveMasterData(store, emptyCompany('Benchmark'));
  let ids;
  inTransaction(store, () => {
    for (let day = 0; day < DAYS; day++) {
      const date = addDays(FIRST_DAY, day);
      const at = `${date}T05:00:00.000Z`;
      ids = Array.from({ length: RUNS_A_DAY }, () => randomUUID());
      ids.forEach((id, nth) => {
        const run = { ...realRuns[(day + nth) % realRuns.length], id, date, createdAt: at, endedAt: at };
        saveMergedRun(store, { ...run, inputHash: id.repeat(2).slice(0, 64) }, { number: nth + 1 });
      });
      saveMergedRelease(store, { id: randomUUID(), date, runId: ids.at(-1), releasedAt: at });
    }
  });
  store.close();
  return ids.slice(0, 4);
}

/** `once` gives its wall-clock and CPU milliseconds. The first time finds SQLite's cache and the compiler cold. */
async function timed(once) {
  const times = [];
  for (let round = 0; round < REPEATS; round++) times.push(await once(round));
  const median = (at) => times.map((pair) => pair[at]).sort((a, b) => a - b)[Math.floor(REPEATS / 2)];
  const figures = {
    'first ms': times[0][0],
    'first CPU ms': times[0][1],
    'median ms': median(0),
    'median CPU ms': median(1),
  };
  return Object.fromEntries(Object.entries(figures).map(([name, ms]) => [name, Math.round(ms)]));
}

async function timeCommands(dataFolder, runIds) {
  const app = openApp({ ...baseHost(), dataFolder });
  const cases = {
    History: ['history.search', { limit: 250 }],
    'History, one supplier': [
      'history.search',
      { limit: 250, supplier: fixtureScenario('days/office-1.json').suppliers[7].id },
    ],
    'History, by words': ['history.search', { limit: 250, words: 'main' }],
    Trends: ['trends.days', {}],
    'Trends, by supplier and vehicle': ['trends.get', {}],
    'Comparison of four': ['comparison.get', { runIds }],
  };
  const rows = {};
  for (const [title, [name, args]] of Object.entries(cases)) {
    rows[title] = await timed(async () => {
      const [start, cpu] = [performance.now(), process.cpuUsage()];
      const reply = await app.run(name, args);
      if (!reply.ok) throw new Error(reply.failure.message);
      JSON.stringify(reply);
      const { user, system } = process.cpuUsage(cpu);
      return [performance.now() - start, (user + system) / 1000];
    });
  }
  app.close();
  return rows;
}

/** In the page: from the change of address until `selector` is there and has been painted. */
async function open([hash, selector]) {
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  location.hash = hash;
  const changed = () =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(document.body, { childList: true, subtree: true });
    });
  while (!document.querySelector(selector)) await changed();
  await frame();
  await frame();
  return performance.now() - start;
}

/** Each screen in an app of its own that has only just started, so that none finds anything warm from another. */
async function timeScreen(browser, home, title, where) {
  const { page, end } = await startBrowserHost(browser, home, (text) => process.stderr.write(text));
  try {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const cpuMs = async () =>
      1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
    return await timed(async (round) => {
      await page.evaluate(open, ['days', '[aria-label="Calendar"] td']);
      // Nobody clicks sooner, and the start itself is not what is measured here.
      await page.waitForTimeout(REACTION_MS);
      const before = await cpuMs();
      const times = [await page.evaluate(open, where), (await cpuMs()) - before];
      if (round === 0 && process.env.MILKRUN_SCREENSHOTS)
        await page.screenshot({ path: join(process.env.MILKRUN_SCREENSHOTS, `five years, ${title}.png`) });
      return times;
    });
  } finally {
    await end();
  }
}

async function timeScreens(home, runIds) {
  const cases = {
    History: ['history', '[aria-label="Past runs"] td'],
    Trends: ['trends', '[aria-label="Trends"] canvas'],
    'Comparison of four': [`compare?runs=${runIds.join()}`, 'table[aria-label="Totals"]'],
  };
  const browser = await launchChromium();
  const rows = {};
  try {
    for (const [title, where] of Object.entries(cases)) rows[title] = await timeScreen(browser, home, title, where);
  } finally {
    await browser.close();
  }
  return rows;
}

/** The longest that the main process answers nothing. It depends on a day's size, and not on the period's length. */
async function timeMerging(home, dataFolder) {
  const path = join(home, 'period.milkrun');
  const dialogs = {
    saveFile: async (_title, _kind, data) => writeFileSync(path, data),
    pickFile: async () => ({ name: 'period', path }),
  };
  const [there, here] = [dataFolder, join(home, 'other')].map((folder) =>
    openApp({ ...baseHost(), dataFolder: folder, startProcess: startChildProcess }),
  );
  const rows = {};
  async function watch(title, app, name, args) {
    let [last, longest] = [process.cpuUsage(), 0];
    const lap = () => {
      const { user, system } = process.cpuUsage(last);
      [last, longest] = [process.cpuUsage(), Math.max(longest, (user + system) / 1000)];
    };
    const [start, timer] = [performance.now(), setInterval(lap, 1)];
    const reply = await app.run(name, args, dialogs);
    clearInterval(timer);
    lap();
    if (!reply.ok) throw new Error(reply.failure.message);
    rows[title] = { ms: Math.round(performance.now() - start), 'longest hold-up, CPU ms': Math.round(longest) };
    return reply.result;
  }
  await here.run('company.startEmpty', { name: 'Benchmark' });
  await there.run('history.search', { limit: 1 });
  await watch('Export', there, 'historyFile.exportPeriod', {
    workstation: 'A',
    to: addDays(FIRST_DAY, MERGED_DAYS - 1),
  });
  const { token, counts } = await watch('Check', here, 'historyFile.open', {});
  if (counts[0].added !== MERGED_DAYS * RUNS_A_DAY) throw new Error('Not every run passed its check');
  await watch('Merge', here, 'historyFile.merge', { token, take: [] });
  for (const app of [there, here]) app.close();
  return rows;
}

const home = mkdtempSync(join(tmpdir(), 'milkrun-history-'));
try {
  const folder = join(home, 'data');
  const realRuns = [await realRun('office-1'), await realRun('office-2')];
  const runIds = fillStore(folder, realRuns);
  const kB = (packed) => Math.round(packed.length / 1000);
  const sizes = realRuns.map(({ input, outcome }) => `input ${kB(input)} kB, plan ${kB(outcome.plan)} kB`);
  console.log(
    `${DAYS * RUNS_A_DAY} runs in ${Math.round(statSync(join(folder, STORE_FILE)).size / 1e6)} MB (${sizes.join('; ')})`,
  );
  console.log('The commands alone:');
  console.table(await timeCommands(folder, runIds));
  console.log("The screens in the browser host, commands included. CPU time is that of the page's thread alone:");
  console.table(await timeScreens(home, runIds));
  console.log(`A file of ${MERGED_DAYS} days:`);
  console.table(await timeMerging(home, folder));
} finally {
  rmSync(home, { recursive: true });
}
