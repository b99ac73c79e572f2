/** The experiments of Moura et al. (2023), section 5. Limits are in seconds. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../../../src-main/domain/collections.ts';
import { readRows } from '../readers/csv.ts';
import { packingScenario, readThpack } from '../readers/packing.ts';
import { caseStudyDay } from './case-study-days.ts';
import { graspVariants } from './grasp-steps.ts';
import { readLiLim } from './li-lim.ts';
import { countOf, excessesOf, mean, measure, percent, printTable, printTotals } from './measure.ts';

const DAYS_A_TABLE = 6;
const LIMITS = { caseStudy: 10, thpack: 1, exact: 5, grasp: 6, auto: 2 };
/** The paper's Thpack9_44. */
const BOXES_OF_TABLE_4 = 44;

const read = (data, ...path) => readFileSync(join(data, ...path), 'utf8');
const thpackProblems = (data) => readThpack(read(data, 'thpack9', 'thpack9-fixed.txt'));

const NAMES = { exact: 'Exact', grasp: 'GRASP', auto: 'Default' };
const totalOf = (runs, figure) => sum(runs, (run) => run[figure]);
const meanOf = (runs, figure) => mean(runs, (run) => run[figure]);
const boundOnPallets = ({ plan }) => sum(plan.proof?.minPallets ?? [], (bound) => bound.pallets);

async function caseStudy(number, travel, firstSeed) {
  const columns = ['Day', 'Method', 'Pallets', 'Bound on pallets', 'km', 'Gap', 'Seconds'];
  const printRow = printTable(`Table ${number}: ${travel} days`, columns);
  const results = { exact: [], auto: [] };
  for (let day = 1; day <= DAYS_A_TABLE; day++) {
    const scenario = caseStudyDay(firstSeed + day, { symmetric: travel === 'symmetric' });
    for (const [method, runs] of Object.entries(results)) {
      const run = await measure(scenario, method, LIMITS.caseStudy);
      runs.push(run);
      printRow([
        day,
        NAMES[method],
        run.pallets,
        boundOnPallets(run),
        run.km.toFixed(1),
        percent(run.gap),
        run.seconds.toFixed(1),
      ]);
    }
  }
  printTotals(
    `Table ${number}`,
    ['Travel', 'Method', 'Pallets', 'Bound on pallets', 'km', 'Proved optimal', 'Mean seconds'],
    Object.entries(results).map(([method, runs]) => [
      `Table ${number}, ${travel}`,
      NAMES[method],
      totalOf(runs, 'pallets'),
      sum(runs, boundOnPallets),
      totalOf(runs, 'km').toFixed(1),
      countOf(runs, ({ isProved }) => isProved),
      meanOf(runs, 'seconds').toFixed(1),
    ]),
  );
}

async function thpack(data) {
  const known = readRows(read(data, 'thpack9', 'best-known.csv'));
  const columns = ['Paper', 'Volume bound', 'Our bound', 'Best known', 'GRASP', 'Default'];
  const printRow = printTable('Table 3: thpack9', ['Problem', ...columns]);
  const rows = [];
  for (const [i, problem] of thpackProblems(data).entries()) {
    const scenario = packingScenario(`thpack9 ${i + 1}`, problem, 0);
    const grasp = await measure(scenario, 'grasp', LIMITS.thpack);
    const auto = await measure(scenario, 'auto', LIMITS.thpack);
    const bound = Math.max(...[grasp, auto].map(boundOnPallets));
    rows.push(
      [known[i].moura2023_table3, known[i].volume_bound, bound, known[i].best_found, grasp.pallets, auto.pallets].map(
        Number,
      ),
    );
    printRow([i + 1, ...rows[i]]);
  }
  const totals = columns.map((_, column) => sum(rows, (row) => row[column]));
  printTotals('Table 3', ['Problems', ...columns], [[`All ${rows.length}`, ...totals]]);
}

async function liAndLim(data) {
  const packing = thpackProblems(data)[BOXES_OF_TABLE_4 - 1];
  const scenarios = readRows(read(data, 'li-lim-100', 'moura2023-table4.csv')).map(({ li_lim_instance: name }) =>
    readLiLim(name, read(data, 'li-lim-100', 'instances', `${name}.txt`), packing),
  );
  const columns = ['Instance', 'Method', 'Vehicles', 'Distance', 'Gap', 'Seconds', 'Note'];
  const printRow = printTable('Table 4: Li and Lim, with the boxes of thpack9', columns);
  const results = { exact: [], grasp: [], auto: [] };
  for (const scenario of scenarios) {
    for (const [method, runs] of Object.entries(results)) {
      const run = await measure(scenario, method, LIMITS[method]);
      runs.push(run);
      const { vehicles, km, gap, seconds, report } = run;
      printRow([
        scenario.name,
        NAMES[method],
        vehicles,
        km.toFixed(1),
        percent(gap),
        seconds.toFixed(1),
        report.note ?? '',
      ]);
    }
  }
  const excessesIn = (runs) => excessesOf(runs, results.exact);
  const meanExcessIn = (runs) => percent(mean(excessesIn(runs), Number));
  printTotals(
    'Table 4',
    [
      'Method',
      'Vehicles',
      'Distance',
      'Mean excess',
      'Largest excess',
      'Proved optimal',
      'Plans with a note',
      'Mean seconds',
    ],
    Object.entries(results).map(([method, runs]) => [
      NAMES[method],
      totalOf(runs, 'vehicles'),
      totalOf(runs, 'km').toFixed(0),
      meanExcessIn(runs),
      percent(Math.max(...excessesIn(runs))),
      countOf(runs, ({ isProved }) => isProved),
      countOf(runs, ({ report }) => report.note),
      meanOf(runs, 'seconds').toFixed(1),
    ]),
  );
  const variants = scenarios.map(graspVariants);
  printTotals(
    "GRASP's steps",
    ['One pass of GRASP', 'Vehicles', 'Distance', 'Mean excess'],
    Object.keys(variants[0]).map((name) => {
      const runs = variants.map((byName) => byName[name]);
      return [name, totalOf(runs, 'vehicles').toFixed(1), totalOf(runs, 'km').toFixed(0), meanExcessIn(runs)];
    }),
  );
}

export const TABLES = {
  1: () => caseStudy(1, 'asymmetric', 100),
  2: () => caseStudy(2, 'symmetric', 200),
  3: thpack,
  4: liAndLim,
};
