/**
 * `npm run bench:regular -- --design A.json --design B.json ... LATER.json...`: designs regular routes from the first days,
 * and plans the later ones with them at several costs of change. It shows what keeping more visits costs against free planning.
 */
import { parseArgs } from 'node:util';
import { sum } from '../../src-main/domain/collections.ts';
import { DESIGN_DEFAULTS } from '../../src-main/domain/regular-design.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { SOLVER_WORKER_FILE } from '../../src-main/hosts/paths.ts';
import { solve } from '../../src-main/solver/pipeline.ts';
import { designRegularRoutes } from '../../src-main/solver/regular/design.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    design: { type: 'string', multiple: true, default: [] },
    slot: { type: 'string', default: String(DESIGN_DEFAULTS.slotMin) },
    factors: { type: 'string', default: '0.25,1,4' },
    seed: { type: 'string', default: '1' },
  },
});
const [past, later] = [values.design, positionals].map((files) => files.map((file) => readScenarioFile(file).scenario));
if (past.length === 0 || later.length === 0) throw new Error('Give days to design from with --design, and later days');
const settings = runSettingsSchema.parse({ seed: Number(values.seed) });
const context = { workerFile: SOLVER_WORKER_FILE };

async function planned(change) {
  const plans = [];
  for (const day of later) plans.push((await solve(change(day), settings, context)).plan);
  return plans;
}

const design = await designRegularRoutes(past, { ...settings, slotMin: Number(values.slot) }, context);
console.log(`${design.regularRoutes.length} routes, changeCost ${design.changeCost}`, design.replayed);
const free = await planned((day) => ({ ...day, regularRoutes: undefined }));
const costOf = (plans) => sum(plans, ({ totals }) => totals.cost);
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const rows = [];
for (const factor of values.factors.split(',').map(Number)) {
  const changeCost = factor * design.changeCost;
  const plans = await planned((day) => ({
    ...day,
    regularRoutes: design.regularRoutes,
    rules: { ...day.rules, changeCost },
  }));
  const visits = sum(
    plans,
    ({ routes, shipments = [] }) => shipments.length + sum(routes, ({ stops }) => stops.length),
  );
  rows.push({
    changeCost,
    unchanged: percent(1 - sum(plans, ({ totals }) => totals.changes) / visits),
    'above free': percent(costOf(plans) / costOf(free) - 1),
    'by day': plans.map(({ totals }, day) => percent(totals.cost / free[day].totals.cost - 1)).join(' '),
    'left behind': sum(plans, ({ unassigned }) => unassigned.length),
  });
}
console.table(rows);
