import { groupBy } from '../../domain/collections.ts';
import type { Unassigned } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import type { Day, Itinerary } from '../solution/day.ts';
import { type Depth, diagnoser } from './diagnosis.ts';
import { asOrder, leftoversOf } from './leftover.ts';
import { Remedies } from './remedies.ts';

/** So many remedies are looked for even when the time is up; the most urgent freight comes first. */
const MIN_REMEDIES = 8;
/** Among more cases than this, none is: a few would tell little, and each may take 100 ms. */
const MANY_CASES = 100;

/** For a plan on the way, which is not worth explaining. */
export function listLeftovers(day: Day, routes: readonly Itinerary[]): Unassigned[] {
  const reason = 'The search had not yet found a place for it.';
  return leftoversOf(day, routes).map(({ order, quantity }) => ({
    order: order.id,
    quantity,
    reason,
    verdict: 'not-found',
  }));
}

/** Each order left behind with its reason, and a remedy that has been tried. */
export function explainLeftovers(
  scenario: Scenario,
  day: Day,
  routes: readonly Itinerary[],
  depth: Depth,
  budget: Budget,
): Unassigned[] {
  const leftovers = leftoversOf(day, routes).sort((a, b) => b.order.priority - a.order.priority);
  if (leftovers.length === 0) return [];
  const diagnose = diagnoser(day.territory, routes, depth);
  const remedies = new Remedies(scenario, day, routes);
  const cases = leftovers.map((leftover) => ({ ...leftover, ...diagnose(leftover.order) }));
  // A supplier's orders that stay for the same reason share a remedy, under which they all travel.
  const groups = groupBy(cases, ({ order, reason }) => JSON.stringify([order.supplier, reason]));
  const sure = groups.size > MANY_CASES ? 0 : MIN_REMEDIES;
  return [...groups.values()].flatMap((group, i) => {
    const remedy = i < sure || !budget.spent() ? remedies.for(group.map(asOrder)) : undefined;
    return group.map(({ order, quantity, verdict, reason }) => ({
      order: order.id,
      quantity,
      reason: remedy ? `${reason} ${remedy}` : reason,
      verdict,
      ...(remedy && { remedy }),
    }));
  });
}
