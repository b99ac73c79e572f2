import { z } from 'zod';
import { compareRuns, MOST_COMPARED, type Comparison } from '../../domain/comparison/compare-runs.ts';
import { InputError } from '../../domain/input-error.ts';
import { withMadeNamesInWords } from '../../domain/language/made-names.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { openEndsOf } from '../../domain/one-way.ts';
import type { Plan } from '../../domain/plan.ts';
import { formatDate } from '../../domain/region.ts';
import { isUnderWay, type RunRecord } from '../../domain/run-record.ts';
import { comparisonSheets } from '../../exchange/export-reports.ts';
import { inLanguage } from '../../sheets/in-language.ts';
import { renderComparison } from '../../sheets/reports/comparison-report.ts';
import { asToday } from '../../store/history/as-today.ts';
import { findPastRun, type PastRun } from '../../store/history/search.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { command } from '../command.ts';
import { formatSchema, paperSchema, printCommands, saveSheets } from '../printing/output.ts';
import { companyLanguage } from '../printing/readers.ts';

const CHOOSE = 'Choose two to four runs.';

/** The runs to compare. The first is the one that the others are compared with. */
const choice = z.object({ runIds: z.array(z.string()).min(2, CHOOSE).max(MOST_COMPARED, CHOOSE) });

export type ComparedRun = RunRecord & PastRun & { plan: Plan };

function readRun(store: Store, id: string): ComparedRun {
  const run = { ...findPastRun(store, id), ...asToday(store, getRun(store, id)) };
  const name = `Run ${run.number} of ${formatDate(run.date)}`;
  if (isUnderWay(run)) throw new InputError(`${name} has not ended yet.`);
  if (!run.plan) throw new InputError(`${name} has no plan to compare.`);
  return { ...run, plan: run.plan, curve: [] };
}

function compare(store: Store, runIds: string[]): Comparison & { runs: ComparedRun[] } {
  const runs = runIds.map((id) => readRun(store, id));
  return { runs, ...compareRuns(runs) };
}

const titleOf = (runs: ComparedRun[]): string => `Comparison ${[...new Set(runs.map((run) => run.date))].join(' ')}`;

const report = printCommands(choice.extend({ paper: paperSchema }), ({ runIds, paper }, { store }) => {
  const runs = runIds.map((id) => readRun(store, id));
  const html = inLanguage(companyLanguage(store), () => {
    const worded = runs.map((run) => ({ ...run, input: withMadeNamesInWords(run.input) }));
    return renderComparison(runs, compareRuns(worded), paper);
  });
  return { title: titleOf(runs), html };
});

export const compareCommands = {
  'comparison.get': command(choice, ({ runIds }, { store }) => {
    const { runs, ...comparison } = compare(store, runIds);
    // Travel tables and pallets would be most of the reply, and the page shows neither.
    const shown = runs.map(({ input, plan, ...run }) => {
      const [{ depot, suppliers, orders }, lookups] = [input, lookupsOf(input, plan)];
      const ends = plan.routes.map((route) => openEndsOf(lookups, route));
      return { ...run, input: { depot, suppliers, orders }, plan: { routes: plan.routes }, ends };
    });
    return { runs: shown, ...comparison };
  }),
  'comparison.preview': report.preview,
  'comparison.print': report.print,
  'comparison.savePdf': report.savePdf,
  'comparison.export': command(choice.extend({ format: formatSchema }), ({ runIds, format }, { store, dialogs }) => {
    const { runs, ...comparison } = compare(store, runIds);
    const titles = runs.map(({ date, scenarioName, number }) => `${date}, ${scenarioName}, run ${number}`);
    return saveSheets(dialogs, titleOf(runs), comparisonSheets(comparison, titles), format);
  }),
};
