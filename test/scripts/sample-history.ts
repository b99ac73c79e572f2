/**
 * Makes the sample company's history: `npm run sample-history`. The orders are the sample day's, varied at random,
 * and the returned sheets are synthetic too. The plans are the solver's, and the edits the editor's.
 */
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import packageJson from '../../package.json' with { type: 'json' };
import { SAMPLE_FILE, sampleCompany } from '../../src-main/app/company/first-start.ts';
import { SAMPLE_HISTORY_FILE, SAMPLE_WORKSTATION } from '../../src-main/app/history/sample-history.ts';
import { SAMPLE_TODAY, workingDaysBefore } from '../../src-main/app/history/sample-dates.ts';
import { scenarioOn, weekdayOf } from '../../src-main/domain/company.ts';
import { plannedLines } from '../../src-main/domain/comparison/actuals.ts';
import { applyOverrides } from '../../src-main/domain/overrides.ts';
import { withQuantity } from '../../src-main/domain/parts/part.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { packHistory } from '../../src-main/exchange/history-file.ts';
import { readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { PlanEditor } from '../../src-main/solver/editing/plan-editor.ts';
import { solve } from '../../src-main/solver/pipeline.ts';
import { Random } from '../../src-main/solver/random.ts';

const DAYS = 20;
/** The latest days' sheets are not back yet. */
const DAYS_WITHOUT_SHEETS = 1;
/** Of the sample day's quantities, from Monday to Friday. */
const VOLUME = [0.9, 0.75, 0.8, 0.7, 0.55];
/** Suppliers whose docks take this much longer than the master data says. */
const SLOWER_MIN = { '0030': 12, '0080': 7, '0120': -5 };

const resource = (name) => fileURLToPath(new URL(`../../resources/${name}`, import.meta.url));
const sample = readScenarioFile(resource(SAMPLE_FILE)).scenario;
const master = sampleCompany(sample);
const settings = runSettingsSchema.parse({ iterations: 1500, threads: 1 });
const random = new Random(1);
const between = (least, most) => least + random.next() * (most - least);

function dayOn(date) {
  const resting = new Set(sample.suppliers.filter(() => random.next() < 0.15).map(({ id }) => id));
  const varied = (quantity) => Math.max(1, Math.round(quantity * VOLUME[weekdayOf(date) - 1] * between(0.75, 1.25)));
  const orders = sample.orders
    .filter((order) => !resting.has(order.supplier) && !order.empties)
    .map((order) => (order.quantity ? withQuantity(order, varied(order.quantity)) : order));
  const empties = sample.orders.flatMap((order) => {
    const full = orders.find((each) => each.part && each.supplier === order.supplier && each.boxType === order.boxType);
    return order.empties && full ? { ...order, quantity: full.quantity } : [];
  });
  return readScenario(scenarioOn(date, 'Main', master, [...orders, ...empties])).scenario;
}

function runOf(input, plan, number, more = {}) {
  const createdAt = `${input.date}T04:${String(10 + 7 * number)}:00.000Z`;
  const when = { date: input.date, createdAt, endedAt: createdAt, appVersion: packageJson.version };
  const run = { kind: 'run', id: randomUUID(), number, scenarioName: input.name, origin: 'solver', state: 'done' };
  return { ...run, ...when, settings, curve: [], input, plan, ...more };
}

async function solved(input, number, more) {
  const { plan, report } = await solve(input, settings);
  return runOf(input, plan, number, { report, ...more });
}

/** The cheapest move of one stop to another route that keeps every rule. */
function edited({ id, input, plan }, number) {
  const editor = new PlanEditor(input);
  const [best] = plan.routes
    .flatMap(({ stops }, route) =>
      stops.flatMap(({ supplier }, stop) =>
        [...plan.routes.keys()]
          .filter((other) => other !== route)
          .map((other) => ({
            supplier,
            ...editor.apply(plan, { kind: 'move-stop', route, stop, to: { place: 'route', route: other } }),
          })),
      ),
    )
    .filter(({ violations }) => violations.length === 0)
    .sort((a, b) => a.plan.totals.cost - b.plan.totals.cost);
  const note = best && `${input.suppliers.find((site) => site.id === best.supplier).name} asked for the other truck.`;
  return best && runOf(input, best.plan, number, { origin: 'edit', editCount: 1, parentRunId: id, note });
}

/** Delays add up along a trip, and waiting for a window absorbs them. */
function returnedSheets(run) {
  let [home, lateMin] = [undefined, 0];
  const lines = plannedLines(run.date, run);
  for (const line of lines) {
    const { planned } = line;
    if (line.isDepot) {
      [home, lateMin] = [line, between(0, 6)];
      const km = Math.round(planned.km * between(0.99, 1.08));
      line.actual = { departMin: Math.round(planned.departMin + lateMin), km };
      continue;
    }
    const arriveMin = Math.round(planned.arriveMin + lateMin + between(-5, 5));
    const serviceMin = planned.departMin - planned.startMin + (SLOWER_MIN[line.place] ?? 0) + between(-3, 3);
    line.actual = { arriveMin, departMin: Math.round(Math.max(arriveMin, planned.openMin ?? 0) + serviceMin) };
    lateMin = line.actual.departMin - planned.departMin;
    home.actual.arriveMin = Math.round(home.planned.arriveMin + lateMin);
  }
  return { kind: 'actuals', lines };
}

const entries = [];
for (const [at, date] of workingDaysBefore(SAMPLE_TODAY, DAYS).reverse().entries()) {
  const runs = [await solved(dayOn(date), 1)];
  const edit = at % 4 === 1 ? edited(runs[0], 2) : undefined;
  if (edit) runs.push(edit);
  const released = runs.at(-1);
  if (at % 5 === 4) {
    const slower = applyOverrides({ ...released.input, name: 'Roadworks' }, [{ kind: 'drivingTime', percent: 25 }]);
    runs.push(await solved(slower, runs.length + 1, { note: 'What if every drive takes a quarter longer?' }));
  }
  entries.push(...runs, {
    kind: 'release',
    id: randomUUID(),
    date,
    runId: released.id,
    releasedAt: `${date}T04:45:00.000Z`,
  });
  if (at < DAYS - DAYS_WITHOUT_SHEETS) entries.push(returnedSheets(released));
  console.log(
    date,
    runs.map(({ plan }) => `${plan.totals.cost.toFixed(2)} (${plan.unassigned.length} left)`).join(', '),
  );
}

const heading = {
  format: 'milkrun-history',
  version: 1,
  company: master.company.name,
  workstation: SAMPLE_WORKSTATION,
  exportedAt: `${SAMPLE_TODAY}T00:00:00.000Z`,
  appVersion: packageJson.version,
};
writeFileSync(resource(SAMPLE_HISTORY_FILE), await packHistory(heading, entries));
