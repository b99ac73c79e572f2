/** `npm run bench:app -- PACKAGED_APP [--runs N] [--starts N]`: start-up and memory. See docs/developers/packaging.md. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { sum } from '../../src-main/domain/collections.ts';
import { roundTo } from '../../src-main/domain/units.ts';
import { call } from '../e2e/support/commands.ts';
import { startElectron } from '../e2e/support/electron-host.ts';

/** Chromium gives its graphics caches back only when nothing has been drawn for a while. */
const SETTLING_MS = 6000;
const SAMPLES = 10;
/** Growth below these, over the second half of the runs, is noise and the list of runs itself getting longer. */
const FLAT_MB_A_RUN = { 'all MB': 0.5, 'main heap MB': 0.05, 'page heap MB': 0.05 };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '50' }, starts: { type: 'string', default: '5' } },
});
const [runs, starts] = [Number(values.runs), Number(values.starts)];
if (positionals.length !== 1 || !(runs >= 4 && starts >= 1)) {
  console.error('Usage: npm run bench:app -- PACKAGED_APP [--runs N, from 4] [--starts N]');
  process.exit(2);
}

const home = mkdtempSync(join(tmpdir(), 'milkrun-bench-'));
const appears = (page, selector) => page.waitForFunction((wanted) => !!document.querySelector(wanted), selector);

/** From asking for the process until a frame has shown `selector`. */
async function start(selector) {
  const before = performance.now();
  const host = await startElectron(positionals[0], home, () => {});
  await appears(host.page, selector);
  await host.page.evaluate(() => new Promise(requestAnimationFrame));
  return { ...host, seconds: roundTo((performance.now() - before) / 1000, 2) };
}

const startOnOrders = () => start('[role=grid][aria-label=Orders] [role=gridcell]');

/** On Linux, pages that processes share count once in all. Elsewhere they count in each, which overstates the sum. */
function megabytesOf({ pid, memory }) {
  if (process.platform !== 'linux') return memory.workingSetSize / 1024;
  return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;
}

/** At rest and after collecting garbage, so that what grows is what is held. */
async function memoryOf({ electron, page }) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await sleep(SETTLING_MS);
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  const [mainHeap, processes] = await electron.evaluate(({ app }) => {
    process.mainModule.require('node:v8').setFlagsFromString('--expose-gc');
    process.mainModule.require('node:vm').runInNewContext('gc')();
    return [process.memoryUsage().heapUsed, app.getAppMetrics()];
  });
  const of = (...types) => processes.filter(({ type }) => types.includes(type));
  const parts = { all: processes, main: of('Browser'), page: of('Tab'), GPU: of('GPU'), helpers: of('Utility') };
  return {
    ...Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [`${name} MB`, Math.round(sum(part, megabytesOf))]),
    ),
    'main heap MB': roundTo(mainHeap / 2 ** 20, 1),
    'page heap MB': roundTo(usedSize / 2 ** 20, 1),
    processes: processes.length,
    nodes,
    listeners: jsEventListeners,
  };
}

/** Plans the sample with the page watching, and looks at the map, a truck and the day. */
async function planAndLook(page, scenarioId, seed) {
  const { id } = await call(page, 'runs.start', { scenarioId, settings: { iterations: 100, seed } });
  await page.evaluate((id) => (location.hash = `plan?run=${id}`), id);
  while ((await call(page, 'runs.countUnderWay')) > 0) await sleep(200);
  const { state, failure } = await call(page, 'runs.summary', { runId: id });
  if (state !== 'done') throw new Error(`Run ${seed} ended as ${state}. ${failure}`);
  await page.getByRole('tab', { name: 'Map' }).click();
  await appears(page, 'path.route-line');
  await page.getByRole('tab', { name: 'Truck' }).click();
  await appears(page, '[role=tabpanel] canvas:not(.leaflet-container *)');
  await page.evaluate(() => (location.hash = 'days'));
  await appears(page, '[role=grid][aria-label=Orders]');
}

/** By least squares. */
function slopeOf(points) {
  const [meanX, meanY] = [0, 1].map((at) => sum(points, (point) => point[at]) / points.length);
  return sum(points, ([x, y]) => (x - meanX) * (y - meanY)) / sum(points, ([x]) => (x - meanX) ** 2);
}

async function timeStarts() {
  const first = await start('input');
  await call(first.page, 'company.startSample').finally(first.end);
  const times = [];
  for (let round = 0; round < starts; round++) {
    const { seconds, end } = await startOnOrders();
    times.push(seconds);
    await end();
  }
  const median = times.toSorted((a, b) => a - b)[Math.floor(starts / 2)];
  console.log(`A usable window: ${median} s, the median of ${times.join(', ')}. The very first: ${first.seconds} s.`);
}

async function watchMemory(host) {
  const rows = [{ runs: 0, ...(await memoryOf(host)) }];
  console.log(`Idle: ${rows[0]['all MB']} MB in ${rows[0].processes} processes.`);
  const { today } = await call(host.page, 'days.list');
  const [scenario] = await call(host.page, 'scenarios.list', { date: today });
  for (let run = 1; run <= runs; run++) {
    await planAndLook(host.page, scenario.id, run);
    if (run % Math.ceil(runs / SAMPLES) !== 0 && run < runs) continue;
    rows.push({ runs: run, ...(await memoryOf(host)) });
    console.log(`After ${run} runs: ${rows.at(-1)['all MB']} MB.`);
  }
  console.table(rows);
  const late = rows.filter((row) => row.runs >= runs / 2);
  for (const [name, flat] of Object.entries(FLAT_MB_A_RUN)) {
    const slope = slopeOf(late.map((row) => [row.runs, row[name]]));
    const verdict = slope < flat ? 'has stopped growing' : 'IS STILL GROWING';
    console.log(`From run ${late[0].runs}, ${name}: ${slope.toFixed(3)} a run, so it ${verdict} (limit ${flat}).`);
  }
}

try {
  await timeStarts();
  const host = await startOnOrders();
  await watchMemory(host).finally(host.end);
} finally {
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
