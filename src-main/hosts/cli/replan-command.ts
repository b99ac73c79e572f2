import { type Command, InvalidArgumentError } from 'commander';
import { checkPlan } from '../../domain/check/check-plan.ts';
import { CLOCK_PATTERN, formatClock, toMinutes } from '../../domain/clock.ts';
import { groupBy } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { toMinutesOnShift } from '../../domain/order-times.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { sheetChanges } from '../../domain/sheet-changes.ts';
import { readPlanFile } from '../../exchange/json-file.ts';
import { addPlanOptions, FILES, planAndWrite, type PlanOptions } from './plan-command.ts';
import { tell } from './terminal.ts';

/** Faults that no change to a scenario can give a plan that was once valid. */
const DAMAGE = /^(duplicate-id|pallet-rides|stowage-list|not-whole-mm|vehicle-type-changes)$/;
/** A pallet that is at the wrong stop, or has a place of another size, cannot be kept where it is. */
const MISPLACED = /^(wrong-freight|stowage-footprint)$/;

function clockTime(text: string): number {
  if (!CLOCK_PATTERN.test(text.trim())) throw new InvalidArgumentError('It must be a time such as 10:30.');
  return toMinutes(text.trim());
}

function damageIn(scenario: Scenario, plan: Plan): string[] {
  const pallets = new Set(plan.pallets.map(({ id }) => id));
  const loose = [...plan.routes.flatMap(({ stops }) => stops), ...(plan.shipments ?? [])].flatMap(
    (holder) => holder.loose,
  );
  const twice = [...groupBy(loose, (id) => id)].filter(([, uses]) => uses.length > 1);
  const disordered = plan.routes.filter(({ departMin, stops, returnMin }) =>
    [departMin, ...stops.flatMap((stop) => [stop.arriveMin, stop.startMin, stop.departMin]), returnMin].some(
      (minute, at, all) => at > 0 && minute < all[at - 1] - 1,
    ),
  );
  return [
    ...checkPlan(scenario, { ...plan, underWay: undefined })
      .filter(
        ({ code, place }) =>
          DAMAGE.test(code) ||
          (place.pallet !== undefined &&
            (!pallets.has(place.pallet) || (place.route !== undefined && MISPLACED.test(code)))),
      )
      .map(({ message }) => message),
    ...twice.map(([id]) => `Order ${id} is carried twice.`),
    ...disordered.map(({ vehicle }) => `The times of ${vehicle} are not in their order.`),
  ];
}

/** The plan as it stands at that minute, taken to have gone as written. */
function beingDriven(scenario: Scenario, path: string, clockMin: number): Plan {
  const plan = readPlanFile(path);
  const refuse = (cause: string): InputError => new InputError([{ place: path, cause }]);
  const nowMin = toMinutesOnShift(clockMin, scenario.depot.window);
  const called = plan.routes.flatMap(({ stops }) => stops.map(({ supplier }) => supplier));
  if (called.length > 0 && !scenario.suppliers.some(({ id }) => called.includes(id)))
    throw refuse('It calls at no supplier of this scenario, so it is a plan for another day.');
  const [damage] = damageIn(scenario, plan);
  if (damage) throw refuse(`It cannot be driven as written. ${damage}`);
  if (plan.underWay && nowMin < Math.floor(plan.underWay.nowMin))
    throw refuse(`It was planned from ${formatClock(plan.underWay.nowMin)}, so --now cannot be earlier than that.`);
  return { ...plan, underWay: { ...plan.underWay, nowMin: Math.max(nowMin, plan.underWay?.nowMin ?? 0) } };
}

async function replan(scenarioPath: string, planPath: string, options: PlanOptions & { now: number }): Promise<void> {
  let changes: string[] = [];
  await planAndWrite(scenarioPath, options, async (scenario, settings, context) => {
    const plan = beingDriven(scenario, planPath, options.now);
    const { planFromNow } = await import('../../solver/from-now/plan-from-now.ts');
    const result = planFromNow(scenario, { plan, locks: { vehicles: [], suppliers: [] } }, settings, context);
    changes = sheetChanges({ input: scenario, plan }, { input: scenario, plan: result.plan })
      .filter(({ change }) => change !== 'same')
      .map(
        ({ vehicle, change, details }) =>
          `  ${vehicle}: ${details.join('. ') || (change === 'new' ? 'Now has a route' : 'No longer has a route')}.`,
      );
    return result;
  });
  tell(changes.length > 0 ? ['Changed:', ...changes].join('\n') : 'No vehicle is changed.');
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
