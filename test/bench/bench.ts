/** `npm run bench -- DATA_FOLDER [SET...]`: quality, time and memory on the public sets. See docs/developers/benchmarks.md. */
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Option, program } from 'commander';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { groupBy, sum } from '../../src-main/domain/collections.ts';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { scenarioFileSet, SETS } from './sets.ts';
import { RULE_NAMES, withoutRules } from './without-rules.ts';

/** Best known values are published to two decimals. */
const AT_BEST_WITHIN = 0.011;

program
  .argument('<data>', 'the folder that holds the public sets')
  .argument('[sets...]', `of ${Object.keys(SETS).join(', ')}, or scenario files (default: every set)`)
  .option('--quick', 'a few instances of each set')
  .option('--only <pattern>', 'the instances whose names match')
  .option('--seconds <limit>', "in place of the set's own limit", Number)
  .option('--seeds <seeds...>', 'one run with each', ['1'])
  .option('--threads <count>', 'default: one for each core', Number)
  .addOption(new Option('--without <rules...>', 'take these rules out of each day').choices(RULE_NAMES))
  .option('--grasp', 'also run the published GRASP')
  .option('--peer <name=command...>', 'also run a command; {scenario}, {plan} and {seconds} are filled in', [])
  .parse();
const options = program.opts();
const [data, setNames] = program.processedArgs;
const folder = mkdtempSync(join(tmpdir(), 'milkrun-bench-'));
const files = { scenario: join(folder, 'scenario.json'), plan: join(folder, 'plan.json') };

const ours = (method, seed) => ({
  name: method,
  run(seconds) {
    const settings = JSON.stringify({ method, seed, timeLimitSec: seconds, threads: options.threads });
    const args = [join(import.meta.dirname, 'solve-one.ts'), files.scenario, files.plan, settings];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  },
});

const peer = (option) => ({
  name: option.slice(0, option.indexOf('=')),
  isPeer: true,
  run(seconds) {
    const began = performance.now();
    execSync(
      option.slice(option.indexOf('=') + 1).replace(/\{(\w+)\}/g, (_, key) => ({ ...files, seconds })[key]),
      { stdio: 'ignore' },
    );
    return { seconds: (performance.now() - began) / 1000 };
  },
});

const solvers = [
  ...options.seeds.map((seed) => ours('auto', Number(seed))),
  ...(options.grasp ? [ours('grasp', 1)] : []),
  ...options.peer.map(peer),
];

function measure(solver, scenario, best, seconds) {
  writeFileSync(files.scenario, JSON.stringify(scenario));
  rmSync(files.plan, { force: true });
  const report = solver.run(seconds);
  const plan = readPlan(JSON.parse(readFileSync(files.plan, 'utf8')));
  const [violation] = checkPlan(scenario, plan);
  if (violation) throw new Error(`${solver.name} on ${scenario.name}: ${violation.message}`);
  const complete = plan.unassigned.length === 0;
  const gap = best && complete ? 100 * (plan.totals.cost / best - 1) : undefined;
  const atBest = complete && plan.totals.cost <= best + AT_BEST_WITHIN;
  return { solver: solver.name, ...report, ...plan.totals, complete, gap, atBest, bound: plan.proof?.lowerBound };
}

const COLUMNS = [
  ['vehicles', 0],
  ['pallets', 0],
  ['cost', 2],
  ['gap', 2, 'gap %'],
  ['bound', 1],
  ['seconds', 2],
  ['firstCompletePlanSec', 2, 'first s'],
  ['iterations', 0, 'steps'],
  ['peakMb', 0, 'peak MB'],
];
const printLine = (name, solver, cells, note = '') =>
  console.log(name.padEnd(12), solver.padEnd(7), ...cells.map((cell) => cell.padStart(9)), note);
const printRow = (name, row, note) =>
  printLine(
    name,
    row.solver,
    COLUMNS.map(([key, decimals]) => row[key]?.toFixed(decimals) ?? '-'),
    note,
  );

function printTotals(solver, rows) {
  const total = (key) => (rows.some((row) => row[key] === undefined) ? undefined : sum(rows, (row) => row[key]));
  const most = (key) => total(key) && Math.max(...rows.map((row) => row[key]));
  const totals = {
    solver,
    vehicles: total('vehicles'),
    pallets: total('pallets'),
    cost: total('cost'),
    gap: total('gap') && total('gap') / rows.length,
  };
  const worst = {
    seconds: most('seconds'),
    firstCompletePlanSec: most('firstCompletePlanSec'),
    peakMb: most('peakMb'),
  };
  printRow(
    'all',
    { ...totals, ...worst },
    `${total('complete')} of ${rows.length} complete, ${total('atBest')} at the best known`,
  );
}

try {
  for (const setName of setNames.length > 0 ? setNames : Object.keys(SETS)) {
    const set = SETS[setName] ?? scenarioFileSet(setName);
    const seconds = options.seconds ?? set.seconds;
    const instances = set
      .list(data)
      .filter(({ name }, i) => (!options.quick || i % set.quickEvery === 0) && name.match(options.only ?? ''));
    console.log(`\n${setName}, ${seconds} s each. The last row has sums, the mean gap, and the worst time and memory.`);
    printLine(
      'instance',
      'solver',
      COLUMNS.map(([key, , title]) => title ?? key),
    );
    const rows = instances.flatMap(({ name, best, load, loadForPeers }) => {
      const scenario = options.without ? withoutRules(load(), options.without) : load();
      return solvers.map((solver) => {
        const row = measure(solver, solver.isPeer && loadForPeers ? loadForPeers() : scenario, best, seconds);
        printRow(name, row, row.complete ? '' : 'freight left behind');
        return row;
      });
    });
    for (const [solver, some] of groupBy(rows, (row) => row.solver)) printTotals(solver, some);
  }
} finally {
  rmSync(folder, { recursive: true });
}
