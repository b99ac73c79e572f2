/** Plans again from a plan that people may already be working to. */
import { InputError } from '../../domain/input-error.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan, Unassigned } from '../../domain/plan.ts';
import type { Progress, RunResult, RunSettings } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { carryOut } from '../carry-out.ts';
import { planFromNow } from '../from-now/plan-from-now.ts';
import { leftoversOf } from '../leftovers/leftover.ts';
import { checkedBy, type PlanWriter } from '../output/write-plan.ts';
import { Run, type RunContext } from '../run.ts';
import { improveInPlace } from './improve-in-place.ts';
import { withDriversOf } from '../problem/named-drivers.ts';
import { dayWithoutFreight, PlanEditor } from './plan-editor.ts';
import { reassign } from './reassign.ts';
import { Roster } from './roster.ts';
import { keptShipments, unlockedWork } from './unlocked-work.ts';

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
  const { plan: start, violations } = new PlanEditor(scenario).apply(from.plan, { kind: 'follow-scenario' });
  const broken = violations.find(({ place }) => place.vehicle !== undefined && locks.vehicles.includes(place.vehicle));
  if (broken) throw new InputError(`${broken.place.vehicle} is locked, but its route breaks a rule. ${broken.message}`);
  const crewed = withDriversOf(scenario, start);
  const day = dayWithoutFreight(crewed);
  const roster = new Roster(scenario, day, start);
  const locked = roster.duties.filter(({ name }) => locks.vehicles.includes(name));
  const kept = keptShipments(roster, locks.suppliers);
  const faulty = new Set(violations.map(({ place }) => place.vehicle));
  const checked = checkedBy(scenario);

  const write: PlanWriter = (searched, routes, unassigned, _proof, shipments = searched.shipping.beside(routes)) => {
    const next = new Roster(scenario, day, start);
    next.shipments.splice(0, Infinity, ...kept, ...shipments);
    for (const duty of next.duties) if (faulty.has(duty.name)) duty.written = undefined;
    reassign(next, routes, locks);
    return checked(next.write('auto', withLocksInView(next, unassigned, locked.length > 0)));
  };
  // The search's own totals are those of the unlocked work on longer roads, so progress shows the plans' instead.
  let best: Progress['best'];
  const run = new Run(
    unlockedWork(crewed, roster, locked, kept),
    settings,
    {
      ...context,
      onProgress: (progress) => context.onProgress?.({ ...progress, best }),
      onPlan(plan) {
        best = { ...plan.totals, unassigned: plan.unassigned.length };
        context.onPlan?.(plan);
      },
    },
    { pinned: locks.suppliers, write },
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

/** The search's reasons speak only of the vehicles that are not locked. */
function withLocksInView(roster: Roster, found: readonly Unassigned[], someLocked: boolean): Unassigned[] {
  return leftoversOf(roster.day, roster.loads).map(({ order, quantity }) => {
    const entry = found.find((other) => other.order === order.id);
    if (!entry)
      return {
        order: order.id,
        quantity,
        reason: 'A locked vehicle makes the only visit that this supplier may have.',
      };
    return someLocked
      ? { order: order.id, quantity, reason: `Without the locked vehicles: ${entry.reason}`, remedy: entry.remedy }
      : entry;
  });
}
