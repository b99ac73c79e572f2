import { groupBy } from '../../domain/collections.ts';
import { phrase } from '../../domain/language/phrase.ts';
import { explanation, say, saySentences } from '../../domain/language/say.ts';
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
  const why = explanation(phrase('The search had not yet found a place for it.'));
  return leftoversOf(day, withShipments(routes, day.shipping.beside(routes))).map(({ order, quantity }) => ({
    order: order.id,
    quantity,
    ...why,
    verdict: 'not-found',
  }));
}

/**
 * Lists the orders left behind with their reasons, the most urgent first. While the time lasts, each also gets a remedy
 * that has been tried and works.
 */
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
  const groups = groupBy(cases, ({ order, sentences }) => JSON.stringify([order.supplier, saySentences(sentences)]));
  const orders = [...groups.values()].map((group) => group.map(asOrder));
  const shared = remedies.forThoseThatLackAVehicle(orders);
  return [...groups.values()].flatMap((group, at) => {
    const remedy = shared.get(orders[at]) ?? (budget.spent() ? undefined : remedies.for(orders[at]));
    const why = explanation(...group[0].sentences, ...(remedy ? [remedy] : []));
    return group.map(({ order, quantity, verdict, lateMin }) => ({
      order: order.id,
      quantity,
      ...why,
      verdict,
      ...(remedy && { remedy: say(remedy) }),
      ...(lateMin !== undefined && { lateMin }),
    }));
  });
}
