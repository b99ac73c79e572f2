import { groupBy } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { freshPieces } from '../editing/plan-pieces.ts';
import { carriersBody } from '../freight/consignments.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Day } from '../solution/day.ts';
import { withShipped } from './add-to-shipments.ts';
import { asOrder, leftoversOf, withShipments } from './leftover.ts';

/**
 * Gives carriers what the search has left behind, and returns all the plan's shipments. The search ships either all of a
 * supplier's freight in one direction or none of it. That misses a single pallet that fits no vehicle, and an order beside
 * others that a carrier would bring too late. Unless `dividing`, each supplier's rest goes in one shipment or stays behind.
 */
export function shipLeftovers(
  day: Day,
  routes: readonly Itinerary[],
  shipments: readonly Shipment[],
  dividing: boolean,
  budget: Budget,
): readonly Shipment[] {
  const { territory } = day;
  const { carriers, scenario } = territory;
  if (!scenario.carriers?.length) return shipments;
  const orders = leftoversOf(day, withShipments(routes, shipments))
    .map(asOrder)
    .filter((order) => carriers.mayTake(territory.dockOf(order.supplier), order));
  let all = shipments;
  for (const some of groupBy(orders, ({ supplier, direction }) => `${direction} ${supplier}`).values()) {
    const [{ supplier, direction }] = some;
    if (budget.spent() && some.some(({ boxType }) => boxType !== undefined)) continue;
    const dock = territory.dockOf(supplier);
    const pieces = freshPieces(territory, dock, some, [carriersBody(territory, dock, direction)]);
    all = withShipped(territory, all, dock, pieces, dividing);
  }
  return all;
}
