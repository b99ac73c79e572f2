import { type Command, InvalidArgumentError } from 'commander';
import { findingsOf, type Violation } from '../../domain/check/check-plan.ts';
import { CLOCK_PATTERN, toMinutes } from '../../domain/clock.ts';
import { NO_LOCKS } from '../../domain/locks.ts';
import { sheetChanges } from '../../domain/sheet-changes.ts';
import { formatCount } from '../../domain/units.ts';
import { EXIT } from './exit-status.ts';
import { planBeingDriven } from './plan-being-driven.ts';
import { addPlanOptions, FILES, planAndWrite, type PlanOptions } from './plan-command.ts';
import { tell } from './terminal.ts';

function clockTime(text: string): number {
  if (!CLOCK_PATTERN.test(text.trim())) throw new InvalidArgumentError('It must be a time such as 10:30.');
  return toMinutes(text.trim());
}

async function replan(scenarioPath: string, planPath: string, options: PlanOptions & { now: number }): Promise<void> {
  let changes: string[] = [];
  let broken: Violation[] = [];
  await planAndWrite(scenarioPath, options, async (scenario, settings, context) => {
    const plan = planBeingDriven(scenario, planPath, options.now);
    const { planFromNow } = await import('../../solver/from-now/plan-from-now.ts');
    const result = await planFromNow(scenario, { plan, locks: NO_LOCKS }, settings, context);
    changes = sheetChanges({ input: scenario, plan }, { input: scenario, plan: result.plan })
      .filter(({ change }) => change !== 'same')
      .map(
        ({ vehicle, change, details }) =>
          `  ${vehicle}: ${details.join('. ') || (change === 'new' ? 'Now has a route' : 'No longer has a route')}.`,
      );
    broken = findingsOf(scenario, result.plan).recorded;
    return result;
  });
  tell(changes.length > 0 ? ['Changed:', ...changes].join('\n') : 'No vehicle is changed.');
  if (broken.length === 0) return;
  const heading = `The plan is not valid: ${formatCount(broken.length, 'violation')}, in its past or no longer avoidable.`;
  tell([heading, ...broken.map(({ code, message }) => `  ${code}: ${message}`)].join('\n'));
  process.exitCode = EXIT.shortfall;
}

export function addReplanCommand(program: Command): void {
  const command = program
    .command('replan')
    .description(
      `plan the rest of a day that is under way, and write ${FILES.plan} and ${FILES.sheets} for the whole day`,
    )
    .argument('<scenario>', 'the scenario file, as the day now stands')
    .argument('<plan>', 'the plan being driven')
    .requiredOption('--now <HH:MM>', 'all that begins before this is kept', clockTime);
  addPlanOptions(command).action(replan);
}
