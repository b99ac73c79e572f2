import { groupBy } from '../../domain/collections.ts';
import type { Unassigned } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import type { Day } from '../solution/day.ts';
import { Solution } from '../solution/solution.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { type Depth, diagnoser } from './diagnosis.ts';
import { asOrder, leftoversOf, withShipments } from './leftover.ts';
import { queueReason } from './queues.ts';
import { Remedies } from './remedies.ts';

/** Lists the leftovers without their real reasons, for an interim plan that is not worth explaining. */
export function listLeftovers(day: Day, routes: readonly Itinerary[]): Unassigned[] {
  const reason = 'The search had not yet found a place for it.';
  return leftoversOf(day, withShipments(routes, day.shipping.beside(routes))).map(({ order, quantity }) => ({
    order: order.id,
    quantity,
    reason,
    verdict: 'not-found',
  }));
}

/** Each order left behind with its reason, and a remedy that has been tried while the time lasts, the most urgent first. */
export function explainLeftovers(
  scenario: Scenario,
  day: Day,
  routes: readonly Itinerary[],
  depth: Depth,
  budget: Budget,
  shipments: readonly Shipment[] = [],
): Unassigned[] {
  const leftovers = leftoversOf(day, withShipments(routes, shipments)).sort(
    (a, b) => b.order.priority - a.order.priority,
  );
  if (leftovers.length === 0) return [];
  const solution = new Solution(day, routes);
  const diagnose = diagnoser(day.territory, routes, depth, (order) =>
    budget.spent() ? undefined : queueReason(solution, order),
  );
  const remedies = new Remedies(scenario, solution, budget);
  const cases = leftovers.map((leftover) => ({ ...leftover, ...diagnose(leftover.order) }));
  // A supplier's orders that stay for the same reason share a remedy, under which they all travel.
  const groups = groupBy(cases, ({ order, reason }) => JSON.stringify([order.supplier, reason]));
  const orders = [...groups.values()].map((group) => group.map(asOrder));
  const shared = remedies.forThoseThatLackAVehicle(orders);
  return [...groups.values()].flatMap((group, at) => {
    const remedy = shared.get(orders[at]) ?? (budget.spent() ? undefined : remedies.for(orders[at]));
    return group.map(({ order, quantity, verdict, reason, lateMin }) => ({
      order: order.id,
      quantity,
      reason: remedy ? `${reason} ${remedy}` : reason,
      verdict,
      ...(remedy && { remedy }),
      ...(lateMin !== undefined && { lateMin }),
    }));
  });
}
