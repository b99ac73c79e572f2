/** The least lateness with which freight that stays behind would travel, for the dispatcher to accept. */
import { toSpan } from '../../domain/clock.ts';
import { describeLateness, duesOfPlan } from '../../domain/due-times.ts';
import { InputError } from '../../domain/input-error.ts';
import { lookupsOf, nameIn } from '../../domain/lookups.ts';
import { dueMinOf } from '../../domain/order-times.ts';
import { applyOverrides, type Override } from '../../domain/overrides.ts';
import { standingOf, type Standing } from '../../domain/plan-edit.ts';
import { upToStep } from '../../domain/waivers.ts';
import { describeUnassigned } from '../../domain/wording.ts';
import type { Context } from '../command.ts';
import { freezeScenario } from '../days/assemble.ts';
import { getPlanned, toPlanOnFrom, type PlanAsSeen } from '../runs/planned-run.ts';
import { takingInReports } from '../today/day-events.ts';
import { followAndPlace } from './following.ts';

export interface LateOffer extends Standing {
  override: Override;
  /** A sentence for each lot that is late. */
  lateness: string[];
  /** Less urgent freight that would stay behind to make room, a line for each order. */
  displaced: string[];
}

/**
 * Freight goes to the cheapest place that is in time, which may be hours later than the earliest. So the least due time
 * is found by bisection, in at most this many steps.
 */
const MAX_HALVINGS = 7;

export async function offerLateness(context: Context, seen: PlanAsSeen, supplier: string): Promise<LateOffer> {
  const { store, roads, drafting } = context;
  await roads.settled();
  const run = getPlanned(store, seen);
  if (run.scenarioId === undefined) throw new InputError("This plan's scenario has been deleted.");
  const scenario = freezeScenario(store, run.scenarioId);
  const { plan, locks } = toPlanOnFrom(store, run);
  const { window } = scenario.depot;
  const name = nameIn(lookupsOf(scenario, plan).suppliers, supplier);
  const left = new Map(plan.unassigned.map(({ order, quantity }) => [order, quantity]));
  const orders = scenario.orders.filter(
    (order) => order.supplier === supplier && left.has(order.id) && order.dueBy !== undefined,
  );
  if (orders.length === 0) throw new InputError(`No freight of ${name} that stays behind has a due time.`);
  const ids = new Set(orders.map(({ id }) => id));

  async function offerFor(dueBy: number): Promise<(LateOffer & { neededMin: number }) | undefined> {
    const override: Override = { kind: 'acceptLate', supplier, orders: [...ids], dueBy };
    const { input, plan: from } = takingInReports(store, run.date, applyOverrides(scenario, [override]), plan);
    const edited = await followAndPlace(drafting, input, from, locks, { supplier });
    if (edited.plan.unassigned.some(({ order }) => ids.has(order))) return undefined;
    const lookups = lookupsOf(input, edited.plan);
    const late = duesOfPlan(lookups, edited.plan).filter(
      (due) => due.accepted && due.orders.some(({ id }) => ids.has(id)),
    );
    if (late.length === 0) throw new InputError(`The freight of ${name} can be in time. Use “Place…”.`);
    const neededMin = Math.min(dueBy, upToStep(Math.max(...late.map((due) => due.broughtMin)) + input.rules.bufferMin));
    return {
      ...standingOf(edited.plan, edited.violations),
      override: {
        ...override,
        orders: [...new Set(late.flatMap((due) => due.orders.map(({ id }) => id)))],
        dueBy: neededMin,
      },
      lateness: [...new Set(late.map((due) => describeLateness(lookups, due)))],
      displaced: edited.plan.unassigned
        .filter(({ order, quantity }) => quantity > (left.get(order) ?? 0))
        .map((entry) => describeUnassigned(lookups, entry)),
      neededMin,
    };
  }

  let best = await offerFor(upToStep(toSpan(window).close + scenario.rules.bufferMin));
  if (!best) throw new InputError(`However late it may be, this plan has no place for the freight of ${name}.`);
  let tooEarlyMin = Math.max(toSpan(window).open, Math.min(...orders.map((order) => dueMinOf(order, window))));
  for (let halving = 0; halving < MAX_HALVINGS; halving++) {
    const dueBy = upToStep((tooEarlyMin + best.neededMin) / 2);
    if (dueBy >= best.neededMin) break;
    const offer = await offerFor(dueBy);
    if (offer) best = offer;
    else tooEarlyMin = dueBy;
  }
  const { neededMin, ...offer } = best;
  return offer;
}
