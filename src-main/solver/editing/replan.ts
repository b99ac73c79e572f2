/** Plans again from a plan that people may already be working to. */
import { required, sum } from '../../domain/collections.ts';
import { phrase } from '../../domain/language/phrase.ts';
import { explanation } from '../../domain/language/say.ts';
import { scenarioLookupsOf } from '../../domain/lookups.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan, Unassigned } from '../../domain/plan.ts';
import { type Progress, type RunResult, type RunSettings, timeLimitSecOf } from '../../domain/run.ts';
import { orderKg, type Scenario } from '../../domain/scenario.ts';
import { budgetUntil, wallClock } from '../budget.ts';
import { carryOut } from '../carry-out.ts';
import { mend, mendStoppably } from '../from-now/mend.ts';
import { groundOf } from '../from-now/open-plan.ts';
import { planFromNow } from '../from-now/plan-from-now.ts';
import { asOrder, leftoversOf } from '../leftovers/leftover.ts';
import { withUsualVehicles } from '../output/usual-vehicles.ts';
import { checkedBy, type PlanWriter } from '../output/write-plan.ts';
import { Run, type RunContext } from '../run.ts';
import { compareSetbacks } from '../solution/draft.ts';
import { anchorsFor } from './anchors.ts';
import { vehiclesWithLocks } from './fleet-names.ts';
import { improveInPlace } from './improve-in-place.ts';
import { withDriversOf } from '../problem/named-drivers.ts';
import { dayWithoutFreight } from './plan-editor.ts';
import { reassign } from './reassign.ts';
import { Roster } from './roster.ts';
import { keptShipments, unlockedWork } from './unlocked-work.ts';

/**
 * This share of the time goes to mending the plan with as little change as possible, which gives the search a valid
 * start.
 */
const MENDING_SHARE = 0.3;
const MENDING_STEPS = 500;

/**
 * Like `solve`, but from `from.plan`, which may be a draft or made for an earlier scenario. Its pallets stay as built,
 * what is locked stays, and the rest changes only where a rule or a clear saving asks for it. The result is valid.
 */
export async function replan(
  scenario: Scenario,
  from: { plan: Plan; locks: Locks },
  settings: RunSettings,
  context: RunContext = {},
): Promise<RunResult> {
  if (from.plan.underWay) return planFromNow(scenario, from, settings, context);
  const { locks } = from;
  const startedAt = context.startedAt ?? wallClock();
  const ground = groundOf(scenario);
  const checked = checkedBy(scenario);
  const budget = budgetUntil(
    startedAt + 1000 * MENDING_SHARE * timeLimitSecOf(settings),
    wallClock,
    () => context.signal?.aborted ?? false,
  );
  const effort = { steps: Math.min(MENDING_STEPS, settings.iterations ?? Infinity), seed: settings.seed, budget };
  const start = checked((await mendStoppably(ground, from.plan, { locks }, effort)).plan);
  const crewed = withDriversOf(scenario, start);
  const day = dayWithoutFreight(crewed);
  const roster = new Roster(scenario, day, start);
  const locked = roster.duties.filter(({ name }) => locks.vehicles.includes(name));
  const kept = keptShipments(roster, locks.suppliers);
  const pinned = [...locks.suppliers, ...anchorsFor(roster, locks.suppliers)];

  const write: PlanWriter = (searched, routes, unassigned, _proof, shipments = searched.shipping.beside(routes)) => {
    const next = new Roster(scenario, day, start);
    next.shipments.splice(0, Infinity, ...kept, ...shipments);
    reassign(next, routes, { ...locks, suppliers: pinned });
    const written = next.write('auto', withLocksInView(next, unassigned, locked.length > 0));
    // The search books all docks anew. Here unchanged routes keep their slots, so the others may clash and need
    // mending.
    const plan = ground.check(written).length > 0 ? mend(ground, written, { locks }, { steps: 0 }).plan : written;
    const better = isWorse(scenario, plan, start) ? start : plan;
    const isValid = (each: Plan): boolean => ground.check(each).length === 0;
    return checked(withUsualVehicles(scenario, better, isValid, vehiclesWithLocks(better, locks)));
  };
  // The search's own totals cover only the unlocked work, so progress shows the totals of the whole plans instead.
  let best: Progress['best'];
  const run = new Run(
    unlockedWork(crewed, roster, locked, kept),
    settings,
    {
      ...context,
      startedAt,
      onProgress: (progress) => context.onProgress?.({ ...progress, best }),
      onPlan(plan) {
        best = { ...plan.totals, unassigned: plan.unassigned.length };
        context.onPlan?.(plan);
      },
    },
    { pinned, fixedRoutes: locked.flatMap(({ written }) => written ?? []), write },
  );
  const open = roster.duties.filter((duty) => !locked.includes(duty));
  return carryOut(run, () =>
    improveInPlace(
      run,
      open,
      roster.shipments.filter((shipment) => !kept.includes(shipment)),
    ),
  );
}

/** Compares two plans by the weight that they leave behind, from the highest priority down, and then by cost. */
function isWorse(scenario: Scenario, a: Plan, b: Plan): boolean {
  const { orders, boxTypes } = scenarioLookupsOf(scenario);
  const priorities = [...new Set(scenario.orders.map(({ priority }) => priority))].sort((x, y) => y - x);
  const rankOf = ({ unassigned, totals }: Plan): number[] => {
    const left = unassigned.flatMap(({ order, quantity }) =>
      [orders.get(order) ?? []].flat().map((whole) => asOrder({ order: whole, quantity })),
    );
    const kgs = priorities.map((priority) =>
      sum(left, (order) => (order.priority === priority ? orderKg(order, boxTypes) : 0)),
    );
    return [
      ...kgs,
      sum(unassigned, ({ quantity }) => quantity),
      totals.cost + (scenario.rules.changeCost ?? 0) * (totals.changes ?? 0),
    ];
  };
  return compareSetbacks(rankOf(a), rankOf(b)) > 0;
}

/** The search knows only the unlocked vehicles, so its reasons for freight left behind are reworded to say so. */
function withLocksInView(roster: Roster, found: readonly Unassigned[], someLocked: boolean): Unassigned[] {
  return leftoversOf(roster.day, roster.loads).map(({ order, quantity }) => {
    const entry = found.find((other) => other.order === order.id);
    if (!entry)
      return {
        order: order.id,
        quantity,
        ...explanation(phrase('A locked vehicle makes the only visit that this supplier may have.')),
      };
    if (!someLocked) return entry;
    const why = explanation(
      phrase('Without the locked vehicles:'),
      ...required(entry.wording, 'the wording of a reason'),
    );
    return { order: order.id, quantity, ...why, remedy: entry.remedy };
  });
}
