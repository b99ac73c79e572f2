/** Plans the rest of a day that is under way. `docs/developers/planning-from-now.md` describes how. */
import type { Violation } from '../../domain/check/violation.ts';
import { sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import { unassignedOrders } from '../../domain/run-record.ts';
import { type RunResult, type RunSettings, timeLimitSecOf } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { budgetUntil, wallClock } from '../budget.ts';
import { checkedBy } from '../output/write-plan.ts';
import type { RunContext } from '../run.ts';
import { mendStoppably } from './mend.ts';
import { type Ground, groundOf } from './open-plan.ts';

/** A fault that the given plan had already, and that mending could not take out, lies in the input and not in the solver. */
function refuseInheritedFault({ check }: Ground, given: Plan, mended: Plan): void {
  const [fault] = check(mended);
  const isSame = ({ code, place }: Violation): boolean =>
    code === fault.code && place.vehicle === fault.place.vehicle && place.order === fault.place.order;
  if (fault && check({ ...given, underWay: undefined }).some(isSame))
    throw new InputError(`The plan being driven breaks a rule that no re-plan can mend. ${fault.message}`);
}

/** `from.plan` has its `underWay` set, and its times as they happened or are now expected. All that is to come in the result is valid. */
export async function planFromNow(
  scenario: Scenario,
  from: { plan: Plan; locks: Locks },
  settings: RunSettings,
  context: RunContext = {},
): Promise<RunResult> {
  const { method, iterations, seed } = settings;
  if (method !== 'auto')
    throw new InputError(`The method "${method}" cannot plan from a day that is under way. Use "auto".`);
  const startedAt = context.startedAt ?? wallClock();
  const boxes = sum(from.plan.pallets, (pallet) => pallet.boxes?.length ?? 0);
  const afterwardsMs = boxes * (context.afterwardsMsPerBox ?? 0);
  const budget = budgetUntil(
    startedAt + 1000 * timeLimitSecOf(settings) - afterwardsMs,
    wallClock,
    () => context.signal?.aborted ?? false,
  );
  const ground = groundOf(scenario);
  const { plan, steps } = await mendStoppably(
    ground,
    from.plan,
    { locks: from.locks },
    { steps: iterations ?? Infinity, seed, budget },
  );
  refuseInheritedFault(ground, from.plan, plan);
  checkedBy(scenario, ground.check)(plan);
  const seconds = (wallClock() - startedAt) / 1000;
  const ended = context.signal?.aborted
    ? 'stopped'
    : budget.spent() || steps >= (iterations ?? Infinity)
      ? 'limit'
      : 'exhausted';
  const firstCompletePlanSec = unassignedOrders(plan) === 0 ? seconds : undefined;
  return { plan, report: { ended, seconds, threads: 1, iterations: steps, firstCompletePlanSec, models: [] } };
}
