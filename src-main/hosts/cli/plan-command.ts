import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { METHODS, type Method } from '../../domain/plan.ts';
import { DEFAULT_TIME_LIMIT_SEC, runSettingsSchema, type RunResult, type RunSettings } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { planFileText } from '../../exchange/json-file.ts';
import { prepareFolder, writeWhole } from '../../exchange/write-whole.ts';
import { PAPERS, type Paper } from '../../sheets/layout/style-sheet.ts';
import type { RunContext } from '../../solver/run.ts';
import { SOLVER_WORKER_FILE } from '../paths.ts';
import { EXIT } from './exit-status.ts';
import { addOrdersOptions, loadScenario, type OrdersOptions } from './load-scenario.ts';
import { numberThat } from './number-options.ts';
import { describeProgress, summariseRun } from './run-summary.ts';
import { showStatus, tell } from './terminal.ts';

export interface PlanOptions extends OrdersOptions {
  out: string;
  timeLimit?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
  method?: Method;
  alpha?: number;
  allSheets?: boolean;
  paper: Paper;
  release?: boolean;
}

export const FILES = { plan: 'plan.json', sheets: 'sheets.html' };

/** Kept back from the time limit, to draw the sheets and write both files. */
const WRITING_MS_PER_BOX = { usual: 0.007, all: 0.03 };

/** Each thread holds its own copy of the day, so a slip of the finger could use up the memory. */
const MOST_THREADS = 256;

/** npm passes Ctrl-C on to a script that has had it from the terminal already. That is not a second press. */
const ECHO_MS = 1000;

/** The first Ctrl-C asks the solver to stop, and a second gives up. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  let askedAt: number | undefined;
  function onSignal(): void {
    if (askedAt === undefined) {
      askedAt = performance.now();
      tell('Stopping with the best plan so far. Press Ctrl-C again to give up.');
      controller.abort();
    } else if (performance.now() - askedAt > ECHO_MS) {
      process.exit(EXIT.abandoned);
    }
  }
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return controller.signal;
}

type Solver = (scenario: Scenario, settings: RunSettings, context: RunContext) => Promise<RunResult>;

export async function planAndWrite(scenarioPath: string, options: PlanOptions, solver: Solver): Promise<void> {
  const signal = stopSignal();
  const scenario = await loadScenario(scenarioPath, options);
  prepareFolder(options.out, Object.values(FILES));
  const result = await solver(scenario, runSettingsSchema.parse({ ...options, timeLimitSec: options.timeLimit }), {
    workerFile: SOLVER_WORKER_FILE,
    signal,
    startedAt: performance.timeOrigin,
    afterwardsMsPerBox: WRITING_MS_PER_BOX[options.allSheets ? 'all' : 'usual'],
    onProgress: (progress) => showStatus(describeProgress(progress)),
  });

  const { renderSheets, SHEET_KINDS } = await import('../../sheets/render-sheets.ts');
  const kinds = options.allSheets ? SHEET_KINDS : undefined;
  const sheets = renderSheets(scenario, result.plan, { kinds, paper: options.paper, draft: !options.release });
  const [planPath, sheetsPath] = [FILES.plan, FILES.sheets].map((name) => join(options.out, name));
  writeWhole(planPath, planFileText(result.plan));
  writeWhole(sheetsPath, sheets);

  tell([...summariseRun(scenario, result), `Wrote ${planPath} and ${sheetsPath}.`].join('\n'));
  if (result.plan.unassigned.length > 0) process.exitCode = EXIT.shortfall;
}

export function addPlanOptions(command: Command): Command {
  const defaults = runSettingsSchema.parse({});
  const seconds = numberThat((value) => value > 0, 'a number of seconds above 0');
  const steps = numberThat((value) => Number.isSafeInteger(value) && value >= 0, 'a whole number, 0 or more');
  const seed = numberThat(Number.isSafeInteger, 'a whole number');
  const threads = numberThat(
    (value) => Number.isInteger(value) && value >= 1 && value <= MOST_THREADS,
    `a whole number from 1 to ${MOST_THREADS}`,
  );
  const share = numberThat((value) => value >= 0 && value <= 1, 'a number from 0 to 1');
  return addOrdersOptions(command)
    .requiredOption('--out <dir>', 'the folder to write to; it is made if need be')
    .option('--time-limit <seconds>', `counted from the start (default: ${DEFAULT_TIME_LIMIT_SEC})`, seconds)
    .option('--iterations <n>', 'steps of the route search; given alone, it replaces the clock', steps)
    .option('--seed <n>', 'with --iterations and one thread, a seed repeats its plan', seed, defaults.seed)
    .option('--threads <n>', 'threads to search on (default: one for each core)', threads)
    .addOption(new Option('--method <name>', 'how to search').choices(METHODS).default(defaults.method))
    .option('--alpha <share>', 'for grasp: 0 builds clusters at random, 1 greedily', share, defaults.alpha)
    .option('--all-sheets', "add pallet sheets, pallet labels and suppliers' notices")
    .addOption(new Option('--paper <size>', 'of the sheets').choices(Object.keys(PAPERS)).default('A4'))
    .option('--release', 'leave the DRAFT mark off the sheets');
}

export function addPlanCommand(program: Command): void {
  const solve: Solver = async (...given) => (await import('../../solver/pipeline.ts')).solve(...given);
  addPlanOptions(program.command('plan'))
    .description(`plan a day, and write ${FILES.plan} and ${FILES.sheets}`)
    .argument('<scenario>', 'the scenario file')
    .action((path: string, options: PlanOptions) => planAndWrite(path, options, solve));
}
