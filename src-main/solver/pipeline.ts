/** The solver's front door. `docs/developers/solver.md` describes what happens behind it. */
import type { Method as MethodName } from '../domain/plan.ts';
import type { RunResult, RunSettings } from '../domain/run.ts';
import type { Scenario } from '../domain/scenario.ts';
import { carryOut } from './carry-out.ts';
import { planAutomatically } from './methods/auto.ts';
import { planExactly } from './methods/exact.ts';
import { planByGrasp } from './methods/grasp.ts';
import type { Method } from './methods/method.ts';
import { refuseUnknownRules } from './reference/known-rules.ts';
import { Run, type RunContext } from './run.ts';

const methods: Record<MethodName, Method> = { auto: planAutomatically, grasp: planByGrasp, exact: planExactly };

/**
 * Plans a day. Resolves at the limit, at a proof, or soon after an abort, with the best plan found, checked.
 * Rejects with an InputError if the day uses a rule that the method does not know.
 */
export async function solve(scenario: Scenario, settings: RunSettings, context: RunContext = {}): Promise<RunResult> {
  refuseUnknownRules(settings.method, scenario);
  const method = methods[settings.method];
  return carryOut(new Run(scenario, settings, context), method);
}
