import { sum } from '../../../src-main/domain/collections.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { SOLVER_WORKER_FILE } from '../../../src-main/hosts/paths.ts';
import { solve } from '../../../src-main/solver/pipeline.ts';

/** One run on the built worker threads, as in the app. Its plan has passed the checker, and carries all the freight. */
export async function measure(scenario, method, timeLimitSec) {
  const settings = runSettingsSchema.parse({ method, timeLimitSec });
  const { plan, report } = await solve(scenario, settings, { workerFile: SOLVER_WORKER_FILE });
  if (plan.unassigned.length > 0) throw new Error(`${method} left freight behind on ${scenario.name}.`);
  const { totals, proof } = plan;
  // Without a proof the bound is 0.
  const gap = (100 * (totals.cost - (proof?.lowerBound ?? 0))) / totals.cost;
  return { plan, report, ...totals, seconds: report.seconds, isProved: proof?.optimal ?? false, gap };
}

export const mean = (rows, valueOf) => sum(rows, valueOf) / rows.length;

export const percent = (value) => `${value.toFixed(1).replace('-0.0', '0.0')}%`;

/** Such as "5 of 6". */
export const countOf = (rows, holds) => `${rows.filter(holds).length} of ${rows.length}`;

/** How much longer each result's routes are than those of its reference, in percent. */
export const excessesOf = (results, references) => results.map(({ km }, i) => 100 * (km / references[i].km - 1));

/** In Markdown, a row at a time, since each takes seconds. */
export function printTable(title, columns) {
  const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  printRow(columns);
  console.log(`|${columns.map((_, i) => (i === 0 ? '---' : '--:')).join('|')}|`);
  return printRow;
}

/** The tables that the docs quote, line for line. */
export function printTotals(title, columns, rows) {
  const printRow = printTable(`Totals of ${title}`, columns);
  for (const row of rows) printRow(row);
}
