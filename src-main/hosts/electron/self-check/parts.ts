/** What packaging can break. Each part says what it found, or throws. Commands go through the page, as a user's do. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { WebContents } from 'electron';
import type { ArgsOf, CommandName, ResultOf } from '../../../app/commands.ts';
import { today } from '../../../app/days/open-day.ts';
import type { Reply } from '../../../app/failure.ts';
import { TaskWorker } from '../../../app/tasks/task-worker.ts';
import { sum } from '../../../domain/collections.ts';
import type { Method, Plan } from '../../../domain/plan.ts';
import type { RunRecord } from '../../../domain/run-record.ts';
import { writeSheets } from '../../../exchange/write-sheets.ts';
import { renderPdf } from '../printing.ts';
import { startUtilityProcess } from '../utility-process.ts';

const POLL_MS = 100;

async function call<Name extends CommandName>(
  page: WebContents,
  name: Name,
  args: ArgsOf<Name>,
): Promise<ResultOf<Name>> {
  const script = `milkrun.run(...${JSON.stringify([name, JSON.stringify(args)])})`;
  const reply = JSON.parse(await page.executeJavaScript(script)) as Reply<ResultOf<Name>>;
  if (!reply.ok) throw new Error(reply.failure.message);
  return reply.result;
}

function insist(isSo: unknown, otherwise: string): asserts isSo {
  if (!isSo) throw new Error(otherwise);
}

async function sampleScenarioId(page: WebContents): Promise<number> {
  const scenario = (await call(page, 'scenarios.list', { date: today() })).at(0);
  insist(scenario, 'the sample day is not in the store');
  return scenario.id;
}

/** Plans the sample day for a number of steps rather than seconds, so that a slow machine passes too. */
async function planSample(page: WebContents, method: Method, iterations: number): Promise<RunRecord & { plan: Plan }> {
  const settings = { method, iterations, threads: 2 };
  const { id } = await call(page, 'runs.start', { scenarioId: await sampleScenarioId(page), settings });
  while ((await call(page, 'runs.countUnderWay', {})) > 0) await sleep(POLL_MS);
  const run = await call(page, 'runs.get', { runId: id });
  insist(run?.state === 'done' && run.plan, run?.failure ?? 'there is no plan');
  return { ...run, plan: run.plan };
}

/** In the order in which they run. */
export const PARTS: Record<string, (page: WebContents) => Promise<string>> = {
  async store(page) {
    await call(page, 'company.startSample', {});
    const orders = await call(page, 'orders.list', { scenarioId: await sampleScenarioId(page) });
    insist(orders.length > 0, 'the orders that were written are not there');
    return `the sample's ${orders.length} orders were written and read back`;
  },

  async window(page) {
    const script = `document.querySelector('[role=grid][aria-label=Orders] [role=gridcell]') !== null`;
    while (!(await page.executeJavaScript(script))) await sleep(POLL_MS);
    return "it shows the day's orders";
  },

  async solver(page) {
    const { plan } = await planSample(page, 'auto', 200);
    insist(plan.unassigned.length === 0, 'the plan leaves freight behind');
    return `a checked plan of ${plan.routes.length} routes`;
  },

  /** The default method may do without it. The published one cannot, and it knows neither docks nor need times. */
  async HiGHS(page) {
    const [label, into] = ['Self-check', { scenarioId: await sampleScenarioId(page) }];
    const orders = (await call(page, 'orders.list', into)).map(({ dueBy, ...order }) => order);
    await call(page, 'orders.save', { into, label, orders });
    await call(page, 'depot.change', { label, fields: { docks: null } });
    const { report } = await planSample(page, 'grasp', 0);
    const solves = sum(report?.models ?? [], (model) => model.solves);
    insist(solves > 0, 'no model was solved');
    return `${solves} models were solved`;
  },

  async PDF(page) {
    const run = (await call(page, 'runs.list', { limit: 1 })).at(0);
    insist(run, 'there is no plan to print');
    const html = await call(page, 'sheets.preview', { runId: run.id, kinds: ['route'], paper: 'A4' });
    const pdf = await renderPdf(html);
    insist(pdf.subarray(0, 5).toString() === '%PDF-', 'what was printed is no PDF');
    return `the route sheets make ${Math.round(pdf.length / 1000)} kB`;
  },

  async map(page) {
    const bounds = { west: -10, south: 35, east: 25, north: 60 };
    const { land, towns } = await call(page, 'map.view', { bounds, zoom: 5 });
    insist(land.length > 0 && towns.length > 0, "the world's map is empty");
    return `Europe has its coast and ${towns.length} towns`;
  },

  async spreadsheets(page) {
    const workbook = await writeSheets([{ name: 'Check', header: ['Supplier'], rows: [['A']] }], 'xlsx');
    await call(page, 'imports.open', { base64: Buffer.from(workbook).toString('base64') });
    return 'a workbook was written and opened';
  },

  async roads() {
    const helper = { name: 'road-threads-check', ended: 'its process ended' };
    const worker = new TaskWorker<{ checkRing(): string }>({ startProcess: startUtilityProcess }, helper);
    return worker.do('checkRing', undefined).finally(() => worker.stop());
  },
};
