import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { LANGUAGE_CODES, type Language } from '../../domain/language/languages.ts';
import { METHODS, type Method } from '../../domain/plan.ts';
import { DEFAULT_TIME_LIMIT_SEC, runSettingsSchema, type RunResult, type RunSettings } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { asInPlanFile } from '../../domain/under-way/last-leg.ts';
import { planFileText } from '../../exchange/json-file.ts';
import { prepareFolder, writeWhole } from '../../exchange/write-whole.ts';
import { PAPERS, type Paper } from '../../sheets/layout/style-sheet.ts';
import type { RunContext } from '../../solver/run.ts';
import { SOLVER_WORKER_FILE } from '../paths.ts';
import { EXIT } from './exit-status.ts';
import { addOrdersOptions, loadScenario, type OrdersOptions } from './load-scenario.ts';
import { numberThat } from './number-options.ts';
import { describeProgress, summariseRun } from './run-summary.ts';
import { addSearchOptions, type SearchOptions } from './search-options.ts';
import { stopSignal } from './stop-signal.ts';
import { showStatus, tell } from './terminal.ts';

export interface PlanOptions extends OrdersOptions, SearchOptions {
  out: string;
  method?: Method;
  alpha?: number;
  allSheets?: boolean;
  paper: Paper;
  language: Language;
  release?: boolean;
}

export const FILES = { plan: 'plan.json', sheets: 'sheets.html' };

/** Kept back from the time limit, to draw the sheets and write both files. */
const WRITING_MS_PER_BOX = { usual: 0.007, all: 0.03 };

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
  const { paper, language, release } = options;
  const sheets = renderSheets(scenario, result.plan, { kinds, paper, language, draft: !release });
  const [planPath, sheetsPath] = [FILES.plan, FILES.sheets].map((name) => join(options.out, name));
  writeWhole(planPath, planFileText(asInPlanFile(scenario, result.plan)));
  writeWhole(sheetsPath, sheets);

  tell([...summariseRun(scenario, result), `Wrote ${planPath} and ${sheetsPath}.`].join('\n'));
  if (result.plan.unassigned.length > 0) process.exitCode = EXIT.shortfall;
}

export function addPlanOptions(command: Command): Command {
  const defaults = runSettingsSchema.parse({});
  const share = numberThat((value) => value >= 0 && value <= 1, 'a number from 0 to 1');
  addOrdersOptions(command).requiredOption('--out <dir>', 'the folder to write to; it is made if need be');
  return addSearchOptions(command, DEFAULT_TIME_LIMIT_SEC)
    .addOption(new Option('--method <name>', 'how to search').choices(METHODS).default(defaults.method))
    .option('--alpha <share>', 'for grasp: 0 builds clusters at random, 1 greedily', share, defaults.alpha)
    .option('--all-sheets', "add pallet sheets, pallet labels and suppliers' notices")
    .addOption(new Option('--paper <size>', 'of the sheets').choices(Object.keys(PAPERS)).default('A4'))
    .addOption(new Option('--language <code>', 'of the sheets').choices(LANGUAGE_CODES).default('en'))
    .option('--release', 'leave the DRAFT mark off the sheets');
}

export function addPlanCommand(program: Command): void {
  const solve: Solver = async (...given) => (await import('../../solver/pipeline.ts')).solve(...given);
  addPlanOptions(program.command('plan'))
    .description(`plan a day, and write ${FILES.plan} and ${FILES.sheets}`)
    .argument('<scenario>', 'the scenario file')
    .action((path: string, options: PlanOptions) => planAndWrite(path, options, solve));
}
