import type { Command } from 'commander';
import { findingsOf } from '../../domain/check/check-plan.ts';
import { unassignedOrders } from '../../domain/run-record.ts';
import { formatCount } from '../../domain/units.ts';
import { describeTotals } from '../../domain/wording.ts';
import { readPlanFile } from '../../exchange/json-file.ts';
import { EXIT } from './exit-status.ts';
import { addOrdersOptions, loadScenario, type OrdersOptions } from './load-scenario.ts';
import { printResult, tell } from './terminal.ts';

async function check(scenarioPath: string, planPath: string, options: OrdersOptions): Promise<void> {
  const scenario = await loadScenario(scenarioPath, options);
  const plan = readPlanFile(planPath);
  const { toCome, recorded } = findingsOf(scenario, plan);
  const violations = [...recorded, ...toCome];
  if (violations.length > 0) {
    printResult(violations.map(({ code, message }) => `${code}: ${message}`));
    const past =
      recorded.length > 0 ? ` The first ${recorded.length} lie in its past, or can no longer be avoided.` : '';
    tell(`The plan is not valid: ${formatCount(violations.length, 'violation')}.${past}`);
    process.exitCode = EXIT.shortfall;
  } else {
    const left = plan.unassigned.length > 0 ? `; ${formatCount(unassignedOrders(plan), 'order')} left behind` : '';
    tell(`The plan is valid: ${describeTotals(plan.totals)}${left}.`);
  }
}

export function addCheckCommand(program: Command): void {
  addOrdersOptions(program.command('check'))
    .description('list the rules that a plan breaks, one a line')
    .argument('<scenario>', 'the scenario file')
    .argument('<plan>', 'the plan file')
    .action(check);
}
